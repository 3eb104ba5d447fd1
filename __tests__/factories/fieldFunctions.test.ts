import { list } from 'apollo-automock'
import { describe, expect, test, vi } from 'vitest'
import { idsOf, mocker } from '../support'

const schema = `
  enum Wind { CALM GALE }
  type Club { id: ID!, name: String!, kites(first: Int, brand: String): [Kite!]!, kiteCount: Int!, members: Members! }
  type Kite { id: ID!, name: String!, wind: Wind!, club: Club! }
  type Member { id: ID!, club: Club, friends: [Member!]!, friendCount: Int! }
  type PageInfo { hasNextPage: Boolean!, endCursor: String }
  type Members { nodes: [Member!]!, totalCount: Int!, pageInfo: PageInfo! }
  type Meta { total: Int! } type KitePage { data: [Kite!]!, meta: Meta! }
  type Query { club(id: ID!): Club, kites(wind: Wind): [Kite!]!, kitePage(page: Int): KitePage!, members(first: Int): Members! }
  type Mutation { createKite: Kite!, createMember: Member! }`

describe('a function that reads what depends on it', () => {
  test("may count its page's items", async () => {
    const m = mocker(schema, {
      factories: {
        Members: {
          nodes: list(3, (index) => ({ id: index + 1 })),
          totalCount: ({ self }) => self.nodes.length,
          pageInfo: ({ self }) => ({ endCursor: self.nodes.at(-1).id }),
        },
        KitePage: { meta: ({ self }) => ({ total: self.data.length }) },
      },
    })
    expect(
      await m.data('{ members { totalCount pageInfo { endCursor } } kitePage { meta { total } } }'),
    ).toEqual({
      members: { totalCount: 3, pageInfo: { endCursor: '3' } },
      kitePage: { meta: { total: 2 } },
    })
  })

  test("may look for its holder among the holders' lists", async () => {
    const m = mocker(schema, {
      data: { Club: [{ id: 1 }], Kite: [{ id: 1 }] },
      factories: {
        Kite: {
          club: ({ self, store }) =>
            store.list('Club').find(({ kites }) => kites.some(({ id }) => id === self.id)),
        },
      },
    })
    expect(await m.data('{ kites { club { id } } }')).toEqual({ kites: [{ club: { id: '1' } }] })
  })
})

describe('a count beside a list', () => {
  const query = '{ club(id: 1) { kiteCount kites(first: 3, brand: "x") { name } } }'

  test.each([
    ['sizes the list by it', { Club: { kites: ({ self }) => list(Math.min(self.kiteCount, 1)) } }],
    ['copies its holder', { Club: { kites: ({ self }) => [{ club: { ...self } }] } }],
  ])('agrees with a function that %s', async (_, factories) => {
    const { club } = await mocker(schema, { factories }).data(query)
    expect([club.kiteCount, club.kites.length]).toEqual([1, 1])
  })

  test("may be read by the items' factory", async () => {
    const m = mocker(schema, {
      factories: { Kite: ({ parent }) => ({ name: `of ${parent.kiteCount}` }) },
    })
    expect((await m.data('{ club(id: 1) { kites { name } } }')).club.kites).toEqual([
      { name: 'of 2' },
      { name: 'of 2' },
    ])
    expect(m.store.list('Kite')).toHaveLength(2)
  })

  test("is generated where the list's function needs arguments", async () => {
    const kites = ({ args }) => [{ name: args.brand.toUpperCase() }]
    const { club } = await mocker(schema, { factories: { Club: { kites } } }).data(query)
    expect(club).toEqual({ kiteCount: expect.any(Number), kites: [{ name: 'X' }] })
  })

  test('is 0 for a list that nullFields empties, and 1 where a factory pins the id', async () => {
    const counted = async (options) => (await mocker(schema, options).data(query)).club.kiteCount
    expect(await counted({ nullFields: ['Club.kites'] })).toBe(0)
    expect(await counted({ factories: { Kite: () => ({ id: 1 }) } })).toBe(1)
  })

  test('makes no objects, in a response or in a copy from the store', async () => {
    const m = mocker(schema, { factories: { Member: {} } })
    await m.data('{ club(id: 1) { kiteCount } }')
    m.store.set('Member', 1, {})
    expect([m.store.list('Kite').length, m.store.list('Member').length]).toEqual([0, 1])
    expect({ ...m.store.get('Member', 1) }).toEqual({
      __typename: 'Member',
      id: '1',
      friendCount: 2,
    })
  })

  test('leaves the holder of a row as it was', async () => {
    const [counted, fresh] = [1, 2].map(() => mocker(schema, { data: { Kite: [{ id: 1 }] } }))
    await counted.data('{ club(id: 1) { kiteCount } }')
    const holders = '{ kites { club { id } } }'
    expect(await counted.data(holders)).toEqual(await fresh.data(holders))
  })

  test('does not count towards the size of the response', async () => {
    const m = mocker(schema, { listLength: 1001, factories: { Kite: {} } })
    const { club } = await m.data('{ club(id: 1) { kites { club { kiteCount } } } }')
    expect(club.kites.at(-1).club.kiteCount).toBe(1001)
  })
})

test('a field function runs once in a request, whatever is filtered in between', async () => {
  const name = vi.fn(() => 'Gulls')
  const m = mocker(schema, { factories: { Club: { name } } })
  m.store.set('Kite', idsOf((await m.data('{ kites { id } }')).kites)[0], { name: 'Box' })
  await m.data('{ a: club(id: 1) { name } kites(wind: GALE) { id } b: club(id: 1) { name } }')
  expect(name).toHaveBeenCalledTimes(1)
})

test('a resolver that sets both ends of a relation lists its object once', async () => {
  const createKite = ({ store }) => {
    const kite = store.set('Kite', 9, { club: { id: 1 } })
    store.set('Club', 1, { kites: [...store.get('Club', 1).kites, kite] })
    return kite
  }
  const m = mocker(schema, { factories: { Mutation: { createKite } } })
  await m.data('mutation { createKite { id } }')
  const { club } = await m.data('{ club(id: 1) { kites { id } } }')
  expect(idsOf(club.kites).slice(2)).toEqual(['9'])
})

test.each([
  ['a factory', { Club: { name: 'Gulls' } }, undefined],
  ['a function', {}, () => 'Gulls'],
])("a child's defaults do not rename a holder that %s named", async (_, factories, name) => {
  const m = mocker(schema, { factories })
  m.mockGraphQLResult('club', { club: { name, kites: [{ club: { name: 'Terns' } }] } })
  expect((await m.data('{ club(id: 1) { name kites { club { name } } } }')).club).toEqual({
    name: 'Gulls',
    kites: [{ club: { name: 'Terns' } }],
  })
})

test('a function that changes its variables does not change the next request', async () => {
  const m = mocker('type Query { echo(words: [String!]!): String }', {
    factories: { Query: { echo: ({ variables }) => variables.words.splice(0).join() } },
  })
  const ask = () => m.data('query ($words: [String!]!) { echo(words: $words) }', { words: ['a'] })

  expect([await ask(), await ask()]).toEqual([{ echo: 'a' }, { echo: 'a' }])
})

test('a factory that changes its defaults does not change the next request', async () => {
  const m = mocker(
    'type Post { id: ID!, tags: [String!] } type Query { a: Int } type Mutation { createPost(tags: [String!]): Post }',
    { factories: { Post: ({ defaults }) => (defaults.tags.push('more'), {}) } },
  )
  const create = () =>
    m.data('mutation ($tags: [String!]) { createPost(tags: $tags) { tags } }', { tags: ['a'] })
  await create()
  await m.reset()

  expect(await create()).toEqual({ createPost: { tags: ['a'] } })
})

test.each([
  ['kites(ids: [1, 2], wind: GALE)', {}, ['2']],
  ['kites(wind: CALM)', {}, ['1', '3']],
  ['kites(limit: 2, offset: 1)', { kites: [{ id: 3 }, { id: 1 }] }, ['1']],
])('a function that returns undefined changes nothing: %s', async (call, Query, ids) => {
  const m = mocker(
    `enum Wind { CALM GALE } type Kite { id: ID!, wind: Wind! }
    type Query { kites(ids: [ID!], wind: Wind, limit: Int, offset: Int): [Kite!] }`,
    {
      data: { Kite: ['CALM', 'GALE', 'CALM'].map((wind, index) => ({ id: index + 1, wind })) },
      factories: { Query },
    },
  )
  m.mockGraphQLType('Query', { kites: () => undefined })

  expect((await m.data(`{ ${call} { id } }`)).kites.map(({ id }) => id)).toEqual(ids)
})
