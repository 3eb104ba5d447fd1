import assert from 'node:assert/strict'
import { afterEach, test } from 'node:test'
import { gql } from '@apollo/client'
import {
  createAutomocker,
  createMockClient,
  mockGraphQLResult,
  reset,
  setAutomocker,
} from 'apollo-automock'

setAutomocker(createAutomocker({ schema: new URL('schema.graphql', import.meta.url) }))
afterEach(() => reset())

const BOOK = gql`
  query Book {
    book(id: 1) {
      id
      title
    }
  }
`
const client = createMockClient()
const title = async () => (await client.query({ query: BOOK })).data.book.title

test('a mock gives the title', async () => {
  mockGraphQLResult(BOOK, { book: { title: 'Emma' } })
  assert.equal(await title(), 'Emma')
})

test('the next test starts afresh, with the same client', async () => {
  assert.notEqual(await title(), 'Emma')
})

test('reset rejects with a mistake that the code under test swallowed', async () => {
  mockGraphQLResult('Book', { book: { titel: 'Emma' } })
  await title().catch(() => {})
  await assert.rejects(reset(), /Did you mean "title"/)
})
