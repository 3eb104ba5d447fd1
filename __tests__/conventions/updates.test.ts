import { execute, getAutomocker } from 'apollo-automock'
import { describe, expect, test } from 'vitest'
import { UserUpdateDocument } from '../../schema/operations'
import { idsOf, mocker } from '../support'
import { library } from '../library'
import { base, data, kite, withClub } from './fixtures'

test.each([
  [
    '(userId, input)',
    'save(userId: ID!, input: UserInput!): User',
    'save(userId: 1, input: { name: "Ada" })',
  ],
  ['(id, input)', 'save(id: ID!, input: UserInput!): User', 'save(id: 1, input: { name: "Ada" })'],
  ['(input: { id })', 'save(input: UserInput!): User', 'save(input: { id: 1, name: "Ada" })'],
  [
    '(input: { id, patch })',
    'save(input: I!): User } input I { id: ID!, patch: UserInput!',
    'save(input: { id: 1, patch: { name: "Ada" } })',
  ],
  [
    '(input: { user })',
    'save(input: I!): User } input I { user: UserInput!',
    'save(input: { user: { id: 1, name: "Ada" } })',
  ],
  [
    '(pk_columns, _set)',
    'save(pk_columns: UserInput!, _set: UserInput): User',
    'save(pk_columns: { id: 1 }, _set: { name: "Ada" })',
  ],
  ['(object)', 'save(object: UserInput!): User', 'save(object: { id: 1, name: "Ada" })'],
  ['flat arguments', 'save(id: ID!, name: String): User', 'save(id: 1, name: "Ada")'],
  [
    '(where, data: { set })',
    'save(where: UserInput!, data: I!): User } input S { set: String } input I { name: S',
    'save(where: { id: 1 }, data: { name: { set: "Ada" } })',
  ],
])('%s finds the object and writes to it', async (_, definition, call) => {
  const m = mocker(`${base} type Mutation { ${definition} }`)
  const { save } = await m.data(`mutation { ${call} { id name boss { id name } } }`)
  expect(save).toMatchObject({ id: '1', name: 'Ada' })
  expect([save.boss.id === '1', save.boss.name === 'Ada']).toEqual([false, false])
  expect((await m.data('{ user(id: 1) { name } }')).user.name).toBe('Ada')
})

test('`$userId` and `$input` update that user in a payload', async () => {
  const { data } = await execute(UserUpdateDocument, {
    userId: '5',
    input: { firstname: 'Ada', lastname: 'Byron' },
  })
  expect(data.userUpdate).toMatchObject({
    errors: null,
    user: { id: 'gid://helpdesk/User/5', fullname: 'Ada Byron' },
  })
  expect(getAutomocker().store.get('User', 5).firstname).toBe('Ada')
})

test('a variable names the object even when no argument does', async () => {
  const m = mocker(
    `${base} type P { user: User } type Mutation { save(who: ID!, changes: UserInput!): P }`,
  )
  const { save } = await m.data(
    'mutation ($userId: ID!, $input: UserInput!) { save(who: $userId, changes: $input) { user { id name } } }',
    { userId: 3, input: { name: 'Ada' } },
  )
  expect(save.user).toEqual({ id: '3', name: 'Ada' })
})

test('copies only what a field can hold, sets relations by id, and clears with null', async () => {
  const m = mocker(`${base} type Mutation { save(input: UserInput!): User }`)
  const save = async (input) =>
    (
      await m.data(
        `mutation { save(input: { id: 1, ${input} }) { name age team { id name } teams { id } } }`,
      )
    ).save
  const saved = await save('name: "Ada", age: "old", teamId: 4, teamIds: [6, 5]')
  expect(saved).toMatchObject({
    age: expect.any(Number),
    team: { id: '4' },
    teams: [{ id: '6' }, { id: '5' }],
  })
  expect(saved.team.name).not.toBe('Ada')
  expect(await save('name: null, teamId: null')).toMatchObject({ name: 'Ada', team: null })
})

test('an update that returns no object still writes to the one that it names', async () => {
  const m = mocker(`${base} type Mutation { updateUser(id: ID!, name: String): Boolean }`)
  expect(await m.data('mutation { updateUser(id: 1, name: "Ada") }')).toEqual({
    updateUser: true,
  })
  expect(m.store.get('User', 1).name).toBe('Ada')
})

test("adding to a holder does not write the new thing's input to the holder", async () => {
  const m = mocker(
    `${base} type P { user: User } type Mutation { addTeam(userId: ID!, name: String): P, deleteTeam(id: ID!): P }`,
  )
  const { addTeam, deleteTeam } = await m.data(
    'mutation { addTeam(userId: 1, name: "Red") { user { id name } } deleteTeam(id: 2) { user { id } } }',
  )
  expect([addTeam.user.id, addTeam.user.name === 'Red', deleteTeam.user.id === '2']).toEqual([
    '1',
    false,
    false,
  ])
})

test("one root field's defaults do not hold back the next one's input", async () => {
  const m = mocker(library)
  m.mockGraphQLResult('renameBook', { a: { title: 'Mocked' } })
  expect(
    await m.data(
      'mutation { a: renameBook(id: 1, title: "A") { title } b: renameBook(id: 1, title: "B") { title } }',
    ),
  ).toEqual({ a: { title: 'Mocked' }, b: { title: 'B' } })
})

test('a mutation named for an interface acts on a member, never on the interface itself', async () => {
  const m =
    mocker(`interface Pet { id: ID!, name: String } type Cat implements Pet { id: ID!, name: String } type Home { id: ID!, petId: ID, pet: Pet }
      type Query { pet(id: ID!): Pet, home(id: ID!): Home } type Mutation { updatePet(id: ID!, name: String): Pet, deletePet(id: ID!): Boolean }`)
  m.store.set('Home', 1, { petId: 5 })
  await m.data('mutation { updatePet(id: 1, name: "Tom") { id } }')
  expect(
    await m.data('{ pet(id: 1) { __typename name } home(id: 1) { pet { __typename id } } }'),
  ).toEqual({
    pet: { __typename: 'Cat', name: 'Tom' },
    home: { pet: { __typename: 'Cat', id: '5' } },
  })
  await m.data('mutation { deletePet(id: 1) }')
  expect(await m.data('{ pet(id: 1) { id } }')).toEqual({ pet: null })
})

describe('a mutation writes to its subject alone', () => {
  test.each(['clubId', 'id'])(
    'addKiteToClub(%s, name) makes a kite, and keeps the name of the club',
    async (id) => {
      const { addKiteToClub } = await withClub(
        `addKiteToClub(${id}: ID!, name: String!): Club!`,
      ).data(`mutation { addKiteToClub(${id}: 1, name: "Delta") { name kites { name } } }`)
      expect(addKiteToClub).toEqual({
        name: 'Gulls',
        kites: [expect.anything(), { name: 'Delta' }],
      })
    },
  )

  test.each([
    ['addNote(clubId: ID!, name: String!): Club', 'addNote(clubId: 1, name: "New")', 'Gulls'],
    [
      'updateKite(clubId: ID!, kiteId: ID!, name: String!): Club',
      'updateKite(clubId: 1, kiteId: 1, name: "New")',
      'Gulls',
    ],
    ['addClubName(clubId: ID!, name: String!): Club', 'addClubName(clubId: 1, name: "New")', 'New'],
  ])('%s', async (definition, call, name) => {
    expect(await withClub(definition).data(`mutation { club: ${call} { name } }`)).toEqual({
      club: { name },
    })
  })

  test('and not to a type that is named after "By"', async () => {
    const m =
      mocker(`type Maker { id: ID!, name: String! } type Bike { id: ID!, name: String!, makerUuid: String!, color: String }
      input Patch { color: String } input In { name: String!, makerUuid: String!, bikePatch: Patch! } type P { bike: Bike, makerByMakerUuid: Maker }
      type Query { a: Int } type Mutation { updateBikeByNameAndMakerUuid(input: In!): P }`)
    const { result } = await m.data(
      'mutation { result: updateBikeByNameAndMakerUuid(input: { name: "Racer", makerUuid: "m", bikePatch: { color: "red" } }) { bike { name color } makerByMakerUuid { name } } }',
    )
    expect([result.bike, result.makerByMakerUuid.name === 'Racer']).toEqual([
      { name: 'Racer', color: 'red' },
      false,
    ])
  })
})

describe('input', () => {
  test('keeps a wrapper apart from a field of its name', async () => {
    const m =
      mocker(`type Fee { id: ID!, fee: Float! } input FeeInput { fee: Float! } input In { fee: FeeInput! } type P { fee: Fee }
      type Query { a: Int } type Mutation { createFee(input: In!): P }`)
    expect(
      await m.data('mutation { createFee(input: { fee: { fee: 1.5 } }) { fee { fee } } }'),
    ).toEqual({ createFee: { fee: { fee: 1.5 } } })
  })

  const nested = `${kite} type Geo { lat: Float! } type Place { town: String!, zip: String!, geo: Geo } type Rule { text: String! } type League { id: ID!, name: String!, clubs: [Club!]! }
    type Club { id: ID!, place: Place, rules: [Rule!]!, kites: [Kite!]!, league: League }
    input GeoIn { lat: Float } input PlaceIn { town: String, geo: GeoIn } input RuleIn { text: String! } input KiteIn { id: ID, name: String }
    input Many { connect: [KiteIn!], disconnect: [KiteIn!], set: [KiteIn!], create: [KiteIn!] } input One { id: ID, name: String, connect: KiteIn, disconnect: Boolean }
    input In { place: PlaceIn, rules: [RuleIn!], kites: Many, league: One }
    type Query { kites: [Kite!]! } type Mutation { updateClub(id: ID!, data: In!): Club! }`

  test.each([
    [
      'place: { town: "Oslo", geo: { lat: 59 } }',
      'place { town zip geo { lat } }',
      { town: 'Oslo', zip: '0150', geo: { lat: 59 } },
    ],
    ['place: null', 'place { town }', null],
    [
      'rules: [{ text: "a" }, { text: "b" }, { text: "c" }]',
      'rules { text }',
      [{ text: 'a' }, { text: 'b' }, { text: 'c' }],
    ],
    [
      'kites: { disconnect: [{ id: 1 }], connect: [{ name: "Arch" }], create: [{ name: "New" }] }',
      'kites { name }',
      [{ name: 'Arch' }, { name: 'New' }],
    ],
    ['kites: { set: [{ id: 2 }] }', 'kites { id }', [{ id: '2' }]],
    ['league: { connect: { id: 4 } }', 'league { id }', { id: '4' }],
    ['league: { id: 4 }', 'league { id }', { id: '4' }],
    ['league: { disconnect: true }', 'league { id }', null],
    ['league: { name: "Renamed" }', 'league { name }', { name: 'North' }],
  ])('may be nested: %s', async (input, selection, expected) => {
    const m = mocker(nested, { data })
    m.store.set('Club', 1, {
      place: { zip: '0150' },
      kites: [{ id: 1 }],
      league: { id: 3, name: 'North' },
    })
    const { updateClub } = await m.data(
      `mutation { updateClub(id: 1, data: { ${input} }) { value: ${selection} } }`,
    )
    expect(updateClub.value).toEqual(expected)
  })

  test.each([
    ['updateMe(name: String!): User!', 'updateMe(name: "Ada") { id }', 'me'],
    ['updateMe(name: String!): Boolean!', 'updateMe(name: "Ada")', 'me'],
    [
      'profileUpdate(name: String!): P! } type P { user: User',
      'profileUpdate(name: "Ada") { user { id } }',
      'me',
    ],
    [
      'updateSettings(name: String!): Settings!',
      'updateSettings(name: "Ada") { name }',
      'settings',
    ],
  ])('of %s goes to the object at the root', async (definition, call, field) => {
    const m = mocker(
      `type User { id: ID!, name: String! } type Settings { name: String! } type Query { me: User!, settings: Settings! } type Mutation { ${definition} }`,
    )
    await m.data(`mutation { ${call} }`)
    expect((await m.data(`{ ${field} { name } }`))[field].name).toBe('Ada')
  })
})

describe('a mutation without an id', () => {
  const schema = `type User { id: ID!, login: String!, age: Int! } input Fields { login: String, age: Int, fancy: Int }
    type Query { users: [User!]! }
    type Mutation {
      updateUsers(where: Fields!, data: Fields!): [User!]!, updateUser(where: Fields, data: Fields!): User
      updateUserByLogin(login: String!, patch: Fields!): User, upsertUser(where: Fields!, create: Fields!, update: Fields!): User
      deleteUser(login: String!): User, deleteUsers(where: Fields!): Int!, login(login: String!, password: String!): User!
    }`
  const User = [
    { id: 1, login: 'ada', age: 30 },
    { id: 2, login: 'grace', age: 40 },
    { id: 3, login: 'mary', age: 40 },
  ]

  test.each([
    [
      'updateUsers(where: { age: 40 }, data: { age: 41 }) { id }',
      [{ id: '2' }, { id: '3' }],
      'ada 30,grace 41,mary 41',
    ],
    [
      'updateUser(where: { login: "mary" }, data: { login: "m" }) { id }',
      { id: '3' },
      'ada 30,grace 40,m 40',
    ],
    [
      'updateUser(where: { login: "nobody" }, data: { age: 1 }) { id }',
      null,
      'ada 30,grace 40,mary 40',
    ],
    [
      'updateUser(where: { fancy: 1 }, data: { age: 1 }) { age }',
      { age: 1 },
      'ada 30,grace 40,mary 40',
    ],
    ['updateUser(data: { age: 1 }) { age }', { age: 1 }, 'ada 30,grace 40,mary 40'],
    [
      'updateUserByLogin(login: "grace", patch: { login: "g" }) { id }',
      { id: '2' },
      'ada 30,g 40,mary 40',
    ],
    [
      'upsertUser(where: { login: "ada" }, create: { age: 1 }, update: { age: 2 }) { id }',
      { id: '1' },
      'ada 2,grace 40,mary 40',
    ],
    [
      'upsertUser(where: { login: "new" }, create: { age: 1 }, update: { age: 2 }) { age }',
      { age: 1 },
      'ada 30,grace 40,mary 40,new 1',
    ],
    ['deleteUser(login: "grace") { id }', { id: '2' }, 'ada 30,mary 40'],
    ['deleteUsers(where: { age: 40 })', expect.any(Number), 'ada 30'],
    ['login(login: "grace", password: "") { id }', { id: '2' }, 'ada 30,grace 40,mary 40'],
    ['login(login: "other", password: "") { id }', { id: '1' }, 'ada 30,grace 40,mary 40'],
  ])('%s touches just the rows that it picks', async (call, result, rows) => {
    const m = mocker(schema, { data: { User } })
    expect((await m.data(`mutation { result: ${call} }`)).result).toEqual(result)
    expect(
      m.store
        .list('User')
        .map(({ login, age }) => `${login} ${age}`)
        .join(),
    ).toBe(rows)
  })

  test('finds a generated object by `where`, or makes one that matches', async () => {
    const m = mocker(schema)
    const update = async (login) =>
      (
        await m.data(
          `mutation { updateUser(where: { login: "${login}" }, data: { age: 1 }) { id login age } }`,
        )
      ).updateUser
    const [first] = (await m.data('{ users { id login } }')).users
    expect([await update(first.login), await update('new')]).toMatchObject([
      { ...first, age: 1 },
      { login: 'new', age: 1 },
    ])
  })
})

describe('a mutation finds its subject', () => {
  const types = `enum Wind { CALM GALE } type Label { id: ID!, name: String! } type User { id: ID!, email: String!, name: String! }
    type Organization { id: ID!, name: String!, kites: [Kite!]! } type KiteLine { id: ID! }
    type Kite { id: ID!, name: String!, wind: Wind!, organization: Organization, labels: [Label!]!, lines: [KiteLine!]! }
    input Related { id: ID!, relationIds: [ID!]! } type Query { orgs: [Organization!]!, kites: [Kite!]! }`
  const rows = {
    Label: [{ id: 1, name: 'Old' }],
    User: [{ id: 1, email: 'ada@x', name: 'Ada' }],
    Organization: [{ id: 1, name: 'Gulls' }],
    Kite: [1, 2].map((id) => ({ id, name: 'Box', wind: 'CALM', organization: null, labels: [] })),
  }
  const names = (type) => (store) => store.list(type).map(({ name }) => name)
  const held = (type, field) => (store) => idsOf(store.get(type, 1)[field])

  test.each([
    [
      'updateKiteName(kiteIds: [ID!], name: String): Int',
      '(kiteIds: [2], name: "X")',
      names('Kite'),
      ['Box', 'X'],
    ],
    [
      'changeOrgName(orgId: ID, name: String): Organization',
      '(orgId: 1, name: "X") { id }',
      names('Organization'),
      ['X'],
    ],
    [
      'renameLabel(kiteId: ID, labelId: ID, name: String): User',
      '(kiteId: 1, labelId: 1, name: "X") { id }',
      names('Label'),
      ['X'],
    ],
    [
      'renameLabel(userId: ID, labelId: ID, name: String): User',
      '(userId: 1, labelId: 1, name: "X") { id }',
      names('User'),
      ['Ada'],
    ],
    [
      'upsertUser(email: String!, name: String): User',
      '(email: "ada@x", name: "X") { id }',
      names('User'),
      ['X'],
    ],
    ['deleteKites(wind: Wind): Boolean', '(wind: CALM)', names('Kite'), []],
    ['removeKiteFromFavorites(kiteId: ID): Boolean', '(kiteId: 1)', names('Kite'), ['Box', 'Box']],
    [
      'moveKite(id: ID, organizationId: ID): Boolean',
      '(id: 2, organizationId: 1)',
      held('Organization', 'kites'),
      ['2'],
    ],
    [
      'addKiteToOrg(kiteId: ID, orgId: ID): Boolean',
      '(kiteId: 2, orgId: 1)',
      held('Organization', 'kites'),
      ['2'],
    ],
    [
      'addLabelsToKite(input: Related!): Kite',
      '(input: { id: 1, relationIds: [1] }) { id }',
      held('Kite', 'labels'),
      ['1'],
    ],
    [
      'kiteLinesAdd(id: ID, kiteId: ID): Kite',
      '(id: 1) { id }',
      (store) => store.get('Kite', 1).lines.length,
      3,
    ],
  ])('in %s', async (definition, call, look, expected) => {
    const m = mocker(`${types} type Mutation { ${definition} }`, { data: rows })
    await m.data(`mutation { ${definition.split('(')[0]}${call} }`)
    expect(look(m.store)).toEqual(expected)
  })
})
