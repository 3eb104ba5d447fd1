import { describe, expect, test } from 'vitest'
import { mocker } from '../support'

const base = `
  type Team { id: ID!, name: String! }
  type User { id: ID!, name: String!, age: Int, team: Team, boss: User!, teams: [Team!]! }
  input UserInput { id: ID, name: String, age: String, teamId: ID, teamIds: [ID!] }
  type Query { user(id: ID!): User, users: [User!]!, admins: [User!]! }`

describe('the conventions of other servers', () => {
  test('Django', async () => {
    const m = mocker(`
      type CategoryType { id: ID!, name: String! } type PostNode { id: ID!, title: String!, category: CategoryType }
      type ErrorType { field: String!, messages: [String!]! } input PostInput { title: String, category: ID }
      type UpdatePost { ok: Boolean, post: PostNode, errors: [ErrorType], postErrors: [ErrorType!]! } type DeletePost { ok: Boolean }
      type Query { post(postId: ID!): PostNode, allPosts: [PostNode] }
      type Mutation { updatePost(pk: ID!, postData: PostInput!): UpdatePost, deletePost(postId: ID!): DeletePost }`)
    expect(
      (
        await m.data(
          'mutation { updatePost(pk: 1, postData: { title: "T", category: 2 }) { ok errors { field } postErrors { field } post { id title category { id } } } }',
        )
      ).updatePost,
    ).toEqual({
      ok: true,
      errors: null,
      postErrors: [],
      post: { id: '1', title: 'T', category: { id: '2' } },
    })
    await m.data('mutation { deletePost(postId: 1) { ok } }')
    expect(await m.data('{ post(postId: 1) { id } }')).toEqual({ post: null })
  })

  test('Rails and Relay', async () => {
    const m =
      mocker(`${base} type UserEdge { cursor: String!, node: User } input CreateUserInput { clientMutationId: String, attributes: UserInput! }
      type CreateUserPayload { clientMutationId: String, errors: [String!]!, team: Team, user: User, userEdge: UserEdge, query: Query }
      type Mutation { createUser(input: CreateUserInput!): CreateUserPayload }`)
    const { createUser } = await m.data(
      'mutation { createUser(input: { clientMutationId: "c", attributes: { name: "Ada" } }) { clientMutationId errors team { name } user { id name } userEdge { node { id } } query { users { id } } } }',
    )
    const { id } = createUser.user
    expect(createUser).toMatchObject({
      clientMutationId: 'c',
      errors: [],
      user: { name: 'Ada' },
      userEdge: { node: { id } },
    })
    expect([createUser.team.name === 'Ada', createUser.query.users.at(-1)]).toEqual([false, { id }])
  })

  test('Hasura', async () => {
    const m = mocker(
      `
      type todos { id: Int!, title: String!, done: Boolean! } type todos_mutation_response { affected_rows: Int!, returning: [todos!]! }
      input todos_input { id: Int, title: String, done: Boolean } input Int_exp { _eq: Int, _in: [Int!] } input Bool_exp { _eq: Boolean }
      input todos_bool_exp { id: Int_exp, done: Bool_exp }
      schema { query: query_root, mutation: mutation_root }
      type query_root { todos(where: todos_bool_exp): [todos!]!, todos_by_pk(id: Int!): todos }
      type mutation_root {
        insert_todos(objects: [todos_input!]!): todos_mutation_response
        update_todos(where: todos_bool_exp!, _set: todos_input): todos_mutation_response
        delete_todos(where: todos_bool_exp!): todos_mutation_response
      }`,
      { data: { todos: [] } },
    )
    const { insert_todos } = await m.data(
      'mutation { insert_todos(objects: [{ id: 1, title: "a", done: false }, { id: 2, title: "b", done: false }, { title: "c", done: false }]) { affected_rows returning { title } } }',
    )
    expect(insert_todos).toEqual({
      affected_rows: 3,
      returning: [{ title: 'a' }, { title: 'b' }, { title: 'c' }],
    })
    await m.data(
      'mutation { update_todos(where: { id: { _in: [1, 2] } }, _set: { done: true }) { affected_rows } delete_todos(where: { id: { _eq: 1 } }) { affected_rows } }',
    )
    expect(
      await m.data('{ todos(where: { done: { _eq: true } }) { title } todos_by_pk(id: 1) { id } }'),
    ).toEqual({ todos: [{ title: 'b' }], todos_by_pk: null })
  })

  test('Strapi', async () => {
    const m =
      mocker(`type Article { title: String } type ArticleEntity { id: ID, attributes: Article } type ArticleEntityResponse { data: ArticleEntity }
      input ArticleInput { title: String } type Query { article(id: ID): ArticleEntityResponse } type Mutation { updateArticle(id: ID!, data: ArticleInput!): ArticleEntityResponse }`)
    await m.data('mutation { updateArticle(id: 1, data: { title: "New" }) { data { id } } }')
    expect(await m.data('{ article(id: 1) { data { id attributes { title } } } }')).toEqual({
      article: { data: { id: '1', attributes: { title: 'New' } } },
    })
  })

  test('union results', async () => {
    const m =
      mocker(`${base} interface Problem { message: String! } type Banned implements Problem { message: String!, until: String }
      type NameInUse { message: String! } type ValidationError { fields: [String] } type SaveUserSuccess { user: User! }
      union A = Banned | NameInUse | User | ValidationError union B = NameInUse | SaveUserSuccess | ValidationError
      type Mutation { a(id: ID, name: String): A!, saveUser(id: ID, name: String): B! }`)
    for (let id = 1; id <= 10; id++) {
      expect(
        await m.data(
          `mutation { a(name: "A${id}") { ... on User { name } } saveUser(id: ${id}, name: "B") { ... on SaveUserSuccess { user { id name } } } }`,
        ),
      ).toEqual({ a: { name: `A${id}` }, saveUser: { user: { id: `${id}`, name: 'B' } } })
    }
    m.mockGraphQLResult('saveUser', { saveUser: { __typename: 'NameInUse' } })
    await m.data('mutation { saveUser(id: 1, name: "C") { __typename } }')
    expect(m.store.get('User', 1).name).toBe('B')
  })

  test('mutations grouped under a namespace', async () => {
    const m = mocker(
      `${base} type P { user: User, ok: Boolean! } type UserMutations { update(id: ID!, name: String): P!, delete(id: ID!): Boolean! } type Mutation { users: UserMutations! }`,
    )
    m.mockGraphQLResult('users', { users: { update: { user: { age: 36 } } } }, { times: 1 })
    expect(
      await m.data('mutation { users { update(id: 1, name: "Ada") { ok user { id name age } } } }'),
    ).toEqual({ users: { update: { ok: true, user: { id: '1', name: 'Ada', age: 36 } } } })
    await m.data('mutation { users { delete(id: 1) } }')
    expect(await m.data('{ user(id: 1) { id } }')).toEqual({ user: null })
  })
})
