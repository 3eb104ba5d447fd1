import { describe, expect, test } from 'vitest'
import { idsOf, mocker } from '../support'
import { base, clubs, data, kite } from './fixtures'

test('a delete that is mocked to return null deletes nothing', async () => {
  const m = mocker(`${base} type Mutation { deleteUser(id: ID!): Boolean }`)
  m.mockGraphQLResult('deleteUser', { deleteUser: null }, { errors: 'Denied' })
  await m.execute('mutation { deleteUser(id: 2) }')
  expect(await m.data('{ user(id: 2) { id } }')).toEqual({ user: { id: '2' } })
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

test('a delete payload holds the object and its id', async () => {
  const m = mocker(
    `${base} type P { user: User, deletedUserId: ID! } type Mutation { deleteUser(id: ID!): P }`,
  )
  expect(
    (await m.data('mutation { deleteUser(id: 1) { deletedUserId user { id } } }')).deleteUser,
  ).toEqual({ deletedUserId: '1', user: { id: '1' } })
})

describe('deleting', () => {
  test.each([
    [
      'deleteKite(input: Ref!): P } input Ref { id: ID! } type P { id: ID',
      'deleteKite(input: { id: 2 }) { id }',
      { id: '2' },
    ],
    [
      'deleteKite(id: ID!): DeleteKitePayload } type DeleteKitePayload { id: ID, clientMutationId: String',
      'deleteKite(id: 2) { id }',
      { id: '2' },
    ],
    ['deleteKites(ids: [ID!]!): Int!', 'deleteKites(ids: [2, 77])', 1],
    ['deleteKites(ids: [ID!]!): [ID!]!', 'deleteKites(ids: [2])', ['2']],
    [
      'deleteManyKite(where: Where): P } type P { count: Int!',
      'deleteManyKite(where: { span: { _gt: 20 } }) { count }',
      { count: 1 },
    ],
    [
      'deleteKiteByName(name: String!): P } type P { kite: Kite',
      'deleteKiteByName(name: "Arch") { kite { id } }',
      { kite: { id: '2' } },
    ],
  ])('by %s reports what is gone', async (definition, call, result) => {
    const m = mocker(
      `${clubs} input Size { _gt: Int } input Where { span: Size } type Mutation { ${definition} }`,
      { data },
    )
    expect([
      (await m.data(`mutation { result: ${call} }`)).result,
      idsOf(m.store.list('Kite')),
    ]).toEqual([result, ['1']])
  })

  test.each([
    ['{ span: { _gt: 20 } }', ['2']],
    ['{}', ['1', '2']],
    ['{ id: { _in: [] } }', []],
    ['{ id: { _in: [1, 2] }, span: { _gt: 20 } }', ['2']],
    ['{ near: "Oslo" }', []],
    ['{ id: { _in: [1] }, near: "Oslo" }', []],
    ['{ span: { _gt: null } }', []],
    ['{ _or: [] }', []],
  ])('where %s takes the rows %j, and never guesses', async (where, gone) => {
    const m = mocker(
      `${clubs} input Size { _gt: Int } input Ids { _in: [ID!] } input Where { id: Ids, span: Size, near: String, _or: [Where!] }
       type Deleted { affected_rows: Int!, returning: [Kite!]! } type Mutation { delete_Kite(where: Where!): Deleted! }`,
      { data },
    )
    const { delete_Kite } = await m.data(
      `mutation { delete_Kite(where: ${where}) { affected_rows returning { id } } }`,
    )
    expect(delete_Kite).toEqual({
      affected_rows: gone.length,
      returning: gone.map((id) => ({ id })),
    })
    expect(m.store.list('Kite')).toHaveLength(2 - gone.length)
  })

  test('by a name that nothing has returns an object of that name', async () => {
    const m = mocker(`${clubs} type Mutation { deleteKiteByName(name: String!): Kite }`)
    expect(await m.data('mutation { deleteKiteByName(name: "Box") { name } }')).toEqual({
      deleteKiteByName: { name: 'Box' },
    })
  })

  test('repeats the id of a type that has none', async () => {
    const m = mocker(
      'type Lamp { name: String } type P { deletedLampId: String! } type Query { a: Lamp } type Mutation { deleteLamp(lampId: String!): P! }',
    )
    expect(await m.data('mutation { deleteLamp(lampId: "desk") { deletedLampId } }')).toEqual({
      deleteLamp: { deletedLampId: 'desk' },
    })
  })

  test('twice gives the object both times where the result cannot be null', async () => {
    const m = mocker(`${clubs} type Mutation { deleteKite(id: ID!): Kite! }`)
    expect(
      await m.data('mutation { a: deleteKite(id: 1) { id } b: deleteKite(id: 1) { id } }'),
    ).toEqual({ a: { id: '1' }, b: { id: '1' } })
  })

  test('makes a lookup that cannot be null fail', async () => {
    const m = mocker(
      `${kite} type Query { kite(id: ID!): Kite! } type Mutation { deleteKite(id: ID!): Boolean! }`,
    )
    await m.data('mutation { deleteKite(id: 1) }')
    expect(await m.execute('{ kite(id: 1) { id } }')).toEqual({
      data: null,
      errors: [{ message: 'Kite not found.', path: ['kite'], extensions: { code: 'NOT_FOUND' } }],
    })
  })
})

describe.each([
  ['ID!', '', (result) => result],
  ['Deleted!', '{ deletedKiteId }', (result) => result.deletedKiteId],
  ['Gone', '{ id }', (result) => result.id],
])('a result of %s repeats the id', (type, selection, idIn) => {
  const schema = `${kite} type Query { kites: [Kite!]! } type Deleted { deletedKiteId: ID! }
    type Gone { id: ID!, success: Boolean, errors: [String!] } type Mutation { deleteKite(id: ID!): ${type} }`
  const deleted = async (m) =>
    idIn((await m.data(`mutation { deleteKite(id: 7) ${selection} }`)).deleteKite)

  test('when it is deleted twice', async () => {
    const m = mocker(schema, { ids: 'gid://shop/{type}/{id}' })
    expect([await deleted(m), await deleted(m)]).toEqual(Array(2).fill('gid://shop/Kite/7'))
  })

  test('when it is no row', async () => {
    expect(await deleted(mocker(schema, { data }))).toBe('7')
  })
})

test('a delete by a slug that finds nothing makes up no id', async () => {
  const m = mocker(
    `type Kite { id: ID!, slug: String! } type Query { kites: [Kite!]! }
    type Deleted { deletedKiteId: ID } type Mutation { deleteKiteBySlug(slug: String!): Deleted! }`,
    { data: { Kite: [{ id: 1, slug: 'box' }] } },
  )
  const deleted = async () =>
    (await m.data('mutation { it: deleteKiteBySlug(slug: "box") { deletedKiteId } }')).it
      .deletedKiteId

  expect([await deleted(), await deleted()]).toEqual(['1', null])
})
