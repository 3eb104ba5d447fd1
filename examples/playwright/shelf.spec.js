import { expect } from '@playwright/test'
import { test } from './fixtures.js'

test('visitors who add books at the same time each see their own', async ({ newVisitor }) => {
  const addBook = async (title) => {
    const { page, automocker } = await newVisitor()
    automocker.store.setRows('Book', [{ title: 'Persuasion' }])
    await page.goto('/')

    await page.getByLabel('Title').fill(title)
    await page.getByRole('button', { name: 'Add' }).click()

    await expect(page.getByRole('listitem')).toHaveText(['Persuasion', title])
    expect(automocker.getGraphQLMockCalls('AddBook').map((it) => it.variables)).toEqual([{ title }])
  }

  await Promise.all(['Emma', 'Sanditon', 'Lady Susan'].map(addBook))
})

test('a held answer shows as loading until it is released', async ({ newVisitor }) => {
  const { page, automocker } = await newVisitor()
  const books = automocker.mockGraphQLResult('Books', {}, { hold: true })
  await page.goto('/')

  await expect(page.getByText('Loading')).toBeVisible()
  await books.release()

  await expect(page.getByRole('listitem')).toHaveCount(2)
})

test('an error shows', async ({ newVisitor }) => {
  const { page, automocker } = await newVisitor()
  automocker.mockGraphQLError('Books', 'The library is closed')

  await page.goto('/')

  await expect(page.getByRole('alert')).toHaveText('The library is closed')
})

test('a notice arrives over the socket', async ({ newVisitor }) => {
  const { page, automocker } = await newVisitor()
  await page.goto('/')

  const notices = await automocker.waitForGraphQLSubscription('notice', undefined, {
    timeout: 10_000,
  })
  await notices.trigger({ notice: 'Closing soon' })

  await expect(page.getByRole('status')).toHaveText('Closing soon')
})
