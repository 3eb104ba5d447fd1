import { ApolloProvider } from '@apollo/client/react'
import { act, fireEvent, render, screen } from '@testing-library/react'
import {
  createMockClient,
  generateFragmentData,
  mockGraphQLResult,
  waitForGraphQLIdle,
} from 'apollo-automock'
import { AutomockProvider } from 'apollo-automock/react'
import { Suspense } from 'react'
import { expect, test } from 'vitest'
import { BOOK, Book, BYLINE, Byline, RENAME } from './Book'

const emma = { title: 'Emma', author: { name: 'Jane Austen' } }

// React 19 wants a component that suspends to be rendered in an awaited `act`.
const renderBook = () =>
  act(async () =>
    render(
      <AutomockProvider dataMasking>
        <Suspense fallback="Loading">
          <Book id="1" />
        </Suspense>
      </AutomockProvider>,
    ),
  )

test('suspends until the answer is released', async () => {
  const book = mockGraphQLResult(BOOK, { book: emma }, { hold: true })
  await renderBook()
  expect(screen.getByText('Loading')).toBeTruthy()
  await book.release()
  expect(screen.getByRole('heading').textContent).toBe('Emma by Jane Austen')
})

test("a fragment's fields are masked from the parent, and follow a mutation", async () => {
  await renderBook()
  await screen.findByTestId('__typename,id')
  fireEvent.click(screen.getByText('Rename'))
  await waitForGraphQLIdle()
  expect(RENAME).toHaveBeenRequestedWith({ title: 'Persuasion' })
  expect(screen.getByRole('heading').textContent).toMatch(/^Persuasion by /)
})

test('a useFragment component can be tested alone', () => {
  const client = createMockClient()
  const book = { __typename: 'Book', id: '1' }
  client.writeFragment({
    id: client.cache.identify(book),
    fragment: BYLINE,
    data: generateFragmentData(BYLINE, emma),
  })
  render(
    <ApolloProvider client={client}>
      <Byline book={book} />
    </ApolloProvider>,
  )
  expect(screen.getByRole('heading').textContent).toBe('Emma by Jane Austen')
})
