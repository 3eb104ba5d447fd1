import { describe, expect, test } from 'vitest'
import { idsOf, mocker } from '../support'

const types = `scalar DateTime scalar Decimal scalar Mixed enum Wind { CALM BREEZE GALE }
  type Club { id: ID!, name: String!, kites: [Kite!]! } type Show { id: ID!, year: Int! }
  type Kite { id: ID!, name: String!, note: String, wind: Wind!, span: Int!, price: Decimal!, flies: Boolean!
    createdAt: DateTime!, tags: [String!]!, club: Club, shows: [Show!]! }`

const Kite = [
  {
    id: 1,
    name: 'Box',
    note: null,
    wind: 'CALM',
    span: 10,
    price: '9.50',
    flies: true,
    createdAt: '2024-01-01T00:00:00Z',
    tags: ['red'],
    club: { id: 1, name: 'Gulls' },
    shows: [{ id: 1, year: 2020 }],
  },
  {
    id: 2,
    name: 'arch',
    note: 'Torn sail',
    wind: 'GALE',
    span: 30,
    price: '100.00',
    flies: false,
    createdAt: '2024-02-01T00:00:00Z',
    tags: ['red', 'big'],
    club: { id: 2, name: 'Terns' },
    shows: [{ id: 1 }, { id: 2, year: 2024 }],
  },
  {
    id: 3,
    name: 'Delta box',
    note: 'New',
    wind: 'BREEZE',
    span: 20,
    price: '20.00',
    flies: true,
    createdAt: '2024-03-01T00:00:00Z',
    tags: [],
    club: null,
    shows: [],
  },
]

const inputs = `enum Mode { default insensitive } enum Column { NAME SPAN NOTE } enum Operator { EQ GT NOT_LIKE IS_NULL }
  enum WindChoice { ALL gale }
  input Text { _eq: String, _neq: String, _in: [String!], _like: String, _nilike: String, _iregex: String, _is_null: Boolean
    equals: String, contains: String, mode: Mode, not: Text, notIn: [String!], includesInsensitive: String, notNull: Boolean
    containsi: String, beginsWith: String, attributeExists: Boolean, nendsWith: String, or: [Text!], soundsLike: String }
  input Size { _gt: Int, lte: Int, greaterThanOrEqualTo: Int, between: [Int!], ngt: Int, ge: Int }
  input Period { start: DateTime, end: DateTime } input When { before: DateTime, between: Period } input Money { lt: Decimal }
  input Tags { has: String, hasEvery: [String!], hasSome: [String!], isEmpty: Boolean } input Ids { _eq: ID, in: [ID!] }
  input ClubWhere { id: Ids, name: Text, null: Boolean, is: ClubWhere, isNot: ClubWhere, kites: Where }
  input ShowWhere { year: Size, some: ShowWhere, every: ShowWhere, none: ShowWhere }
  input Where { name: Text, note: Text, span: Size, createdAt: When, price: Money, tags: Tags, club: ClubWhere, shows: ShowWhere
    _and: [Where!], OR: [Where!], _not: Where, NOT: [Where!], near: String }
  input Clause { column: Column, operator: Operator = EQ, value: Mixed, OR: [Clause!] }`
const flat = `wind: Wind, winds: [Wind!], windIn: WindChoice, name: String, kiteName: String, isFlies: Boolean, clubId: ID, clubIds: [ID!]
  showId: ID, tag: String, span_gt: Int, name_not_in: [String!], name_Icontains: String, club_Name: String, minSpan: Int
  createdAfter: DateTime, hasClub: Boolean, search: String, near: String, locale: String`
const schema = `${types} ${inputs} type Query { club(id: ID!): Club, kites(where: Where, filter: Clause, ${flat}): [Kite!]!
  found(term: String!): [Kite!]!, flying(wind: Wind = GALE): [Kite!]!, inWind(wind: Wind!, flies: Boolean): [Kite!]!, similarKites(kiteId: ID!): [Kite!]! }
  type Mutation { createKite(name: String, wind: Wind): Kite!, updateKite(id: ID!, wind: Wind, name: String): Kite!, deleteKite(id: ID!): Boolean! }`

const kites = async (m, args = '', fields = 'id') =>
  (await m.data(`{ kites${args && `(${args})`} { ${fields} } }`)).kites

describe('rows', () => {
  test.each([
    ['wind: GALE', '2'],
    ['winds: [GALE, CALM]', '12'],
    ['windIn: gale', '2'],
    ['windIn: ALL', '123'],
    ['kiteName: "Box"', '1'],
    ['isFlies: true, minSpan: 15', '3'],
    ['clubId: 2', '2'],
    ['clubIds: [1, 2]', '12'],
    ['showId: 1', '12'],
    ['tag: "big"', '2'],
    ['span_gt: 10', '23'],
    ['name_not_in: ["Box"]', '23'],
    ['name_Icontains: "BOX"', '13'],
    ['club_Name: "Terns"', '2'],
    ['createdAfter: "2024-02-01T00:30:00+01:00"', '23'],
    ['hasClub: false', '3'],
    ['search: "BOX del"', '3'],
    ['search: "sail"', '2'],
    ['name: "", winds: [], where: { name: {} }, search: " "', '123'],
    ['where: { name: { _neq: "Box" } }', '23'],
    ['where: { name: { _in: [] } }', ''],
    ['where: { name: { _like: "%o_" } }', '13'],
    ['where: { name: { _like: "B.x" } }', ''],
    ['where: { name: { _nilike: "%BOX" } }', '2'],
    ['where: { name: { _iregex: "^[ab]" } }', '12'],
    ['where: { note: { _is_null: true } }', '1'],
    ['where: { note: { _is_null: false } }', '23'],
    ['where: { name: { contains: "box" } }', '3'],
    ['where: { name: { contains: "box", mode: insensitive } }', '13'],
    ['where: { name: { not: { equals: "Box" }, notIn: ["arch"] } }', '3'],
    ['where: { name: { includesInsensitive: "ARC" } }', '2'],
    ['where: { note: { notNull: true, containsi: "new" } }', '3'],
    ['where: { note: { attributeExists: false } }', '1'],
    ['where: { name: { or: [{ beginsWith: "D" }, { nendsWith: "x" }] } }', '23'],
    ['where: { span: { greaterThanOrEqualTo: 20, lte: 20 } }', '3'],
    ['where: { span: { between: [10, 20] } }', '13'],
    ['where: { span: { ngt: 20, ge: 20 } }', '3'],
    ['where: { price: { lt: "21" } }', '13'],
    ['where: { createdAt: { between: { start: "2024-01-15", end: "2024-02-15" } } }', '2'],
    ['where: { tags: { has: "red" } }', '12'],
    ['where: { tags: { hasEvery: ["red", "big"] } }', '2'],
    ['where: { tags: { isEmpty: true } }', '3'],
    ['where: { OR: [{ span: { _gt: 20 } }, { name: { _eq: "Box" } }] }', '12'],
    ['where: { _and: [{ span: { _gt: 10 } }], _not: { name: { _eq: "arch" } } }', '3'],
    ['where: { NOT: [{ name: { _eq: "arch" } }, { name: { _eq: "Box" } }] }', '3'],
    ['where: { club: { name: { _eq: "Gulls" } } }', '1'],
    ['where: { club: { null: true } }', '3'],
    ['where: { club: { isNot: { id: { _eq: 1 } } } }', '23'],
    ['where: { club: { kites: { span: { _gt: 20 } } } }', '2'],
    ['where: { shows: { year: { _gt: 2020 } } }', '2'],
    ['where: { shows: { every: { year: { lte: 2020 } } } }', '13'],
    ['where: { shows: { none: {} } }', '3'],
    ['filter: { column: SPAN, operator: GT, value: 10 }', '23'],
    [
      'filter: { OR: [{ column: NAME, value: "arch" }, { column: NOTE, operator: IS_NULL }] }',
      '12',
    ],
    ['where: { note: { equals: null } }', '1'],
    ['where: { note: { not: null } }', '23'],
    ['where: { note: { _eq: null }, name: { equals: null } }', '123'],
    ['where: { club: { is: null } }', '3'],
    ['where: { club: { isNot: null } }', '12'],
    ['where: { name: { not: { contains: "BOX" }, mode: insensitive } }', '2'],
    ['near: "Oslo", wind: CALM', '1'],
    ['where: { OR: [{ near: "Oslo" }, { name: { _eq: "Box" } }] }', '123'],
    ['where: { _not: { near: "Oslo", name: { _eq: "Box" } } }', '123'],
  ])('under %s are %j', async (args, ids) => {
    expect(idsOf(await kites(mocker(schema, { data: { Kite } }), args)).join('')).toBe(ids)
  })

  test('are searched by a required term too', async () => {
    const { found } = await mocker(schema, { data: { Kite } }).data(
      '{ found(term: "arch") { id } }',
    )
    expect(idsOf(found)).toEqual(['2'])
  })

  test('are not found by a fragment of the text that was generated beside their own', async () => {
    const m = mocker(schema, { data: { Kite: [{ id: 1, name: 'Box' }] } })
    const [word] = m.store.get('Kite', 1).note.split(' ')
    expect(await kites(m, `search: "${word}"`)).toHaveLength(1)
    expect(await kites(m, `search: "${word.slice(1)}"`)).toHaveLength(0)
  })

  test('match ids in any of their spellings', async () => {
    const m = mocker(schema, { data: { Kite }, ids: 'gid://shop/{type}/{id}' })
    for (const id of ['2', '"gid://shop/Club/2"']) {
      expect(await kites(m, `clubId: ${id}`, 'name')).toEqual([{ name: 'arch' }])
    }
  })
})

describe('a generated list', () => {
  test('is the same under empty arguments', async () => {
    const m = mocker(schema)
    expect(
      await kites(m, 'search: "", winds: [], name: null, where: { name: {} }, near: ""'),
    ).toEqual(await kites(m))
  })

  test('keeps its matches under an enum, and is topped up to its usual length', async () => {
    const m = mocker(schema, { listLength: 6 })
    const matching = (await kites(m, '', 'id wind')).filter(({ wind }) => wind === 'GALE')
    const filtered = await kites(m, 'wind: GALE', 'id wind')
    expect(matching.length).toBeGreaterThan(0)
    expect(filtered.slice(0, matching.length)).toEqual(matching)
    expect(filtered.map(({ wind }) => wind)).toEqual(Array(6).fill('GALE'))
    expect(m.store.get('Kite', filtered[5].id).wind).toBe('GALE')
  })

  test.each([
    ['hasClub: false', 'club { id }', { club: null }],
    ['where: { note: { _is_null: true } }', 'note', { note: null }],
    ['club_Name: "Gulls"', 'club { name }', { club: { name: 'Gulls' } }],
    ['showId: 4', 'shows { id }', { shows: [{ id: '4' }] }],
    ['tag: "red", isFlies: false', 'tags flies', { tags: ['red'], flies: false }],
  ])('is topped up under %s', async (args, fields, item) => {
    expect(await kites(mocker(schema), args, fields)).toEqual([item, item])
  })

  test('is topped up against a factory, and under a default filter', async () => {
    const m = mocker(schema, { factories: { Kite: { wind: 'CALM' } } })
    const { flying, calm } = await m.data(
      '{ flying { id wind } calm: flying(wind: CALM) { id wind } }',
    )
    expect([...flying, ...calm].map(({ wind }) => wind)).toEqual(['GALE', 'GALE', 'CALM', 'CALM'])
  })

  test('gives the item that has a value, or else one made to fit', async () => {
    const m = mocker(schema)
    const [, second] = await kites(m, '', 'id name')
    expect(await kites(m, `name: "${second.name}"`, 'id name')).toEqual([second])
    expect(await kites(m, 'name: "Box"', 'name')).toEqual([{ name: 'Box' }])
    const { createKite } = await m.data('mutation { createKite(name: "Arch") { id } }')
    expect(await kites(m, 'name: "Arch"')).toEqual([createKite])
  })

  test('is only narrowed by a search, a range or a negation', async () => {
    const m = mocker(schema)
    const [first, second] = await kites(m, '', 'id name')
    expect(await kites(m, `search: "${first.name.toUpperCase()}"`, 'id name')).toEqual([first])
    expect(await kites(m, `name_not_in: ["${first.name}"]`, 'id name')).toEqual([second])
    expect([await kites(m, 'search: "zqxj"'), await kites(m, 'span_gt: 1000')]).toEqual([[], []])
  })

  test('finds a top-up again under a search beside the filter', async () => {
    const m = mocker(schema, { factories: { Kite: { wind: 'CALM' } } })
    const [, second] = await kites(m, 'wind: GALE', 'id name')
    expect(await kites(m, `wind: GALE, search: "${second.name}"`, 'id name')).toEqual([second])
  })

  test('does not make up for an item that is deleted or moved to another column', async () => {
    const m = mocker(schema, { listLength: 4 })
    const [first, second, third, moved] = await kites(m, 'wind: GALE')
    const calm = await kites(m, 'wind: CALM')
    await m.data(
      `mutation { deleteKite(id: ${first.id}) updateKite(id: ${moved.id}, wind: CALM) { id } }`,
    )
    expect(await kites(m, 'wind: GALE')).toEqual([second, third])
    expect(idsOf(await kites(m, 'wind: CALM')).sort()).toEqual(idsOf([...calm, moved]).sort())
    expect(await kites(m)).toContainEqual(moved)
  })

  test("under a holder's id is that holder's list", async () => {
    const m = mocker(schema)
    const { club } = await m.data('{ club(id: 1) { kites { id } } }')
    expect(await kites(m, 'clubId: 1')).toEqual(club.kites)
    m.store.set('Club', 2, { kites: [] })
    expect(await kites(m, 'where: { club: { id: { _eq: 2 } } }')).toEqual([])
  })

  test('has the usual length for each value of a required filter, which others choose from', async () => {
    const { all, flying } = await mocker(schema, { listLength: 5 }).data(
      '{ all: inWind(wind: GALE) { id wind flies } flying: inWind(wind: GALE, flies: true) { id wind flies } }',
    )
    expect(all.map(({ wind }) => wind)).toEqual(Array(5).fill('GALE'))
    expect(flying).toEqual(expect.arrayContaining(all.filter(({ flies }) => flies)))
    expect(flying).toMatchObject(Array(5).fill({ wind: 'GALE', flies: true }))
  })

  test('is another list for each argument that is not understood', async () => {
    const { all, ...others } = await mocker(schema).data(
      '{ all: kites { id } de: kites(locale: "de") { id } found(term: "zqxj") { id } similarKites(kiteId: 1) { id } }',
    )
    expect(new Set(idsOf([...all, ...Object.values(others).flat()])).size).toBe(8)
  })

  test('gives the same answers in any order of requests', async () => {
    const requests = [
      'wind: GALE',
      '',
      'name: "Box"',
      'clubId: 1, wind: CALM',
      'winds: [CALM, GALE], isFlies: true',
    ]
    const answers = async (list) => {
      const m = mocker(schema)
      return Promise.all(list.map((args) => kites(m, args, 'id name wind club { id }')))
    }
    expect((await answers(requests.toReversed())).toReversed()).toEqual(await answers(requests))
  })
})

test('a list from store.set, a factory or a mock stays as written', async () => {
  const given = [
    { id: 1, wind: 'CALM' },
    { id: 2, wind: 'GALE' },
  ]
  const [set, mocked] = [mocker(schema), mocker(schema)]
  set.store.set('Query', '', { kites: given })
  mocked.mockGraphQLResult('kites', { kites: given })
  for (const m of [set, mocked, mocker(schema, { factories: { Query: { kites: given } } })]) {
    expect(idsOf(await kites(m, 'wind: GALE, search: "zzz"'))).toEqual(['1', '2'])
  }
})

test('once a mock has given the whole list, filters choose from it', async () => {
  const m = mocker(schema)
  m.mockGraphQLResult('kites', { kites: Kite }, { times: 1 })
  await kites(m)
  expect(idsOf(await kites(m, 'wind: GALE'))).toEqual(['2'])
})

describe('deep filters', () => {
  test('are refused past the limit, in the document and in a variable', async () => {
    const m = mocker(schema)
    const where = `${'{ _not: '.repeat(120)}{}${' }'.repeat(120)}`
    expect(await m.mistake(`{ kites(where: ${where}) { id } }`)).toContain(
      'The filter "where" of Query.kites exceeds the limit of 100 levels of nesting. Nest it less deeply.',
    )
    const nested = Array.from({ length: 120 }).reduce((inner) => ({ _not: inner }), {})
    expect(
      await m.mistake('query Q($where: Where) { kites(where: $where) { id } }', { where: nested }),
    ).toContain(
      'query Q, in the variable "where": A value exceeds the limit of 100 levels of nesting.',
    )
  })

  test('may go back and forth over a relation', async () => {
    const rows = Array.from({ length: 10 }, (_, id) => ({ id, span: 1, club: { id: 1 } }))
    const where = `${'{ club: { kites: '.repeat(30)}{ span: { _gt: 1 } }${' } }'.repeat(30)}`
    expect(await kites(mocker(schema, { data: { Kite: rows } }), `where: ${where}`)).toEqual([])
  })
})

test('a locale that the items have filters rows, and is repeated by generated items', async () => {
  const localized =
    'type Kite { id: ID!, locale: String } type Query { kites(locale: String): [Kite!]! }'
  const locales = async (options) =>
    (await kites(mocker(localized, options), 'locale: "de"', 'locale')).map(({ locale }) => locale)
  expect(await locales()).toEqual(['de', 'de'])
  expect(await locales({ data: { Kite: [{ locale: 'de' }, { locale: 'en' }] } })).toEqual(['de'])
})

test.each(['maxUsers: 5', 'maxLines: 0', 'maxTags: 0', 'toUser: 5'])(
  '%s is no bound on the field that it is named after',
  async (argument) => {
    const m = mocker(`type User { id: ID! } type Stat { user: User!, line: Int!, tags: [Int!]! }
      type Query { stats(maxUsers: Int, maxLines: Int, maxTags: Int, toUser: ID): [Stat!]! }`)

    expect((await m.data(`{ stats(${argument}) { line } }`)).stats).toHaveLength(2)
  },
)

describe('a factory does not empty a filtered list', () => {
  const schema = `enum Room { HALL ATTIC } type House { id: ID!, name: String!, lamps: [Lamp!]! }
    type Lamp { id: ID!, room: Room!, name: String!, house: House!, houseId: ID! }
    type Query { house(id: ID!): House, lamps(room: Room, name: String, houseId: ID): [Lamp!]! }`

  test.each([
    ['describes the holder', { house: { name: 'Villa' } }],
    ['names another', { house: { id: 3 } }],
    ['gives its key', { houseId: 3 }],
    ['has a function for it', { house: () => ({ name: 'Villa' }) }],
  ])('when it %s', async (_, Lamp) => {
    const m = mocker(schema, { factories: { Lamp } })
    const { lamps, house } = await m.data(
      '{ lamps(houseId: 7) { id houseId house { id } } house(id: 7) { lamps { id } } }',
    )

    expect(lamps).toMatchObject(Array(2).fill({ houseId: '7', house: { id: '7' } }))
    expect(idsOf(lamps)).toEqual(idsOf(house.lamps))
  })

  test.each([
    [
      'tagId: 7',
      'tags { id }',
      { tags: [{ id: 1 }] },
      { tags: expect.arrayContaining([{ id: '7' }]) },
    ],
    [
      'tagId: 7',
      'tags { id }',
      ({ sequence }) => ({ id: sequence }),
      { tags: expect.arrayContaining([{ id: '7' }]) },
    ],
    ['maker: { name: "Ada" }', 'maker { name }', { maker: { id: 3 } }, { maker: { name: 'Ada' } }],
  ])('under %s (%#)', async (args, selection, Lamp, item) => {
    const m = mocker(
      `type Tag { id: ID!, lamps: [Lamp!]! } type User { id: ID!, name: String! } input Maker { name: String }
      type Lamp { id: ID!, tags: [Tag!]!, maker: User! } type Query { lamps(tagId: ID, maker: Maker): [Lamp!]! }`,
      { factories: { Lamp } },
    )
    const ask = async () => (await m.data(`{ lamps(${args}) { ${selection} } }`)).lamps

    expect([await ask(), await ask()]).toEqual(Array(2).fill([item, item]))
  })

  test.each([{ id: 1 }, { id: 1, name: 'Grace' }])(
    'when it pins a related object: %o',
    async (User) => {
      const m = mocker(
        `type User { id: ID!, name: String! } input Maker { name: String }
      type Lamp { id: ID!, maker: User! } type Query { lamps(maker: Maker): [Lamp!]! }`,
        { factories: { User } },
      )
      const ask = async () =>
        (await m.data('{ lamps(maker: { name: "Ada" }) { id maker { name } } }')).lamps
      const lamps = await ask()

      expect(new Set(lamps.map(({ maker }) => maker.name))).toEqual(new Set(['Ada']))
      expect(await ask()).toEqual(lamps)
    },
  )

  test('and items that were seen with its holder keep that one', async () => {
    const m = mocker(schema, { factories: { Lamp: { house: { id: 3 } } } })
    const own = () => m.data('{ house(id: 7) { lamps { id house { id } } } }')
    const before = await own()

    expect((await m.data('{ lamps(houseId: 7) { house { id } } }')).lamps).toEqual(
      Array(2).fill({ house: { id: '7' } }),
    )
    expect(await own()).toEqual(before)
  })

  test.each([
    ['room: HALL', { room: 'HALL' }],
    ['room: ATTIC', { room: 'ATTIC' }],
    ['name: "Tiffany"', { name: 'Tiffany' }],
    ['houseId: 7, room: HALL', { houseId: '7', room: 'HALL' }],
    ['houseId: 7, room: ATTIC', { houseId: '7', room: 'ATTIC' }],
  ])('when it pins the id: %s', async (args, values) => {
    const m = mocker(schema, { factories: { Lamp: { id: 1 } } })
    await m.data('{ lamps { id } }')

    expect((await m.data(`{ lamps(${args}) { id room name houseId } }`)).lamps).toMatchObject([
      { id: '1', ...values },
    ])
  })

  test('though a pinned object keeps the value that it was first met with', async () => {
    const m = mocker(schema, { factories: { Lamp: { id: 1 } } })

    expect(
      await m.data('{ a: lamps(room: HALL) { id } b: lamps(room: ATTIC) { id } lamps { room } }'),
    ).toEqual({
      a: [{ id: '1' }],
      b: [],
      lamps: [{ room: 'HALL' }],
    })
  })
})

test.each([
  ['month: DateTime!', 'months', /^\d{4}-/],
  ['month: DateTime!', 'month', /^\d{4}-/],
  ['month: Int!', 'months', /^\d\d?$/],
])('%s does not take the number in %s', async (field, argument, format) => {
  const m = mocker(`scalar DateTime type Balance { id: ID!, ${field} }
    type Query { balances(${argument}: Int): [Balance!]!, balance(id: ID!, ${argument}: Int): Balance }
    type Mutation { updateBalance(id: ID!, ${argument}: Int): Balance }`)
  const { balances, balance } = await m.data(
    `{ balances(${argument}: 360) { month } balance(id: 1, ${argument}: 360) { month } }`,
  )
  const { updateBalance } = await m.data(
    `mutation { updateBalance(id: 1, ${argument}: 360) { month } }`,
  )

  expect([...balances, balance, updateBalance].map(({ month }) => String(month))).toEqual(
    Array(4).fill(expect.stringMatching(format)),
  )
})

test('a number may bound a date, in milliseconds', async () => {
  const Show = ['2020', '2024'].map((id) => ({ id, createdAt: `${id}-01-01T00:00:00.000Z` }))
  const m = mocker(
    `scalar DateTime type Show { id: ID!, createdAt: DateTime! }
    type Query { shows(createdAfter: Float): [Show!]! }`,
    { data: { Show } },
  )

  expect(await m.data(`{ shows(createdAfter: ${Date.UTC(2022)}) { id } }`)).toEqual({
    shows: [{ id: '2024' }],
  })
})
