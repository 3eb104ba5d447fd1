import { InMemoryCache, gql } from '@apollo/client/core'
import { list } from 'apollo-automock'
import { describe, expect, test } from 'vitest'
import { idsOf, mocker } from '../support'

const ids = 'gid://shop/{type}/{id}'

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

describe('given items are never merged', () => {
  const tabs =
    'type Tab { id: ID!, label: String! } type Query { tabs: [Tab!]!, left: Tab, right: Tab }'

  test.each([{ Tab: { id: 1 } }, { ID: () => '1' }])(
    'under the factories %o, call after call',
    async (factories) => {
      const m = mocker(tabs, { factories })
      m.mockGraphQLResult('tabs', { tabs: [{ label: 'a' }, { label: 'b' }, {}] })
      const first = await m.data('{ tabs { id label } }')
      expect([first.tabs[0].id, new Set(idsOf(first.tabs)).size]).toEqual(['1', 3])
      expect(await m.data('{ tabs { id label } }')).toEqual(first)
    },
  )

  test.each([
    ['a', 1],
    ['b', 2],
  ])('in two fields, as far as they differ: a and %s', async (label, count) => {
    const m = mocker(tabs, { factories: { Tab: { id: 1 } } })
    m.mockGraphQLResult('left', { left: { label: 'a' }, right: { label } })
    expect(
      new Set(idsOf(Object.values(await m.data('{ left { id label } right { id label } }')))).size,
    ).toBe(count)
  })

  test('as rows', async () => {
    const m = mocker(tabs, {
      factories: { Tab: { id: 1 } },
      data: { Tab: [{ label: 'a' }, { label: 'b' }] },
    })
    expect((await m.data('{ tabs { label } }')).tabs).toEqual([{ label: 'a' }, { label: 'b' }])
  })

  test("under a key with few usual values, so Apollo's cache keeps them apart", async () => {
    const m = mocker(
      'type Rate { currency: String!, value: Float! } type Query { rates: [Rate!]! }',
      { keyFields: { Rate: 'currency' } },
    )
    m.mockGraphQLResult('rates', { rates: list(20, (value) => ({ value })) })
    const cache = new InMemoryCache({ typePolicies: { Rate: { keyFields: ['currency'] } } })
    const { data } = await m
      .createMockClient({ cache })
      .query({ query: gql('{ rates { currency value } }') })
    expect(data.rates).toMatchObject(
      list(20, (value) => ({ value, currency: expect.stringMatching(/^[A-Z]{3}$/) })),
    )
  })

  test('or it is a mistake, when the key has run out', async () => {
    const m = mocker(
      'enum Side { LEFT RIGHT } type Door { side: Side! } type Query { doors: [Door!]! }',
      { keyFields: { Door: 'side' } },
    )
    m.mockGraphQLResult('doors', { doors: list(3) })
    expect(await m.mistake('{ doors { side } }')).toContain(
      'at doors.2: there are more Door objects than values of their key (side)',
    )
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
