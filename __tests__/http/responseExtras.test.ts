import { expect, test } from 'vitest'
import { mocker } from '../support'

const schema = 'type Query { motto: String!, year: Int! }'
const post = (m, body, headers = {}) =>
  m.fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  })

test('extensions come beside data or errors, and outlast new defaults', async () => {
  const m = mocker(schema)
  m.mockGraphQLResult('motto', {}, { extensions: { cost: 3 } }).updateDefaults({ motto: 'Fly' })
  m.mockGraphQLError('year', 'No', { extensions: { cost: 0 } })

  expect(await m.execute('{ motto }')).toEqual({ data: { motto: 'Fly' }, extensions: { cost: 3 } })
  expect(await m.execute('{ year }')).toMatchObject({ data: null, extensions: { cost: 0 } })
})

test('a status and headers come beside the data over HTTP', async () => {
  const m = mocker(schema)
  const headers = { 'X-Left': '9', 'Content-Type': 'application/graphql-response+json' }
  m.mockGraphQLResult('motto', { motto: 'Fly' }, { status: 207, headers })

  const response = await post(m, { query: '{ motto }' })
  const batch = await post(m, [{ query: '{ year }' }, { query: '{ motto }' }])

  expect(response.status).toBe(207)
  expect(Object.fromEntries(response.headers)).toEqual({
    'x-left': '9',
    'content-type': 'application/graphql-response+json',
  })
  expect(await response.json()).toEqual({ data: { motto: 'Fly' } })
  expect([batch.status, batch.headers.get('x-left')]).toEqual([207, '9'])
})

test('an answer in parts has the headers too', async () => {
  const m = mocker(schema)
  m.mockGraphQLResult('Parts', {}, { headers: { 'x-left': '9' } })

  const query = 'query Parts { motto ... @defer { year } }'
  const { headers } = await post(m, { query }, { accept: 'multipart/mixed' })

  expect(headers.get('content-type')).toContain('multipart/mixed')
  expect(headers.get('x-left')).toBe('9')
})

test.each([
  [{ extensions: 3 }, '"extensions" must be an object'],
  [{ status: 204 }, '"status" must be'],
  [{ status: '500' }, '"status" must be'],
  [{ headers: { a: 'b\r\nset-cookie: c' } }, '"headers" must be'],
  [{ headers: { 'a b': 'c' } }, '"headers" must be'],
  [{ headers: { 'Content-Length': '1' } }, '"headers" must be'],
])('%j is refused', (options, message) => {
  expect(() => mocker(schema).mockGraphQLResult('motto', {}, options)).toThrow(message)
})
