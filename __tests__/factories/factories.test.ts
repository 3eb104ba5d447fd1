import {
  convertToGraphQLId,
  createAutomocker,
  defineFactory,
  execute,
  generateObjectData,
} from 'apollo-automock'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { idsOf, mocker } from '../support'
import { library } from '../library'

const withFactories = (factories, options = {}) => mocker(library, { factories, ...options })

describe('factories', () => {
  test('run once for each object, and give each its own id and values', async () => {
    const Book = vi.fn(({ faker, sequence }) => ({ title: faker.book.title(), stock: sequence }))
    const m = withFactories({ Book })
    m.mockGraphQLResult('books', { books: [{}, {}, {}] })
    const { books } = await m.data('{ books { id title stock } }')
    expect(await m.data('{ books { id title stock } }')).toEqual({ books })
    expect([new Set(idsOf(books)).size, new Set(books.map(({ title }) => title)).size]).toEqual([
      3, 3,
    ])
    expect(books.map(({ stock }) => stock)).toEqual([1, 2, 3])
    expect(Book).toHaveBeenCalledTimes(3)
  })

  test('get the defaults, the variables and the parent', async () => {
    const m = withFactories({
      Book: ({ defaults, variables }) => ({
        slug: `${defaults.id}-${defaults.title}-${variables.id}`,
      }),
      Author: ({ parent }) => ({ name: `Author of ${parent.title}` }),
    })
    m.mockGraphQLResult('book', { book: { title: 'Emma' } })
    expect(
      (await m.data('query ($id: ID!) { book(id: $id) { slug author { name } } }', { id: 7 })).book,
    ).toEqual({ slug: '7-Emma-7', author: { name: 'Author of Emma' } })
  })

  test("get a mutation's input among the defaults", async () => {
    const m = withFactories({
      Book: ({ defaults }) => ({ slug: `${defaults.title}`.toLowerCase() }),
    })
    expect(
      (await m.data('mutation { createBook(input: { title: "Emma" }) { book { slug } } }'))
        .createBook.book.slug,
    ).toBe('emma')
  })

  test('field functions read arguments, defaults of arguments included', async () => {
    const m = withFactories({ Book: { blurb: ({ args }) => 'x'.repeat(args.max) } })
    const { featured } = await m.data('{ featured { short: blurb(max: 5) blurb } }')
    expect([featured.short.length, featured.blurb.length]).toEqual([5, 20])
  })

  test('`self` sees fields as they finally resolve, after a mutation too', async () => {
    const m = withFactories({
      Book: { slug: ({ self }) => `${self.title} by ${self.author.name}` },
      Author: { name: 'Ada' },
    })
    expect(
      (await m.data('mutation { renameBook(id: 1, title: "Notes") { slug } }')).renameBook.slug,
    ).toBe('Notes by Ada')
  })

  test('a pinned id makes one object, which a list holds once and which is the same from anywhere', async () => {
    const factories = { Author: ({ faker }) => ({ id: 1, name: faker.person.fullName() }) }
    const [first, second] = [withFactories(factories), withFactories(factories)]
    const { books } = await first.data('{ books { author { id name } } }')
    expect(books[1].author).toEqual(books[0].author)
    expect((await second.data('{ author(id: 1) { id name } }')).author).toEqual(books[0].author)
    expect((await withFactories({ Book: { id: 5 } }).data('{ books { id } }')).books).toEqual([
      { id: '5' },
    ])
  })

  test('an id that a factory draws at random stays in step with its other fields', async () => {
    const Book = ({ faker }) => {
      const id = faker.string.alpha(8)
      return { id, slug: id }
    }
    const { books } = await withFactories({ Book }).data('{ books { id slug } }')
    expect(books.map(({ slug }) => slug)).toEqual(idsOf(books))
    expect(books).toHaveLength(2)
  })

  test('what one factory says of a related object does not undo a later change', async () => {
    const m = withFactories({ Book: { author: { id: 1, name: 'Ada' } } })
    expect((await m.data('{ book(id: 1) { author { name } } }')).book.author.name).toBe('Ada')
    m.store.set('Author', 1, { name: 'Grace' })
    expect((await m.data('{ book(id: 2) { author { name } } }')).book.author.name).toBe('Grace')
  })

  test('layers merge field by field, nested objects too', async () => {
    const m = withFactories({
      Book: { stock: 9, title: 'Plan', cover: { url: 'factory', width: 1 } },
    })
    m.mockGraphQLType('Book', () => ({ stock: 5, cover: { width: 2 } }))
    const query = '{ featured { stock title cover { url width } } }'
    expect((await m.data(query)).featured).toEqual({
      stock: 5,
      title: 'Plan',
      cover: { url: 'factory', width: 2 },
    })
    m.mockGraphQLResult(query, { featured: { stock: 0, cover: { width: 3 } } })
    expect((await m.data(query)).featured).toEqual({
      stock: 0,
      title: 'Plan',
      cover: { url: 'factory', width: 3 },
    })
  })

  test("an interface's factory comes after the type's own, and may pick the member", async () => {
    const m = mocker(
      'interface Named { name: String, note: String } type A implements Named { name: String, note: String } type B implements Named { name: String, note: String, b: Int } type Query { all: [Named], a: A }',
      {
        listLength: 8,
        factories: {
          Named: () => ({ __typename: 'B', name: 'shared', note: 'shared', b: 1 }),
          A: { name: 'own' },
        },
      },
    )
    const { all, a } = await m.data('{ all { __typename ... on B { b } } a { name note } }')
    expect([all, a]).toEqual([
      Array(8).fill({ __typename: 'B', b: 1 }),
      { name: 'own', note: 'shared' },
    ])
  })

  test("a union's factory picks the member and fills it", async () => {
    const m = withFactories({ Block: () => ({ __typename: 'Quote', author: 'Ada' }) })
    expect((await m.data('{ blocks { ... on Quote { author } } }')).blocks).toEqual([
      { author: 'Ada' },
      { author: 'Ada' },
    ])
  })

  test('factories for Query and Mutation act as resolvers', async () => {
    const m = withFactories({
      Query: { book: ({ args }) => (args.id === '0' ? null : { title: `Book ${args.id}` }) },
      Mutation: () => ({ renameBook: ({ args }) => ({ title: args.title.toUpperCase() }) }),
    })
    expect(await m.data('{ a: book(id: 0) { id } b: book(id: 2) { id title } }')).toEqual({
      a: null,
      b: { id: '2', title: 'Book 2' },
    })
    expect(await m.data('mutation { renameBook(id: 2, title: "loud") { id title } }')).toEqual({
      renameBook: { id: '2', title: 'LOUD' },
    })
    expect(await m.data('{ book(id: 2) { title } }')).toEqual({ book: { title: 'LOUD' } })
  })

  test('a mocks map written for graphql-tools works unchanged', async () => {
    const m = mocker(
      'enum E { A B } scalar D type Person { id: Int!, age: Int, height: Int, e: E, d: D, friends: [Person] } type Query { me: Person }',
      {
        factories: {
          Int: () => 6,
          E: () => 'B',
          D: () => new Date(0),
          Person: () => ({ age: () => 3, friends: () => [...new Array(3)] }),
        },
      },
    )
    const { me } = await m.data('{ me { age height e d friends { id } } }')
    expect(me).toMatchObject({ age: 3, height: 6, e: 'B', d: '1970-01-01T00:00:00.000Z' })
    expect(new Set(idsOf(me.friends)).size).toBe(3)
  })

  test("the package's functions mean the automocker that runs the factory", async () => {
    const m = withFactories(
      { Book: defineFactory(() => ({ slug: convertToGraphQLId('Book', 1) })) },
      { ids: 'b/{id}' },
    )
    expect((await m.data('{ featured { slug } }')).featured.slug).toBe('b/1')
  })

  test('files of a glob are named after their types, and helpers among them are skipped', async () => {
    const m = withFactories({
      './f/Book.factory.ts': { default: { title: 'From a file' } },
      './f/helpers.ts': { names: [] },
    })
    expect((await m.data('{ featured { title } }')).featured.title).toBe('From a file')
  })

  test.each([
    [
      { './f/Bok.ts': { default: {} } },
      'The factory file "./f/Bok.ts" names the type "Bok", which the schema does not have. Did you mean "Book"?',
    ],
    [{ './f/Book.ts': { Book: {} } }, 'has no default export'],
    [{ './f/Book.ts': () => Promise.resolve({}) }, 'Pass { eager: true }'],
    [
      { Book: { titel: 'x' } },
      'the Book factory, at titel: Book has no field "titel" (given "x"). Did you mean "title"?',
    ],
    [{ BookInput: {} }, 'names the input type'],
  ])('%o is refused at once', (factories, message) => {
    expect(() => createAutomocker({ schema: library, factories })).toThrow(message)
  })
})

describe('the sample factories', () => {
  test('keep to a fixed set of variants', async () => {
    const priorities = Array.from({ length: 30 }, () => generateObjectData('Ticket').priority)
    expect(new Set(priorities.map(({ id, name }) => `${id.at(-1)} ${name}`))).toEqual(
      new Set(['1 low', '2 normal', '3 high']),
    )
    expect(generateObjectData('TicketPriority', { id: 3 }).name).toBe('high')
  })

  test('derive fields, share one organization, and close the cycle from article to ticket', async () => {
    const { data } = await execute(
      '{ ticket(ticketId: 7) { id articles { ticket { id } } customer { firstname lastname fullname organization { id } } owner { organization { id } } } }',
    )
    const { id, articles, customer, owner } = data.ticket
    expect(articles).toEqual([{ ticket: { id } }, { ticket: { id } }])
    expect(customer.fullname).toBe(`${customer.firstname} ${customer.lastname}`)
    expect(owner.organization).toEqual(customer.organization)
  })
})

test('a glob of default exports may hold a factory that takes no argument, but no lazy import', async () => {
  const schema = 'type Book { title: String } type Query { book: Book }'
  const m = mocker(schema, { factories: { './f/Book.ts': () => ({ title: 'Emma' }) } })
  expect(await m.data('{ book { title } }')).toEqual({ book: { title: 'Emma' } })
  const lazy = import.meta.glob('../../factories/User.ts')
  expect(() => mocker(schema, { factories: lazy })).toThrow('Pass { eager: true }')
})

test('a factory or a field function with positional parameters gets one warning each', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const m = mocker('type Book { id: ID!, title: String } type Query { books: [Book!]! }', {
    factories: { Book: (_parent, _defaults) => ({ title: (_source, _args) => 'Emma' }) },
  })
  await m.data('{ books { title } }')
  expect(warn.mock.calls).toEqual([
    [
      expect.stringMatching(
        /the Book factory declares 2 parameters.*\(\{ parent, defaults, variables, faker \}\) =>/,
      ),
    ],
    [
      expect.stringMatching(
        /In the Book factory, the function for Book\.title.*\(\{ self, args, context \}\) =>/,
      ),
    ],
  ])
})

test.each(['lamps', 'house { lamps'])(
  'the parts of a connection have it as their parent: %s',
  async (path) => {
    const parents = {}
    const noting = ({ typename, parent }) => ((parents[typename] = parent?.__typename), {})
    const m = mocker(
      `type Lamp { id: ID! } type LampEdge { cursor: String!, node: Lamp! } type PageInfo { size: String }
    type LampConnection { edges: [LampEdge!]!, pageInfo: PageInfo!, totalCount: Int! }
    type House { id: ID!, lamps: LampConnection! } type Query { lamps: LampConnection!, house: House! }`,
      {
        factories: {
          Lamp: noting,
          LampEdge: noting,
          PageInfo: (context) => (
            noting(context),
            { size: ({ parent }) => `${parent.edges.length} lamps` }
          ),
        },
      },
    )
    const isNested = path !== 'lamps'
    const data = await m.data(
      `{ ${path} { pageInfo { size } edges { node { id } } } ${isNested ? '}' : ''} }`,
    )

    expect((data.house ?? data).lamps.pageInfo.size).toBe('2 lamps')
    expect(parents).toEqual({
      PageInfo: 'LampConnection',
      LampEdge: 'LampConnection',
      Lamp: isNested ? 'House' : undefined,
    })
  },
)
