import { once } from 'node:events'
import { ApolloClient, gql, InMemoryCache } from '@apollo/client'
import { GraphQLWsLink } from '@apollo/client/link/subscriptions'
import { createClient as createEventClient } from 'graphql-sse'
import { createClient as createSocketClient } from 'graphql-ws'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import WebSocket from 'ws'
import { listen, rejection } from '../support'
import { inContext, serve } from './support'

const query = 'subscription { kiteLaunched { name } }'
const socketUrl = (url) => url.replace('http', 'ws')

function disposed(client) {
  onTestFinished(() => client.dispose())
  return client
}
const overSocket = (url, connectionParams) =>
  disposed(
    createSocketClient({
      url: socketUrl(url),
      webSocketImpl: WebSocket,
      connectionParams,
      retryAttempts: 0,
    }),
  )
const overEvents = (url, headers) => disposed(createEventClient({ url, headers, retryAttempts: 0 }))
const overOneStream = (url, headers) =>
  disposed(
    createEventClient({ url: `${url}/stream`, headers, singleConnection: true, retryAttempts: 0 }),
  )

function hear(client, operation = { query }) {
  const heard = { results: [], failure: undefined, isComplete: false }
  const stop = client.subscribe(operation, {
    next: (result) => heard.results.push(result),
    error: (error) => (heard.failure = error),
    complete: () => (heard.isComplete = true),
  })
  return Object.assign(heard, { stop })
}
const until = (check) => vi.waitFor(check, { timeout: 10_000 })
const opened = (automocker) =>
  automocker.waitForGraphQLSubscription('kiteLaunched', undefined, { timeout: 10_000 })

describe.each([
  ['graphql-ws', overSocket],
  ['graphql-sse', overEvents],
  ['graphql-sse on one connection', overOneStream],
])('%s', (_, connect) => {
  test("delivers its own context's events, errors and end", async () => {
    const { url, automocker } = await serve()
    const [mine, other] = ['a', 'b'].map((name) => hear(connect(url, inContext(name))))
    const [handler] = await Promise.all([opened(automocker('a')), opened(automocker('b'))])

    await handler.trigger({ kiteLaunched: { name: 'Delta' } })
    await handler.triggerErrors({ message: 'Calm', extensions: { code: 'NO_WIND' } })
    await handler.complete()

    await until(() => expect(mine.isComplete).toBe(true))
    expect(mine.results).toEqual([
      { data: { kiteLaunched: { name: 'Delta' } } },
      { data: null, errors: [{ message: 'Calm', extensions: { code: 'NO_WIND' } }] },
    ])
    expect(other).toMatchObject({ results: [], isComplete: false })
  })

  test('answers mutations and queries from the same store as HTTP', async () => {
    const { url, ask } = await serve()

    const heard = hear(connect(url), { query: 'mutation { createKite(name: "Box") { id } }' })

    await until(() => expect(heard.isComplete).toBe(true))
    expect((await ask('{ kites { name } }')).data.kites).toContainEqual({ name: 'Box' })
  })

  test('closes a subscription that the client stops, and ends one at a reset', async () => {
    const { url, automocker, post } = await serve()
    const [stopped, ended] = ['a', 'b'].map((name) => hear(connect(url, inContext(name))))
    const [handler] = await Promise.all([opened(automocker('a')), opened(automocker('b'))])

    stopped.stop()
    await post('/automock/reset', {}, inContext('b'))

    await until(() => expect([handler.closed(), ended.isComplete]).toEqual([true, true]))
  })

  test('breaks the connection for a mocked network error', async () => {
    const { url, automocker } = await serve()
    const heard = hear(connect(url))

    await (await opened(automocker())).error()

    await until(() => expect(heard.failure).toBeDefined())
  })

  test.each([
    ['subscription { gale }', 'Cannot query field'],
    ['subscription {', 'Syntax Error'],
  ])('refuses %s, and goes on', async (text, message) => {
    const { url, automocker } = await serve()
    const client = connect(url)

    const refused = hear(client, { query: text })
    await until(() => expect(JSON.stringify(refused)).toContain(message))
    const next = hear(client, { query: '{ wind }' })

    await until(() => expect(next.results).toEqual([{ data: { wind: expect.any(Number) } }]))
    expect(automocker().takeAutomockErrors()).toHaveLength(1)
  })

  test('keeps to the limit of contexts', async () => {
    const { url, ask, lines } = await serve({ maxContexts: 1 })
    await ask('{ wind }', inContext('a'))

    const heard = hear(connect(url, inContext('b')))

    await until(() => expect(heard.failure).toBeDefined())
    expect(lines.join()).toContain('limit of 1 contexts')
  })
})

test('a single connection for events outlasts the reset of its context', async () => {
  const { url, post } = await serve()
  const options = {
    headers: inContext('a'),
    singleConnection: true,
    lazy: false,
    retryAttempts: 0,
    onNonLazyError() {},
  }
  const client = disposed(createEventClient({ url: `${url}/stream`, ...options }))

  for (let round = 0; round < 2; round++) {
    const heard = hear(client, { query: '{ wind }' })
    await until(() => expect(heard.results).toHaveLength(1))
    await post('/automock/reset', {}, inContext('a'))
  }
})

test("Apollo's GraphQLWsLink subscribes, with a context in the URL", async () => {
  const { url, automocker } = await serve()
  const link = new GraphQLWsLink(overSocket(`${url}?x-automock-context=a`, { token: 't' }))
  const heard = listen(new ApolloClient({ cache: new InMemoryCache(), link }), gql(query))

  await (await opened(automocker('a'))).trigger({ kiteLaunched: { name: 'Delta' } })

  await until(() => expect(heard.events).toMatchObject([{ kiteLaunched: { name: 'Delta' } }]))
  expect(automocker('a').getGraphQLMockCalls()[0].context.connectionParams).toEqual({ token: 't' })
})

test('a mocked status closes a socket with its code, and answers a request for events', async () => {
  const { url, automocker } = await serve()
  automocker().mockGraphQLNetworkError('kiteLaunched', { status: 401 })

  const heard = hear(overSocket(url))
  const response = await fetch(`${url}?query=${query}`, {
    headers: { accept: 'text/event-stream' },
  })

  await until(() => expect(heard.failure?.code).toBe(4401))
  expect(response.status).toBe(401)
})

describe('a socket', () => {
  const open = (url, options = {}, protocol = 'graphql-transport-ws') =>
    new WebSocket(socketUrl(url), protocol, options)

  test.each([
    ['another origin', '', { origin: 'https://other.test' }, undefined, 403],
    ['another host', '', { headers: { host: 'other.test' } }, undefined, 403],
    ['another path', '/x', {}, undefined, 404],
    ['the older protocol', '', {}, 'graphql-ws', 400],
  ])('is refused for %s', async (_, path, options, protocol, status) => {
    const { url } = await serve()

    const error = await rejection(once(open(url + path, options, protocol), 'open'))

    expect(error.message).toContain(String(status))
  })

  test.each([
    ['no JSON', ['{'], 4400],
    ['an unknown type', ['{"type":"wave"}'], 4400],
    ["a server's message", ['{"type":"connection_ack"}'], 4400],
    ['no greeting', ['{"type":"subscribe","id":"1","payload":{"query":"{wind}"}}'], 4401],
    ['over 1 MB', ['x'.repeat(2 ** 20 + 1)], 1009],
  ])('is closed for a frame with %s, and the server goes on', async (_, frames, code) => {
    const { url, ask } = await serve()
    const socket = open(url)
    await once(socket, 'open')

    for (const frame of frames) socket.send(frame)

    expect((await once(socket, 'close'))[0]).toBe(code)
    expect((await ask('{ wind }')).status).toBe(200)
  })

  test('cannot hold more than 1,000 subscriptions open', async () => {
    const client = overSocket((await serve({ log: () => {} })).url)

    const all = Array.from({ length: 1001 }, () => hear(client))

    await until(() => expect(all[1000].failure?.[0].message).toContain('1,000 open operations'))
    expect(all.filter(({ failure }) => failure)).toHaveLength(1)
  })
})

test.each([
  ['another origin', { headers: { origin: 'https://other.test' }, body: '{}' }, 403],
  ['no JSON', { body: '{' }, 400],
  ['no query', { body: '{}' }, 400],
  ['over 1 MB', { body: ' '.repeat(2 ** 20 + 1) }, 413],
  ['an odd token', { headers: { 'x-graphql-event-stream-token': 'constructor' }, body: '{}' }, 400],
  ['a mutation by GET', { method: 'GET' }, 405],
])('a request for events with %s is refused', async (_, init, status) => {
  const { url } = await serve()
  const headers = {
    accept: 'text/event-stream',
    'content-type': 'application/json',
    ...init.headers,
  }

  const response = await fetch(`${url}?query=mutation{createKite(name:"a"){id}}`, {
    method: 'POST',
    ...init,
    headers,
  })

  expect(response.status).toBe(status)
  expect((await response.json()).errors[0].message).toMatch(/\w+ \w+/)
})
