import { gql } from '@apollo/client/core'
import { convertToGraphQLId, execute, getIdFromGraphQLId, mockGraphQLResult } from 'apollo-automock'
import { describe, expect, test } from 'vitest'
import { TicketArticlesDocument } from '../../schema/operations'
import { idsOf, mocker } from '../support'
import { library } from './library'

describe('ids', () => {
  test('a number, its string and its global id are one object', async () => {
    mockGraphQLResult(TicketArticlesDocument, {
      articles: [
        { createdBy: { id: convertToGraphQLId('User', 1) } },
        { createdBy: { id: '1' } },
        { createdBy: { id: 1 } },
      ],
    })
    const { articles } = (await execute(TicketArticlesDocument, { ticketId: '7' })).data
    expect(articles[0].createdBy.id).toBe('gid://helpdesk/User/1')
    expect(articles.map(({ createdBy }) => createdBy)).toEqual(Array(3).fill(articles[0].createdBy))
    expect(getIdFromGraphQLId(articles[0].createdBy.id)).toBe(1)
  })

  test.each([
    ['plain', /^7$/],
    ['relay', /^Qm9vazo3$/],
    ['uuid', /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-8[\da-f]{3}-000000000007$/],
    ['{type}.{id}($)', /^Book\.7\(\$\)$/],
    [{ encode: (type, id) => `${type}#${id}`, decode: (id) => id.split('#')[1] }, /^Book#7$/],
  ])('the format %o converts both ways and leaves other ids as typed', async (ids, pattern) => {
    const m = mocker(library, { ids })
    const { a, b, featured } = await m.data(
      '{ a: book(id: 7) { id } b: book(id: "abc") { id } featured { id } }',
    )
    expect(a.id).toMatch(pattern)
    expect([m.convertToGraphQLId('Book', 7), m.getIdFromGraphQLId(a.id)]).toEqual([a.id, 7])
    expect([b.id, m.convertToGraphQLId('Book', 'abc'), m.getIdFromGraphQLId('abc')]).toEqual([
      'abc',
      'abc',
      'abc',
    ])
    expect(m.convertToGraphQLId('Book', m.getIdFromGraphQLId(featured.id))).toBe(featured.id)
  })

  test("an id has its field's scalar type", async () => {
    const m = mocker(
      'scalar uuid type A { id: Int! } type B { id: uuid! } type C { _id: ID! } type Query { a(id: ID!): A, b: B, c(id: ID!): C }',
      { ids: 'x/{id}' },
    )
    const { a, b, c } = await m.data('{ a(id: "4") { id } b { id } c(id: 5) { _id } }')
    expect([a.id, c._id, m.convertToGraphQLId('A', '4')]).toEqual([4, 'x/5', 4])
    expect(m.convertToGraphQLId('B', m.getIdFromGraphQLId(b.id))).toMatch(/^[\da-f-]{36}$/)
  })

  test('a global id tells `node` its type', async () => {
    const m = mocker(library, { ids: 'relay' })
    for (const type of ['Book', 'Author']) {
      const id = m.convertToGraphQLId(type, 1)
      expect((await m.data(`{ node(id: "${id}") { __typename id } }`)).node).toEqual({
        __typename: type,
        id,
      })
    }
  })

  test('keyFields name other keys, several keys, or none', async () => {
    const m = mocker(
      `type B { isbn: String!, title: String! } type Seat { row: Int!, number: Int!, holder: String! } type Note { id: ID!, text: String! }
       type Query { book(isbn: String!): B, books: [B!]!, seat(row: Int!, number: Int!): Seat, notes: [Note!]! }`,
      { keyFields: { B: 'isbn', Seat: ['row', 'number'], Note: false } },
    )
    const { books } = await m.data('{ books { isbn title } }')
    expect((await m.data(`{ book(isbn: "${books[1].isbn}") { isbn title } }`)).book).toEqual(
      books[1],
    )
    m.store.set('Seat', { row: 1, number: 2 }, { holder: 'Ada' })
    expect((await m.data('{ seat(row: 1, number: 2) { holder } }')).seat.holder).toBe('Ada')
    m.mockGraphQLResult('notes', { notes: [{ id: 1, text: 'a' }, { id: 1 }] })
    expect((await m.data('{ notes { text } }')).notes[1].text).not.toBe('a')
  })
})

describe('lookups', () => {
  test('list, detail and mutation agree', async () => {
    const m = mocker(library)
    const [first] = (await m.data('{ books { id title } }')).books
    expect((await m.data(`{ book(id: ${first.id}) { id title } }`)).book).toEqual(first)
    m.mockGraphQLResult('renameBook', { renameBook: { title: 'Renamed' } })
    await m.data(`mutation { renameBook(id: ${first.id}, title: "x") { id } }`)
    expect((await m.data('{ books { title } }')).books[0].title).toBe('Renamed')
  })

  test('honour `<type>Id`, wrapped ids and `ids`, and echo other arguments', async () => {
    const m =
      mocker(`type Task { id: ID!, run: Int! } input Where { id: ID } type Job { task(id: ID!): Task }
      type Query { a(taskId: ID!, run: Int): Task, b(where: Where!): Task, c(ids: [ID!]!): [Task!]!, job: Job }`)
    expect(
      await m.data(
        '{ a(taskId: 1, run: 3) { id run } b(where: { id: 2 }) { id } c(ids: [5, 4]) { id } job { task(id: 6) { id } } }',
      ),
    ).toEqual({
      a: { id: '1', run: 3 },
      b: { id: '2' },
      c: [{ id: '5' }, { id: '4' }],
      job: { task: { id: '6' } },
    })
  })

  test('by another field find the object that has it, and stop finding it once it is renamed', async () => {
    const m = mocker(library)
    const bySlug = async (slug) =>
      (await m.data(`{ bookBySlug(slug: "${slug}") { id slug } }`)).bookBySlug
    const { books } = await m.data('{ books { id slug } }')
    expect(await bySlug(books[1].slug)).toEqual(books[1])
    const made = await bySlug('new')
    expect((await m.data(`{ book(id: ${made.id}) { id slug } }`)).book).toEqual({
      id: made.id,
      slug: 'new',
    })
    m.store.set('Book', made.id, { slug: 'newer' })
    expect([await bySlug('new'), (await bySlug('newer')).id]).toEqual([null, made.id])
  })

  test('a `<type>Id` variable counts at the top level only', async () => {
    const m = mocker(
      'type User { id: ID!, boss: User!, tag(of: ID): String } type Query { me: User!, user(id: ID!): User! }',
    )
    const { me } = await m.data('query ($userId: ID!) { me { id tag(of: $userId) boss { id } } }', {
      userId: '3',
    })
    expect([me.id, me.boss.id === '3']).toEqual(['3', false])
    const both = await m.data('query ($userId: ID!) { me { id } user(id: $userId) { id } }', {
      userId: '4',
    })
    expect([both.user.id, both.me.id === '4']).toEqual(['4', false])
  })

  test('an object without an id belongs to its field, and fields are kept apart by arguments', async () => {
    const m = mocker(library)
    m.mockGraphQLResult('Once', { book: { cover: { width: 7 }, blurb: 'Five' } }, { times: 1 })
    await m.data('query Once { book(id: 1) { cover { width } blurb(max: 5) } }')
    const { book } = await m.data(
      '{ book(id: 1) { cover { width } a: blurb(max: 5) b: blurb(max: 6) } }',
    )
    expect([book.cover.width, book.a, book.b === 'Five']).toEqual([7, 'Five', false])
  })

  test("a live mock's defaults beat a later mutation, and a used-up mock's do not", async () => {
    for (const [times, expected] of [
      [undefined, 'Mocked'],
      [1, 'Changed'],
    ]) {
      const m = mocker(library)
      m.mockGraphQLResult('book', { book: { title: 'Mocked' } }, { times })
      await m.data('{ book(id: 1) { title } }')
      await m.data('mutation { renameBook(id: 1, title: "Changed") { id } }')
      expect((await m.data('{ book(id: 1) { title } }')).book.title).toBe(expected)
    }
  })
})

describe('data rows', () => {
  const data = {
    Author: [
      { id: 1, name: 'Ada' },
      { id: 2, name: 'Grace' },
    ],
    Book: [
      { id: 1, genre: 'CRIME', author: { id: 2 } },
      { id: 2, genre: 'POETRY', author: { id: 1 } },
      { id: 3, genre: 'CRIME', author: { id: 2 } },
    ],
  }
  const listed = async (m, args = '') => idsOf((await m.data(`{ books${args} { id } }`)).books)

  test('are the root lists, filtered and cut by their arguments', async () => {
    const m = mocker(library, { data })
    expect([
      await listed(m),
      await listed(m, '(genre: CRIME)'),
      await listed(m, '(limit: 1, offset: 1)'),
      await listed(m, '(ids: [3, 9])'),
    ]).toEqual([['1', '2', '3'], ['1', '3'], ['2'], ['3']])
  })

  test('close the type: other ids are null, and relations stay among the rows', async () => {
    const { book, bookBySlug, author, featured } = await mocker(library, { data }).data(
      '{ book(id: 9) { id } bookBySlug(slug: "none") { id } author(id: 2) { books { id } } featured { editor { id } } }',
    )
    expect([book, bookBySlug, idsOf(author.books)]).toEqual([null, null, ['1', '3']])
    expect(['1', '2']).toContain(featured.editor.id)
  })

  test('are filtered and cut beside `ids` too', async () => {
    const m = mocker(library, { data })
    expect([
      await listed(m, '(ids: [2, 3], genre: CRIME)'),
      await listed(m, '(ids: [3, 1], limit: 1)'),
    ]).toEqual([['3'], ['3']])
  })

  test('gain no object from an id that an input mentions, and a result union says NotFound', async () => {
    const m = mocker(
      `${library} type NotFound { message: String } union Found = Author | NotFound extend type Query { find(id: ID!): Found! }`,
      { data },
    )
    await m.data('mutation { updateBook(id: 1, input: { authorId: 77 }) { success } }')
    expect(
      await m.data(
        '{ author(id: 77) { id } a: find(id: 9) { __typename } b: find(id: 1) { __typename } }',
      ),
    ).toEqual({ author: null, a: { __typename: 'NotFound' }, b: { __typename: 'Author' } })
  })

  test('follow creation, change and deletion, and come back after a reset', async () => {
    const m = mocker(library, { data })
    const { createBook } = await m.data(
      'mutation { createBook(input: { title: "New" }) { book { id } } deleteBook(id: 1) { success } }',
    )
    m.store.set('Book', 2, { genre: 'SCIENCE' })
    expect([await listed(m), await listed(m, '(genre: POETRY)')]).toEqual([
      ['2', '3', createBook.book.id],
      expect.not.arrayContaining(['2']),
    ])
    await m.reset()
    expect(await listed(m)).toEqual(['1', '2', '3'])
  })
})

describe('store.*', () => {
  test('sets, gets, lists and deletes', async () => {
    const m = mocker(library)
    expect(m.store.get('Book', 1)).toBeUndefined()
    const before = m.store.set('Book', 1, { title: 'Emma', author: { id: 2, name: 'Jane' } })
    m.store.set('Book', '1', { title: 'Persuasion' })
    expect([
      before.title,
      m.store.get('Book', 1).title,
      m.store.get('Book', 1).author.name,
    ]).toEqual(['Emma', 'Persuasion', 'Jane'])
    expect(m.store.get('Book', 1)).toMatchObject(
      (await m.data('{ book(id: 1) { id isbn stock } }')).book,
    )
    expect(idsOf(m.store.list('Node'))).toEqual(['1', '2'])
    m.store.delete('Book', 1)
    expect([
      m.store.get('Book', 1),
      m.store.list('Book'),
      await m.data('{ book(id: 1) { id } }'),
    ]).toEqual([undefined, [], { book: null }])
  })

  test('sets root fields, which mutations then change', async () => {
    const m = mocker(library)
    m.store.set('Query', '', { books: [{ id: 1 }, { id: 2 }] })
    await m.data('mutation { deleteBook(id: 1) { success } }')
    expect(await m.data('{ books(genre: CRIME) { id } }')).toEqual({ books: [{ id: '2' }] })
  })

  test('a list that is set for any arguments is paged by them', async () => {
    const m = mocker(library)
    m.store.set('Query', '', { books: [1, 2, 3, 4].map((id) => ({ id })) })
    expect(idsOf((await m.data('{ books(limit: 2, offset: 1) { id } }')).books)).toEqual(['2', '3'])
  })

  test('refuses what the schema does not allow, and changes nothing', () => {
    const { store } = mocker(library)
    expect(() => store.set('Book', 1, { title: 'x', stok: 1 })).toThrow(
      'store.set("Book", 1), at stok: Book has no field "stok" (given 1). Did you mean "stock"?',
    )
    expect(() => store.get('Bok', 1)).toThrow('Did you mean "Book"?')
    expect(() => store.set('Image', 1, {})).toThrow('Image has no id')
    expect(store.list('Book')).toEqual([])
  })
})

describe('reset and fork', () => {
  test('no mock, value, counter or call outlives a reset', async () => {
    const options = { factories: { Book: ({ sequence }) => ({ stock: sequence }) } }
    const session = async (m) => [
      await m.data('{ featured { title stock } }'),
      await m.data('mutation { createBook(input: {}) { book { id } } }'),
      m.generateObjectData('Image'),
    ]
    const m = mocker(library, options)
    m.mockGraphQLResult('featured', { featured: null })
    m.mockGraphQLType('Book', { title: 'Old' })
    await session(m)
    m.pauseGraphQL()
    await m.reset()
    expect(m.getGraphQLMockCalls()).toEqual([])
    expect(await session(m)).toEqual(await session(mocker(library, options)))
  })

  test('a reset empties the cache of every client, with no refetch', async () => {
    const m = mocker(library)
    const client = m.createMockClient()
    const watching = client
      .watchQuery({
        query: gql`
          {
            unread
          }
        `,
      })
      .subscribe(() => {})
    await m.waitForGraphQLIdle()
    expect(client.cache.extract()).not.toEqual({})
    await m.reset()
    await m.waitForGraphQLIdle()
    expect([client.cache.extract(), m.getGraphQLMockCalls()]).toEqual([{}, []])
    watching.unsubscribe()
  })

  test('a fork merges options and shares no state', async () => {
    const m = mocker(library, {
      factories: { './Book.ts': { default: { title: 'Base' } }, Author: { name: 'Ada' } },
    })
    m.store.set('Book', 1, { title: 'Stored' })
    const fork = m.fork({ listLength: 1, factories: { Book: { title: 'Fork' } } })
    expect(
      (await fork.execute('{ book(id: 1) { title tags author { name } } }')).data.book,
    ).toEqual({ title: 'Fork', tags: [expect.any(String)], author: { name: 'Ada' } })
    expect(m.getGraphQLMockCalls()).toEqual([])
  })
})
