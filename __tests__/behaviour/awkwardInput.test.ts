import { createAutomocker, generateObjectData, list } from 'apollo-automock'
import { buildSchema, coerceInputValue, introspectionFromSchema } from 'graphql'
import { describe, expect, test } from 'vitest'
import { mocker } from '../support'
import { library } from './library'

const schema =
  'scalar JSON input In { next: In } type T { id: ID!, a: Int, b: Int, json: JSON, next: T!, all: [T!]! } type Query { t(in: In): T! }'
const nested = (levels) => `{ t ${'{ next '.repeat(levels - 2)} { id } ${'}'.repeat(levels - 1)}`
const fragments = (count, body) =>
  `{ t { ...F0 } } ${Array.from({ length: count }, (_, index) => `fragment F${index} on T { ${body(`...F${index + 1}`)} }`).join(' ')} fragment F${count} on T { id }`

function cycle(key) {
  const value = {}
  return Object.assign(value, { [key]: value })
}

describe('a limit is refused by name, and the automocker stays usable', () => {
  const recurse = () => recurse() + 1
  test.each([
    ['101 levels', {}, nested(101), '100 levels'],
    ['50,000 levels', {}, nested(50_000), '100 levels'],
    [
      'fragments that multiply',
      {},
      fragments(60, (next) => `a1: next { ${next} } a2: next { ${next} }`),
      '1,000,000 values',
    ],
    ['spreads that multiply', {}, fragments(60, (next) => `${next} ${next}`), '1,000,000 values'],
    ['a chain of 20,000 fragments', {}, fragments(20_000, (next) => next), '100 levels'],
    [
      'lists that multiply',
      { listLength: 200 },
      '{ t { all { all { all { all { a b } } } } } }',
      '1,000,000 values',
    ],
    [
      'fields that read each other',
      { factories: { T: { a: ({ self }) => self.b, b: ({ self }) => self.a } } },
      '{ t { a } }',
      '100 levels',
    ],
    [
      'a field that reads ever further',
      { factories: { T: { a: ({ self }) => self.next.a + self.all[0].a } } },
      '{ t { a } }',
      '100 levels',
    ],
    [
      'a factory that calls itself',
      {
        factories: { T: ({ defaults }) => (defaults.id ? {} : { next: generateObjectData('T') }) },
      },
      '{ t { a } }',
      '100 levels',
    ],
    [
      'a factory that returns a cycle',
      { factories: { T: () => cycle('next') } },
      '{ t { a } }',
      '100 levels',
    ],
    ['cyclic JSON', { factories: { JSON: () => cycle('a') } }, '{ t { json } }', '100 levels'],
    [
      'a function that overflows the stack',
      { factories: { T: { a: recurse } } },
      '{ t { a } }',
      'call stack',
    ],
  ])('%s', async (_, options, operation, limit) => {
    const m = mocker(schema, options)
    const message = await m.mistake(operation)
    expect(message).toContain(limit)
    expect(message.length).toBeLessThan(600)
    expect(await m.data('{ __typename }')).toEqual({ __typename: 'Query' })
  })

  test('exactly 100 levels are answered', async () => {
    expect(JSON.stringify(await mocker(schema).data(nested(100)))).toContain('"id"')
  })

  test('cyclic variables, huge lists and a huge schema', async () => {
    const m = mocker(schema)
    expect(
      await m.mistake('query ($in: In) { t(in: $in) { id } }', { in: cycle('next') }),
    ).toContain('100 levels')
    expect(() => list(1e9)).toThrow('1,000,000 values')
    expect(() => list(1000, () => list(1000, () => list(1000)))).toThrow('1,000,000 values')
    expect(() =>
      m.mockGraphQLResult('{ t { id } }', { t: { all: list(2000, { all: list(2000, {}) }) } }),
    ).toThrow('1,000,000 values')
    expect(() => m.generateObjectData('T', {}, { depth: 40 })).toThrow('1,000,000 values')
    expect(() => createAutomocker({ schema: ' '.repeat(65 * 1024 * 1024) })).toThrow('64 MB')
  })
})

// Early releases of graphql 16 drop an input field called `__proto__`, on a real server too.
function graphqlKeepsInputField(name) {
  const type = buildSchema(`input In { ${name}: Int }`, { assumeValid: true }).getType('In')
  return Object.hasOwn(coerceInputValue(Object.fromEntries([[name, 1]]), type), name)
}

describe('names that JavaScript already has', () => {
  test.each([
    'constructor',
    'toString',
    'then',
    'length',
    'hasOwnProperty',
    'valueOf',
    '__proto__',
  ])('%s works everywhere', async (name) => {
    const record = (value) => Object.fromEntries([[name, value]])
    const m = mocker(
      `scalar JSON enum E { ${name} } input In { ${name}: String, other: Int }
       type ${name} { id: ID!, ${name}(${name}: Int): String!, e: E!, json: JSON, echo: String }
       type Query { item(id: ID!): ${name} } type Mutation { save(id: ID!, input: In): ${name} }`,
      { factories: record({ echo: ({ self }) => self[name] }), keyFields: {} },
    )
    const plain = (await m.data(`{ item(id: "${name}") { __typename id e echo ${name} } }`)).item
    expect(Object.entries(plain)).toEqual([
      ['__typename', name],
      ['id', name],
      ['e', name],
      ['echo', expect.any(String)],
      [name, plain.echo],
    ])

    m.mockGraphQLResult('Aliased', record({ json: record({ polluted: true }) }))
    const aliased = await m.data(
      `query Aliased($${name}: ID!) { ${name}: item(id: $${name}) { id json } }`,
      record('1'),
    )
    expect(JSON.stringify(aliased)).toBe(
      `{"${name}":{"id":"1","json":{"${name}":{"polluted":true}}}}`,
    )

    const save = `mutation ($input: In) { save(id: 2, input: $input) { echo } }`
    await m.data(save, { input: { other: 1 } })
    const saved = await m.data(save, { input: record('Saved') })
    expect(saved.save.echo === 'Saved').toBe(graphqlKeepsInputField(name))
    expect(
      Object.getOwnPropertyDescriptor(m.generateObjectData(name, record('Given')), name).value,
    ).toBe('Given')
    expect({}.polluted).toBeUndefined()
  })
})

test('frozen schemas, options, defaults and variables are only read', async () => {
  const freeze = (value) => {
    if (typeof value === 'object' && value !== null)
      Object.values(Object.freeze(value)).forEach(freeze)
    return value
  }
  const meta = { deep: [1] }
  const m = mocker(
    freeze(introspectionFromSchema(buildSchema(library))),
    freeze({ factories: { Book: { cover: { width: 1 } } }, data: { Author: [{ name: 'Ada' }] } }),
  )
  m.mockGraphQLResult(
    'createBook',
    freeze({ createBook: { book: { meta, tags: ['a'] } } }),
    freeze({ errors: [{ message: 'Note' }] }),
  )
  const run = () =>
    m.execute(
      'mutation ($input: BookInput!) { createBook(input: $input) { book { title meta cover { width } author { name } } } }',
      freeze({ input: { title: 'Emma' } }),
    )
  const { book } = (await run()).data.createBook
  book.meta.deep.push(2)
  expect((await run()).data.createBook.book).toEqual({
    title: 'Emma',
    meta: { deep: [1] },
    cover: { width: 1 },
    author: { name: 'Ada' },
  })
})
