import { buildSchema, coerceInputValue, introspectionFromSchema } from 'graphql'
import { describe, expect, test } from 'vitest'
import { mocker } from '../support'
import { library } from '../library'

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
