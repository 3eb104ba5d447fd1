import { Client, fetchExchange } from '@urql/core'
import { serverAudits } from 'graphql-http'
import { http } from 'msw'
import { setupServer } from 'msw/node'
import { expect, onTestFinished, test } from 'vitest'
import { library } from '../library'
import { mocker } from '../support'

const url = 'http://localhost/graphql'

test('fetch passes every audit of GraphQL over HTTP', async () => {
  const m = mocker(library)
  const results = await Promise.all(serverAudits({ url, fetchFn: m.fetch }).map(({ fn }) => fn()))
  // The audits send invalid operations on purpose.
  m.takeAutomockErrors()
  expect(results.length).toBeGreaterThan(50)
  expect(
    results.filter(({ status }) => status !== 'ok').map(({ name, reason }) => `${name}: ${reason}`),
  ).toEqual([])
})

test('urql gets queries, deferred parts and subscriptions', async () => {
  const m = mocker(library)
  const client = new Client({
    url,
    fetch: m.fetch,
    exchanges: [fetchExchange],
    fetchSubscriptions: true,
  })
  const mock = m.mockGraphQLResult(
    'book',
    { book: { title: 'Emma', stock: 2 } },
    { hold: 'deferred' },
  )
  const seen = []
  client
    .query('{ book(id: 1) { title ... @defer { stock } } }', {})
    .subscribe(({ data }) => seen.push(structuredClone(data)))
  await expect.poll(() => seen).toEqual([{ book: { title: 'Emma' } }])
  await mock.release()
  await expect.poll(() => seen.at(-1)).toEqual({ book: { title: 'Emma', stock: 2 } })

  const { unsubscribe } = client
    .subscription('subscription { typing }', {})
    .subscribe(({ data }) => seen.push(data))
  await (await m.waitForGraphQLSubscription('typing')).trigger({ typing: true })
  await expect.poll(() => seen.at(-1)).toEqual({ typing: true })
  unsubscribe()
})

test('MSW takes it as a one-line handler', async () => {
  const m = mocker(library)
  const server = setupServer(
    http.all(url, ({ request }) => m.fetch(request).catch(() => Response.error())),
  )
  server.listen({ onUnhandledRequest: 'error' })
  onTestFinished(() => server.close())
  const ask = () =>
    fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{"query":"{ unread }"}',
    })

  m.mockGraphQLResult('unread', { unread: 4 })
  expect(await (await ask()).json()).toEqual({ data: { unread: 4 } })
  m.mockGraphQLNetworkError('unread')
  await expect(ask()).rejects.toThrow(TypeError)
})
