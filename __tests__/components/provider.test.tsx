import { gql, InMemoryCache } from '@apollo/client/core'
import { useApolloClient, useMutation, useQuery } from '@apollo/client/react'
import { fireEvent, render, screen, within } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import {
  getAutomocker,
  mockGraphQLResult,
  takeAutomockErrors,
  waitForGraphQLIdle,
} from 'apollo-automock'
import { AutomockProvider } from 'apollo-automock/react'
import { useState } from 'react'
import { describe, expect, test } from 'vitest'
import { TicketDocument } from '../../schema/operations'
import { isApollo3 } from '../support'
import { TicketDetail } from './app'

const testingModule = isApollo3 ? '@apollo/client/testing' : '@apollo/client/testing/react'
const { MockedProvider } = await import(/* @vite-ignore */ testingModule)

describe('AutomockProvider', () => {
  const detail = (props) => (
    <AutomockProvider {...props}>
      <TicketDetail id="7" />
    </AutomockProvider>
  )

  test("uses the test's mocks and logs to the test's calls", async () => {
    mockGraphQLResult(TicketDocument, { ticket: { title: 'Mocked' } })
    render(detail({}))
    await screen.findByText('Mocked')
    expect(TicketDocument).toHaveBeenRequestedTimes(1)
  })

  test('`types` hold for its own children only', async () => {
    const views = ['A', 'B'].map(
      (title) => render(detail({ types: { Ticket: { title } } })).container,
    )
    await waitForGraphQLIdle()
    expect(views.map((view) => within(view).getByRole('heading').textContent)).toEqual(['A', 'B'])
  })

  test.each([
    [{ loading: true }, 'Loading ticket'],
    [{ errors: 'Forbidden' }, 'Forbidden'],
    [{ networkError: true }, 'Failed to fetch'],
    [{ networkError: { status: 503 } }, 'Response not successful: Received status code 503'],
  ])('%o is a one-liner', async (props, text) => {
    const { container } = render(detail(props))
    await waitForGraphQLIdle()
    expect(container.textContent).toBe(text)
  })

  test('a mock that missed is reported like any other', async () => {
    const automocker = getAutomocker().fork({ onUnusedMock: 'error' })
    render(
      detail({
        automocker,
        mocks: [{ request: { query: TicketDocument, variables: { ticketId: '8' } } }],
      }),
    )
    await screen.findByRole('heading')
    await expect(automocker.reset()).rejects.toThrow('ticketId was "7", not "8"')
  })

  test('keeps its client across renders, and follows a change of scenario', async () => {
    const automocker = getAutomocker().fork()
    const scenario = (title) => detail({ automocker, types: { Ticket: { title } } })
    const { rerender } = render(scenario('First'))
    await screen.findByText('First')
    rerender(scenario('First'))
    rerender(scenario('Second'))
    await screen.findByText('Second')
    expect(automocker.getGraphQLMockCalls()).toHaveLength(2)
  })
})

const query = gql`
  query User($id: ID! = "u1") {
    user(id: $id) {
      id
      firstname
      active
    }
  }
`
const mutation = gql`
  mutation Logout {
    logout
  }
`
const user = (firstname, id = 'u1') => ({
  data: { user: { __typename: 'User', id, firstname, active: true } },
})

function Name({ id = undefined, greeting = '' }) {
  const { data, error, refetch } = useQuery(query, { variables: id ? { id } : {} })
  if (error) return <p>Error: {error.message}</p>
  return data ? (
    <button onClick={() => refetch().catch(() => {})}>
      {greeting}
      {data.user.firstname}
    </button>
  ) : (
    <p>Loading</p>
  )
}

function Logout() {
  const [logout, { loading, data }] = useMutation(mutation)
  return (
    <button onClick={() => logout()}>
      {loading ? 'Leaving' : data ? `Left: ${data.logout}` : 'Leave'}
    </button>
  )
}

describe.each([
  ['MockedProvider', MockedProvider],
  ['AutomockProvider', AutomockProvider],
])('a suite written for MockedProvider passes under %s', (_, Provider) => {
  const show = (mocks, element = <Name />, props = {}) =>
    render(
      <Provider mocks={mocks} {...props}>
        {element}
      </Provider>,
    )
  const refetchAfter = async (text) => userEvent.click(await screen.findByText(text))

  test('a result, after a loading state', async () => {
    show([{ request: { query }, result: user('Ada') }])
    expect(screen.getByText('Loading')).toBeTruthy()
    expect(await screen.findByText('Ada')).toBeTruthy()
  })

  test('mocks are used in order, once each', async () => {
    show(['Ada', 'Grace'].map((name) => ({ request: { query }, result: user(name) })))
    await refetchAfter('Ada')
    expect(await screen.findByText('Grace')).toBeTruthy()
  })

  test('the mock with exactly these variables wins', async () => {
    show(
      [
        { request: { query }, result: user('Ada') },
        { request: { query, variables: { id: 'u2' } }, result: user('Grace', 'u2') },
      ],
      <Name id="u2" />,
    )
    expect(await screen.findByText('Grace')).toBeTruthy()
  })

  test('a variable matcher, a result function and maxUsageCount', async () => {
    let count = 0
    const matches = ({ id }) => id.startsWith('x')
    const request = isApollo3
      ? { request: { query }, variableMatcher: matches }
      : { request: { query, variables: matches } }
    show(
      [
        { ...request, maxUsageCount: 2, result: ({ id }) => user(`${id} ${++count}`, id) },
        { ...request, error: new Error('Spent') },
      ],
      <Name id="x1" />,
    )
    await refetchAfter('x1 1')
    await refetchAfter('x1 2')
    expect(await screen.findByText('Error: Spent')).toBeTruthy()
  })

  test('an error that is a plain object, on a mock with a key of its own', async () => {
    show([
      { label: 'signed out', request: { query }, error: { name: 'ServerError', message: 'Gone' } },
    ])
    expect(await screen.findByText('Error: Gone')).toBeTruthy()
  })

  test('GraphQL errors', async () => {
    show([{ request: { query }, result: { errors: [{ message: 'Forbidden' }] } }])
    expect(await screen.findByText('Error: Forbidden')).toBeTruthy()
  })

  test('a delay, and an infinite one', async () => {
    show(
      [
        { request: { query }, delay: Infinity },
        { request: { query: mutation }, delay: 30, result: { data: { logout: false } } },
      ],
      <div>
        <Name />
        <Logout />
      </div>,
    )
    fireEvent.click(screen.getByText('Leave'))
    await screen.findByText('Leaving')
    await screen.findByText('Left: false')
    expect(screen.getByText('Loading')).toBeTruthy()
  })

  test('cache and childProps', async () => {
    const cache = new InMemoryCache()
    show([{ request: { query }, result: user('Ada') }], <Name />, {
      cache,
      childProps: { greeting: 'Hi ' },
    })
    await screen.findByText('Hi Ada')
    expect(cache.extract()['User:u1'].firstname).toBe('Ada')
  })
})

describe('where it differs from MockedProvider on purpose', () => {
  const show = (mocks, element = <Name />) =>
    render(<AutomockProvider mocks={mocks}>{element}</AutomockProvider>)

  test('fields and variables can be deleted from a mock', async () => {
    show(
      [{ request: { query }, result: { data: { user: { firstname: 'Ada' } } } }],
      <Name id="u5" />,
    )
    expect(await screen.findByText('Ada')).toBeTruthy()
  })

  test('a loose match leaves a mock for the request that matches it exactly', async () => {
    show(
      [{ request: { query }, result: { data: { user: { firstname: 'Ada' } } } }],
      <div>
        <Name id="u5" />
        <Name greeting="Hi " />
      </div>,
    )
    expect(await screen.findByText('Hi Ada')).toBeTruthy()
    await waitForGraphQLIdle()
  })

  test('once the mocks are spent, the store answers', async () => {
    function Again() {
      const client = useApolloClient()
      const [name, setName] = useState('')
      const ask = async () =>
        setName((await client.query({ query, fetchPolicy: 'network-only' })).data.user.firstname)
      return <p onClick={ask}>Again: {name}</p>
    }
    show(
      [{ request: { query }, result: user('Ada') }],
      <div>
        <Name />
        <Again />
      </div>,
    )
    await screen.findByText('Ada')
    fireEvent.click(screen.getByText('Again:'))
    expect(await screen.findByText('Again: Ada')).toBeTruthy()
  })

  test('data that contradicts the schema is a mistake', async () => {
    show([{ request: { query }, result: user(7) }])
    await screen.findByText(/^Error/)
    expect(takeAutomockErrors()[0].message).toContain('7 is not a valid String')
  })
})
