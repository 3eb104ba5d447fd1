import { gql } from '@apollo/client/core'
import { useMutation, useSubscription } from '@apollo/client/react'
import { act, fireEvent, render, screen } from '@testing-library/react'
import { AutomockProvider } from 'apollo-automock/react'
import { useEffect } from 'react'
import { describe, expect, test } from 'vitest'
import { mocker } from '../support'

const schema = `type Query { ok: Boolean } type Mutation { ringBell: Boolean! }
  type Subscription { bellRang: Int! }`
const Ring = gql('mutation Ring { ringBell }')
const Rang = gql('subscription Rang { bellRang }')

let ring
function Bell({ isInsistent = false }) {
  const heard = useSubscription(Rang).data !== undefined
  const [mutate, { loading }] = useMutation(Ring)
  ring = mutate
  useEffect(() => void (isInsistent && !heard && !loading && mutate()), [heard, loading])
  return <button onClick={() => mutate()}>{heard ? 'Heard' : 'Quiet'}</button>
}

describe.each([
  ['a resolver', (m, publish) => m.mockGraphQLType('Mutation', { ringBell: () => publish() })],
  ["a mock's function", (m, publish) => m.mockGraphQLResult(Ring, () => ({ ringBell: publish() }))],
])('an event that %s triggers', (_, setUp) => {
  function show(bell) {
    const m = mocker(schema, { act })
    setUp(m, () => (void m.getGraphQLSubscriptionHandler(Rang).trigger(), true))
    render(<AutomockProvider automocker={m}>{bell}</AutomockProvider>)
    return m
  }

  test('gets through while a wait runs', async () => {
    const m = show(<Bell isInsistent />)
    await m.waitForGraphQLIdle()

    expect(screen.getByRole('button').textContent).toBe('Heard')
    expect(m.getGraphQLMockCalls(Ring).length).toBeLessThan(5)
  })

  test('is found without a wait', async () => {
    const m = show(<Bell />)
    await m.waitForGraphQLSubscription(Rang)
    fireEvent.click(screen.getByText('Quiet'))

    expect(await screen.findByText('Heard')).toBeTruthy()
  })

  test("within the test's own act leaves later renders working", async () => {
    const m = show(<Bell />)
    await m.waitForGraphQLSubscription(Rang)
    await act(async () => void (await ring()))
    await m.waitForGraphQLIdle()
    expect(screen.getByRole('button').textContent).toBe('Heard')

    await m.reset()
    expect(render(<b>Rendered</b>).container.textContent).toBe('Rendered')
  })
})
