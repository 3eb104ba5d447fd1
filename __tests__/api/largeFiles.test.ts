import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createAutomocker } from 'apollo-automock'
import {
  buildClientSchema,
  buildSchema,
  getIntrospectionQuery,
  introspectionFromSchema,
  lexicographicSortSchema,
  printSchema,
} from 'graphql'
import { afterAll, expect, test } from 'vitest'
import { mocker } from '../support'

const folder = mkdtempSync(join(tmpdir(), 'large-files-'))
afterAll(() => rmSync(folder, { recursive: true }))

let files = 0
function file(content) {
  const path = join(folder, `schema${++files}`)
  writeFileSync(path, content)
  return path
}

const padding = Array.from(
  { length: 1500 },
  (_, index) =>
    `"Größe à ${index} … 日本語 \\"interfaces\\": [" type Pad${index} { "😀 }" interfaces(b: String = "é"): Int }\n`,
).join('')
const sdl = `${padding}
  interface Named { name: String }
  "Crème" type Kite implements Named { "brûlée" name: String interfaces: Int }
  type Query { named: Named }`
const json = introspectionFromSchema(buildSchema(sdl))
const withKeys = (order) => (_, value) =>
  value?.constructor === Object ? Object.fromEntries(order(Object.entries(value))) : value
const sorted = withKeys((entries) => entries.sort(([a], [b]) => a.localeCompare(b)))
const interfacesFirst = withKeys((entries) => [
  ...entries.filter(([key]) => /^(?:kind|name|interfaces)$/.test(key)),
  ...entries,
])

test.each([
  ['SDL with text outside ASCII', sdl],
  ['indented JSON', JSON.stringify(json, null, 2)],
  ['JSON on one line', JSON.stringify(json)],
  ['JSON with sorted keys', JSON.stringify(json, sorted, 4)],
  ['JSON with sorted keys on one line', JSON.stringify(json, sorted)],
  ['JSON with interfaces before fields', JSON.stringify(json, interfacesFirst, '\t')],
  [
    'JSON in which two types start in other ways',
    JSON.stringify(json, null, 2)
      .replace(/("kind": "OBJECT"),(\s+)("name": "Pad7")/, '$3,$2$1')
      .replace(/\s+("kind": "OBJECT",\s+"name": "Pad3")/, ' $1'),
  ],
  ['JSON with "}, {" between types', JSON.stringify(json, null, 2).replace(/},\s+{/g, '}, {')],
])('a large file of %s is the schema that graphql-js reads', async (_, content) => {
  const { data } = mocker(file(content))
  const print = (schema) => printSchema(lexicographicSortSchema(schema))

  expect(await data('{ named { __typename } }')).toEqual({ named: { __typename: 'Kite' } })
  expect(print(buildClientSchema(await data(getIntrospectionQuery())))).toBe(
    print(buildSchema(sdl)),
  )
})

test('a fault in large SDL is placed by characters, and not by bytes', () => {
  const schema = file(`${padding}"é😀" type Query { a: Int } %`)

  expect(() => createAutomocker({ schema })).toThrow(/line 1501, column 29\b/)
})

test.each([
  ['small', '', 'A, B'],
  ['large', padding, 'A, B'],
  ['large', padding, 'A B'],
])('in %s SDL, interfaces without "&" get a hint (%#)', (_, before, interfaces) => {
  const schema = `${before} type Query implements ${interfaces} { a: Int }`

  expect(() => createAutomocker({ schema })).toThrow(/Unexpected Name "B".*"implements A & B"/)
})

test.each([
  ['a directive after a body', 'type Query { a: Int } @tag'],
  ['a no-break space after a body', 'type Query { a: Int }\u00A0'],
  ['an interface after a body', 'type Query { a: Int } implements Named'],
  ["the rest of a union after another type's body", 'type Query { a: Int } | Pad1'],
  ["an operation's keyword within a union", 'union U fragment @tag = Pad1 type Query { a: U }'],
])('large SDL with %s is refused', (_, text) => {
  expect(() => createAutomocker({ schema: padding + text })).toThrow(/not valid SDL at line 1501/)
})

test('irregular indentation between two types of large JSON hides neither', async () => {
  const text = JSON.stringify(json, null, 2).replace(
    /},\s+({\s+"kind": "OBJECT",\s+"name": "Kite",\s+"desc)/,
    '}, $1',
  )

  expect(text).toContain('}, {')
  expect(await mocker(file(text)).data('{ named { __typename } }')).toEqual({
    named: { __typename: 'Kite' },
  })
})

test.each([
  ['brackets that do not pair up', /"args":\[/, '"args"{['],
  ['two types run together', /},{"kind"(?=:"OBJECT","name":"Kite","desc)/, ''],
])('large JSON with %s is refused', (_, pattern, damage) => {
  const schema = file(JSON.stringify(json).replace(pattern, damage))

  expect(() => createAutomocker({ schema })).toThrow('is not valid JSON')
})

test('a type with a null among its interfaces gets a clear error', async () => {
  const m = mocker(file(JSON.stringify(json).replace('"interfaces":[]', '"interfaces":[null]')))

  expect(await m.mistake('{ named { name } }')).toMatch(/no list of named types/)
})

test('a key that stands twice in a type of large JSON is read as JSON.parse reads it', async () => {
  const text = JSON.stringify(json).replace(
    '"name":"Kite","desc',
    '"name":"Box","name":"Kite","desc',
  )

  expect(await mocker(file(text)).data('{ named { __typename } }')).toEqual({
    named: { __typename: 'Kite' },
  })
})
