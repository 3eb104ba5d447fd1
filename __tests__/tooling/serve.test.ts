import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { connect } from 'node:net'
import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client'
import { serverAudits } from 'graphql-http'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { TicketUpdatesDocument } from '../../schema/operations'
import { listen, rejection } from '../support'
import { CLI, node } from './processes'

const schema = ['--schema', 'schema/graphql_introspection.json']
let server,
  origin,
  log = ''

beforeAll(async () => {
  const data = '{ "Group": [{ "name": "Sales" }] }'
  server = spawn(process.execPath, [
    CLI,
    'serve',
    ...schema,
    '--factories',
    'factories',
    '--data',
    data,
    '--port',
    '0',
    '--max-contexts',
    '3',
    '--allow-origin',
    'https://app.example',
  ])
  server.stdout.on('data', (chunk) => (log += chunk))
  await once(server.stdout, 'data')
  origin = /http:\/\/127\.0\.0\.1:\d+/.exec(log)[0]
})
afterEach(() =>
  Promise.all(['', 'a', 'b', 'c'].map((context) => post('/automock/reset', {}, context))),
)
afterAll(async () => {
  server.kill('SIGTERM')
  expect(await once(server, 'exit')).toEqual([0, null])
})

async function post(path, body, context = '') {
  const headers = { 'content-type': 'application/json', 'x-automock-context': context }
  const response = await fetch(origin + path, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
  })
  return { status: response.status, ...(await response.json()) }
}
const ticket = (context = '', ticketId = '7') =>
  post(
    '/graphql',
    {
      query: 'query Ticket($ticketId: ID!) { ticket(ticketId: $ticketId) { title number tags } }',
      variables: { ticketId },
    },
    context,
  )
const calls = async (context, search = '') =>
  (
    await fetch(`${origin}/automock/calls${search}`, { headers: { 'x-automock-context': context } })
  ).json()

async function withHeaders(headers, method = 'GET') {
  const [response] = await once(
    request(`${origin}/graphql?query={__typename}`, { method, headers }).end(),
    'response',
  )
  return response.resume()
}

test('answers with the factories and the data, and logs a line for each operation', async () => {
  expect((await ticket()).data.ticket.number).toBe(1001)
  expect((await post('/graphql', { query: '{ groups { name } }' })).data).toEqual({
    groups: [{ name: 'Sales' }],
  })
  await expect.poll(() => log).toContain('query Ticket { ticketId: "7" }: generated\n')
})

test('passes the audits of GraphQL over HTTP', async () => {
  const results = await Promise.all(
    serverAudits({ url: `${origin}/graphql` }).map(({ fn }) => fn()),
  )
  expect(results.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([])
})

test('contexts keep their mocks, stores and calls apart, until a reset', async () => {
  const defaults = { ticket: { title: 'Mine', tags: { $list: 3, item: 'x' } } }
  await post(
    '/automock/result',
    { target: 'Ticket', defaults, variables: { ticketId: '7' }, times: 1, delay: 10 },
    'a',
  )
  const [other, mine, elsewhere] = [await ticket('a', '8'), await ticket('a'), await ticket('b')]
  expect(mine.data.ticket).toMatchObject({ title: 'Mine', tags: ['x', 'x', 'x'] })
  expect([other, elsewhere].map(({ data }) => data.ticket.title)).not.toContain('Mine')
  expect((await calls('b', '?target=Ticket')).calls).toMatchObject([
    {
      kind: 'query',
      variables: { ticketId: '7' },
      headers: { 'x-automock-context': 'b' },
      result: elsewhere.data,
    },
  ])
  await post('/automock/reset', {}, 'a')
  expect([(await calls('a')).calls, (await ticket('a')).data]).toEqual([[], elsewhere.data])
})

test('errors, statuses and broken connections can be registered', async () => {
  await post('/automock/error', { target: 'Ticket', errors: 'Forbidden' })
  expect(await ticket()).toEqual({ status: 200, data: null, errors: [{ message: 'Forbidden' }] })
  await post('/automock/network-error', { target: 'Ticket', status: 503, body: { reason: 'Busy' } })
  expect(await ticket()).toEqual({ status: 503, reason: 'Busy' })
  await post('/automock/network-error', { target: 'Ticket' })
  expect((await rejection(ticket())).message).toBe('fetch failed')
})

test('a reset cuts off a request that loads for ever', async () => {
  await post('/automock/result', { target: 'Ticket', delay: 'Infinity' })
  const loading = rejection(ticket())
  await expect.poll(async () => (await calls('')).calls).toHaveLength(1)
  await post('/automock/reset', {})
  expect((await loading).message).toBe('fetch failed')
})

test('a subscription can be triggered', async () => {
  const client = new ApolloClient({
    cache: new InMemoryCache(),
    link: new HttpLink({ uri: `${origin}/graphql` }),
  })
  const heard = listen(client, TicketUpdatesDocument, { ticketId: '7' })
  const { data } = await post('/automock/trigger', {
    target: 'ticketUpdates',
    defaults: { ticketUpdates: { ticket: { title: 'Live' } } },
  })
  await expect.poll(() => heard.events).toEqual([data])
  expect(data.ticketUpdates.ticket.title).toBe('Live')
  expect(log).toContain('subscription TicketUpdates { ticketId: "7" }: open')
  heard.stop()
})

test('mistakes come back to whoever made them', async () => {
  expect(await post('/automock/result', { target: 'Ticket', defualts: {} })).toMatchObject({
    status: 400,
    errors: [{ message: expect.stringContaining('Did you mean "defaults"?') }],
  })
  await post('/automock/result', { target: 'Ticket', defaults: { ticket: { titel: 'x' } } })
  expect((await ticket()).errors[0].message).toContain('Did you mean "title"?')
  expect((await post('/automock/reset', {})).mistakes).toEqual([
    expect.stringContaining('ticket.titel'),
  ])
})

test('checks Host and Origin', async () => {
  const statusWith = async (headers) => (await withHeaders(headers)).statusCode
  expect([
    await statusWith({ host: 'other.example' }),
    await statusWith({ host: 'localhost.other.example' }),
    await statusWith({ origin: 'https://other.example' }),
    await statusWith({ origin: 'null' }),
  ]).toEqual([403, 403, 403, 403])
  for (const allowed of ['http://localhost:5173', 'https://app.example']) {
    const { statusCode, headers } = await withHeaders(
      { origin: allowed, 'access-control-request-headers': 'x-automock-context' },
      'OPTIONS',
    )
    expect([
      statusCode,
      headers['access-control-allow-origin'],
      headers['access-control-allow-headers'],
    ]).toEqual([204, allowed, 'x-automock-context'])
  }
})

test('caps the body and the number of contexts', async () => {
  expect(await post('/graphql', { query: ' '.repeat(2_000_000) })).toMatchObject({
    status: 413,
    errors: [{ message: expect.stringContaining('1 MB') }],
  })
  for (const context of ['a', 'b', 'c']) await ticket(context)
  expect(await ticket('d')).toMatchObject({
    status: 429,
    errors: [{ message: expect.stringContaining('limit of 3 contexts') }],
  })
})

test('survives malformed requests', async () => {
  const head = (line, length) =>
    `${line} HTTP/1.1\r\nhost: localhost\r\ncontent-type: application/json\r\ncontent-length: ${length}\r\n\r\n`
  const deep = `{"target":"a","defaults":${'['.repeat(100_000)}${']'.repeat(100_000)}}`
  for (const text of [
    'nonsense\r\n\r\n',
    head('GET //[', 0),
    head('GET /%', 0),
    head('TRACE /graphql', 0),
    `${head('POST /graphql', 50)}{"que`,
    `${head('POST /automock/result', 4)}null`,
    head('POST /automock/result', deep.length) + deep,
  ]) {
    await once(
      connect(Number(new URL(origin).port), '127.0.0.1')
        .end(text)
        .resume(),
      'close',
    )
  }
  expect((await ticket()).status).toBe(200)
})

test('gives a browser GraphiQL', async () => {
  const response = await fetch(`${origin}/`, { headers: { accept: 'text/html' } })
  expect([response.url, await response.text()]).toEqual([
    `${origin}/graphql`,
    expect.stringContaining('renderYogaGraphiQL'),
  ])
})

test('says so when the port is taken', () => {
  expect(node([CLI, 'serve', ...schema, '--port', new URL(origin).port])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the port is in use'),
  })
})
