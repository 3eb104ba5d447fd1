import { describe, expect, test } from 'vitest'
import { idsOf, mocker } from '../support'
import { base, clubs, kite } from './fixtures'

test('a `<type>Id` variable does not turn a create into an update', async () => {
  const m = mocker(`${base} type Mutation { createUser(name: String, bossId: ID): User! }`)
  const { createUser } = await m.data(
    'mutation ($userId: ID) { createUser(name: "New", bossId: $userId) { id boss { id } } }',
    { userId: '1' },
  )
  expect([createUser.id === '1', createUser.boss.id]).toEqual([false, '1'])
})

test('each call makes a new object, which joins the list of its type and no other', async () => {
  const m = mocker(`${base} type Mutation { createUser(name: String!): User! }`)
  const create = async () =>
    (await m.data('mutation { createUser(name: "Ada") { id } }')).createUser.id
  const made = [await create(), await create()]
  const { users, admins } = await m.data('{ users { id } admins { id } }')
  expect([made[0] === made[1], idsOf(users).slice(2), admins.length]).toEqual([false, made, 2])
})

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

describe('a created object', () => {
  test.each([
    ['Menu', 'menus'],
    ['Sku', 'skus'],
    ['Alias', 'aliases'],
    ['Cache', 'caches'],
    ['Quiz', 'quizzes'],
    ['Person', 'people'],
    ['PumpOutput', 'pumpOutputs'],
    ['OAuthKey', 'oauthKeys'],
    ['Kite', 'myKites'],
    ['Kite', 'findManyKite'],
    ['Kite', 'inventory'],
  ])('of type %s joins %s', async (type, field) => {
    const m = mocker(
      `type ${type} { id: ID! } type Query { ${field}: [${type}!]!, archived${type}s: [${type}!]! } type Mutation { create${type}: ${type}! }`,
    )
    const { made } = await m.data(`mutation { made: create${type} { id } }`)
    const { home, other } = await m.data(`{ home: ${field} { id } other: archived${type}s { id } }`)
    expect([home.slice(2), other.length]).toEqual([[made], 2])
  })

  test.each([
    ['search: ""', true],
    ['locale: "en"', true],
    ['includeArchived: true', true],
    ['direction: ASC', true],
    ['shelfId: 1', true],
    ['shelfId: 2', false],
    ['span: 5', true],
    ['span: 6', false],
  ])('is in a list that is read with %s: %s', async (args, isListed) => {
    const m =
      mocker(`${kite} enum Dir { ASC DESC } type Mutation { createKite(span: Int, shelfId: ID): Kite! }
      type Query { kites(search: String, locale: String, includeArchived: Boolean, direction: Dir, shelfId: ID, span: Int): [Kite!]! }`)
    const { createKite } = await m.data('mutation { createKite(span: 5, shelfId: 1) { id } }')
    expect(idsOf((await m.data(`{ kites(${args}) { id } }`)).kites).includes(createKite.id)).toBe(
      isListed,
    )
  })

  test('belongs to the viewer, unless it names another owner', async () => {
    const m = mocker(
      'type Kite { id: ID!, owner: User! } type User { id: ID!, kites: [Kite!]! } type Query { viewer: User! } type Mutation { createKite(ownerId: ID): Kite! }',
    )
    const { mine } = await m.data(
      'mutation { mine: createKite { id owner { id } } theirs: createKite(ownerId: 5) { id } }',
    )
    const { viewer } = await m.data('{ viewer { id kites { id } } }')
    expect([idsOf(viewer.kites).slice(2), mine.owner.id]).toEqual([[mine.id], viewer.id])
  })

  test('joins a list from a factory', async () => {
    const m = mocker(`${clubs} type Mutation { createKite: Kite! }`, {
      factories: { Query: { kites: [{ id: 1 }] } },
    })
    const { createKite } = await m.data('mutation { createKite { id } }')
    expect((await m.data('{ kites { id } }')).kites).toEqual([{ id: '1' }, createKite])
  })

  test.each([
    ['ID!', ''],
    ['CreateKitePayload } type CreateKitePayload { id: ID!', '{ id }'],
    ['Made } type Made { ok: Boolean, kiteId: ID', '{ id: kiteId }'],
  ])('exists when only its id is returned: %s', async (result, selection) => {
    const m = mocker(`${clubs} type Mutation { createKite(name: String): ${result} }`)
    const { createKite } = await m.data(`mutation { createKite(name: "New") ${selection} }`)
    expect((await m.data('{ kites { id name } }')).kites.slice(2)).toEqual([
      { id: createKite.id ?? createKite, name: 'New' },
    ])
  })
})

test('a result of another type takes the input, though a factory gives its id', async () => {
  const m = mocker(
    `${kite} type Receipt { id: ID!, name: String! } type Query { kites: [Kite!]! }
    type Mutation { createKite(name: String!): Receipt! }`,
    { factories: { Receipt: { id: 1 } } },
  )

  for (const name of ['Box', 'Arch'])
    expect((await m.data(`mutation { createKite(name: "${name}") { name } }`)).createKite).toEqual({
      name,
    })
})
