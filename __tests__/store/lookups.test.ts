import { describe, expect, test } from 'vitest'
import { mocker } from '../support'
import { library } from '../library'

const ids = 'gid://shop/{type}/{id}'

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

describe('other spellings of an id', () => {
  test("the type's last word, unless another type has that name", async () => {
    const schema = `type BookReview { id: ID!, hidden: Boolean! } type P { review: BookReview } type Query { review(reviewId: ID!): BookReview }
      type Mutation { bookReviewHide(reviewId: ID!, hidden: Boolean!): P, bookReviewDelete(reviewId: ID!): Boolean }`
    const m = mocker(schema)
    const query = '{ review(reviewId: 7) { id hidden } }'
    await m.data('mutation { bookReviewHide(reviewId: 7, hidden: true) { review { id } } }')
    expect(await m.data(query)).toEqual({ review: { id: '7', hidden: true } })
    await m.data('mutation { bookReviewDelete(reviewId: 7) }')
    expect(await m.data(query)).toEqual({ review: null })
    expect((await mocker(`${schema} type Review { id: ID! }`).data(query)).review.id).not.toBe('7')
  })

  test("the field's own word", async () => {
    const m = mocker(
      'type Organization { id: ID! } type Query { orgById(orgId: ID!): Organization, orgs: [Organization!]! } type Mutation { deleteOrg(orgId: ID!): Boolean }',
    )
    expect(await m.data('{ orgById(orgId: 7) { id } }')).toEqual({ orgById: { id: '7' } })
    await m.data('mutation { deleteOrg(orgId: 7) }')
    expect(await m.data('{ orgById(orgId: 7) { id } }')).toEqual({ orgById: null })
  })

  test('a field after the name of its type', async () => {
    const m = mocker(
      'type Shop { id: ID!, handle: String! } type Query { shop(shopHandle: String!): Shop! } type Mutation { createShop(handle: String!): Shop! }',
    )
    const { createShop } = await m.data('mutation { createShop(handle: "corner") { id handle } }')
    expect(
      await m.data(
        '{ a: shop(shopHandle: "corner") { id handle } b: shop(shopHandle: "new") { handle } }',
      ),
    ).toEqual({ a: createShop, b: { handle: 'new' } })
  })

  test('part of a composite key', async () => {
    const m = mocker(
      'type Run { id: ID!, attempt: Int!, log: String! } type Query { run(runId: ID!, attempt: Int): Run }',
      { keyFields: { Run: ['id', 'attempt'] } },
    )
    m.store.set('Run', { id: 'r1', attempt: 0 }, { log: 'Green' })
    expect(
      await m.data(
        '{ a: run(runId: "r1", attempt: 0) { log } b: run(runId: "r1") { log } c: run(runId: "r2") { id } }',
      ),
    ).toEqual({
      a: { log: 'Green' },
      b: { log: 'Green' },
      c: { id: 'r2' },
    })
  })

  test('a numeric twin', async () => {
    const m = mocker(
      'type Book { id: ID!, databaseId: Int! } input By { bookId: ID, bookDatabaseId: Int } type Query { book(book: By!): Book! }',
      { ids },
    )
    m.store.set('Book', 'abc', { databaseId: 8 })
    const seven = { id: 'gid://shop/Book/7', databaseId: 7 }
    expect(
      await m.data(
        '{ a: book(book: { bookId: 7 }) { id databaseId } b: book(book: { bookDatabaseId: 7 }) { id databaseId } c: book(book: { bookDatabaseId: 8 }) { id } }',
      ),
    ).toEqual({ a: seven, b: seven, c: { id: 'abc' } })
  })

  test('a namespaced model in a global id', async () => {
    const m = mocker(
      'interface Node { id: ID! } type A implements Node { id: ID! } type BookReview implements Node { id: ID!, text: String } type Query { node(id: ID!): Node }',
      { ids },
    )
    const id = 'gid://shop/Book::Review/7'
    const query = 'query ($id: ID!) { node(id: $id) { ... on BookReview { text } } }'
    m.store.set('BookReview', 7, { text: 'Fine' })
    expect([m.getIdFromGraphQLId(id), await m.data(query, { id })]).toEqual([
      7,
      { node: { text: 'Fine' } },
    ])
    m.mockGraphQLResult(query, { node: null }, { variables: { id: '7' } })
    expect(await m.data(query, { id })).toEqual({ node: null })
  })

  test('sys { id }', async () => {
    const m =
      mocker(`type Sys { id: String! } type Lesson { sys: Sys!, title: String } type Lessons { items: [Lesson]!, total: Int! }
      input SysFilter { id: String } input Filter { sys: SysFilter } type Query { lesson(id: String!): Lesson, lessonCollection(where: Filter): Lessons }`)
    const fields = '{ sys { id } title }'
    const [listed] = (await m.data(`{ lessonCollection { items ${fields} } }`)).lessonCollection
      .items
    const { known, other, filtered } = await m.data(
      `{ known: lesson(id: "${listed.sys.id}") ${fields} other: lesson(id: "x") ${fields} filtered: lessonCollection(where: { sys: { id: "x" } }) { items ${fields} } }`,
    )
    expect([known, other.sys.id, filtered.items]).toEqual([listed, 'x', [other]])
  })

  test('documentId, through create, update and delete', async () => {
    const m =
      mocker(`type Post { documentId: ID!, title: String } input In { title: String } type Gone { documentId: ID! } type Query { posts: [Post]!, post(documentId: ID!): Post }
      type Mutation { createPost(data: In!): Post, updatePost(documentId: ID!, data: In!): Post, deletePost(documentId: ID!): Gone }`)
    const titles = async () => (await m.data('{ posts { title } }')).posts.map(({ title }) => title)
    const [first, second] = (await m.data('{ posts { documentId } }')).posts.map(
      ({ documentId }) => documentId,
    )
    const { deletePost } = await m.data(`mutation { createPost(data: { title: "New" }) { title }
      updatePost(documentId: ${first}, data: { title: "Edited" }) { title } deletePost(documentId: ${second}) { documentId } }`)
    expect([await titles(), deletePost]).toEqual([['Edited', 'New'], { documentId: second }])
    expect(await m.data(`{ post(documentId: ${second}) { title } }`)).toEqual({ post: null })
  })

  test('the fields of a join table', async () => {
    const m =
      mocker(`type seat { row: Int!, number: Int! } input In { row: Int, number: Int } type Query { seat: [seat!]! }
      type Mutation { insert_seat_one(object: In!): seat, delete_seat_by_pk(row: Int!, number: Int!): seat }`)
    const [first, second] = (await m.data('{ seat { row number } }')).seat
    await m.data(
      `mutation { insert_seat_one(object: { row: 1, number: 2 }) { row } delete_seat_by_pk(row: ${first.row}, number: ${first.number}) { row } }`,
    )
    expect((await m.data('{ seat { row number } }')).seat).toEqual([second, { row: 1, number: 2 }])
  })
})

test.each([
  ['a generated', undefined],
  ['a given', { Entry: [{ sys: { id: 'abc' } }] }],
])('%s entry that has an _id too opens by its sys id', async (_, data) => {
  const m = mocker(
    `type Sys { id: String! } type Entry { _id: ID!, sys: Sys!, title: String }
    type Query { entries: [Entry!]!, entry(id: String!): Entry }`,
    { data },
  )
  const [listed] = (await m.data('{ entries { _id sys { id } title } }')).entries
  expect(
    (await m.data(`{ entry(id: "${listed.sys.id}") { _id sys { id } title } }`)).entry,
  ).toEqual(listed)
})

test('a username finds the User with that name, if a User has no username', async () => {
  const { data } = mocker(`
    type User { id: ID!, name: String! }
    type Query { me: User!, findUser(id: ID, username: String): User }`)
  const find = 'query ($name: String) { findUser(username: $name) { id name } }'

  const { me } = await data('{ me { id name } }')

  expect((await data(find, { name: me.name })).findUser).toEqual(me)
  expect((await data(find, { name: 'ada' })).findUser.name).toBe('ada')
})

describe('a lookup under a holder', () => {
  const schemaWith = (
    shed,
    tool,
  ) => `type Query { shed(id: ID!): Shed, viewer: Shed, tool(id: ID!): Tool }
    type Shed { id: ID!, tool(id: ID!): Tool, toolBySlug(slug: String!): Tool ${shed} }
    type Tool { id: ID!, slug: String! ${tool} }`
  const schema = schemaWith('tools: [Tool!]!', 'shed: Shed!, shedId: ID!')
  const data = {
    Tool: [
      { id: 2, slug: 'saw', shed: { id: 1 } },
      { id: 3, slug: 'awl', shed: { id: 9 } },
    ],
  }

  test.each([
    ['beside a list', schema, 'shed { id } shedId'],
    ['with no list', schemaWith('', 'shed: Shed!'), 'shed { id }'],
    ['by a key alone', schemaWith('tools: [Tool!]!', 'shedId: ID!'), 'shedId'],
    ['over a factory', schema, 'shed { id } shedId', { Tool: { shed: { id: 5 } } }],
  ])('gives an object that points back: %s', async (_, sdl, selection, factories) => {
    const { shed } = await mocker(sdl, { factories }).data(
      `{ shed(id: 1) { tool(id: 2) { ${selection} } toolBySlug(slug: "saw") { ${selection} } } }`,
    )

    expect({ shed: { id: '1' }, shedId: '1' }).toMatchObject(shed.tool)
    expect(shed.toolBySlug).toEqual(shed.tool)
  })

  test('even if it was first met elsewhere', async () => {
    const m = mocker(schema)
    await m.data('{ tool(id: 2) { shed { id } } }')

    expect(
      (await m.data('{ shed(id: 1) { tool(id: 2) { shedId shed { id } } } }')).shed.tool,
    ).toEqual({
      shedId: '1',
      shed: { id: '1' },
    })
  })

  test.each([
    ['tool(id: 2)', 'tool(id: 3)'],
    ['toolBySlug(slug: "saw")', 'toolBySlug(slug: "awl")'],
  ])("finds its own row, and not another holder's: %s", async (own, other) => {
    const { shed } = await mocker(schema, { data }).data(
      `{ shed(id: 1) { own: ${own} { id } other: ${other} { id } } }`,
    )

    expect(shed).toEqual({ own: { id: '2' }, other: null })
  })

  test('by several ids leaves out those of other holders', async () => {
    const m = mocker(schemaWith('tools(ids: [ID!]): [Tool!]!', 'shed: Shed!'), { data })

    expect((await m.data('{ shed(id: 1) { tools(ids: [3, 2]) { id } } }')).shed.tools).toEqual([
      { id: '2' },
    ])
  })

  test("does not find what was generated for another holder's list", async () => {
    const m = mocker(schema)
    const [{ id }] = (await m.data('{ shed(id: 9) { tools { id } } }')).shed.tools

    expect(
      await m.data(
        `{ a: shed(id: 9) { tool(id: ${id}) { id } } b: shed(id: 1) { tool(id: ${id}) { id } } }`,
      ),
    ).toEqual({ a: { tool: { id } }, b: { tool: null } })
  })

  test.each([
    ['rows that name no holder', { data: { Tool: [{ id: 2 }] } }],
    ["a factory's list", { factories: { Shed: { tools: [{ id: 2 }] } } }],
    ['a pinned id', { factories: { Tool: { id: 2 } } }],
  ])("finds what each holder's list has: %s", async (_, options) => {
    const m = mocker(schema, options)
    for (const id of ['1', '9']) {
      expect(
        await m.data(`{ shed(id: ${id}) { tools { id shedId } tool(id: 2) { id shedId } } }`),
      ).toMatchObject({ shed: { tools: [{ id: '2' }], tool: { id: '2', shedId: id } } })
    }
  })

  test('is not made null by a read under another holder', async () => {
    const m = mocker(schema)
    await m.data('{ viewer { tool(id: 2) { shed { id } } } }')

    expect(await m.data('{ shed(id: 1) { tool(id: 2) { shed { id } } } }')).toEqual({
      shed: { tool: { shed: { id: '1' } } },
    })
  })

  test.each(['tool(id: 2)', 'toolBySlug(slug: "saw")'])('follows a move: %s', async (lookup) => {
    const m = mocker(schema)
    const under = async (id) =>
      (await m.data(`{ shed(id: ${id}) { it: ${lookup} { id } } }`)).shed.it
    const tool = await under(1)
    m.store.set('Tool', tool.id, { shed: { id: 9 } })

    expect([await under(1), await under(9)]).toEqual([null, tool])
  })

  test('finds any row under a viewer whose id no row can name', async () => {
    const { viewer } = await mocker(schema, { data }).data('{ viewer { tool(id: 3) { slug } } }')

    expect(viewer.tool).toEqual({ slug: 'awl' })
  })
})

test('an object with a pinned id answers a lookup by a field, though a mutation has set that', async () => {
  const m = mocker(
    `type Kite { id: ID!, slug: String! } type Query { kite(slug: String!): Kite }
    type Mutation { createKite(slug: String!): Kite }`,
    { factories: { Kite: { id: 1 } } },
  )
  await m.data('mutation { createKite(slug: "box") { id } }')

  expect(await m.data('{ kite(slug: "arch") { id slug } }')).toEqual({
    kite: { id: '1', slug: 'arch' },
  })
})
