import { expect, test } from '@jest/globals'
import { render, screen } from '@testing-library/react'
import { mockGraphQLNetworkError, mockGraphQLResult } from 'apollo-automock'
import { AutomockProvider, MockedProvider } from 'apollo-automock/react'
import { Book, BOOK } from './Book'

test('before the move: only the import of MockedProvider has changed', async () => {
  const author = { __typename: 'Author', id: '2', name: 'Jane Austen' }
  const book = { __typename: 'Book', id: '1', title: 'Emma', author }
  const mocks = [{ request: { query: BOOK, variables: { id: '1' } }, result: { data: { book } } }]
  render(
    <MockedProvider mocks={mocks}>
      <Book id="1" />
    </MockedProvider>,
  )

  await screen.findByText('Emma by Jane Austen')
  expect(BOOK).toHaveBeenRequestedTimes(1)
})

test('after the move: the test names only what it cares about', async () => {
  mockGraphQLResult(BOOK, { book: { title: 'Emma' } })
  render(
    <AutomockProvider>
      <Book id="1" />
    </AutomockProvider>,
  )

  await screen.findByText('Emma by Jane Austen')
  expect(BOOK).toHaveBeenRequestedWith({ id: '1' })
})

test('a server that is down', async () => {
  mockGraphQLNetworkError(BOOK, { status: 503 })
  render(
    <AutomockProvider>
      <Book id="1" />
    </AutomockProvider>,
  )

  expect((await screen.findByText('Unavailable')).tagName).toBe('P')
})
