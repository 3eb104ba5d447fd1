import { gql } from '@apollo/client'
import {
  createMockClient,
  getGraphQLMockCalls,
  mockGraphQLError,
  mockGraphQLNetworkError,
} from 'apollo-automock'
import { expect, test, vi } from 'vitest'
import { createLinks } from './links'

const BOOK = gql`
  query Book {
    book(id: 1) {
      id
    }
  }
`

const loadBook = (session = { token: 'abc' }) =>
  createMockClient({ link: createLinks(session) }).query({ query: BOOK })

test('the auth link adds its header', async () => {
  await loadBook()
  expect(getGraphQLMockCalls(BOOK)[0].context.headers).toEqual({ authorization: 'Bearer abc' })
})

test('the retry link gets past two server errors', async () => {
  mockGraphQLNetworkError(BOOK, { status: 503 }, { times: 2 })
  expect((await loadBook()).data.book.id).toBe('1')
  expect(BOOK).toHaveBeenRequestedTimes(3)
})

test('the error link signs the user out', async () => {
  const session = { signOut: vi.fn() }
  mockGraphQLError(BOOK, { message: 'Expired', extensions: { code: 'UNAUTHENTICATED' } })
  await expect(loadBook(session)).rejects.toThrow('Expired')
  expect(session.signOut).toHaveBeenCalledOnce()
})
