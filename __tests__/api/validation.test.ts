import { buildSchema, parse, validate } from 'graphql'
import { expect, test } from 'vitest'
import { mocker } from '../support'

const schema = `
  input Near { x: Int }
  type Kite { id: ID!, name: String, size: Int }
  type Query { kite: Kite, kites(first: Int, near: Near): [Kite], byId(id: ID!): Kite }`

// Each has its fault and as little else as can be, since rules are chosen by what a document holds.
test.each([
  '{ kites(frist: 1) { id } }',
  '{ kites(first: $n) { id } }',
  '{ kites(first: 1, first: 2) { id } }',
  '{ kites(first: "a") { id } }',
  '{ kites(near: { x: 1, x: 2 }) { id } }',
  '{ byId { id } }',
  'query ($n: Int) { kite { id } }',
  'query ($n: Kite) { kite { id } }',
  'query ($n: Int @skip(if: true)) { kites(first: $n) { id } }',
  'query @live { kite { id } }',
  '{ kite { id @skip(if: $no) } }',
  '{ kite { id @skip(if: true) @skip(if: true) } }',
  '{ kite { ...Missing } }',
  '{ kite { ... on Query { __typename } } }',
  '{ kite { id } } fragment Spare on Kite { id }',
  '{ kite { name: size name } }',
  '{ kite { a: name } kite { a: size } }',
  '{ kite { a: name ... { a: size } } }',
  '{ kite { id } } type Lamp { id: ID @nope }',
])('%s is refused as graphql-js refuses it', async (text) => {
  const expected = validate(buildSchema(schema), parse(text))

  const message = await mocker(schema).mistake(text)

  expect(expected).not.toEqual([])
  for (const error of expected) expect(message).toContain(error.message)
})

test('a bare name is no id', async () => {
  const m = mocker('type Query { size(id: ID): Int }')

  expect(await m.mistake('{ size(id: abc) }')).toContain('ID cannot represent')
})
