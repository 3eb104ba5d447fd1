import * as Apollo from '@apollo/client/core'
import * as Hooks from '@apollo/client/react'
import { act, render } from '@testing-library/react'
import { createMockClient, mockGraphQLResult, waitForGraphQLIdle } from 'apollo-automock'
import { AutomockProvider } from 'apollo-automock/react'
import { StrictMode, Suspense } from 'react'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { isApollo3, track } from '../support'

const testingModule = '@apollo/client/testing'
const { MockLink } = await import(/* @vite-ignore */ testingModule)

const query = Apollo.gql`query Me { currentUser { id login } }`
const mock = { request: { query }, result: { data: { currentUser: { login: 'ada' } } } }

let client
function Login() {
  client = Hooks.useApolloClient()
  return <>{Hooks.useQuery(query).data?.currentUser.login ?? 'Loading'}</>
}

describe("AutomockProvider's client", () => {
  test('survives StrictMode, and stops on unmount without rejecting what is pending', async () => {
    const { container, unmount } = render(
      <StrictMode>
        <AutomockProvider mocks={[mock]}>
          <Login />
        </AutomockProvider>
      </StrictMode>,
    )
    await waitForGraphQLIdle()
    expect(container.textContent).toBe('ada')

    mockGraphQLResult(query, {}, { hold: true })
    const pending = track(client.query({ query, fetchPolicy: 'no-cache' }))
    const stop = vi.spyOn(client, 'stop')
    unmount()
    expect(stop).toHaveBeenCalledOnce()
    await waitForGraphQLIdle()
    expect(pending.state).toBe('pending')
  })

  test.runIf('RefetchEventManager' in Apollo)(
    'is the one that a RefetchEventManager refetches under StrictMode',
    async () => {
      const manager = new Apollo.RefetchEventManager({ sources: { windowFocus: true } })
      render(
        <StrictMode>
          <AutomockProvider refetchEventManager={manager}>
            <Login />
          </AutomockProvider>
        </StrictMode>,
      )
      await waitForGraphQLIdle()
      await act(async () => manager.emit('windowFocus', new Event('visibilitychange')))
      await waitForGraphQLIdle()
      expect(query).toHaveBeenRequestedTimes(2)
    },
  )

  test.skipIf(isApollo3)(
    "follows MockLink's default delay, whose function gets the operation",
    async () => {
      const before = MockLink.defaultOptions
      onTestFinished(() => void (MockLink.defaultOptions = before))
      const delay = vi.fn((operation) => (operation.getContext().isSlow ? 500 : 1))
      MockLink.defaultOptions = { delay }
      vi.useFakeTimers()
      const { container } = render(
        <AutomockProvider mocks={[mock]}>
          <Login />
        </AutomockProvider>,
      )
      await act(() => vi.advanceTimersByTimeAsync(5))
      expect([container.textContent, delay.mock.results[0].value]).toEqual(['ada', 1])
    },
  )
})

describe.runIf('useSuspenseQuery' in Hooks)(
  'a client that tests share suspends afresh in each',
  () => {
    let shared
    const Suspending = () => <>{Hooks.useSuspenseQuery(query).data.currentUser.login}</>

    test.each([
      ['ada', {}, 'ada'],
      ['held', { hold: true }, 'Loading'],
      ['bob', {}, 'bob'],
    ])('%s', async (login, options, text) => {
      mockGraphQLResult(query, { currentUser: { login } }, options)
      const page = (
        <Hooks.ApolloProvider client={(shared ??= createMockClient())}>
          <Suspense fallback="Loading">
            <Suspending />
          </Suspense>
        </Hooks.ApolloProvider>
      )
      await act(async () => void render(page))
      await waitForGraphQLIdle()
      expect(document.body.textContent).toBe(text)
    })
  },
)
