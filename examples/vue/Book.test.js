import { DefaultApolloClient } from '@vue/apollo-composable'
import {
  createMockClient,
  mockGraphQLError,
  mockGraphQLResult,
  waitForGraphQLIdle,
} from 'apollo-automock'
import { expect, onTestFinished, test } from 'vitest'
import { createApp } from 'vue'
import { BOOK, Book } from './Book'

function mountBook() {
  const app = createApp(Book, { id: '1' }).provide(DefaultApolloClient, createMockClient())
  onTestFinished(() => app.unmount())
  return app.mount(document.createElement('div')).$el
}

test('loads a book and renames it', async () => {
  mockGraphQLResult(BOOK, { book: { title: 'Emma' } })
  const button = mountBook()
  expect(button.textContent).toBe('Loading')
  await waitForGraphQLIdle()
  expect(button.textContent).toBe('Emma')

  button.click()
  await waitForGraphQLIdle()
  expect(button.textContent).toBe('Persuasion')
})

test('shows an error', async () => {
  mockGraphQLError(BOOK, 'Forbidden')
  const button = mountBook()
  await waitForGraphQLIdle()
  expect(button.textContent).toBe('Forbidden')
})
