import { execute, getAutomocker } from 'apollo-automock'
import { describe, expect, test } from 'vitest'
import { UserUpdateDocument } from '../../schema/operations'
import { idsOf, mocker } from '../support'
import { library } from './library'

const base = `
  type Team { id: ID!, name: String! }
  type User { id: ID!, name: String!, age: Int, team: Team, boss: User!, teams: [Team!]! }
  input UserInput { id: ID, name: String, age: String, teamId: ID, teamIds: [ID!] }
  type Query { user(id: ID!): User, users: [User!]!, admins: [User!]! }`

describe('the shapes of an update', () => {
  test.each([
    [
      '(userId, input)',
      'save(userId: ID!, input: UserInput!): User',
      'save(userId: 1, input: { name: "Ada" })',
    ],
    [
      '(id, input)',
      'save(id: ID!, input: UserInput!): User',
      'save(id: 1, input: { name: "Ada" })',
    ],
    ['(input: { id })', 'save(input: UserInput!): User', 'save(input: { id: 1, name: "Ada" })'],
    [
      '(input: { id, patch })',
      'save(input: I!): User } input I { id: ID!, patch: UserInput!',
      'save(input: { id: 1, patch: { name: "Ada" } })',
    ],
    [
      '(input: { user })',
      'save(input: I!): User } input I { user: UserInput!',
      'save(input: { user: { id: 1, name: "Ada" } })',
    ],
    [
      '(pk_columns, _set)',
      'save(pk_columns: UserInput!, _set: UserInput): User',
      'save(pk_columns: { id: 1 }, _set: { name: "Ada" })',
    ],
    ['(object)', 'save(object: UserInput!): User', 'save(object: { id: 1, name: "Ada" })'],
    ['flat arguments', 'save(id: ID!, name: String): User', 'save(id: 1, name: "Ada")'],
    [
      '(where, data: { set })',
      'save(where: UserInput!, data: I!): User } input S { set: String } input I { name: S',
      'save(where: { id: 1 }, data: { name: { set: "Ada" } })',
    ],
  ])('%s finds the object and writes to it', async (_, definition, call) => {
    const m = mocker(`${base} type Mutation { ${definition} }`)
    const { save } = await m.data(`mutation { ${call} { id name boss { id name } } }`)
    expect(save).toMatchObject({ id: '1', name: 'Ada' })
    expect([save.boss.id === '1', save.boss.name === 'Ada']).toEqual([false, false])
    expect((await m.data('{ user(id: 1) { name } }')).user.name).toBe('Ada')
  })

  test('`$userId` and `$input` update that user in a payload', async () => {
    const { data } = await execute(UserUpdateDocument, {
      userId: '5',
      input: { firstname: 'Ada', lastname: 'Byron' },
    })
    expect(data.userUpdate).toMatchObject({
      errors: null,
      user: { id: 'gid://helpdesk/User/5', fullname: 'Ada Byron' },
    })
    expect(getAutomocker().store.get('User', 5).firstname).toBe('Ada')
  })

  test('a variable names the object even when no argument does', async () => {
    const m = mocker(
      `${base} type P { user: User } type Mutation { save(who: ID!, changes: UserInput!): P }`,
    )
    const { save } = await m.data(
      'mutation ($userId: ID!, $input: UserInput!) { save(who: $userId, changes: $input) { user { id name } } }',
      { userId: 3, input: { name: 'Ada' } },
    )
    expect(save.user).toEqual({ id: '3', name: 'Ada' })
  })

  test('copies only what a field can hold, sets relations by id, and clears with null', async () => {
    const m = mocker(`${base} type Mutation { save(input: UserInput!): User }`)
    const save = async (input) =>
      (
        await m.data(
          `mutation { save(input: { id: 1, ${input} }) { name age team { id name } teams { id } } }`,
        )
      ).save
    const saved = await save('name: "Ada", age: "old", teamId: 4, teamIds: [6, 5]')
    expect(saved).toMatchObject({
      age: expect.any(Number),
      team: { id: '4' },
      teams: [{ id: '6' }, { id: '5' }],
    })
    expect(saved.team.name).not.toBe('Ada')
    expect(await save('name: null, teamId: null')).toMatchObject({ name: 'Ada', team: null })
  })

  test('an update that returns no object still writes to the one that it names', async () => {
    const m = mocker(`${base} type Mutation { updateUser(id: ID!, name: String): Boolean }`)
    expect(await m.data('mutation { updateUser(id: 1, name: "Ada") }')).toEqual({
      updateUser: true,
    })
    expect(m.store.get('User', 1).name).toBe('Ada')
  })

  test("adding to a holder does not write the new thing's input to the holder", async () => {
    const m = mocker(
      `${base} type P { user: User } type Mutation { addTeam(userId: ID!, name: String): P, deleteTeam(id: ID!): P }`,
    )
    const { addTeam, deleteTeam } = await m.data(
      'mutation { addTeam(userId: 1, name: "Red") { user { id name } } deleteTeam(id: 2) { user { id } } }',
    )
    expect([addTeam.user.id, addTeam.user.name === 'Red', deleteTeam.user.id === '2']).toEqual([
      '1',
      false,
      false,
    ])
  })

  test.each([
    ['payload errors', { errors: [{ message: 'No' }] }],
    ['success: false', { success: false }],
    ['a null object', { book: null }],
    ['an Error', new Error('No')],
  ])('a mutation mocked to fail with %s changes nothing', async (_, updateBook) => {
    const m = mocker(library)
    m.store.set('Book', 1, { title: 'Before' })
    m.mockGraphQLResult('updateBook', { updateBook })
    await m.execute('mutation { updateBook(id: 1, input: { title: "After" }) { success } }')
    expect(m.store.get('Book', 1).title).toBe('Before')
  })

  test('a delete that is mocked to return null deletes nothing', async () => {
    const m = mocker(`${base} type Mutation { deleteUser(id: ID!): Boolean }`)
    m.mockGraphQLResult('deleteUser', { deleteUser: null }, { errors: 'Denied' })
    await m.execute('mutation { deleteUser(id: 2) }')
    expect(await m.data('{ user(id: 2) { id } }')).toEqual({ user: { id: '2' } })
  })

  test("one root field's defaults do not hold back the next one's input", async () => {
    const m = mocker(library)
    m.mockGraphQLResult('renameBook', { a: { title: 'Mocked' } })
    expect(
      await m.data(
        'mutation { a: renameBook(id: 1, title: "A") { title } b: renameBook(id: 1, title: "B") { title } }',
      ),
    ).toEqual({ a: { title: 'Mocked' }, b: { title: 'B' } })
  })

  test('a `<type>Id` variable does not turn a create into an update', async () => {
    const m = mocker(`${base} type Mutation { createUser(name: String, bossId: ID): User! }`)
    const { createUser } = await m.data(
      'mutation ($userId: ID) { createUser(name: "New", bossId: $userId) { id boss { id } } }',
      { userId: '1' },
    )
    expect([createUser.id === '1', createUser.boss.id]).toEqual([false, '1'])
  })

  test('a mutation named for an interface acts on a member, never on the interface itself', async () => {
    const m =
      mocker(`interface Pet { id: ID!, name: String } type Cat implements Pet { id: ID!, name: String } type Home { id: ID!, petId: ID, pet: Pet }
      type Query { pet(id: ID!): Pet, home(id: ID!): Home } type Mutation { updatePet(id: ID!, name: String): Pet, deletePet(id: ID!): Boolean }`)
    m.store.set('Home', 1, { petId: 5 })
    await m.data('mutation { updatePet(id: 1, name: "Tom") { id } }')
    expect(
      await m.data('{ pet(id: 1) { __typename name } home(id: 1) { pet { __typename id } } }'),
    ).toEqual({
      pet: { __typename: 'Cat', name: 'Tom' },
      home: { pet: { __typename: 'Cat', id: '5' } },
    })
    await m.data('mutation { deletePet(id: 1) }')
    expect(await m.data('{ pet(id: 1) { id } }')).toEqual({ pet: null })
  })

  test('a payload is not kept', async () => {
    const m = mocker(library)
    const update = 'mutation { updateBook(id: 1, input: {}) { success errors { message } } }'
    m.mockGraphQLResult(
      'updateBook',
      { updateBook: { success: false, errors: [{}] } },
      { times: 1 },
    )
    await m.data(update)
    expect(await m.data(update)).toEqual({ updateBook: { success: true, errors: null } })
  })
})

describe('creating and deleting', () => {
  test('each call makes a new object, which joins the list of its type and no other', async () => {
    const m = mocker(`${base} type Mutation { createUser(name: String!): User! }`)
    const create = async () =>
      (await m.data('mutation { createUser(name: "Ada") { id } }')).createUser.id
    const made = [await create(), await create()]
    const { users, admins } = await m.data('{ users { id } admins { id } }')
    expect([made[0] === made[1], idsOf(users).slice(2), admins.length]).toEqual([false, made, 2])
  })

  test.each(['deleteUser', 'userDelete', 'delete_user_by_pk', 'destroyUser', 'removeUser'])(
    '%s takes the object out of lists and lookups',
    async (name) => {
      const m = mocker(`${base} type Mutation { ${name}(id: ID!): User }`)
      const [gone, kept] = (await m.data('{ users { id name } }')).users
      expect(await m.data(`mutation { ${name}(id: ${gone.id}) { id name } }`)).toEqual({
        [name]: gone,
      })
      expect(await m.data(`{ users { id name } user(id: ${gone.id}) { id } }`)).toEqual({
        users: [kept],
        user: null,
      })
    },
  )

  test.each(['deleteUserAvatar(userId: 1)', 'removeUser(teamId: 2, userId: 1)'])(
    '%s deletes no user',
    async (call) => {
      const m = mocker(
        `${base} type Mutation { deleteUserAvatar(userId: ID!): User, removeUser(teamId: ID!, userId: ID!): User }`,
      )
      await m.data(`mutation { ${call} { id } }`)
      expect(await m.data('{ user(id: 1) { id } }')).toEqual({ user: { id: '1' } })
    },
  )

  test("a created object joins its holder's list, whether a mutation or an event made it", async () => {
    const m =
      mocker(`type Comment { id: ID! } type Task { id: ID!, comments: [Comment!]!, pinnedComments: [Comment!]! } type Query { task(id: ID!): Task }
      type Mutation { addComment(taskId: ID!): Comment!, deleteComment(id: ID!): ID! } type Subscription { commentAdded(taskId: ID!): Comment! }`)
    m.store.set('Task', 7, { comments: [] })
    const { addComment } = await m.data('mutation { addComment(taskId: 7) { id } }')
    const { commentAdded } = await m.data('subscription { commentAdded(taskId: 7) { id } }')
    const { task, other } = await m.data(
      '{ task(id: 7) { comments { id } pinnedComments { id } } other: task(id: 8) { comments { id } } }',
    )
    expect([task.comments, task.pinnedComments.length, other.comments.length]).toEqual([
      [addComment, commentAdded],
      2,
      2,
    ])
    expect(await m.data('mutation { deleteComment(id: 4) }')).toEqual({ deleteComment: '4' })
  })

  test('a delete payload holds the object and its id', async () => {
    const m = mocker(
      `${base} type P { user: User, deletedUserId: ID! } type Mutation { deleteUser(id: ID!): P }`,
    )
    expect(
      (await m.data('mutation { deleteUser(id: 1) { deletedUserId user { id } } }')).deleteUser,
    ).toEqual({ deletedUserId: '1', user: { id: '1' } })
  })
})

describe('a mutation without an id', () => {
  const schema = `type User { id: ID!, login: String!, age: Int! } input Fields { login: String, age: Int, fancy: Int }
    type Query { users: [User!]! }
    type Mutation {
      updateUsers(where: Fields!, data: Fields!): [User!]!, updateUser(where: Fields, data: Fields!): User
      updateUserByLogin(login: String!, patch: Fields!): User, upsertUser(where: Fields!, create: Fields!, update: Fields!): User
      deleteUser(login: String!): User, deleteUsers(where: Fields!): Int!, login(login: String!, password: String!): User!
    }`
  const User = [
    { id: 1, login: 'ada', age: 30 },
    { id: 2, login: 'grace', age: 40 },
    { id: 3, login: 'mary', age: 40 },
  ]

  test.each([
    [
      'updateUsers(where: { age: 40 }, data: { age: 41 }) { id }',
      [{ id: '2' }, { id: '3' }],
      'ada 30,grace 41,mary 41',
    ],
    [
      'updateUser(where: { login: "mary" }, data: { login: "m" }) { id }',
      { id: '3' },
      'ada 30,grace 40,m 40',
    ],
    [
      'updateUser(where: { login: "nobody" }, data: { age: 1 }) { id }',
      null,
      'ada 30,grace 40,mary 40',
    ],
    [
      'updateUser(where: { fancy: 1 }, data: { age: 1 }) { age }',
      { age: 1 },
      'ada 30,grace 40,mary 40',
    ],
    ['updateUser(data: { age: 1 }) { age }', { age: 1 }, 'ada 30,grace 40,mary 40'],
    [
      'updateUserByLogin(login: "grace", patch: { login: "g" }) { id }',
      { id: '2' },
      'ada 30,g 40,mary 40',
    ],
    [
      'upsertUser(where: { login: "ada" }, create: { age: 1 }, update: { age: 2 }) { id }',
      { id: '1' },
      'ada 2,grace 40,mary 40',
    ],
    [
      'upsertUser(where: { login: "new" }, create: { age: 1 }, update: { age: 2 }) { age }',
      { age: 1 },
      'ada 30,grace 40,mary 40,new 1',
    ],
    ['deleteUser(login: "grace") { id }', { id: '2' }, 'ada 30,mary 40'],
    ['deleteUsers(where: { age: 40 })', expect.any(Number), 'ada 30'],
    ['login(login: "grace", password: "") { id }', { id: '2' }, 'ada 30,grace 40,mary 40'],
    ['login(login: "other", password: "") { id }', { id: '1' }, 'ada 30,grace 40,mary 40'],
  ])('%s touches just the rows that it picks', async (call, result, rows) => {
    const m = mocker(schema, { data: { User } })
    expect((await m.data(`mutation { result: ${call} }`)).result).toEqual(result)
    expect(
      m.store
        .list('User')
        .map(({ login, age }) => `${login} ${age}`)
        .join(),
    ).toBe(rows)
  })

  test('finds a generated object by `where`, or makes one that matches', async () => {
    const m = mocker(schema)
    const update = async (login) =>
      (
        await m.data(
          `mutation { updateUser(where: { login: "${login}" }, data: { age: 1 }) { id login age } }`,
        )
      ).updateUser
    const [first] = (await m.data('{ users { id login } }')).users
    expect([await update(first.login), await update('new')]).toMatchObject([
      { ...first, age: 1 },
      { login: 'new', age: 1 },
    ])
  })
})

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
