import { list } from 'apollo-automock'
import { describe, expect, test } from 'vitest'
import { mocker } from '../support'

const kite = 'enum Wind { CALM GALE } type Kite { id: ID!, wind: Wind! }'

const mutations = 'type Mutation { createKite: Kite!, deleteKite(id: ID!): Boolean! }'

const data = { Kite: list(5, (index) => ({ id: index + 1, wind: index < 2 ? 'GALE' : 'CALM' })) }

describe('counts', () => {
  const schema = `${kite} ${mutations} type Sum { count: Int! } type Aggregate { aggregate: Sum, nodes: [Kite!]! } type Box { kites: Int! }
    type Club { id: ID!, kites(limit: Int = 1): [Kite!]!, kiteCount: Int!, numberOfKites: Int!, _count: Box!, visitCount: Int! }
    type Query { club(id: ID!): Club, kites(wind: Wind): [Kite!]!, kitesCount(wind: Wind): Int!, kites_aggregate(wind: Wind): Aggregate!, _allKitesMeta: Sum! }`

  test('take the filter of their list', async () => {
    expect(
      await mocker(schema, { data }).data(
        '{ kitesCount(wind: CALM) kites_aggregate(wind: GALE) { aggregate { count } nodes { id } } _allKitesMeta { count } }',
      ),
    ).toEqual({
      kitesCount: 3,
      kites_aggregate: { aggregate: { count: 2 }, nodes: [{ id: '1' }, { id: '2' }] },
      _allKitesMeta: { count: 5 },
    })
  })

  test('are the whole length of a generated or given list, after mutations too', async () => {
    const m = mocker(schema, { listLength: 4 })
    const counts = async () =>
      (await m.data('{ club(id: 1) { kiteCount numberOfKites _count { kites } } }')).club
    expect(await counts()).toEqual({ kiteCount: 4, numberOfKites: 4, _count: { kites: 4 } })
    m.store.set('Club', 1, { kites: data.Kite })
    await m.data('mutation { deleteKite(id: 1) a: deleteKite(id: 2) }')
    expect(await counts()).toEqual({ kiteCount: 3, numberOfKites: 3, _count: { kites: 3 } })
  })

  test('may be given, or computed by a factory', async () => {
    const m = mocker(schema, {
      factories: { Club: { kiteCount: 40, numberOfKites: ({ self }) => self.kites.length * 10 } },
    })
    expect((await m.data('{ club(id: 1) { kiteCount numberOfKites } }')).club).toEqual({
      kiteCount: 40,
      numberOfKites: 10,
    })
  })
})

test('a total of money is no count', async () => {
  const { cart } = await mocker(
    `${kite} type Cart { lines: [Kite!]!, total: Int! } type Query { cart: Cart! }`,
  ).data('{ cart { total lines { id } } }')
  expect(cart.total).not.toBe(cart.lines.length)
})

test('a count of a big integer type is text, as its other values are', async () => {
  const m =
    mocker(`${kite} scalar BigInt type KiteConnection { nodes: [Kite!]!, totalCount: BigInt! }
    type Query { kites: KiteConnection!, numberOfKites: BigInt! }`)
  expect(await m.data('{ kites { totalCount } numberOfKites }')).toEqual({
    kites: { totalCount: '2' },
    numberOfKites: '2',
  })
})
