import { createHash } from 'node:crypto'
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client/core'
import { BatchHttpLink } from '@apollo/client/link/batch-http'
import { createPersistedQueryLink } from '@apollo/client/link/persisted-queries'
import { describe, expect, test, vi } from 'vitest'
import { listen, mocker, networkErrorOf, rejection } from '../support'
import { library } from '../library'

const query = gql`
  query Book($id: ID!) {
    book(id: $id) {
      id
      title
    }
  }
`
const clientOn = (link) => new ApolloClient({ cache: new InMemoryCache(), link })
const post = (m, body, init = {}) =>
  m.fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
    ...init,
  })

describe('fetch', () => {
  test.each([false, true])(
    'serves HttpLink with the same mocks, and logs headers (GET: %s)',
    async (useGETForQueries) => {
      const m = mocker(library)
      m.mockGraphQLResult(query, { book: { title: 'Emma' } })
      const client = clientOn(
        new HttpLink({ fetch: m.fetch, useGETForQueries, headers: { authorization: 'Bearer 1' } }),
      )
      expect((await client.query({ query, variables: { id: '7' } })).data.book).toMatchObject({
        id: '7',
        title: 'Emma',
      })
      expect(m.getGraphQLMockCalls(query)).toMatchObject([
        {
          variables: { id: '7' },
          context: {
            method: useGETForQueries ? 'GET' : 'POST',
            headers: { authorization: 'Bearer 1' },
          },
        },
      ])
    },
  )

  test('serves BatchHttpLink', async () => {
    const m = mocker(library)
    const fetch = vi.fn(m.fetch)
    const client = clientOn(new BatchHttpLink({ fetch }))
    const results = await Promise.all(
      ['1', '2'].map((id) => client.query({ query, variables: { id } })),
    )
    expect([results.map(({ data }) => data.book.id), fetch.mock.calls.length]).toEqual([
      ['1', '2'],
      1,
    ])
  })

  test("serves Apollo's persisted queries", async () => {
    const m = mocker(library)
    const fetch = vi.fn(m.fetch)
    const sha256 = (text) => createHash('sha256').update(text).digest('hex')
    const client = clientOn(createPersistedQueryLink({ sha256 }).concat(new HttpLink({ fetch })))
    for (const id of ['1', '2'])
      expect((await client.query({ query, variables: { id } })).data.book.id).toBe(id)
    expect(fetch.mock.calls.map(([, { body }]) => 'query' in JSON.parse(body))).toEqual([
      false,
      true,
      false,
    ])
    expect(m.getGraphQLMockCalls()).toHaveLength(2)
  })

  test('a network error rejects with a TypeError, and a status is a response', async () => {
    const m = mocker(library)
    const cause = new Error('Offline')
    m.mockGraphQLNetworkError('unread', cause)
    expect(await rejection(post(m, { query: '{ unread }' }))).toMatchObject({
      name: 'TypeError',
      message: 'Offline',
      cause,
    })
    m.mockGraphQLNetworkError(query, { status: 401, body: { reason: 'Expired' } })
    const error = await rejection(
      clientOn(new HttpLink({ fetch: m.fetch })).query({ query, variables: { id: '1' } }),
    )
    expect(networkErrorOf(error)).toMatchObject({ name: 'ServerError', statusCode: 401 })
  })

  test('an abort rejects, before or during the request', async () => {
    const m = mocker(library)
    m.pauseGraphQL()
    const controller = new AbortController()
    const aborted = rejection(post(m, { query: '{ unread }' }, { signal: controller.signal }))
    const [call] = await m.waitForGraphQLMockCalls('unread')
    controller.abort()
    await m.resumeGraphQL()
    expect([(await aborted).name, call.result]).toEqual(['AbortError', undefined])
    expect(
      (await rejection(post(m, { query: '{ unread }' }, { signal: controller.signal }))).name,
    ).toBe('AbortError')
  })

  test('an invalid operation gets the errors that a server would send, and is a mistake', async () => {
    const m = mocker(library)
    const response = await post(m, { query: '{ unred }' })
    expect((await response.json()).errors).toEqual([
      {
        message: expect.stringContaining('Did you mean "unread"'),
        locations: [{ line: 1, column: 3 }],
      },
    ])
    expect(m.takeAutomockErrors()).toHaveLength(1)
  })

  test('operationName picks among several operations', async () => {
    const response = await post(mocker(library), {
      query: 'query A { unread } query B { __typename }',
      operationName: 'B',
    })
    expect(await response.json()).toEqual({ data: { __typename: 'Query' } })
  })

  test('idle waits for a request that is still being read', async () => {
    const m = mocker(library)
    void post(m, { query: '{ unread }' })
    await m.waitForGraphQLIdle()
    expect(m.getGraphQLMockCalls()[0].result).toEqual({ unread: expect.any(Number) })
  })

  test('a request that is still being read at a reset does not reach the next test', async () => {
    const m = mocker(library)
    void post(m, { query: 'mutation { renameBook(id: 1, title: "Leaked") { id } }' })
    await m.reset()
    await post(m, { query: '{ unread }' })
    expect([m.store.list('Book'), m.getGraphQLMockCalls().length]).toEqual([[], 1])
  })

  test('a subscription that is mocked to fail gets that status', async () => {
    const m = mocker(library)
    m.mockGraphQLNetworkError('typing', { status: 401 })
    const headers = {
      'content-type': 'application/json',
      accept: 'multipart/mixed;subscriptionSpec=1.0',
    }
    expect((await post(m, { query: 'subscription { typing }' }, { headers })).status).toBe(401)
  })

  test('subscriptions run over multipart HTTP', async () => {
    const m = mocker(library)
    const messages = gql`
      subscription Messages {
        messageAdded(room: 1) {
          text
        }
      }
    `
    const heard = listen(clientOn(new HttpLink({ fetch: m.fetch })), messages)
    const handler = await m.waitForGraphQLSubscription(messages)
    for (const text of ['One\r\n--graphql', 'Two'])
      await handler.trigger({ messageAdded: { text } })
    expect(heard.events.map(({ messageAdded }) => messageAdded.text)).toEqual([
      'One\r\n--graphql',
      'Two',
    ])
    await handler.complete()
    await expect.poll(() => heard.isComplete).toBe(true)
  })

  test('an abort closes a subscription and fails its stream', async () => {
    const m = mocker(library)
    const controller = new AbortController()
    const headers = {
      'content-type': 'application/json',
      accept: 'multipart/mixed;subscriptionSpec=1.0',
    }
    const response = await post(
      m,
      { query: 'subscription { typing }' },
      { headers, signal: controller.signal },
    )
    const handler = m.getGraphQLSubscriptionHandler('typing')
    expect(handler.closed()).toBe(false)
    controller.abort()
    expect([handler.closed(), (await rejection(response.text())).name]).toEqual([
      true,
      'AbortError',
    ])
  })
})
