import { describe, expect, test } from 'vitest'
import { mocker } from '../support'
import { library } from '../library'
import { data } from './fixtures'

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

test('a payload is not kept', async () => {
  const m = mocker(library)
  const update = 'mutation { updateBook(id: 1, input: {}) { success errors { message } } }'
  m.mockGraphQLResult('updateBook', { updateBook: { success: false, errors: [{}] } }, { times: 1 })
  await m.data(update)
  expect(await m.data(update)).toEqual({ updateBook: { success: true, errors: null } })
})

describe('a payload', () => {
  const schema = `type User { id: ID! } type Club { id: ID!, kites: [Kite!]! } type Kite { id: ID!, nodeId: ID!, name: String!, span: Int, club: Club! }
    type Edge { node: Kite! } type OnlyEdge { kiteEdge: Edge! } type Changed { kite: Kite, club: Club, viewer: User, deletedKiteNodeId: ID }
    type Query { me: User!, kites: [Kite!]! }
    type Mutation { createKite(name: String): OnlyEdge!, renameKite(id: ID!, name: String): OnlyEdge!
      deleteKite(id: ID!): Changed!, destroyKite(id: ID!): Club!, removeKiteFromClub(kiteId: ID!, clubId: ID!): Boolean }`
  const rows = {
    User: [{}, {}, {}],
    Club: [{ id: 1 }, { id: 2 }, { id: 3 }],
    Kite: data.Kite.map((it) => ({ ...it, club: { id: 3 } })),
  }

  test('that holds only an edge is about its node', async () => {
    const m = mocker(schema, { data: rows })
    await m.data(
      'mutation { createKite(name: "New") { kiteEdge { node { id } } } renameKite(id: 2, name: "Bow") { __typename } }',
    )
    expect(m.store.list('Kite').map(({ name }) => name)).toEqual(['Box', 'Bow', 'New'])
  })

  test("repeats its subject's relations and the viewer", async () => {
    const m = mocker(schema, { data: rows })
    const { me, kites } = await m.data('{ me { id } kites { nodeId } }')
    expect(
      await m.data(
        'mutation { deleteKite(id: 1) { club { id } viewer { id } deletedKiteNodeId } destroyKite(id: 2) { id } }',
      ),
    ).toEqual({
      deleteKite: { club: { id: '3' }, viewer: me, deletedKiteNodeId: kites[0].nodeId },
      destroyKite: { id: '3' },
    })
  })

  test('that unlinks hands no row to another holder', async () => {
    const m = mocker(schema, { data: rows })
    await m.data(
      'mutation { a: removeKiteFromClub(kiteId: 1, clubId: 3) b: removeKiteFromClub(kiteId: 2, clubId: 3) }',
    )
    expect(m.store.list('Club').flatMap(({ kites }) => kites)).toEqual([])
  })
})

test.each([[['userErrors']], [[]]])(
  'a success has no errors, with the nullFields %j',
  async (nullFields) => {
    const m = mocker(
      `type Query { a: Int } type Kite { id: ID! } type Mutation { createKite: Payload! }
    type Payload { kite: Kite, errorMessage: String, errors: [String!]! }`,
      { nullFields },
    )

    expect(await m.data('mutation { createKite { errorMessage errors } }')).toEqual({
      createKite: { errorMessage: null, errors: [] },
    })
  },
)

test('a payload repeats its input, and the same nodeId, when it finds no object', async () => {
  const m = mocker(
    `type Kite { id: ID!, nodeId: ID! } type Query { kites: [Kite!]! } input In { id: ID!, clientMutationId: String }
    type Payload { kite: Kite, clientMutationId: String, deletedKiteNodeId: ID }
    type Mutation { archiveKite(input: In!): Payload, deleteKite(input: In!): Payload }`,
    { data: { Kite: [{ id: 1, nodeId: 'one' }] } },
  )
  const deleteKite = 'mutation { deleteKite(input: { id: 1 }) { deletedKiteNodeId } }'

  expect(
    await m.data(
      'mutation { archiveKite(input: { id: 2, clientMutationId: "a" }) { kite { id } clientMutationId } }',
    ),
  ).toEqual({ archiveKite: { kite: null, clientMutationId: 'a' } })
  expect([await m.data(deleteKite), await m.data(deleteKite)]).toEqual(
    Array(2).fill({ deleteKite: { deletedKiteNodeId: 'one' } }),
  )
})
