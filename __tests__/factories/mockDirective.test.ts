import { buildSchema } from 'graphql'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { mocker } from '../support'
import { refused, things } from '../things'

async function sample(type, args, listLength = 200) {
  const selection = type.includes('Part') ? 'a { id }' : 'a'
  const types = `enum Size { S M } type Part { id: ID! } type Thing { id: ID!, a: ${type} @mock(${args}) }`
  return (await things(types, selection, { listLength })).map(({ a }) => a)
}
const shareOf = (values, wanted) => values.filter((it) => it === wanted).length / values.length

test.each([
  ['String', 'value: "kite"', 'kite'],
  ['Int', 'value: 0', 0],
  ['Int', 'value: "42"', 42],
  ['Boolean!', 'value: false', false],
  ['Boolean', 'value: "true"', true],
  ['Size', 'value: M', 'M'],
  ['String', 'value: null', null],
  ['[Size!]!', 'value: [M, S, M]', ['M', 'S', 'M']],
  ['[Int!]', 'value: 7, count: 2', [7, 7]],
  ['String', 'type: "helpers.arrayElement", values: ["x"]', 'x'],
])('a %s with @mock(%s) is always that', async (type, args, expected) => {
  expect(await sample(type, args, 3)).toEqual([expected, expected, expected])
})

test.each([
  'values: ["a", "b", "c"], weights: [9, 1, 0]',
  'type: "custom.weightedChoice", weightedValues: [{ value: "a", weight: 0.9 }, { value: "b", weight: 0.1 }]',
  String.raw`type: "custom.weightedChoice", weightedValues: "{\"a\": 90, \"b\": 10}"`,
])('@mock(%s) picks by weight', async (args) => {
  const values = await sample('String', args)

  expect(new Set(values)).toEqual(new Set(['a', 'b']))
  expect(shareOf(values, 'a')).toBeCloseTo(0.9, 1)
})

test.each([
  String.raw`[A-Z]{3}-\d{4}`,
  String.raw`^(red|green|blue(?:ish)?)\.\w+$`,
  String.raw`\+1 \(\d{3}\) [^a-z\s]{2,}.?`,
  String.raw`(?<year>20[12]\d)[é-ë]\u00df*?`,
])('texts match the pattern %s', async (pattern) => {
  const values = await sample('String', `pattern: ${JSON.stringify(pattern)}`)

  expect(refused(values, new RegExp(`^(?:${pattern})$`))).toEqual([])
  expect(new Set(values).size).toBeGreaterThan(50)
})

test("MockQL's names for a pattern and a UUID work", async () => {
  const codes = await sample('Int', 'type: "helpers.regexpify", pattern: "[1-9][0-9]"')
  const ids = await sample('ID', 'type: "datatype.uuid"')

  expect(refused(codes, (code) => Number.isInteger(code) && code > 9 && code < 100)).toEqual([])
  expect(refused(ids, /^[\da-f]{8}-[\da-f-]{27}$/)).toEqual([])
})

test.each([
  ['String', 'nullProbability: 0.3, type: "person.firstName"', 0.3],
  ['String', 'type: "nullable", nullProbability: 0.8', 0.8],
  ['Part', 'nullable: true, nullProbability: 0.3', 0.3],
  ['[Int!]', 'nullable: true', 0.5],
  ['Int', 'nullable: false, nullProbability: 1', 0],
])('a %s with @mock(%s) is null that often', async (type, args, expected) => {
  expect(shareOf(await sample(type, args, 1000), null)).toBeCloseTo(expected, 1)
})

test.each([
  ['String', 'value: 1', '1 is not a valid String'],
  ['String', 'value: "a", pattern: "b"', 'only one of'],
  ['String', 'values: ["a", "b"], weights: [1]', 'needs a weight'],
  ['String', 'values: ["a"], weights: [0]', 'needs a weight'],
  ['String', 'weightedValues: "a: 1"', 'list of { value, weight }'],
  ['String', 'type: "custom.weightedChoice"', 'needs "weightedValues"'],
  ['String', 'type: "helpers.regexpify"', 'needs "pattern"'],
  ['String', 'pattern: "("', 'cannot be used'],
  ['String', 'pattern: "a(?=b)"', '"(?=" is not supported'],
  ['String', 'pattern: "a{1001}"', 'more than 1,000 characters'],
  ['String', 'pattern: "((){99999}){99999}"', 'more than 1,000 characters'],
  ['String', 'pattern: "(((a+)+)+)+"', 'more than 1,000 characters'],
  ['String', 'nullProbability: 2', 'from 0 to 1'],
  ['String!', 'nullProbability: 0.5', 'cannot be null'],
])('a %s with @mock(%s) is refused', async (type, args, message) => {
  const mistake = await mocker(`type Query { a: ${type} @mock(${args}) }`).mistake('{ a }')

  expect(mistake).toContain('@mock on Query.a')
  expect(mistake).toContain(message)
})

test('a range outside ASCII gives all its letters', async () => {
  expect(new Set(await sample('String', 'pattern: "[α-ε]"'))).toEqual(new Set('αβγδε'))
})

describe('on a scalar or an enum', () => {
  const schema = `scalar Plot @mock(values: ["B-12"]) scalar KeyId extend scalar KeyId @mock(pattern: "k[0-9]{6}")
    enum Wind @mock(value: GALE) { CALM GALE BREEZE }
    type Shed { id: KeyId!, plot: Plot!, plots: [Plot!]!, own: Plot! @mock(value: "A-1"), winds: [Wind!]! }
    type Query { shed: Shed! }`
  const query = '{ shed { id plot plots own winds } }'

  test.each([
    ['SDL', schema],
    ['a GraphQLSchema', buildSchema(schema, { assumeValidSDL: true })],
  ])('it holds for every field of that type that has none, in %s', async (_, source) => {
    expect((await mocker(source, { values: 'typical' }).data(query)).shed).toEqual({
      id: expect.stringMatching(/^k\d{6}$/),
      plot: 'B-12',
      plots: ['B-12', 'B-12'],
      own: 'A-1',
      winds: ['GALE', 'GALE'],
    })
  })

  test("the type's factory beats it", async () => {
    const m = mocker(schema, { factories: { Plot: 'C-3' } })
    expect((await m.data(query)).shed.plot).toBe('C-3')
  })

  test('a mistake in it is named', async () => {
    const m = mocker('enum Wind @mock(value: STORM) { CALM } type Query { wind: Wind }')
    expect(await m.mistake('{ wind }')).toMatch(/@mock on Wind: "STORM" is not a value/)
  })
})

test('on an object type, it gets a warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  await mocker('type Kite @mock(count: 3) { id: ID! } type Query { kites: [Kite] }').data(
    '{ kites { id } }',
  )

  expect(warn.mock.calls).toEqual([[expect.stringMatching(/@mock on Kite: .*on a field/)]])
})
