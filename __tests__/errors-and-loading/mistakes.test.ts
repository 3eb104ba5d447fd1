import { gql } from '@apollo/client/core'
import { AutomockError, createAutomocker, defineFactory, list } from 'apollo-automock'
import { describe, expect, test } from 'vitest'
import { mocker, networkErrorOf, rejection } from '../support'
import { library } from '../library'

const query = gql`
  query Books {
    books {
      ...B
    }
    blocks {
      __typename
    }
  }
  fragment B on Book {
    title
    stock
    genre
    tags
  }
`
const firstFrame = ({ stack }) => stack.split('\n').find((line) => /^\s+at /.test(line))

describe('a mistake in defaults', () => {
  const cases = [
    [
      { data: {} },
      'at data: Query has no field "data" (given {}). Defaults are the data itself: leave the "data" wrapper out.',
    ],
    [
      { books: [{ titel: 'x' }] },
      'at books.0.titel: Book has no field "titel" (given "x"). Did you mean "title"?',
    ],
    [
      { books: [{ __typename: 'Books' }] },
      'at books.0.__typename: "Books" is not a possible type for Book. Did you mean "Book"?',
    ],
    [
      { books: [{ stock: null }] },
      'at books.0.stock: null is not allowed, because Book.stock is Int!.',
    ],
    [{ books: [{ stock: '1' }] }, 'at books.0.stock: "1" is not a valid Int.'],
    [{ books: [{ stock: 1.5 }] }, 'at books.0.stock: 1.5 is not a valid Int.'],
    [{ books: [{ title: 7 }] }, 'at books.0.title: 7 is not a valid String.'],
    [
      { books: [{ genre: 'crime' }] },
      'at books.0.genre: "crime" is not a value of the enum Genre. Did you mean "CRIME"?',
    ],
    [{ books: [{ tags: 'a' }] }, 'at books.0.tags: "a" is no list, but Book.tags is [String!]!.'],
    [
      { books: [{ author: 'Ada' }] },
      'at books.0.author: Author takes an object of its fields, but got "Ada".',
    ],
    [{ books: [null] }, 'at books.0: null is not allowed, because Query.books is [Book!]!.'],
    [
      { blocks: [{ pionts: [] }] },
      'at blocks.0.pionts: no member of Block has a field "pionts". Did you mean "points"?',
    ],
    [
      { blocks: [{ points: [], author: '' }] },
      'at blocks.0: no member of Block has all of the fields points, author.',
    ],
  ]

  test.each(cases)('%j throws at the call when the target is a document', (defaults, message) => {
    const m = mocker(library)
    expect(() => m.mockGraphQLResult(query, defaults)).toThrow(
      new AutomockError(`query Books, ${message}`),
    )
    expect(() => m.mockGraphQLResult(query).updateDefaults(defaults)).toThrow(message)
  })

  test.each(cases)(
    '%j fails the operation when a function returns it',
    async (defaults, message) => {
      const m = mocker(library)
      m.mockGraphQLResult(query, () => defaults)
      expect(await m.mistake(query)).toBe(`query Books, ${message}`)
    },
  )

  test('found while answering points at the line of the mock, and survives being swallowed', async () => {
    const m = mocker(library)
    const [line] = [new Error(), m.mockGraphQLResult('Books', { books: [{ title: () => 7 }] })]
    const error = networkErrorOf(await rejection(m.createMockClient().query({ query })))
    const lineOf = (source) => /mistakes\.test\.ts:\d+/.exec(firstFrame(source))[0]
    expect([error instanceof AutomockError, lineOf(error)]).toEqual([true, lineOf(line)])
    await expect(m.reset()).rejects.toBe(error)
  })

  test.each([
    ['TypeError', ({ self }) => self.cover.nothing.here],
    ['ReferenceError', () => notDefined],
    ['AssertionError', () => expect(1).toBe(2)],
  ])('a function that throws a %s is a mistake', async (name, title) => {
    const m = mocker(library)
    m.mockGraphQLResult(query, { books: [{ title }] })
    expect(await m.mistake(query)).toContain(
      `query Books, at books.0.title: a function threw ${name}`,
    )
  })

  test('a rejected mutation leaves the store unchanged', async () => {
    const m = mocker(library, { factories: { Author: { name: () => 7 } } })
    m.store.set('Book', 1, { title: 'Before' })
    await m.mistake(
      'mutation { deleteBook(id: 1) { success } createBook(input: {}) { success } renameBook(id: 2, title: "x") { author { name } } }',
    )
    await m.mistake('mutation { renameBook(id: 1, title: "After") { author { name } } }')
    expect(m.store.list('Book')).toMatchObject([{ id: '1', title: 'Before' }])
    expect((await m.data('{ books { id } }')).books).toHaveLength(2)
  })
})

describe('a mistake in a factory', () => {
  test('names the operation, the path and the factory, and points at its definition', async () => {
    const [line, Author] = [new Error(), defineFactory(() => ({ nmae: 'x' }))]
    const m = mocker(library, { factories: { Author } })
    const error = await rejection(m.execute('query Q { featured { author { id } } }'))
    expect(error.message).toBe(
      '[apollo-automock] query Q, at featured.author: the Author factory, at nmae: Author has no field "nmae" (given "x"). Did you mean "name"?',
    )
    expect(firstFrame(m.takeAutomockErrors()[0])).toContain(
      /test\.ts:\d+/.exec(firstFrame(line))[0],
    )
  })

  test.each([
    [{ Book: () => {} }, 'it returned nothing'],
    [{ Book: async () => ({}) }, 'returned a promise'],
    [
      { Book: { title: ({ self }) => self.isnb } },
      'Book has no field "isnb". Did you mean "isbn"?',
    ],
    [{ String: () => 5 }, 'the String factory: 5 is not a valid String.'],
  ])('%o is reported', async (factories, message) => {
    expect(await mocker(library, { factories }).mistake('{ featured { title } }')).toContain(
      message,
    )
  })
})

describe('an invalid operation', () => {
  test.each([
    [
      'query Q { featured { subtitel } }',
      undefined,
      /rejects query Q: Cannot query field "subtitel".*Did you mean "subtitle"/,
    ],
    ['query Q($id: ID!) { book(id: $id) { id } }', {}, /variables of query Q are invalid.*"\$id"/],
    [
      'mutation Q($input: BookInput!) { createBook(input: $input) { success } }',
      { input: { titel: '' } },
      /"titel".*Did you mean "title"/,
    ],
    ['query Q($id: Idd!) { book(id: $id) { id } }', {}, /Unknown type "Idd". Did you mean "ID"/],
    [
      '{ featured { ...A } } fragment A on Book { ...A }',
      undefined,
      /Cannot spread fragment "A" within itself/,
    ],
    [
      'query ($id: ID = 1) { book(id: $id) { id } }',
      { id: null },
      /null, which the argument "id" of book/,
    ],
    [
      'query ($on: Boolean = true) { unread @include(if: $on) }',
      { on: null },
      /null, which the argument "if"/,
    ],
    ['{ featured { ', undefined, /cannot be parsed: Syntax Error/],
    ['query A { unread } query B { unread }', undefined, /several operations \(A, B\)/],
  ])('%s is reported', async (operation, variables, message) => {
    expect(await mocker(library).mistake(operation, variables)).toMatch(message)
  })

  test('of a kind that the schema lacks is reported', async () => {
    expect(await mocker('type Query { a: Int }').mistake('mutation { a }')).toContain(
      'It has no mutation type.',
    )
  })
})

test.each([
  [
    () => createAutomocker({ schema: library, listLenght: 1 }),
    'has no option "listLenght". Did you mean "listLength"?',
  ],
  [() => createAutomocker({}), '"schema" is required'],
  [() => createAutomocker({ schema: library, nulls: true }), '"nulls" must be one of'],
  [() => createAutomocker({ schema: library, ids: 'gid' }), '"ids" must be'],
  [() => createAutomocker({ schema: library, listLength: [3, 1] }), '"listLength" must be'],
  [
    () => createAutomocker({ schema: library, keyFields: { Book: 'isnb' } }),
    'Did you mean "isbn"?',
  ],
  [
    () => createAutomocker({ schema: library, data: { Book: [{ titel: '' }] } }),
    'the data for Book, at 0.titel',
  ],
  [(m) => m.mockGraphQLResult(query, {}, { time: 1 }), 'Did you mean "times"?'],
  [(m) => m.mockGraphQLResult(query, {}, { delay: -1 }), '"delay" must be'],
  [
    (m) =>
      m.mockGraphQLResult(
        'query ($id: ID!) { book(id: $id) { id } }',
        {},
        { variables: { ib: 1 } },
      ),
    'no variable "ib". Did you mean "id"?',
  ],
  [(m) => m.mockGraphQLResult(undefined), 'Expected a GraphQL document'],
  [(m) => m.mockGraphQLError(query, [{ mesage: '' }]), 'A GraphQL error is a message or'],
  [(m) => m.mockGraphQLNetworkError(query, { statusCode: 500 }), 'Did you mean "status"?'],
  [(m) => m.mockGraphQLType('Bok', {}), 'Did you mean "Book"?'],
  [(m) => m.getGraphQLMockCalls('mutaton', 'X'), 'Did you mean "mutation"?'],
  [(m) => m.generateObjectData('Book', {}, { dept: 1 }), 'Did you mean "depth"?'],
  [(m) => m.createMockClient({ lnik: m.link }), 'Did you mean "link"?'],
  [() => list(-1), 'list() takes a whole number'],
])('a wrong option or argument is refused (%#)', (call, message) => {
  expect(() => call(mocker(library))).toThrow(message)
})

test('a wrong enum variable is told the values that there are', async () => {
  const m = mocker('enum Cover { HARD SOFT } type Query { count(cover: Cover): Int }')
  expect(
    await m.mistake('query ($cover: Cover) { count(cover: $cover) }', { cover: 'leather' }),
  ).toContain('It has HARD, SOFT.')
})

test.each([
  ['its name', ({ sequence }) => ({ name: `Kite ${sequence}` })],
  ['its id', ({ sequence }) => ({ id: sequence, name: `Kite ${sequence}` })],
])('a mutation that is rolled back leaves no trace, where a sequence gives %s', async (_, Kite) => {
  const create = 'mutation { createKite { id name code club { id kites { id name } } span } }'
  const answersAfter = async (setUp) => {
    const m = mocker(
      `scalar Code type Club { id: ID!, kites: [Kite!]! }
      type Kite { id: ID!, name: String!, code: Code!, span: Int!, club: Club! }
      type Query { kite(id: ID!): Kite, kites: [Kite!]! } type Mutation { createKite: Kite }`,
      { factories: { Kite, Code: ({ sequence }) => `C${sequence}` } },
    )
    await setUp(m)
    return [
      await m.data('{ kite(id: 50) { name code } }'),
      await m.data(create),
      await m.data('{ kites { id name } }'),
    ]
  }
  let isBroken = true
  const fail = async (m) => {
    m.mockGraphQLType('Kite', { span: () => (isBroken ? 'wide' : undefined) })
    await m.mistake(create)
    isBroken = false
  }

  expect(await answersAfter(fail)).toEqual(await answersAfter(() => {}))
})

test('an object that a rolled-back mutation met first does not share its id with a later one', async () => {
  const m = mocker(
    `type Club { id: ID!, size: Int! } type Kite { id: ID!, club: Club! }
    type Query { kite(id: ID!): Kite } type Mutation { updateKite(id: ID!): Kite }`,
    {
      factories: { Club: ({ sequence }) => ({ id: sequence, size: () => (isBroken ? 'big' : 1) }) },
    },
  )
  let isBroken = true
  await m.data('{ kite(id: 1) { id } }')
  await m.mistake('mutation { updateKite(id: 1) { club { size } } }')
  isBroken = false

  expect(await m.data('{ b: kite(id: 2) { club { id } } a: kite(id: 1) { club { id } } }')).toEqual(
    {
      b: { club: { id: '1' } },
      a: { club: { id: '2' } },
    },
  )
})
