import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { startMockServer } from 'apollo-automock/server'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { rejection } from '../support'
import { CLI, node } from '../tooling/processes'
import { folderWith, inContext, kites, serve } from './support'

async function send(url, headers) {
  const [response] = await once(request(`${url}?query={wind}`, { headers }).end(), 'response')
  return { status: response.statusCode, body: await text(response) }
}

test("each context's automocker mocks its requests, and sees their calls", async () => {
  const { automocker, ask } = await serve()
  automocker().mockGraphQLResult('wind', { wind: 1 })
  automocker('a').mockGraphQLResult('wind', { wind: 2 })

  expect((await ask('{ wind }')).data.wind).toBe(1)
  expect((await ask('{ wind }', inContext('a'))).data.wind).toBe(2)
  expect(automocker('a').getGraphQLMockCalls()).toHaveLength(1)
  expect(automocker('b').getGraphQLMockCalls()).toEqual([])
})

test('an automocker goes on answering after either kind of reset, outside the limit', async () => {
  const { automocker, ask, post, lines } = await serve({ maxContexts: 1 })
  const held = automocker('a')

  await held.reset()
  await post('/automock/reset', {}, inContext('a'))
  held.mockGraphQLResult('wind', { wind: 3 })

  expect((await ask('query Wind { wind }', inContext('a'))).data.wind).toBe(3)
  expect(lines.join()).toContain('[a] query Wind')
  expect((await ask('{ wind }', inContext('b'))).status).toBe(200)
  expect((await ask('{ wind }', inContext('c'))).status).toBe(429)
})

test('a reset from code cuts off what is held, and rejects with the mistakes', async () => {
  const { automocker, ask } = await serve()
  const mock = automocker().mockGraphQLResult('wind', {}, { hold: true })
  const held = rejection(ask('{ wind }'))
  await mock.waitForCalls()
  await ask('{ gale }')

  await expect(automocker().reset()).rejects.toThrow('Cannot query field "gale"')
  expect((await held).message).toBe('fetch failed')
})

test('close ends held requests and frees the port', async () => {
  const { automocker, ask, close, url } = await serve()
  const mock = automocker().mockGraphQLResult('wind', {}, { delay: Infinity })
  const held = rejection(ask('{ wind }'))
  await mock.waitForCalls()

  await close()

  expect((await held).message).toBe('fetch failed')
  expect((await serve({ port: Number(new URL(url).port) })).url).toBe(url)
})

test('without a log, only problems are told', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { ask } = await serve({ log: undefined })

  await ask('{ wind }')
  await ask('{ gale }')

  expect(warn.mock.calls).toEqual([[expect.stringContaining('"gale"')]])
})

test.each([
  [{ prot: 1 }, 'Did you mean "port"?'],
  [{ port: '80' }, '"port" must be'],
  [{ host: '' }, '"host" must be'],
  [{ allowHosts: 'a' }, '"allowHosts" must be'],
  [{ mocks: 'nowhere' }, 'does not exist'],
])('%j is refused', async (options, message) => {
  await expect(startMockServer({ schema: kites, ...options })).rejects.toThrow(message)
})

test('a host may be allowed on one port, or on all', async () => {
  const { url } = await serve({ allowHosts: ['one.test:4000', 'all.test'] })
  const statusFor = async (host) => (await send(url, { host })).status

  const hosts = ['one.test:4000', 'one.test:4001', 'one.test', 'all.test:4001']

  expect(await Promise.all(hosts.map(statusFor))).toEqual([200, 403, 403, 200])
})

test('an offer to upgrade to HTTP/2 is passed over', async () => {
  const { url } = await serve()

  const { body } = await send(url, { connection: 'Upgrade', upgrade: 'h2c' })

  expect(JSON.parse(body)).toEqual({ data: { wind: expect.any(Number) } })
})

test('characters that change the direction of text do not reach the log', async () => {
  const { post, lines } = await serve()
  const query = 'query ($id: ID!) { kite(id: $id) { id } }'

  await post('/graphql', { query, variables: { id: 'a\u202eb\u2066c\u200fd\u2028e' } })

  expect(lines.join()).toContain('a b c d e')
})

test("a mock's status and headers reach a page on another origin", async () => {
  const { url, post } = await serve()
  const extras = { status: 202, headers: { 'x-left': '9' }, extensions: { cost: 1 } }
  await post('/automock/result', { target: 'wind', defaults: { wind: 4 }, ...extras })

  const response = await fetch(`${url}?query={wind}`, { headers: { origin: 'http://localhost:1' } })

  expect([response.status, response.headers.get('x-left')]).toEqual([202, '9'])
  expect(response.headers.get('access-control-expose-headers')).toContain('x-left')
  expect(await response.json()).toEqual({ data: { wind: 4 }, extensions: { cost: 1 } })
})

describe('an upload', () => {
  function upload(url, megabytes) {
    const body = new FormData()
    const query = 'mutation ($file: Upload!) { attach(file: $file) }'
    body.set('operations', JSON.stringify({ query, variables: { file: null } }))
    body.set('map', '{ "0": ["variables.file"] }')
    body.set('0', new File([new Uint8Array(megabytes * 2 ** 20)], 'a.png', { type: 'image/png' }))
    return fetch(url, { method: 'POST', body })
  }

  test('shows in the calls, and one that is too large is refused', async () => {
    const { url, automocker } = await serve()

    expect((await upload(url, 12)).status).toBe(413)
    expect(await (await upload(url, 2)).json()).toEqual({ data: { attach: true } })

    const { calls } = await (await fetch(new URL('/automock/calls', url))).json()
    expect(calls[0].variables.file).toEqual({ name: 'a.png', type: 'image/png', size: 2 ** 21 })
    expect(automocker().getGraphQLMockCalls()[0].variables.file).toBeInstanceOf(File)
  })

  test('is forgotten once later ones fill the memory for files', async () => {
    const { url, automocker } = await serve()

    for (let count = 0; count < 7; count++) await upload(url, 9)

    expect(automocker().getGraphQLMockCalls()).toHaveLength(5)
  })
})

describe('serve --config', () => {
  test('takes options from a TypeScript module, which flags beat', async () => {
    const { path } = folderWith({
      'mocks.ts': `const span: number = 7
        export default { schema: ${JSON.stringify(kites)}, listLength: 3, ids: 'uuid', port: 0, factories: { Kite: { span } } }`,
    })
    const flags = ['--config', join(path, 'mocks.ts'), '--ids', 'k-{id}']
    const server = spawn(process.execPath, [CLI, 'serve', ...flags])
    onTestFinished(() => void server.kill())
    const [url] = /http\S+/.exec(await once(server.stdout, 'data'))

    const { data } = await (await fetch(`${url}?query={kites{id span}}`)).json()

    expect(data.kites).toEqual(Array(3).fill({ id: expect.stringMatching(/^k-/), span: 7 }))
  })

  test.each([
    ['export const a = 1', 'default export'],
    ['export default { shema: 1 }', 'Did you mean "schema"?'],
    ['export default {', 'cannot be loaded'],
  ])('refuses %s', (code, message) => {
    const { path } = folderWith({ 'mocks.mjs': code })

    const { stderr } = node([CLI, 'serve', '--config', join(path, 'mocks.mjs')])

    expect(stderr).toContain(message)
  })
})

test.each(['{ wind }', 'query ($deep: Int) { wind }'])(
  'a variable that nests without end does not break the log of calls: %s',
  async (query) => {
    const { url } = await serve()
    const deep = '['.repeat(20_000) + ']'.repeat(20_000)
    const body = `{ "query": "${query}", "variables": { "deep": ${deep}, "flat": [1] } }`
    await fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body })

    const { calls } = await (await fetch(new URL('/automock/calls', url))).json()
    expect(calls[0].variables).toEqual({ deep: '[[[[...]]]]', flat: [1] })
  },
)
