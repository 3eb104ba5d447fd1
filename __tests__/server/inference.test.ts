import { join } from 'node:path'
import { startMockServer } from 'apollo-automock/server'
import { buildSchema, validateSchema } from 'graphql'
import { expect, test } from 'vitest'
import { CLI, node } from '../tooling/processes'
import { folderWith, serve } from './support'

const data = {
  posts: [
    { id: 1, title: 'Kites', views: 30, user_id: 7, tags: ['sky'], published: '2024-05-01' },
    { id: 2, title: 'Boats', views: 10, user_id: 8, tags: [], rating: 4.5, meta: { a: 1 } },
    { id: 3, title: 'Box kites', views: 20, user_id: 7, tags: [], rating: 3, published: null },
  ],
  users: [
    { id: 7, name: 'Ada', isAdmin: true },
    { id: 8, name: 'Ben', isAdmin: false },
  ],
  post_replies: [
    { id: 'a', postId: 1, body: 'Nice' },
    { id: 'b', body: 'Lost' },
    { id: 'c', postId: 99, body: 'Gone' },
  ],
  categories: [],
}

async function inferred() {
  const { ask } = await serve({ schema: undefined, data })
  const read = async (query) => {
    const { data, errors } = await ask(query)
    expect(errors).toBeUndefined()
    return data
  }
  const ids = async (args) =>
    (await read(`{ allPosts${args} { id } }`)).allPosts.map(({ id }) => +id)
  return { read, ids }
}

test('--print-schema prints types and nullability as the rows show them', () => {
  const { path } = folderWith({ 'rows.json': data })

  const { stdout } = node([CLI, 'serve', '--data', join(path, 'rows.json'), '--print-schema'])

  const schema = buildSchema(stdout)
  const fieldsOf = (name) =>
    Object.values(schema.getType(name).getFields())
      .map((it) => `${it.name}: ${it.type}`)
      .join(', ')
  expect(validateSchema(schema)).toEqual([])
  expect(fieldsOf('Post')).toBe(
    'id: ID!, title: String!, views: Int!, user_id: ID!, tags: [String]!, published: Date, rating: Float, meta: JSON, User: User, PostReplies: [PostReply]',
  )
  expect(fieldsOf('User')).toBe('id: ID!, name: String!, isAdmin: Boolean!, Posts: [Post]')
  expect(fieldsOf('Category')).toBe('id: ID!')
})

test('lookups give the rows, with null for what they leave out', async () => {
  const { read } = await inferred()

  expect(
    await read(
      '{ Post(id: 2) { title published meta } none: Post(id: 9) { id } allCategories { id } }',
    ),
  ).toEqual({
    Post: { title: 'Boats', published: null, meta: { a: 1 } },
    none: null,
    allCategories: [],
  })
})

test('keys are relations both ways', async () => {
  const { read } = await inferred()

  const { User, allPostReplies } = await read(
    '{ User(id: 7) { Posts { id User { name } PostReplies { body } } } allPostReplies { postId Post { id } } }',
  )

  expect(User.Posts).toEqual([
    { id: '1', User: { name: 'Ada' }, PostReplies: [{ body: 'Nice' }] },
    { id: '3', User: { name: 'Ada' }, PostReplies: [] },
  ])
  expect(allPostReplies.slice(0, 2)).toEqual([
    { postId: '1', Post: { id: '1' } },
    { postId: null, Post: null },
  ])
  expect(allPostReplies[2].Post).toBeNull()
})

test.each([
  ['', [1, 2, 3]],
  ['(filter: { q: "kite" })', [1, 3]],
  ['(filter: { ids: [3, 2] })', [2, 3]],
  ['(filter: { user_id: 8 })', [2]],
  ['(filter: { views_gte: 20, title_neq: "Kites" })', [3]],
  ['(filter: { published_lt: "2025-01-01" })', [1]],
  ['(filter: { tags: ["sky"] })', [1]],
  ['(sortField: "views", sortOrder: "desc")', [1, 3, 2]],
  ['(sortField: "title")', [2, 3, 1]],
  ['(page: 0, perPage: 2)', [1, 2]],
  ['(page: 1, perPage: 2)', [3]],
])('allPosts%s gives %j', async (args, expected) => {
  const found = await (await inferred()).ids(args)

  expect(args.includes('ids') ? found.sort() : found).toEqual(expected)
})

test('creating, updating and removing show in lists, counts and relations', async () => {
  const { read, ids } = await inferred()

  const { createPost, removePost, createManyUser } = await read(`mutation {
    createPost(title: "New", views: 0, user_id: 8, tags: []) { id rating User { name } PostReplies { id } }
    createManyUser(data: [{ name: "Cy", isAdmin: false }]) { name Posts { id } }
    updatePost(id: 3, user_id: 8, views: 21) { id }
    removePost(id: 2) { title }
  }`)
  const after = await read(`{
    User(id: 8) { Posts { title views } }
    _allPostsMeta(filter: { user_id: 8 }, page: 0, perPage: 1) { count }
    _allUsersMeta { count }
  }`)

  expect(createPost).toMatchObject({ rating: null, User: { name: 'Ben' }, PostReplies: [] })
  expect([removePost, createManyUser]).toEqual([{ title: 'Boats' }, [{ name: 'Cy', Posts: [] }]])
  expect(await ids('')).toEqual([1, 3, +createPost.id])
  expect(after.User.Posts).toEqual(
    expect.arrayContaining([
      { title: 'Box kites', views: 21 },
      { title: 'New', views: 0 },
    ]),
  )
  expect([after.User.Posts.length, after._allPostsMeta.count, after._allUsersMeta.count]).toEqual([
    2, 2, 3,
  ])
})

test.each([
  [{}, 'must be like'],
  [{ posts: { id: 1 } }, 'must be a list of rows'],
  [{ posts: [1] }, 'Row 0 of the data\'s "posts" must be an object'],
  [{ posts: [{ 'a: Int } type X { b': 1 }] }, 'cannot name a field'],
  [{ '2 posts': [] }, 'cannot name a type'],
  [{ posts: [], Post: [] }, 'second type named Post'],
  [{ queries: [] }, 'second type named Query'],
])('no schema is inferred from %j', async (data, message) => {
  await expect(startMockServer({ data })).rejects.toThrow(message)
})

test('tables may refer to each other and to themselves', async () => {
  const at = new Date('2020-05-05T13:45:00Z')
  const users = [
    { id: 1, team_id: 1, at, __v: 0 },
    { id: 2, team_id: 2, user_id: 1 },
  ]
  const teams = [
    { id: 1, user_id: 1 },
    { id: 2, user_id: 1 },
  ]
  const { ask } = await serve({ schema: undefined, data: { users, teams } })

  const { id } = (await ask('mutation { createUser(team_id: 2, user_id: 1) { id } }')).data
    .createUser
  const { data } = await ask('{ allTeams { Users { id } } allUsers { user_id at Teams { id } } }')

  expect(data.allTeams).toEqual([{ Users: [{ id: '1' }] }, { Users: [{ id: '2' }, { id }] }])
  expect(data.allUsers).toEqual([
    { user_id: null, at: at.toISOString(), Teams: [{ id: '1' }, { id: '2' }] },
    { user_id: '1', at: null, Teams: [] },
    { user_id: '1', at: null, Teams: [] },
  ])
})

test('a key that matches no row is served, filtered and sorted as the data has it', async () => {
  const posts = [{ id: 1, user_id: 99 }, { id: 2 }, { id: 3, user_id: 1 }, { id: 4, user_id: 50 }]
  const { ask } = await serve({ schema: undefined, data: { posts, users: [{ id: 1 }] } })

  const { data } = await ask(`{
    found: allPosts(filter: { user_id: 99 }) { id user_id User { id } }
    sorted: allPosts(sortField: "user_id") { id }
  }`)
  expect(data).toEqual({
    found: [{ id: '1', user_id: '99', User: null }],
    sorted: ['3', '4', '1', '2'].map((id) => ({ id })),
  })
})

test.each([
  ['subscriptions', 'Subscription', 'Subscriptions'],
  ['dates', 'Date', 'Dates'],
])('a table may be called %s', async (table, one, many) => {
  const { ask } = await serve({ schema: undefined, data: { [table]: [{ id: 1, plan: 'pro' }] } })
  await ask(`mutation { create${one}(plan: "free") { id } }`)

  expect((await ask(`{ all: all${many} { plan } }`)).data).toEqual({
    all: [{ plan: 'pro' }, { plan: 'free' }],
  })
})
