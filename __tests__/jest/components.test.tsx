/** @jest-environment jsdom */
import { useQuery } from '@apollo/client/react'
import { render, screen } from '@testing-library/react'
import { mockGraphQLResult, waitForGraphQLIdle } from 'apollo-automock'
import { AutomockProvider, MockedProvider } from 'apollo-automock/react'
import * as React from 'react'
import { KITE } from './documents'

const Kite = () => <h1>{useQuery(KITE, { variables: { id: '1' } }).data?.kite.title}</h1>

afterEach(() => void jest.useRealTimers())

test('MockedProvider plays its mocks, and logs them', async () => {
  const kite = {
    __typename: 'Kite',
    id: '1',
    title: 'Box',
    maker: { __typename: 'Maker', name: '' },
  }
  const mocks = [{ request: { query: KITE, variables: { id: '1' } }, result: { data: { kite } } }]
  render(
    <MockedProvider mocks={mocks}>
      <Kite />
    </MockedProvider>,
  )
  await screen.findByText('Box')
  expect(KITE).toHaveBeenRequested()
})

test('AutomockProvider renders under fake timers', async () => {
  jest.useFakeTimers()
  mockGraphQLResult(KITE, { kite: { title: 'Delta' } })
  render(
    <AutomockProvider types={{ Maker: { name: 'Terns' } }}>
      <Kite />
    </AutomockProvider>,
  )
  await waitForGraphQLIdle()
  expect(screen.getByRole('heading').textContent).toBe('Delta')
})

test.each([MockedProvider, AutomockProvider])('%p keeps away from the devtools', (Provider) => {
  jest.useFakeTimers()
  render(
    <Provider>
      <i />
    </Provider>,
  )
  expect(['__APOLLO_CLIENT__' in window, jest.getTimerCount()]).toEqual([false, 0])
})
