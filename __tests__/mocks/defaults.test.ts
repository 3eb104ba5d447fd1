import { gql } from '@apollo/client/core'
import { list } from 'apollo-automock'
import { describe, expect, test } from 'vitest'
import { idsOf, mocker } from '../support'
import { library } from '../library'

async function answer(query, defaults, options = {}) {
  const m = mocker(library, options)
  m.mockGraphQLResult(query, defaults)
  return m.data(query)
}

describe('defaults', () => {
  test('a field that is left out, or undefined, is generated', async () => {
    const { book } = await answer('{ book(id: 3) { id title isbn } }', {
      book: { title: 'Kept', isbn: undefined },
    })
    expect(book).toEqual({ id: '3', title: 'Kept', isbn: expect.any(String) })
  })

  test('null, 0, false, the empty string and the empty list are values', async () => {
    const featured = { subtitle: null, cover: null, stock: 0, inPrint: false, title: '', tags: [] }
    expect(
      await answer('{ featured { subtitle cover { url } stock inPrint title tags } }', {
        featured,
      }),
    ).toEqual({ featured })
  })

  test("are keyed by alias, and by a field's own name when the response has no such key", async () => {
    const data = await answer(
      '{ a: book(id: 1) { name: title key: id } b: book(id: 2) { name: title } c: featured { title: isbn key: id } }',
      {
        book: { title: 'Both' },
        b: { name: 'Second' },
        c: { title: 'An ISBN', key: 8 },
      },
    )
    expect(data).toEqual({
      a: { name: 'Both', key: '1' },
      b: { name: 'Second' },
      c: { title: 'An ISBN', key: '8' },
    })
  })

  test('an array or list() fixes the length and order of a list', async () => {
    const { books, featured } = await answer('{ books { id title } featured { tags grid } }', {
      books: list(30, (index) => ({ title: `No. ${index}` })),
      featured: { tags: ['a', undefined, 'c'], grid: [[], list(3)] },
    })
    expect(books.map(({ title }) => title)).toEqual(
      Array.from({ length: 30 }, (_, index) => `No. ${index}`),
    )
    expect(new Set(idsOf(books)).size).toBe(30)
    expect(featured).toEqual({
      tags: ['a', expect.any(String), 'c'],
      grid: [[], Array(3).fill(expect.any(Number))],
    })
  })

  test('list([min, max]) picks a seeded length for each place', async () => {
    const run = () => answer('{ books { tags } }', { books: list(40, { tags: list([1, 3]) }) })
    const { books } = await run()
    expect(new Set(books.map(({ tags }) => tags.length))).toEqual(new Set([1, 2, 3]))
    expect(await run()).toEqual({ books })
  })

  test('a scalar is replaced whole, and a Date goes out as its wire string', async () => {
    const m = mocker(library, { factories: { Book: { meta: { other: 1 } } } })
    m.mockGraphQLResult('featured', {
      featured: { meta: { id: 1, __typename: 'X', on: new Date(0) }, publishedAt: new Date(1000) },
    })
    expect((await m.data('{ featured { meta publishedAt } }')).featured).toEqual({
      meta: { id: 1, __typename: 'X', on: '1970-01-01T00:00:00.000Z' },
      publishedAt: '1970-01-01T00:00:01.000Z',
    })
    expect(m.store.get('Book', 1)).toBeUndefined()
  })

  test("a union's member follows from __typename or from the fields, and an ambiguous one is reported", async () => {
    const query =
      '{ blocks { __typename ... on Quote { author caption } ... on Chart { points caption } } }'
    const { blocks } = await answer(query, {
      blocks: [{ author: 'Ada' }, { points: [1] }, { __typename: 'Chart' }],
    })
    expect(blocks).toMatchObject([
      { __typename: 'Quote', author: 'Ada' },
      { __typename: 'Chart', points: [1] },
      { __typename: 'Chart' },
    ])

    const m = mocker(library)
    m.mockGraphQLResult(query, { blocks: [{ caption: 'Which?' }] })
    expect(await m.mistake(query)).toBe(
      'an anonymous query, at blocks.0: the fields caption fit several members of Block: Chart, Quote. Add a __typename, such as "Chart".',
    )
  })

  test("a known id picks an interface's member", async () => {
    const m = mocker(library)
    m.store.set('Author', 4, {})
    m.store.set('Book', 5, {})
    m.mockGraphQLResult('node', { a: { id: 4 }, b: { id: 5 } })
    expect(await m.data('{ a: node(id: 0) { __typename } b: node(id: 9) { __typename } }')).toEqual(
      { a: { __typename: 'Author' }, b: { __typename: 'Book' } },
    )
  })

  test('an alias of __typename picks the member', async () => {
    const blocks = [{ kind: 'Quote' }, { kind: 'Chart' }]
    expect(await answer('{ blocks { kind: __typename } }', { blocks })).toEqual({ blocks })
  })

  test('an item without an id is never one that the list names, or one that was deleted', async () => {
    const m = mocker(library)
    const books = async () => (await m.data('{ books { id title } }')).books
    let known = await books()
    for (const title of ['First new', 'Second new']) {
      m.mockGraphQLResult('books', { books: [{ title }, ...known] }, { times: 1 })
      const [added, ...rest] = await books()
      expect([rest, idsOf(known).includes(added.id)]).toEqual([known, false])
      known = [added, ...rest]
    }
    await m.data(`mutation { deleteBook(id: ${known[0].id}) { success } }`)
    m.store.set('Query', '', { books: list(5) })
    expect(new Set([known[0].id, ...idsOf(await books())]).size).toBe(6)
  })

  test('a live mock keeps its objects through a deletion', async () => {
    const m = mocker(library)
    m.mockGraphQLResult('books', { books: [{ title: 'A' }, { title: 'B' }] })
    const before = await m.data('{ books { id title } }')
    await m.data(`mutation { deleteBook(id: ${before.books[0].id}) { success } }`)
    expect(await m.data('{ books { id title } }')).toEqual(before)
  })

  test('items follow the ids that were asked for', async () => {
    const { books } = await answer('{ books(ids: [2, 3]) { id } }', {
      books: [{ id: 2 }, { title: 'x' }],
    })
    expect(idsOf(books)).toEqual(['2', '3'])
  })

  test('a field that is not selected is stored', async () => {
    const m = mocker(library)
    m.mockGraphQLResult('First', {
      book: { isbn: '42', blurb: 'Any length', author: { name: 'Ada' } },
    })
    await m.data('query First { book(id: 1) { id } }')
    expect(await m.data('{ book(id: 1) { isbn blurb(max: 3) author { name } } }')).toEqual({
      book: { isbn: '42', blurb: 'Any length', author: { name: 'Ada' } },
    })
  })

  test('what is said of an object in one place shows in all places, earlier ones too', async () => {
    const { books } = await answer('{ books { author { name } } }', {
      books: [{ author: { id: 1 } }, { author: { id: '1', name: 'Ada' } }],
    })
    expect(books).toEqual([{ author: { name: 'Ada' } }, { author: { name: 'Ada' } }])
  })

  test('may be a function of the variables, or give a promise', async () => {
    const m = mocker(library)
    const query = 'query ($id: ID!) { book(id: $id) { title } }'
    const mock = m.mockGraphQLResult(query, ({ id }) => ({ book: { title: `Book ${id}` } }))
    expect(await m.data(query, { id: '4' })).toEqual({ book: { title: 'Book 4' } })
    mock.updateDefaults(async ({ id }) => ({ book: { title: `Later ${id}` } }))
    expect(await m.data(query, { id: '5' })).toEqual({ book: { title: 'Later 5' } })
  })

  test('a field function runs on each request, with args, variables, context, self and parent', async () => {
    const m = mocker(library)
    const query = gql`
      query ($max: Int) {
        book(id: 1) {
          id
          blurb(max: $max)
          title
          author {
            id
            name
          }
        }
      }
    `
    let runs = 0
    m.mockGraphQLResult(query, {
      book: {
        blurb: ({ args, variables, context, self }) =>
          [args.max, variables.max, context.tenant, self.title].join(),
        title: () => `Run ${++runs}`,
        author: { name: ({ parent }) => `Author of ${parent.title}` },
      },
    })
    const client = m.createMockClient()
    await client.query({ query })
    const { data } = await client.query({
      query,
      variables: { max: 5 },
      context: { tenant: 'acme' },
    })
    expect(data.book).toMatchObject({
      blurb: '5,5,acme,Run 2',
      title: 'Run 2',
      author: { name: 'Author of Run 2' },
    })
  })

  test('an object from the store can stand in a relation', async () => {
    const m = mocker(library)
    const author = m.store.set('Author', 1, { name: 'Ada' })
    m.mockGraphQLResult('featured', { featured: { author, editor: ({ self }) => self.author } })
    expect((await m.data('{ featured { author { id } editor { name } } }')).featured).toEqual({
      author: { id: '1' },
      editor: { name: 'Ada' },
    })
  })
})

test('each source of a value beats those after it', async () => {
  const m = mocker(library, { factories: { Book: { title: 'factory' }, String: () => 'scalar' } })
  const title = async () => (await m.data('{ book(id: 1) { title } }')).book.title
  const rename = async () =>
    (await m.data('mutation { renameBook(id: 1, title: "input") { title } }')).renameBook.title
  expect((await m.data('{ book(id: 1) { isbn } }')).book.isbn).toBe('scalar')
  expect(await title()).toBe('factory')
  m.mockGraphQLType('Book', { title: 'type mock' })
  expect(await title()).toBe('type mock')
  m.store.set('Book', 1, { title: 'store' })
  expect(await title()).toBe('store')
  expect(await rename()).toBe('input')
  m.mockGraphQLResult('renameBook', { renameBook: { title: 'defaults' } })
  expect([await rename(), await title()]).toEqual(['defaults', 'defaults'])
})

test('a fixture that answers null for the keys that it lacks has those generated', async () => {
  const fixture = (given) => new Proxy(given, { get: (target, key) => target[key] ?? null })
  const m = mocker(
    `interface Part { width: Int! } type Shade implements Part { colour: String!, width: Int! }
    type Foot implements Part { width: Int! } type Query { shade: Shade!, part: Part! }`,
    { factories: { Part: () => fixture({ width: 9 }) } },
  )
  const shade = fixture({ colour: 'green' })
  m.mockGraphQLResult('shade', { shade, part: shade })

  expect(await m.data('{ shade { colour width } part { __typename } }')).toEqual({
    shade: { colour: 'green', width: 9 },
    part: { __typename: 'Shade' },
  })
})
