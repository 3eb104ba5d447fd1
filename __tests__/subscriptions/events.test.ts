import { gql } from '@apollo/client/core'
import { expect, test } from 'vitest'
import { idsOf, listen, mocker } from '../support'

const schema = `enum Wind { CALM GALE } type Kite { id: ID!, name: String!, wind: Wind! } type Club { id: ID!, kites: [Kite!]! }
  type Problem { message: String! } type KitePayload { kite: Kite, error: Problem } type Query { kites(wind: Wind): [Kite!]! }
  type Subscription { kiteDeleted: Kite, onDeleteKite: ID!, kiteDestroyed: KitePayload!, kiteRemoved(clubId: ID!): Kite!
    kiteUpdated(wind: Wind): Kite!, kites(wind: Wind): [Kite!]! }`
const data = {
  Kite: [
    { id: 1, wind: 'CALM' },
    { id: 2, wind: 'GALE' },
    { id: 3, wind: 'CALM' },
  ],
}

/** Sends one event to two listeners, and returns what both heard. */
async function send(m, selection, defaults) {
  const [field] = /^\w+/.exec(selection)
  const heard = [1, 2].map(() => listen(m.createMockClient(), gql(`subscription { ${selection} }`)))
  await m.getGraphQLSubscriptionHandler(field).trigger({ [field]: defaults })
  expect(heard[1].events).toEqual(heard[0].events)
  return heard[0].events[0][field]
}

test.each([
  ['kiteDeleted { id }', { id: '1' }],
  ['onDeleteKite', '1'],
  ['kiteDestroyed { kite { id } }', { kite: { id: '1' } }],
])('%s shows its object, which is then gone', async (selection, defaults) => {
  const m = mocker(schema, { data })
  expect([await send(m, selection, defaults)]).toMatchObject([defaults])
  expect(idsOf((await m.data('{ kites { id } }')).kites)).toEqual(['2', '3'])
})

test('a deletion that names no row takes one that is left', async () => {
  const m = mocker(schema, { data })
  const gone = []
  for (let count = 0; count < 3; count++)
    gone.push((await m.data('subscription { kiteDeleted { id } }')).kiteDeleted.id)
  expect([gone.sort(), m.store.list('Kite')]).toEqual([['1', '2', '3'], []])
})

test('a removal from a holder only unlinks', async () => {
  const m = mocker(schema, { data })
  m.store.set('Club', 1, { kites: [{ id: 1 }, { id: 2 }] })
  await send(m, 'kiteRemoved(clubId: 1) { id }', { id: 1 })
  expect([idsOf(m.store.get('Club', 1).kites), m.store.list('Kite').length]).toEqual([['2'], 3])
})

test('an update is about a row that the arguments allow', async () => {
  const m = mocker(schema, { data })
  expect(await send(m, 'kiteUpdated(wind: GALE) { id }', { name: 'New' })).toMatchObject({
    id: '2',
  })
  expect(m.store.get('Kite', 2).name).toBe('New')
})

test.each([{ data }, {}])(
  'a live query sends the list of the query of that name',
  async (options) => {
    const m = mocker(schema, options)
    const { kites } = await m.data('{ kites(wind: CALM) { id } }')
    expect(idsOf(await send(m, 'kites(wind: CALM) { id }'))).toEqual(idsOf(kites))
  },
)

test('an event carries no error unless one is given', async () => {
  const selection = 'kiteDestroyed { error { message } }'
  expect((await send(mocker(schema), selection)).error).toBeNull()
  expect((await send(mocker(schema), selection, { error: { message: 'No' } })).error.message).toBe(
    'No',
  )
})

test("an event about an object's part neither deletes nor creates the object", async () => {
  const m = mocker(
    `type Tag { id: ID! } type Kite { id: ID!, tags: [Tag!]! } type Query { kites: [Kite!]! }
    type Subscription { kiteTagRemoved: Kite!, kiteTagAdded: Kite! }`,
    { data: { Kite: [{ id: 1 }] } },
  )
  await send(m, 'kiteTagRemoved { id }', { id: 1 })
  await send(m, 'kiteTagAdded { id }')
  expect(idsOf(m.store.list('Kite'))).toEqual(['1'])
})
