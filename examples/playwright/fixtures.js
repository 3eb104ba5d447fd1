import { randomUUID } from 'node:crypto'
import { test as base } from '@playwright/test'
import { startMockServer } from 'apollo-automock/server'

export const test = base.extend({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern for the fixtures that it needs.
    async ({}, use) => {
      const server = await startMockServer({ schema: './schema.graphql', values: 'typical' })
      await use(server)
      await server.close()
    },
    { scope: 'worker' },
  ],

  /** Gives a new browser context a mock context of its own, and returns its page and automocker. */
  newVisitor: async ({ browser, server }, use) => {
    const visitors = []
    await use(async () => {
      const name = randomUUID()
      const page = await browser.newPage({
        baseURL: `http://127.0.0.1:${process.env.APP_PORT}`,
        extraHTTPHeaders: { 'x-automock-context': name },
      })
      // A browser's socket cannot send the header, so its address carries it.
      const socket = `${server.url.replace('http', 'ws')}?x-automock-context=${name}`
      await page.addInitScript((api) => (window.API = api), { http: server.url, socket })
      visitors.push({ page, automocker: server.automocker(name) })
      return visitors.at(-1)
    })
    for (const { page, automocker } of visitors) {
      await page.close()
      // A mistake in a mock fails the test here.
      await automocker.reset()
    }
  },
})
