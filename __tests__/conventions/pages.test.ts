import { execute, getAutomocker, list, mockGraphQLResult } from 'apollo-automock'
import { describe, expect, test } from 'vitest'
import { idsOf, mocker } from '../support'

async function page(args, run = execute) {
  const { data } = await run(`query Page { tickets${args && `(${args})`} {
    totalCount nodes { id title } edges { cursor node { id title } } pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
  } }`)
  const { nodes, edges, pageInfo, totalCount } = data.tickets
  expect(edges.map(({ node }) => node)).toEqual(nodes)
  expect([pageInfo.startCursor, pageInfo.endCursor]).toEqual([
    edges[0]?.cursor ?? null,
    edges.at(-1)?.cursor ?? null,
  ])
  return { titles: nodes.map(({ title }) => title).join(''), nodes, totalCount, ...pageInfo }
}

const lettered = (length) => list(length, (index) => ({ title: 'abcdefg'[index] }))

const kite = 'enum Wind { CALM GALE } type Kite { id: ID!, wind: Wind! }'

const mutations = 'type Mutation { createKite: Kite!, deleteKite(id: ID!): Boolean! }'

const data = { Kite: list(5, (index) => ({ id: index + 1, wind: index < 2 ? 'GALE' : 'CALM' })) }

const second = [{ id: '3' }, { id: '4' }]

describe('connections', () => {
  test('page forwards and backwards over an array given for the connection', async () => {
    mockGraphQLResult('Page', { tickets: lettered(5) })
    const first = await page('first: 2')
    const second = await page(`first: 2, after: "${first.endCursor}"`)
    expect(first).toMatchObject({
      titles: 'ab',
      totalCount: 5,
      hasNextPage: true,
      hasPreviousPage: false,
    })
    expect(second).toMatchObject({ titles: 'cd', hasNextPage: true, hasPreviousPage: true })
    expect(await page(`first: 2, after: "${second.endCursor}"`)).toMatchObject({
      titles: 'e',
      hasNextPage: false,
    })
    expect(await page('last: 2')).toMatchObject({
      titles: 'de',
      hasNextPage: false,
      hasPreviousPage: true,
    })
    expect(await page(`last: 5, before: "${second.startCursor}"`)).toMatchObject({
      titles: 'ab',
      hasPreviousPage: false,
    })
    expect(await page('first: 0')).toMatchObject({ titles: '', totalCount: 5 })
  })

  test('page over one generated list', async () => {
    const { execute } = getAutomocker().fork({ listLength: 3 })
    const [whole, first] = [await page('', execute), await page('first: 2', execute)]
    expect([...first.nodes, ...(await page(`after: "${first.endCursor}"`, execute)).nodes]).toEqual(
      whole.nodes,
    )
    expect((await page('state: OPEN', execute)).nodes).not.toEqual(whole.nodes)
  })

  test('follow deletion and creation, and a cursor outlives its node', async () => {
    mockGraphQLResult('Page', { tickets: lettered(4) }, { times: 1 })
    const first = await page('first: 2')
    await execute(
      `mutation { ticketDelete(ticketId: "${first.nodes[1].id}") { success } ticketCreate(input: { title: "z" }) { errors { message } } }`,
    )
    expect(await page(`after: "${first.endCursor}"`)).toMatchObject({
      titles: 'cdz',
      totalCount: 4,
    })
  })

  test.each([
    ['nodes', { nodes: lettered(3) }],
    ['edges', { edges: lettered(3).map((node) => ({ node })) }],
  ])('given %s are the page as it is, and later operations agree', async (_, tickets) => {
    mockGraphQLResult('Page', { tickets }, { times: 1 })
    expect(await page('first: 1')).toMatchObject({
      titles: 'abc',
      totalCount: 3,
      hasNextPage: false,
    })
    expect(await page('first: 2')).toMatchObject({ titles: 'ab', totalCount: 3, hasNextPage: true })
  })

  test('a given page that promises more leads on to other objects', async () => {
    const edges = [{ cursor: 'mine', node: { title: 'a' } }]
    mockGraphQLResult(
      'Page',
      { tickets: { edges, totalCount: 9, pageInfo: { hasNextPage: true } } },
      { times: 1 },
    )
    expect(await page('first: 1')).toMatchObject({
      titles: 'a',
      totalCount: 9,
      hasNextPage: true,
      endCursor: 'mine',
    })
    expect((await page('first: 1, after: "mine"')).nodes).toEqual([
      { id: expect.any(String), title: expect.stringMatching(/../) },
    ])
  })

  test('new defaults replace a page whole', async () => {
    const mock = mockGraphQLResult('Page', {
      tickets: { nodes: lettered(3), pageInfo: { hasNextPage: true } },
    })
    await page('first: 5')
    mock.updateDefaults({ tickets: { edges: [] } })
    expect(await page('first: 5')).toMatchObject({ titles: '', hasNextPage: false })
    mock.updateDefaults({ tickets: lettered(2) })
    expect(await page('first: 5')).toMatchObject({ titles: 'ab', totalCount: 2 })
  })

  test('a totalCount given alone sizes the list', async () => {
    const mock = mockGraphQLResult('Page', { tickets: { totalCount: 12 } })
    expect(await page('first: 10')).toMatchObject({
      nodes: { length: 10 },
      totalCount: 12,
      hasNextPage: true,
    })
    mock.updateDefaults({ tickets: { totalCount: 0 } })
    expect((await page('first: 10')).nodes).toEqual([])
  })

  test('take their list from a factory or from data rows', async () => {
    const fromFactory = getAutomocker().fork({ factories: { Query: { tickets: lettered(3) } } })
    expect(await page('last: 2', fromFactory.execute)).toMatchObject({
      titles: 'bc',
      totalCount: 3,
    })
    const rows = lettered(5).map((row, index) => ({ ...row, state: index % 2 ? 'OPEN' : 'NEW' }))
    const fromRows = getAutomocker().fork({ data: { Ticket: rows } })
    expect(await page('state: NEW, first: 2', fromRows.execute)).toMatchObject({
      titles: 'ac',
      totalCount: 3,
    })
  })

  test('given nodes and edges agree, and a promise of more counts in the total', async () => {
    mockGraphQLResult('Page', {
      tickets: {
        edges: [{ cursor: 'x' }, { cursor: 'y' }],
        nodes: lettered(2),
        pageInfo: { hasNextPage: true },
      },
    })
    expect(await page('first: 2')).toMatchObject({ titles: 'ab', endCursor: 'y', totalCount: 3 })
  })

  test('a cursor holds its place after its row has left the filter', async () => {
    const { execute, store } = getAutomocker().fork({
      data: { Ticket: lettered(3).map((row) => ({ ...row, state: 'NEW' })) },
    })
    const first = await page('state: NEW, first: 2', execute)
    store.set('Ticket', first.nodes[1].id, { state: 'CLOSED' })
    expect(await page(`state: NEW, after: "${first.endCursor}"`, execute)).toMatchObject({
      titles: 'c',
      totalCount: 2,
    })
  })

  test.each([
    ['page: Int', 2],
    ['page: Int = 0', 1],
  ])('numbered pages work, with %s', async (argument, second) => {
    const m = mocker(
      `type T { id: ID! } type Ts { items: [T!]!, total: Int!, page: Int!, hasMore: Boolean! } type Query { ts(${argument}, pageSize: Int): Ts! }`,
      { data: { T: list(7) } },
    )
    const { all, ts } = await m.data(
      `{ all: ts { items { id } } ts(page: ${second}, pageSize: 3) { items { id } total page hasMore } }`,
    )
    expect(ts).toEqual({ items: all.items.slice(3, 6), total: 7, page: second, hasMore: true })
  })

  test('`items` with a `nextToken` page to an end', async () => {
    const m = mocker(
      'type T { id: ID! } type ModelTConnection { items: [T]!, nextToken: String } type Query { listTs(limit: Int, nextToken: String): ModelTConnection }',
      { listLength: 3 },
    )
    const next = async (token) =>
      (
        await m.data(
          'query ($token: String) { listTs(limit: 2, nextToken: $token) { items { id } nextToken } }',
          { token },
        )
      ).listTs
    const first = await next(null)
    expect([first.items.length, await next(first.nextToken)]).toEqual([
      2,
      { items: [{ id: expect.any(String) }], nextToken: null },
    ])
  })
})

describe('a page of rows', () => {
  test.each([
    [
      'Rails',
      'type Meta { currentPage: Int!, totalPages: Int!, totalCount: Int!, limitValue: Int! } type P { collection: [Kite!]!, metadata: Meta! } type Query { kites(page: Int, limit: Int): P! }',
      '(page: 2, limit: 2) { collection { id } metadata { currentPage totalPages totalCount limitValue } }',
      {
        collection: second,
        metadata: { currentPage: 2, totalPages: 3, totalCount: 5, limitValue: 2 },
      },
    ],
    [
      'Lighthouse',
      'type Info { count: Int!, total: Int!, firstItem: Int, lastItem: Int, lastPage: Int!, hasMorePages: Boolean! } type P { data: [Kite!]!, paginatorInfo: Info! } type Query { kites(first: Int!, page: Int): P! }',
      '(first: 2, page: 2) { data { id } paginatorInfo { count total firstItem lastItem lastPage hasMorePages } }',
      {
        data: second,
        paginatorInfo: {
          count: 2,
          total: 5,
          firstItem: 3,
          lastItem: 4,
          lastPage: 3,
          hasMorePages: true,
        },
      },
    ],
    [
      'Vendure',
      'input O { skip: Int, take: Int } type P { items: [Kite!]!, totalItems: Int! } type Query { kites(options: O): P! }',
      '(options: { skip: 2, take: 2 }) { items { id } totalItems }',
      { items: second, totalItems: 5 },
    ],
    [
      'Strapi',
      'input A { page: Int, pageSize: Int } type N { page: Int!, pageCount: Int!, total: Int! } type M { pagination: N! } type P { data: [Kite!]!, meta: M! } type Query { kites(pagination: A = {}): P! }',
      '(pagination: { page: 2, pageSize: 2 }) { data { id } meta { pagination { page pageCount total } } }',
      { data: second, meta: { pagination: { page: 2, pageCount: 3, total: 5 } } },
    ],
    [
      'a pageInfo that repeats its arguments',
      'type E { node: Kite! } type I { total: Int!, limit: Int!, offset: Int!, nextPage: Int } type P { edges: [E!]!, pageInfo: I! } type Query { kites(limit: Int, offset: Int): P! }',
      '(limit: 2, offset: 4) { pageInfo { total limit offset nextPage } }',
      { pageInfo: { total: 5, limit: 2, offset: 4, nextPage: null } },
    ],
    [
      'a filtered total beside a whole one',
      'type P { kites: [Kite!]!, filteredKitesCount: Int!, totalKitesCount: Int! } type Query { kites(wind: Wind, page: Int = 0, limit: Int = 0): P! }',
      '(wind: GALE) { kites { id } filteredKitesCount totalKitesCount }',
      { kites: [{ id: '1' }, { id: '2' }], filteredKitesCount: 2, totalKitesCount: 5 },
    ],
    [
      "Prisma's cursor",
      'input U { id: ID } type Query { kites(cursor: U, skip: Int, take: Int): [Kite!]! }',
      '(cursor: { id: 2 }, skip: 1, take: 2) { id }',
      second,
    ],
  ])('agrees with its metadata: %s', async (_, types, selection, expected) => {
    expect(
      (await mocker(`${kite} ${types}`, { data }).data(`{ kites${selection} }`)).kites,
    ).toEqual(expected)
  })
})

describe('a numbered page', () => {
  const schema = `${kite} ${mutations} type Meta { totalCount: Int!, totalPages: Int!, hasNextPage: Boolean! }
    type KitePage { data: [Kite!]!, meta: Meta! } type Query { kites(page: Int, limit: Int, wind: Wind): KitePage! }`
  const read = async (m, args = 'page: 1') => {
    const { kites } = await m.data(
      `{ kites(${args}) { data { id } meta { totalCount totalPages hasNextPage } } }`,
    )
    return { ids: idsOf(kites.data), ...kites.meta }
  }

  test('of a generated list is cut from it, ends, and follows mutations', async () => {
    const m = mocker(schema, { listLength: 3 })
    const { ids } = await read(m)
    expect(await read(m, 'page: 2, limit: 2')).toEqual({
      ids: [ids[2]],
      totalCount: 3,
      totalPages: 2,
      hasNextPage: false,
    })
    expect((await read(m, 'page: 9, limit: 2')).ids).toEqual([])
    const { createKite } = await m.data(`mutation { createKite { id } deleteKite(id: ${ids[0]}) }`)
    expect(await read(m)).toMatchObject({ ids: [ids[1], ids[2], createKite.id], totalCount: 3 })
  })

  test.each([
    ['an array in a mock', (m) => m.mockGraphQLResult('kites', { kites: list(7) })],
    ['an array in store.set', (m) => m.store.set('Query', '', { kites: list(7) })],
    ['its items in store.set', (m) => m.store.set('Query', '', { kites: { data: list(7) } })],
    ['its items in a type mock', (m) => m.mockGraphQLType('KitePage', { data: list(7) })],
    ['a total', (m) => m.mockGraphQLResult('kites', { kites: { meta: { totalCount: 7 } } })],
  ])('is paged from %s', async (_, give) => {
    const m = mocker(schema)
    give(m)
    expect(await read(m, 'page: 3, limit: 3')).toMatchObject({
      ids: { length: 1 },
      totalCount: 7,
      totalPages: 3,
      hasNextPage: false,
    })
  })

  test('that is given with a larger total stays as it is, and its other pages agree', async () => {
    const m = mocker(schema)
    m.mockGraphQLResult(
      'kites',
      { kites: { data: list(2), meta: { totalCount: 5 } } },
      { times: 1 },
    )
    expect(await read(m, 'page: 1, limit: 2')).toMatchObject({
      ids: { length: 2 },
      totalPages: 3,
      hasNextPage: true,
    })
    expect(await read(m, 'page: 3, limit: 2')).toMatchObject({ ids: { length: 1 }, totalCount: 5 })
  })

  test.each([
    { meta: { totalCount: 3 } },
    { data: list(3) },
    { data: list(3), meta: { totalCount: 3 } },
  ])('that was given once as %j follows a later delete and create', async (kites) => {
    const m = mocker(schema)
    m.mockGraphQLResult('kites', { kites }, { times: 1 })
    await m.data(`mutation { deleteKite(id: ${(await read(m)).ids[0]}) }`)
    expect(await read(m)).toMatchObject({ ids: { length: 2 }, totalCount: 2 })
    await m.data('mutation { createKite { id } }')
    expect(await read(m)).toMatchObject({ ids: { length: 3 }, totalCount: 3 })
  })

  test('has as many items under a filter as its given total says', async () => {
    const m = mocker(schema)
    m.mockGraphQLResult('kites', { kites: { meta: { totalCount: 4 } } })
    expect((await m.data('{ kites(wind: GALE) { data { wind } } }')).kites.data).toEqual(
      Array(4).fill({ wind: 'GALE' }),
    )
  })
})

describe('a plain list', () => {
  const schema = `${kite} type Query { kites(limit: Int, offset: Int): [Kite!]!, tags(first: Int, skip: Int): [String!]! }`

  test('is one list under any offset, and ends', async () => {
    const { all, tags, ...pages } = await mocker(schema).data(
      '{ all: kites { id } tags second: kites(limit: 1, offset: 1) { id } far: kites(offset: 99) { id } tag: tags(skip: 1) }',
    )
    expect(pages).toEqual({ second: [all[1]], far: [], tag: [tags[1]] })
  })

  test.each([
    ['an array', data.Kite],
    ['a function that does not page', () => data.Kite],
    ['a function that pages', ({ args }) => data.Kite.slice(args.offset, args.offset + args.limit)],
  ])('from a factory is paged once: %s', async (_, kites) => {
    const m = mocker(schema, { factories: { Query: { kites } } })
    expect((await m.data('{ kites(limit: 2, offset: 2) { id } }')).kites).toEqual(second)
  })
})

test('a cursor from elsewhere leads to a list that ends', async () => {
  const m = mocker(
    `${kite} type P { items: [Kite!]!, nextCursor: String } type Query { kites(size: Int, cursor: String): P! }`,
  )
  const next = async (cursor) =>
    (await m.data(`{ kites(size: 1, cursor: "${cursor}") { items { id } nextCursor } }`)).kites
  const first = await next('mine')
  const last = await next(first.nextCursor)
  expect([last.nextCursor, new Set(idsOf([...first.items, ...last.items])).size]).toEqual([null, 2])
})

describe('what a mock says of a page', () => {
  const schema = `${kite} ${mutations} type KitePage { data: [Kite!]!, total: Int! } type Query { kites(page: Int): KitePage! }`
  const query = '{ kites { total data { id } } }'
  const sizes = async (m) => {
    const { kites } = await m.data(query)
    return [kites.total, kites.data.length]
  }

  test('is all of it while the mock answers, whatever is created', async () => {
    const m = mocker(schema)
    m.mockGraphQLResult('kites', { kites: [] })
    await m.data('mutation { createKite { id } }')
    expect(await sizes(m)).toEqual([0, 0])
  })

  test('includes what was created before it, and grows with what is created after', async () => {
    const m = mocker(schema)
    await m.data('mutation { createKite { id } }')
    m.mockGraphQLResult('kites', { kites: { total: 1 } }, { times: 1 })
    expect(await sizes(m)).toEqual([1, 1])
    expect(await sizes(m)).toEqual([1, 1])
    await m.data('mutation { createKite { id } }')
    expect(await sizes(m)).toEqual([2, 2])
  })
})

test("Spring's page agrees with its items", async () => {
  const m = mocker(
    `${kite} type Slice { content: [Kite!]!, totalElements: Int, number: Int, size: Int, first: Boolean, last: Boolean, empty: Boolean }
    type Query { kites(page: Int = 0, size: Int): Slice }`,
    { data },
  )
  expect(
    (await m.data('{ kites(page: 1, size: 2) { content { id } number size first last empty } }'))
      .kites,
  ).toEqual({
    content: second,
    number: 1,
    size: 2,
    first: false,
    last: false,
    empty: false,
  })
})

test('a negative take counts from the end', async () => {
  const m = mocker('type Kite { id: ID! } type Query { kites(take: Int): [Kite!]! }', {
    data: { Kite: list(3, (index) => ({ id: index + 1 })) },
  })
  expect(idsOf((await m.data('{ kites(take: -2) { id } }')).kites)).toEqual(['2', '3'])
})
