import { execute, getAutomocker, list, mockGraphQLResult } from 'apollo-automock'
import { describe, expect, test } from 'vitest'
import { mocker } from '../support'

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
