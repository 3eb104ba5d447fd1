import { expect, test, vi } from 'vitest'
import { mocker } from '../support'

const schema = `scalar JSON input Filter { text: String, max: Float }
  type Query { find(page: Int, ids: [Int], filter: Filter, json: JSON): Int }`
const query = `query ($page: Int, $ids: [Int], $filter: Filter, $json: JSON) {
  find(page: $page, ids: $ids, filter: $filter, json: $json)
}`

test.each([
  ['NaN', { page: NaN }],
  ['an infinite number in an input', { filter: { max: Infinity } }],
  ['holes and functions in a list', { ids: [undefined, () => 1, NaN, 4] }],
  ['functions and symbols in an input', { filter: { text: Symbol('a'), onChange: () => {} } }],
  ['a function for a variable', { page: () => 1 }],
  ['boxed values', { page: Object(2), filter: { text: Object('a') } }],
  ['a Map for an input', { filter: new Map([['text', 'a']]) }],
  ['an invalid Date', { filter: { text: new Date(NaN) } }],
  ['any object in JSON', { json: [new Set([1]), /a/, new Error('a'), new Uint8Array([7])] }],
])('variables arrive as JSON carries them: %s', async (_, variables) => {
  const find = vi.fn(() => 1)
  await mocker(schema, { factories: { Query: { find } } }).data(query, variables)

  expect(find.mock.calls[0][0].args).toEqual(JSON.parse(JSON.stringify(variables)))
})

test.each([new Set([1, 2]), new Int32Array([1, 2])])('%o is no list', async (ids) => {
  expect(await mocker(schema).mistake(query, { ids })).toMatch(/variables .* are invalid/)
})

test('a mock matches NaN as it was passed, and as it is sent', async () => {
  for (const page of [NaN, null]) {
    const m = mocker(schema)
    m.mockGraphQLResult(query, { find: 7 }, { variables: { page } })
    expect(await m.data(query, { page: NaN })).toEqual({ find: 7 })
  }
})
