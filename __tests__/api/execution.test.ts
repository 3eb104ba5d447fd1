import { gql } from '@apollo/client/core'
import {
  buildClientSchema,
  buildSchema,
  getIntrospectionQuery,
  lexicographicSortSchema,
  printSchema,
} from 'graphql'
import { describe, expect, test } from 'vitest'
import { mocker } from '../support'
import { library } from '../library'

describe('execution', () => {
  test('answers aliases and merges fragments in document order', async () => {
    const { book } = await mocker(library).data(`
      { book(id: 1) { name: title ...A ... { cover { width } title } } }
      fragment A on Book { id cover { url } }`)
    expect(Object.keys(book)).toEqual(['name', 'id', 'cover', 'title'])
    expect(book).toEqual({
      name: book.title,
      id: '1',
      title: expect.any(String),
      cover: { url: expect.any(String), width: expect.any(Number) },
    })
  })

  test('applies type conditions on interfaces and unions', async () => {
    const m = mocker(library, { listLength: 12 })
    m.store.set('Author', 5, { name: 'Ada' })
    const { node, blocks } = await m.data(`{
      node(id: 5) { ... on Node { id } ... on Author { name } ... on Book { title } }
      blocks { __typename ... on Quote { author } ... on Chart { points } }
    }`)
    expect(node).toEqual({ id: '5', name: 'Ada' })
    expect(
      new Set(
        blocks.map((block) =>
          Object.entries(block)
            .map(([key, value]) => (key === '__typename' ? value : key))
            .join(),
        ),
      ),
    ).toEqual(new Set(['Quote,author', 'Chart,points']))
  })

  test.each([
    [true, ['id', 'isbn']],
    [false, ['id', 'title', 'stock']],
  ])('honours @skip and @include with %s', async (on, keys) => {
    const m = mocker(library)
    m.mockGraphQLResult('book', { book: { name: 'never shown' } })
    const { book } = await m.data(
      `query ($on: Boolean!) { book(id: 1) {
        id title @skip(if: $on) isbn @include(if: $on) ... @skip(if: $on) { stock } name: slug @skip(if: true)
      } }`,
      { on },
    )
    expect(Object.keys(book)).toEqual(keys)
  })

  test('fills nested lists', async () => {
    const row = [expect.any(Number), expect.any(Number)]
    expect(await mocker(library).data('{ featured { grid } }')).toEqual({
      featured: { grid: [row, row] },
    })
  })

  test('follows renamed root types', async () => {
    const m = mocker(
      'schema { query: Read, mutation: Write } type Read { a: Int! } type Write { b: Boolean! } type Query { c: Int }',
    )
    expect(await m.data('{ __typename a }')).toEqual({ __typename: 'Read', a: expect.any(Number) })
    expect(await m.data('mutation { __typename b }')).toEqual({ __typename: 'Write', b: true })
  })

  test('answers introspection with the schema that it was given', async () => {
    const sdl = `${library} "Kept" directive @cache(ttl: Int = 5) repeatable on FIELD
      """Old { type }""" type Legacy { a(x: [Genre] = [CRIME]): Int @deprecated(reason: "No") }`
    const m = mocker(sdl)
    const print = (schema) => printSchema(lexicographicSortSchema(schema))
    const data = await m.data(getIntrospectionQuery({ directiveIsRepeatable: true }))
    expect(print(buildClientSchema(data))).toBe(print(buildSchema(sdl)))
    expect(
      await m.data('{ a: __type(name: "Genre") { kind } b: __type(name: "Nope") { kind } }'),
    ).toEqual({ a: { kind: 'ENUM' }, b: null })
  })

  test('generates only the selection of cyclic types', async () => {
    const m = mocker(library, {
      factories: { Book: () => ({ author: {} }), Author: () => ({ books: [{}, {}] }) },
    })
    const { featured } = await m.data(
      '{ featured { author { books { author { books { id } } } } } }',
    )
    expect(featured.author.books[1].author.books[1].id).toMatch(/^\d+$/)
    expect(m.store.list('Book')).toHaveLength(7)
  })

  test('runs the root fields of a mutation in order', async () => {
    const data = await mocker(library).data(
      'mutation { a: renameBook(id: 1, title: "A") { title } b: renameBook(id: 1, title: "B") { title } }',
    )
    expect(data).toEqual({ a: { title: 'A' }, b: { title: 'B' } })
  })

  test('ignores undeclared and undefined variables, and takes a Date as its JSON', async () => {
    const m = mocker(library, {
      factories: { Query: { search: ({ args }) => [{ title: JSON.stringify(args) }] } },
    })
    const { search } = await m.data(
      'query ($term: String = "x", $since: DateTime, $tag: String) { search(term: $term, since: $since, tag: $tag) { title } }',
      { term: undefined, tag: undefined, since: new Date(0), extra: 1 },
    )
    expect(JSON.parse(search[0].title)).toEqual({ term: 'x', since: '1970-01-01T00:00:00.000Z' })
  })

  test('gives a client the possible types, so that fragments on unions read back', async () => {
    const m = mocker(library)
    const query = gql`
      {
        node(id: 1) {
          ...N
        }
      }
      fragment N on Node {
        id
      }
    `
    const client = m.createMockClient()
    await client.query({ query })
    expect(client.readQuery({ query })).toMatchObject({ node: { id: '1' } })
  })

  test('gives a subscription its first event at once under execute', async () => {
    expect(await mocker(library).data('subscription { messageAdded(room: 4) { room } }')).toEqual({
      messageAdded: { room: '4' },
    })
  })
})
