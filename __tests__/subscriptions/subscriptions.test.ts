import { gql } from '@apollo/client/core'
import { createMockClient, getGraphQLSubscriptionHandler, getAutomocker } from 'apollo-automock'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { getUserUpdatesSubscriptionHandler } from '../../schema/mocks'
import { CurrentUserUpdatesDocument, UserUpdatesDocument } from '../../schema/operations'
import { graphQLErrorsOf, listen, mocker, networkErrorOf } from '../support'
import { library } from '../library'

const messages = gql`
  subscription Messages($room: ID!) {
    messageAdded(room: $room) {
      id
      text
      room
    }
  }
`

function openRoom() {
  const m = mocker(library)
  const client = m.createMockClient()
  const heard = listen(client, messages, { room: '1' })
  return { m, client, heard, handler: m.getGraphQLSubscriptionHandler(messages) }
}

afterEach(() => void vi.useRealTimers())

describe('subscriptions', () => {
  test('a trigger resolves with the event once it is delivered, and writes to the store', async () => {
    const heard = listen(createMockClient(), CurrentUserUpdatesDocument, { userId: '4' })
    const data = await getGraphQLSubscriptionHandler('userUpdates').trigger({
      userUpdates: { user: { id: '4', fullname: 'New Name' } },
    })
    expect(heard.events).toEqual([data])
    expect(data.userUpdates.user).toMatchObject({
      id: 'gid://helpdesk/User/4',
      fullname: 'New Name',
    })
    expect(getAutomocker().store.get('User', 4).fullname).toBe('New Name')
  })

  test("an event is about the subscription's own id", async () => {
    listen(createMockClient(), UserUpdatesDocument, { userId: '6' })
    expect((await getUserUpdatesSubscriptionHandler().trigger()).userUpdates.user.id).toBe(
      'gid://helpdesk/User/6',
    )
  })

  test.each(['real', 'fake'])('events are routed by variables, with %s timers', async (timers) => {
    if (timers === 'fake') vi.useFakeTimers()
    const { m, client, heard, handler } = openRoom()
    const [other, typing] = [
      listen(client, messages, { room: '2' }),
      listen(
        client,
        gql`
          subscription {
            typing
          }
        `,
      ),
    ]
    await m
      .getGraphQLSubscriptionHandler(messages, { room: '1' })
      .trigger({ messageAdded: { text: 'Hi' } })
    expect([heard.events, other.events, typing.events]).toMatchObject([
      [{ messageAdded: { id: expect.any(String), text: 'Hi', room: '1' } }],
      [],
      [],
    ])
    await handler.trigger(({ room }) => ({ messageAdded: { text: `To ${room}` } }))
    expect([heard.events[1], other.events[0]].map((event) => event.messageAdded.text)).toEqual([
      'To 1',
      'To 2',
    ])
  })

  test('each event is new, and all listeners see the same one', async () => {
    const { m, heard } = openRoom()
    const second = listen(
      m.createMockClient(),
      gql`
        subscription {
          messageAdded(room: "1") {
            id
          }
        }
      `,
    )
    const handler = m.getGraphQLSubscriptionHandler('messageAdded')
    await handler.trigger()
    await handler.trigger()
    const ids = ({ events }) => events.map(({ messageAdded }) => messageAdded.id)
    expect([new Set(ids(heard)).size, ids(second)]).toEqual([2, ids(heard)])
  })

  test('opening one is a call, which sends nothing by itself', async () => {
    const { m, heard } = openRoom()
    expect(await m.waitForGraphQLMockCalls('subscription', 'Messages')).toMatchObject([
      { variables: { room: '1' }, result: undefined },
    ])
    expect(heard.events).toEqual([])
  })

  test('a mock answers one as it opens, and it stays open', async () => {
    const m = mocker(library)
    m.mockGraphQLResult(messages, { messageAdded: { text: 'Welcome' } })
    const heard = listen(m.createMockClient(), messages, { room: '1' })
    const handler = await m.waitForGraphQLSubscription(messages)
    expect([heard.events, handler.closed()]).toMatchObject([
      [{ messageAdded: { text: 'Welcome' } }],
      false,
    ])
  })

  test('triggerErrors, error and complete reach the client', async () => {
    const [first, second, third] = [openRoom(), openRoom(), openRoom()]
    await first.handler.triggerErrors([{ message: 'No', extensions: { code: 'X' } }])
    await second.handler.error(new Error('Socket closed'))
    await third.handler.complete()
    expect(graphQLErrorsOf(first.heard.errors[0])).toEqual([
      { message: 'No', extensions: { code: 'X' } },
    ])
    expect(networkErrorOf(second.heard.errors[0]).message).toBe('Socket closed')
    expect([third.heard.isComplete, second.handler.closed(), third.handler.closed()]).toEqual([
      true,
      true,
      true,
    ])
  })

  test('closed() follows the client, and a trigger with no listener is reported', async () => {
    const { m, client, heard, handler } = openRoom()
    expect(handler.closed()).toBe(false)
    heard.stop()
    await m.waitForGraphQLIdle()
    expect(handler.closed()).toBe(true)
    await expect(handler.trigger()).rejects.toThrow('No subscription Messages is open any more')
    const again = listen(client, messages, { room: '3' })
    await handler.trigger()
    expect(again.events).toHaveLength(1)
  })

  test('a handler for one that was never established lists those that were', () => {
    expect(() => openRoom().m.getGraphQLSubscriptionHandler(messages, { room: '9' })).toThrow(
      'No subscription Messages with { room: "9" } has been established. Subscriptions so far:\n  subscription Messages { room: "1" }: open',
    )
  })

  test('one can be awaited', async () => {
    const m = mocker(library)
    await expect(
      m.waitForGraphQLSubscription(messages, undefined, { timeout: 10 }),
    ).rejects.toThrow('Waited 10 ms')
    setTimeout(() => listen(m.createMockClient(), messages, { room: '1' }), 20)
    expect((await m.waitForGraphQLSubscription('Messages')).closed()).toBe(false)
  })

  test('a mistake in a trigger rejects it and sends nothing', async () => {
    const { heard, handler } = openRoom()
    await expect(handler.trigger({ messageAdded: { txet: 'x' } })).rejects.toThrow(
      'subscription Messages, at messageAdded.txet',
    )
    expect([heard.events, heard.errors, handler.closed()]).toEqual([[], [], false])
  })

  test('a reset closes them without an error', async () => {
    const { m, heard, handler } = openRoom()
    await m.reset()
    await m.waitForGraphQLIdle()
    expect([handler.closed(), heard.errors]).toEqual([true, []])
  })
})
