import { describe, expect, test } from 'vitest'
import { idsOf, mocker } from '../support'

const kite = 'type Kite { id: ID!, name: String!, span: Int! }'
const clubs = `${kite} type Club { id: ID!, name: String!, kites: [Kite!]!, spareKites: [Kite!]! } type Query { club(id: ID!): Club, kite(id: ID!): Kite, kites: [Kite!]! }`
const data = {
  Kite: [
    { id: 1, name: 'Box', span: 10 },
    { id: 2, name: 'Arch', span: 30 },
  ],
}
const withClub = (mutations) => {
  const m = mocker(`${clubs} type Mutation { ${mutations} }`)
  m.store.set('Club', 1, { name: 'Gulls', kites: [{ id: 1 }], spareKites: [] })
  return m
}

describe('linking and unlinking', () => {
  test.each([
    [
      'addKiteToClub(clubId: ID!, kiteId: ID!): Club',
      'addKiteToClub(clubId: 1, kiteId: 2) { id }',
      '1,2;',
    ],
    ['addKiteToClub(id: ID!, clubId: ID!): Boolean', 'addKiteToClub(id: 2, clubId: 1)', '1,2;'],
    [
      'clubAddKites(id: ID!, kiteIds: [ID!]!): Club',
      'clubAddKites(id: 1, kiteIds: [2, 3, 1]) { id }',
      '1,2,3;',
    ],
    [
      'attachKite(input: I!): Kite } input I { clubId: ID!, kiteId: ID!',
      'attachKite(input: { clubId: 1, kiteId: 2 }) { id }',
      '1,2;',
    ],
    [
      'addSpareKite(clubId: ID!, kiteId: ID!): Club',
      'addSpareKite(clubId: 1, kiteId: 2) { id }',
      '1;2',
    ],
    [
      'removeKiteFromClub(clubId: ID!, kiteId: ID!): Club',
      'removeKiteFromClub(clubId: 1, kiteId: 1) { id }',
      ';',
    ],
    ['removeKite(clubId: ID!, kiteId: ID!): Boolean', 'removeKite(clubId: 1, kiteId: 1)', ';'],
    [
      'addKiteRating(clubId: ID!, kiteId: ID!): Boolean',
      'addKiteRating(clubId: 1, kiteId: 2)',
      '1;',
    ],
    [
      'updateClub(id: ID!, addedKiteIds: [ID!], removedKiteIds: [ID!]): Club',
      'updateClub(id: 1, addedKiteIds: [2], removedKiteIds: [1]) { id }',
      '2;',
    ],
  ])('%s', async (definition, call, lists) => {
    const m = withClub(definition)
    await m.data(`mutation { ${call} }`)
    const { kites, spareKites } = m.store.get('Club', 1)
    expect(`${idsOf(kites)};${idsOf(spareKites)}`).toBe(lists)
    expect(m.store.get('Kite', 1)).toBeDefined()
  })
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

describe('a created object', () => {
  test.each([
    ['Menu', 'menus'],
    ['Sku', 'skus'],
    ['Alias', 'aliases'],
    ['Cache', 'caches'],
    ['Quiz', 'quizzes'],
    ['Person', 'people'],
    ['PumpOutput', 'pumpOutputs'],
    ['OAuthKey', 'oauthKeys'],
    ['Kite', 'myKites'],
    ['Kite', 'findManyKite'],
    ['Kite', 'inventory'],
  ])('of type %s joins %s', async (type, field) => {
    const m = mocker(
      `type ${type} { id: ID! } type Query { ${field}: [${type}!]!, archived${type}s: [${type}!]! } type Mutation { create${type}: ${type}! }`,
    )
    const { made } = await m.data(`mutation { made: create${type} { id } }`)
    const { home, other } = await m.data(`{ home: ${field} { id } other: archived${type}s { id } }`)
    expect([home.slice(2), other.length]).toEqual([[made], 2])
  })

  test.each([
    ['search: ""', true],
    ['locale: "en"', true],
    ['includeArchived: true', true],
    ['direction: ASC', true],
    ['shelfId: 1', true],
    ['shelfId: 2', false],
    ['span: 5', true],
    ['span: 6', false],
  ])('is in a list that is read with %s: %s', async (args, isListed) => {
    const m =
      mocker(`${kite} enum Dir { ASC DESC } type Mutation { createKite(span: Int, shelfId: ID): Kite! }
      type Query { kites(search: String, locale: String, includeArchived: Boolean, direction: Dir, shelfId: ID, span: Int): [Kite!]! }`)
    const { createKite } = await m.data('mutation { createKite(span: 5, shelfId: 1) { id } }')
    expect(idsOf((await m.data(`{ kites(${args}) { id } }`)).kites).includes(createKite.id)).toBe(
      isListed,
    )
  })

  test('belongs to the viewer, unless it names another owner', async () => {
    const m = mocker(
      'type Kite { id: ID!, owner: User! } type User { id: ID!, kites: [Kite!]! } type Query { viewer: User! } type Mutation { createKite(ownerId: ID): Kite! }',
    )
    const { mine } = await m.data(
      'mutation { mine: createKite { id owner { id } } theirs: createKite(ownerId: 5) { id } }',
    )
    const { viewer } = await m.data('{ viewer { id kites { id } } }')
    expect([idsOf(viewer.kites).slice(2), mine.owner.id]).toEqual([[mine.id], viewer.id])
  })

  test('joins a list from a factory', async () => {
    const m = mocker(`${clubs} type Mutation { createKite: Kite! }`, {
      factories: { Query: { kites: [{ id: 1 }] } },
    })
    const { createKite } = await m.data('mutation { createKite { id } }')
    expect((await m.data('{ kites { id } }')).kites).toEqual([{ id: '1' }, createKite])
  })

  test.each([
    ['ID!', ''],
    ['CreateKitePayload } type CreateKitePayload { id: ID!', '{ id }'],
    ['Made } type Made { ok: Boolean, kiteId: ID', '{ id: kiteId }'],
  ])('exists when only its id is returned: %s', async (result, selection) => {
    const m = mocker(`${clubs} type Mutation { createKite(name: String): ${result} }`)
    const { createKite } = await m.data(`mutation { createKite(name: "New") ${selection} }`)
    expect((await m.data('{ kites { id name } }')).kites.slice(2)).toEqual([
      { id: createKite.id ?? createKite, name: 'New' },
    ])
  })
})

describe('deleting', () => {
  test.each([
    [
      'deleteKite(input: Ref!): P } input Ref { id: ID! } type P { id: ID',
      'deleteKite(input: { id: 2 }) { id }',
      { id: '2' },
    ],
    [
      'deleteKite(id: ID!): DeleteKitePayload } type DeleteKitePayload { id: ID, clientMutationId: String',
      'deleteKite(id: 2) { id }',
      { id: '2' },
    ],
    ['deleteKites(ids: [ID!]!): Int!', 'deleteKites(ids: [2, 77])', 1],
    ['deleteKites(ids: [ID!]!): [ID!]!', 'deleteKites(ids: [2])', ['2']],
    [
      'deleteManyKite(where: Where): P } type P { count: Int!',
      'deleteManyKite(where: { span: { _gt: 20 } }) { count }',
      { count: 1 },
    ],
    [
      'deleteKiteByName(name: String!): P } type P { kite: Kite',
      'deleteKiteByName(name: "Arch") { kite { id } }',
      { kite: { id: '2' } },
    ],
  ])('by %s reports what is gone', async (definition, call, result) => {
    const m = mocker(
      `${clubs} input Size { _gt: Int } input Where { span: Size } type Mutation { ${definition} }`,
      { data },
    )
    expect([
      (await m.data(`mutation { result: ${call} }`)).result,
      idsOf(m.store.list('Kite')),
    ]).toEqual([result, ['1']])
  })

  test.each([
    ['{ span: { _gt: 20 } }', ['2']],
    ['{}', ['1', '2']],
    ['{ id: { _in: [] } }', []],
    ['{ id: { _in: [1, 2] }, span: { _gt: 20 } }', ['2']],
    ['{ near: "Oslo" }', []],
    ['{ id: { _in: [1] }, near: "Oslo" }', []],
    ['{ span: { _gt: null } }', []],
    ['{ _or: [] }', []],
  ])('where %s takes the rows %j, and never guesses', async (where, gone) => {
    const m = mocker(
      `${clubs} input Size { _gt: Int } input Ids { _in: [ID!] } input Where { id: Ids, span: Size, near: String, _or: [Where!] }
       type Deleted { affected_rows: Int!, returning: [Kite!]! } type Mutation { delete_Kite(where: Where!): Deleted! }`,
      { data },
    )
    const { delete_Kite } = await m.data(
      `mutation { delete_Kite(where: ${where}) { affected_rows returning { id } } }`,
    )
    expect(delete_Kite).toEqual({
      affected_rows: gone.length,
      returning: gone.map((id) => ({ id })),
    })
    expect(m.store.list('Kite')).toHaveLength(2 - gone.length)
  })

  test('by a name that nothing has returns an object of that name', async () => {
    const m = mocker(`${clubs} type Mutation { deleteKiteByName(name: String!): Kite }`)
    expect(await m.data('mutation { deleteKiteByName(name: "Box") { name } }')).toEqual({
      deleteKiteByName: { name: 'Box' },
    })
  })

  test('repeats the id of a type that has none', async () => {
    const m = mocker(
      'type Lamp { name: String } type P { deletedLampId: String! } type Query { a: Lamp } type Mutation { deleteLamp(lampId: String!): P! }',
    )
    expect(await m.data('mutation { deleteLamp(lampId: "desk") { deletedLampId } }')).toEqual({
      deleteLamp: { deletedLampId: 'desk' },
    })
  })

  test('twice gives the object both times where the result cannot be null', async () => {
    const m = mocker(`${clubs} type Mutation { deleteKite(id: ID!): Kite! }`)
    expect(
      await m.data('mutation { a: deleteKite(id: 1) { id } b: deleteKite(id: 1) { id } }'),
    ).toEqual({ a: { id: '1' }, b: { id: '1' } })
  })

  test('makes a lookup that cannot be null fail', async () => {
    const m = mocker(
      `${kite} type Query { kite(id: ID!): Kite! } type Mutation { deleteKite(id: ID!): Boolean! }`,
    )
    await m.data('mutation { deleteKite(id: 1) }')
    expect(await m.execute('{ kite(id: 1) { id } }')).toEqual({
      data: null,
      errors: [{ message: 'Kite not found.', path: ['kite'], extensions: { code: 'NOT_FOUND' } }],
    })
  })
})

describe('a payload', () => {
  const schema = `type User { id: ID! } type Club { id: ID!, kites: [Kite!]! } type Kite { id: ID!, nodeId: ID!, name: String!, span: Int, club: Club! }
    type Edge { node: Kite! } type OnlyEdge { kiteEdge: Edge! } type Changed { kite: Kite, club: Club, viewer: User, deletedKiteNodeId: ID }
    type Query { me: User!, kites: [Kite!]! }
    type Mutation { createKite(name: String): OnlyEdge!, renameKite(id: ID!, name: String): OnlyEdge!
      deleteKite(id: ID!): Changed!, destroyKite(id: ID!): Club!, removeKiteFromClub(kiteId: ID!, clubId: ID!): Boolean }`
  const rows = {
    User: [{}, {}, {}],
    Club: [{ id: 1 }, { id: 2 }, { id: 3 }],
    Kite: data.Kite.map((it) => ({ ...it, club: { id: 3 } })),
  }

  test('that holds only an edge is about its node', async () => {
    const m = mocker(schema, { data: rows })
    await m.data(
      'mutation { createKite(name: "New") { kiteEdge { node { id } } } renameKite(id: 2, name: "Bow") { __typename } }',
    )
    expect(m.store.list('Kite').map(({ name }) => name)).toEqual(['Box', 'Bow', 'New'])
  })

  test("repeats its subject's relations and the viewer", async () => {
    const m = mocker(schema, { data: rows })
    const { me, kites } = await m.data('{ me { id } kites { nodeId } }')
    expect(
      await m.data(
        'mutation { deleteKite(id: 1) { club { id } viewer { id } deletedKiteNodeId } destroyKite(id: 2) { id } }',
      ),
    ).toEqual({
      deleteKite: { club: { id: '3' }, viewer: me, deletedKiteNodeId: kites[0].nodeId },
      destroyKite: { id: '3' },
    })
  })

  test('that unlinks hands no row to another holder', async () => {
    const m = mocker(schema, { data: rows })
    await m.data(
      'mutation { a: removeKiteFromClub(kiteId: 1, clubId: 3) b: removeKiteFromClub(kiteId: 2, clubId: 3) }',
    )
    expect(m.store.list('Club').flatMap(({ kites }) => kites)).toEqual([])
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
