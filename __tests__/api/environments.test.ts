import { afterEach, expect, test, vi } from 'vitest'
import { mocker, rejection } from '../support'

// Jest's jsdom lacks these globals.

const schema =
  'scalar URL type Kite { id: ID!, site: URL } type Query { kite: Kite } type Mutation { createKite(site: URL): Kite }'
const without = (...names) => names.forEach((name) => vi.stubGlobal(name, undefined))
afterEach(() => void vi.unstubAllGlobals())

test('starts, and spells Relay ids, without structuredClone and the text codecs', () => {
  const m = mocker(schema, { ids: 'relay' })
  const id = Buffer.from('Kite:drachen 100% größe').toString('base64')
  without('structuredClone', 'TextEncoder', 'TextDecoder')
  const fork = m.fork({ keyFields: { Kite: ['id'] } })
  expect([fork.getIdFromGraphQLId(id), fork.convertToGraphQLId('Kite', 5)]).toEqual([
    'drachen 100% größe',
    'S2l0ZTo1',
  ])
})

test('gives an HTTP status without Response', async () => {
  const m = mocker(schema)
  m.mockGraphQLNetworkError('kite', { status: 503 })
  without('Response')
  expect(await rejection(m.execute('{ kite { id } }'))).toMatchObject({
    statusCode: 503,
    response: { status: 503 },
  })
})

test('a wait counts real time when the timers were fake before the import', async () => {
  vi.resetModules()
  vi.useFakeTimers()
  try {
    const { createAutomocker } = await import('apollo-automock')
    const error = await rejection(
      createAutomocker({ schema }).waitForGraphQLMockCalls('kite', { timeout: 20 }),
    )
    expect(error.message).toContain('Waited 20 ms')
  } finally {
    vi.useRealTimers()
  }
})
