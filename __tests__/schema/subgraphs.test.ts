import { buildSchema, parse } from 'graphql'
import { describe, expect, test } from 'vitest'
import { mocker } from '../support'

const sdl = `
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])
  type Parcel @key(fields: "id") @key(fields: "barcode") {
    id: ID!, barcode: String!, label: String!, weight: Int! @external, postage: Int! @requires(fields: "weight")
  }
  type Stamp @key(fields: "serial") { serial: String!, motif: String! }
  type Shelf @key(fields: "row depot { id }") { row: Int!, depot: Depot!, note: String! }
  type Depot @key(fields: "id", resolvable: false) { id: ID! }
  type Query { parcels: [Parcel!]!, rarest: Stamp!, shelves: [Shelf!]! }`
const query = `query Entities($representations: [_Any!]!) {
  _entities(representations: $representations) {
    __typename
    ... on Parcel { id barcode label postage }
    ... on Stamp { serial motif }
    ... on Shelf { row depot { id } note }
  }
}`
const entities = async (m, ...representations) =>
  (await m.data(query, { representations }))._entities
const parcel = (id) => ({ __typename: 'Parcel', id })

describe('_entities', () => {
  test.each([
    ['text', sdl],
    ['a document', parse(sdl)],
  ])('answers each representation in order, for SDL as %s', async (_, schema) => {
    const asked = [
      parcel('4'),
      { __typename: 'Stamp', serial: 'S1' },
      { __typename: 'Shelf', row: 0, depot: { id: '9' } },
      { __typename: 'Parcel', barcode: 'B2' },
      parcel('4'),
    ]

    expect(await entities(mocker(schema), ...asked)).toMatchObject(asked)
  })

  test('gives the same object in any batch', async () => {
    const stamps = ['S1', 'S2'].map((serial) => ({ __typename: 'Stamp', serial }))

    const [, second] = await entities(mocker(sdl), ...stamps)

    expect(await entities(mocker(sdl), stamps[1])).toEqual([second])
  })

  test('finds the objects that other fields gave, by any key', async () => {
    const m = mocker(sdl)
    const { parcels, rarest, shelves } = await m.data(
      '{ parcels { id barcode label } rarest { serial motif } shelves { row depot { id } note } }',
    )
    const { row, depot } = shelves[1]

    const found = await entities(
      m,
      { __typename: 'Parcel', barcode: parcels[1].barcode },
      { __typename: 'Stamp', serial: rarest.serial },
      { __typename: 'Shelf', row, depot },
    )

    expect(found).toMatchObject([parcels[1], rarest, shelves[1]])
  })

  test('keeps a null in the place of what is deleted or no row', async () => {
    const m = mocker(sdl, { data: { Parcel: [{ id: 1 }, { id: 2, label: 'Fragile' }] } })
    m.store.delete('Parcel', 1)

    expect(await entities(m, parcel(1), parcel(3), parcel(2))).toMatchObject([
      null,
      null,
      { label: 'Fragile' },
    ])
  })

  test('shows required fields to factories, and takes defaults by position', async () => {
    const m = mocker(sdl, { factories: { Parcel: { postage: ({ self }) => self.weight * 2 } } })
    m.mockGraphQLResult('Entities', { _entities: [{ __typename: 'Parcel', label: 'First' }] })

    const found = await entities(m, { ...parcel('4'), weight: 21 })

    expect(found).toMatchObject([{ id: '4', label: 'First', postage: 42 }])
  })

  test('has an error in the place of what it cannot resolve', async () => {
    const representations = [
      { __typename: 'Depot', id: 1 },
      { __typename: 'Stamp' },
      3,
      parcel('4'),
    ]

    const { data, errors } = await mocker(sdl).execute(query, { representations })

    expect(data._entities).toMatchObject([null, null, null, { id: '4' }])
    expect(errors.map(({ path }) => path[1])).toEqual([0, 1, 2])
    expect(errors[1].message).toContain('holds no @key of Stamp')
  })

  test('tells objects with one id apart by the rest of their key', async () => {
    const m = mocker(
      'type Depot @key(fields: "id region") { id: ID!, region: String!, note: String! }',
    )
    const representations = ['eu', 'us', 'eu'].map((region) => ({
      __typename: 'Depot',
      id: '1',
      region,
    }))

    const { _entities } = await m.data(
      'query ($representations: [_Any!]!) { _entities(representations: $representations) { __typename ... on Depot { id region note } } }',
      { representations },
    )

    expect(_entities).toMatchObject(representations)
    expect(new Set(_entities.map(({ note }) => note)).size).toBe(2)
  })

  test("finds an interface's member by its key", async () => {
    const member = (name) => `type ${name} implements Item @key(fields: "sku") { sku: String! }`
    const m = mocker(
      `interface Item @key(fields: "sku") { sku: String! } ${member('Box')} ${member('Tube')} type Query { items: [Item!]! }`,
      { listLength: 8 },
    )
    const { items } = await m.data('{ items { __typename sku } }')

    const { _entities } = await m.data(
      'query ($representations: [_Any!]!) { _entities(representations: $representations) { __typename ... on Item { sku } } }',
      {
        representations: [...items, { sku: 'new' }].map(({ sku }) => ({ __typename: 'Item', sku })),
      },
    )

    expect(_entities).toMatchObject([...items, { sku: 'new' }])
  })

  test('works where a schema declares it and its keys are lost', async () => {
    const schema = buildSchema(`scalar _Any union _Entity = Parcel type Parcel { id: ID! }
      type Query { _entities(representations: [_Any!]!): [_Entity]! }`)

    const { _entities } = await mocker(schema).data(
      '{ _entities(representations: [{ __typename: "Parcel", id: "5" }]) { ... on Parcel { id } } }',
    )

    expect(_entities).toEqual([{ id: '5' }])
  })
})

describe('_service', () => {
  const sdlOf = async (schema) => (await mocker(schema).data('{ _service { sdl } }'))._service.sdl

  test('gives the SDL as it was written, even with no Query type', async () => {
    const small = 'type Stamp @key(fields: "serial") { serial: String! }'

    expect([await sdlOf(sdl), await sdlOf(small)]).toEqual([sdl, small])
  })

  test('leaves @mock out', async () => {
    expect(await sdlOf('type Stamp @key(fields: "a") { a: Int @mock(value: 1) }')).toBe(
      'type Stamp @key(fields: "a") {\n  a: Int\n}',
    )
  })

  test("is not added for Amplify's @key", async () => {
    const m = mocker('type Query { a: A } type A @key(name: "byB", fields: ["b"]) { b: Int }')

    expect(await m.mistake('{ _service { sdl } }')).toContain('Cannot query field "_service"')
  })
})

test.each([
  [
    'import: [{ name: "@key", as: "@pk" }, { name: "@inaccessible", as: "@hidden" }]',
    '@pk',
    '@hidden',
  ],
  ['as: "fed"', '@fed__key', '@fed__inaccessible'],
])('@link(%s) renames the directives', async (options, key, hidden) => {
  const m = mocker(
    `extend schema @link(url: "https://specs.apollo.dev/federation/v2.5", ${options})
    enum Wind { CALM GALE ${hidden} } type Kite ${key}(fields: "id") { id: ID!, winds: [Wind!]! }
    type Query { kite: Kite }`,
  )

  expect(
    await m.data(
      '{ _entities(representations: [{ __typename: "Kite", id: "7" }]) { ... on Kite { id winds } } }',
    ),
  ).toEqual({ _entities: [{ id: '7', winds: ['CALM'] }] })
})

test('an executable subgraph still tells a gateway of its keys', async () => {
  const own = 'type Kite @key(fields: "id") { id: ID! }'
  const subgraph = buildSchema(`${own} directive @key(fields: String!) on OBJECT
    type _Service { sdl: String } type Query { _service: _Service! }`)
  subgraph.getQueryType().getFields()._service.resolve = () => ({ sdl: own })

  expect(await mocker(subgraph).data('{ _service { sdl } }')).toEqual({ _service: { sdl: own } })
})
