import assert from 'node:assert/strict'
import { run } from '../workspace.js'

export const checkVitePage = (folder) => async (page, url) => {
  await page.goto(url)
  await page.getByRole('heading', { name: 'Emma' }).waitFor()
  await page.getByText('Loading').waitFor()
  await page.getByText('Forbidden').waitFor()
  await page.getByText('Through fetch: Persuasion').waitFor()

  // The same seed gives the same values in Node and in a browser.
  const inNode = run(folder, [
    'npx',
    'apollo-automock',
    'sample',
    '--schema',
    'schema.graphql',
    '--operation',
    'book.graphql',
  ])
  await page.getByText(`by ${JSON.parse(inNode).data.book.author.name}`).waitFor()
}

export const checkGraphiql = (transport) => async (page, url) => {
  await page.goto(
    `${url}?query=${encodeURIComponent('{ ticket(ticketId: 7) { id title state customer { email } } }')}`,
  )
  await page.getByRole('button', { name: /Execute query/ }).click()
  await page.getByText('@example.').first().waitFor()
  await page.getByRole('button', { name: /Documentation Explorer/ }).click()
  await page.getByText('TicketArticlePayload').waitFor()
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT })

  let used = 'events'
  page.on('websocket', () => (used = 'socket'))
  const subscription = 'subscription { ticketUpdates(ticketId: 7) { ticket { title } } }'
  await page.goto(`${url}?query=${encodeURIComponent(subscription)}`)
  await page.getByRole('button', { name: /Execute query/ }).click()
  for (const title of ['Smoke', 'Flames']) {
    const body = JSON.stringify({
      target: 'ticketUpdates',
      defaults: { ticketUpdates: { ticket: { title } } },
    })
    // The route waits a second for the subscription, which a busy machine may take longer to open.
    const trigger = () => fetch(new URL('/automock/trigger', url), { method: 'POST', body })
    for (let attempt = 1; !(await trigger()).ok; attempt++)
      assert.ok(attempt < 20, 'Nothing subscribed.')
    await page.getByText(title).waitFor()
  }
  assert.equal(used, transport)
}

/** Goes from story to story in one page, as the sidebar does, so that shared state would show. */
export async function checkStories(page, url) {
  await page.goto(`${url}iframe.html?id=shelf--generated`)
  const items = page.getByRole('listitem')
  await items.first().waitFor()
  const generated = await items.allTextContents()
  const show = async (name) => {
    const status = await page.evaluate(
      (storyId) =>
        new Promise((resolve) => {
          const channel = window.__STORYBOOK_ADDONS_CHANNEL__
          channel.on('playFunctionThrewException', ({ message }) => resolve(message))
          channel.on('storyFinished', (it) => it.storyId === storyId && resolve(it.status))
          channel.emit('setCurrentStory', { storyId, viewMode: 'story' })
        }),
      `shelf--${name}`,
    )
    assert.equal(status, 'success')
  }

  for (const [name, text] of [
    ['adding-a-book', 'Emma'],
    ['loading', 'Loading'],
    ['failed', 'The library is closed'],
    ['empty', 'No books yet'],
    ['adding-a-book', 'Emma'],
    ['generated', generated[0]],
  ]) {
    await show(name)
    await page.locator('#storybook-root').getByText(text).waitFor()
  }
  assert.deepEqual(await items.allTextContents(), generated)
}
