import { buildSchema } from 'graphql'
import { describe, expect, test } from 'vitest'
import { mocker } from '../support'
import { things } from '../things'

const members = ['Bike', 'Boat', 'Bus', 'Car', 'Tram'].map((name) => `${name}Vehicle`)
const schema = `
  ${members.map((name) => `type ${name} implements Machine { id: ID!, plate: String, kind: Kind! }`).join(' ')}
  union Vehicle = ${members.join(' | ')}
  interface Machine { id: ID!, kind: Kind! }
  enum Kind { BIKE BOAT BUS CAR TRAM }
  type Page { nodes: [Vehicle!]!, totalCount: Int! }
  type Parked { vehicle: Vehicle }
  type Query {
    vehicle(id: ID!, type: Kind): Vehicle
    byPlate(plate: String!): Vehicle
    byIds(ids: [ID!]!): [Vehicle]!
    vehicles(type: Kind, typename: String, typeNotIn: [Kind!], excludeTypes: [Kind!]): [Vehicle!]!
    search(kinds: [Kind!]!): Page!
    machines(kind: Kind): [Machine!]!
  }
  type Mutation { parkVehicle(vehicleId: ID!): Parked, createBikeVehicle(plate: String): BikeVehicle }`
const typesOf = (objects) => [...new Set(objects.map(({ __typename }) => __typename))].sort()
const ids = ['1', '2', '3', '4', '5', '6']
const tram = '__typename ... on TramVehicle { id }'

describe('a lookup on a union', () => {
  test.each([
    ['by id', `query ($id: ID!) { it: vehicle(id: $id) { ${tram} } }`],
    ['by another field', `query ($id: String!) { it: byPlate(plate: $id) { ${tram} } }`],
    ['in a list', `query ($id: ID!) { it: byIds(ids: [$id]) { ${tram} } }`],
    [
      'in a payload',
      `mutation ($id: ID!) { it: parkVehicle(vehicleId: $id) { vehicle { ${tram} } } }`,
    ],
    [
      'through fragments',
      `query ($id: ID!) { it: vehicle(id: $id) { ...V } }
       fragment V on Machine { id ${tram} ... on BusVehicle @skip(if: true) { id } }`,
    ],
  ])('gives a member that the operation selects, %s', async (_, operation) => {
    const m = mocker(schema)
    for (const id of ids) {
      const { it } = await m.data(operation, { id })
      expect(typesOf([it.vehicle ?? it].flat())).toEqual(['TramVehicle'])
    }
  })

  test('goes by what each alias selects', async () => {
    const data = await mocker(schema).data(
      `{ a: vehicle(id: 1) { ${tram} } b: vehicle(id: 2) { __typename ... on BoatVehicle { id } } }`,
    )
    expect([data.a.__typename, data.b.__typename]).toEqual(['TramVehicle', 'BoatVehicle'])
  })

  test.each(['vehicle(id: 1)', 'byPlate(plate: "A")'])(
    'keeps its member once it is known: %s',
    async (field) => {
      const m = mocker(schema)
      await m.data(`{ ${field} { ${tram} } }`)
      const { it } = await m.data(`{ it: ${field} { __typename ... on BoatVehicle { id } } }`)
      expect(it.__typename).toBe('TramVehicle')
    },
  )
})

describe('an argument that names a member', () => {
  test.each([
    ['vehicles(type: TRAM)', ['TramVehicle']],
    ['vehicles(typename: "BusVehicle")', ['BusVehicle']],
    ['vehicles(typeNotIn: [BIKE, BOAT, BUS, TRAM])', ['CarVehicle']],
    ['vehicles(excludeTypes: [BIKE, BOAT, CAR, TRAM])', ['BusVehicle']],
    ['machines(kind: BOAT)', ['BoatVehicle']],
    ['vehicle(id: 1, type: CAR)', ['CarVehicle']],
  ])('is obeyed: %s', async (field, expected) => {
    const { it } = await mocker(schema, { listLength: 30 }).data(`{ it: ${field} { ${tram} } }`)
    expect(typesOf([it].flat())).toEqual(expected)
  })

  test('is obeyed on a page, which keeps its usual length', async () => {
    const { search } = await mocker(schema, { listLength: 20 }).data(
      '{ search(kinds: [BUS, CAR]) { totalCount nodes { __typename } } }',
    )
    expect([search.totalCount, typesOf(search.nodes)]).toEqual([20, ['BusVehicle', 'CarVehicle']])
  })

  test('chooses from the whole list, and from what was created', async () => {
    const m = mocker(schema, { listLength: 20 })
    await m.data('mutation { createBikeVehicle(plate: "A") { id } }')
    const { all, trams } = await m.data(
      `{ all: vehicles { ${tram} } trams: vehicles(type: TRAM) { ${tram} } }`,
    )
    expect(typesOf(trams)).toEqual(['TramVehicle'])
    expect(trams).toEqual(expect.arrayContaining(all.filter(({ id }) => id)))
  })
})

test("a member's own kind names it", async () => {
  const { machines } = await mocker(schema, { listLength: 20 }).data(
    '{ machines { __typename kind } }',
  )
  expect(machines.filter((it) => it.__typename.toUpperCase() !== `${it.kind}VEHICLE`)).toEqual([])
})

test('a given kind picks the member', async () => {
  const m = mocker(schema)
  m.mockGraphQLResult('machines', { machines: [{ kind: 'CAR' }, { kind: 'BUS' }] })
  expect(typesOf((await m.data('{ machines { __typename } }')).machines)).toEqual([
    'BusVehicle',
    'CarVehicle',
  ])
})

test('a member that is named as an error loses to one that only looks like one', async () => {
  const types = `type Confirmed { message: String } type NoSeatsError { message: String }
    union Outcome = Confirmed | NoSeatsError type Thing { outcome: Outcome }`
  const found = await things(types, 'outcome { __typename }')
  expect(typesOf(found.map(({ outcome }) => outcome))).toEqual(['Confirmed'])
})

test.each([
  ['SDL', (sdl) => sdl],
  ['large SDL', (sdl) => `${sdl}\n${'# padding\n'.repeat(30_000)}`],
  ['a GraphQLSchema', (sdl) => buildSchema(sdl, { assumeValid: true })],
])('what is @inaccessible is not generated, from %s', async (_, read) => {
  const sdl = `enum Plan { FREE PAID STAFF @inaccessible }
    type Shown { a: Int } type Secret @inaccessible { a: Int } union Part = Shown | Secret
    type Thing { plan: Plan!, plans: [Plan!]!, part: Part! } type Query { things: [Thing!]! }`
  const data = await mocker(read(sdl), { listLength: 30 }).data(
    '{ things { plan plans part { __typename } } }',
  )
  expect(JSON.stringify(data)).not.toMatch(/STAFF|Secret/)
  expect(new Set(data.things.map(({ plan }) => plan)).size).toBe(2)
})

describe.each(['any', 'typical'])(
  'a leaf that names the member beside it, with %s values',
  (values) => {
    const types = `enum Sort { KITE LAMP DRUM }
    type Kite { id: ID! } type Lamp { id: ID! } type Drum { id: ID! }
    type KiteEdit { a: Int } type LampEdit { a: Int } type DrumEdit { a: Int }
    union Target = Kite | Lamp | Drum
    union Details = KiteEdit | LampEdit | DrumEdit
    type Thing {
      id: ID!
      target_type: Sort!, target: Target!, details: Details!, merged: [Target!]!
      sourceType: String!, source: Target!
    }`
    const selection = `target_type sourceType details { __typename } merged { __typename }
    target { __typename } source { __typename }`

    test('agrees with it, and with the other unions that its values name', async () => {
      const found = await things(types, selection, { values })

      for (const { target_type, target, details, merged, sourceType, source } of found) {
        expect(target.__typename.toUpperCase()).toBe(target_type)
        expect(details.__typename).toBe(`${target.__typename}Edit`)
        expect(typesOf(merged)).toEqual([target.__typename])
        expect(source.__typename).toBe(sourceType)
      }
      expect(typesOf(found.map(({ target }) => target))).toHaveLength(3)
      expect(found.some(({ target, source }) => target.__typename !== source.__typename)).toBe(true)
    })

    test('leads if it is given, and follows a member that is', async () => {
      const byLeaf = { Thing: { target_type: 'DRUM' } }
      const byMember = { Thing: { target: { __typename: 'Drum' } } }

      for (const factories of [byLeaf, byMember]) {
        const found = await things(types, selection, { values, factories })
        expect(new Set(found.map((it) => it.target_type + it.target.__typename))).toEqual(
          new Set(['DRUMDrum']),
        )
      }
    })

    test('agrees with what a later operation finds', async () => {
      const m = mocker(`${types} type Query { things: [Thing!]! }`, { values, listLength: 20 })

      const first = await m.data('{ things { target_type } }')
      const second = await m.data('{ things { target { __typename ... on Kite { id } } } }')

      expect(second.things.map(({ target }) => target.__typename.toUpperCase())).toEqual(
        first.things.map(({ target_type }) => target_type),
      )
    })

    test.runIf(values === 'typical')('names a member that the operation selects', async () => {
      const found = await things(types, 'target_type target { ... on Lamp { id } }', { values })

      expect(new Set(found.map(({ target_type }) => target_type))).toEqual(new Set(['LAMP']))
    })
  },
)
