// Runs the packed package in headless Chromium: the examples for browsers, and the server's GraphiQL page.
// CHROMIUM names the browser, if it is not `chromium` on the path. SCREENSHOT saves the page.
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { installExample, pack, REPOSITORY, run } from '../workspace.js'
import { checkGraphiql, checkStories, checkVitePage } from './checks.js'
import { withServer } from './withServer.js'

const tarball = pack()
const executablePath = process.env.CHROMIUM ?? run(REPOSITORY, ['which', 'chromium']).trim()
const browser = await chromium.launch({ executablePath })
const vite = (...args) => [
  'node_modules/vite/bin/vite.js',
  ...args,
  '--host',
  '127.0.0.1',
  '--port',
  '0',
]
const serve = (folder) => [
  join(folder, 'node_modules/apollo-automock/dist/cli.js'),
  ...['serve', '--schema', join(REPOSITORY, 'schema/schema.graphql'), '--port', '0'],
]

try {
  const page = installExample('browser', tarball)
  await withServer(browser, page, vite(), checkVitePage(page))
  run(page, ['npx', 'vite', 'build'])
  await withServer(browser, page, vite('preview'), checkVitePage(page))
  console.log('The Vite page: passed, served and built')

  const stories = installExample('storybook', tarball)
  run(stories, ['npm', 'run', 'build'])
  await withServer(browser, stories, vite('preview', '--outDir', 'storybook-static'), checkStories)
  console.log('Storybook: passed')

  const app = installExample('playwright', tarball)
  const report = run(app, ['npm', 'test'], { CHROMIUM: executablePath })
  console.log(`Playwright: ${/\d+ passed/.exec(report)[0]}`)

  // The checkout has graphql-sse, and the app only graphql-ws.
  await withServer(browser, REPOSITORY, serve(app), checkGraphiql('events'))
  run(app, ['npm', 'install', '--prefer-offline', '@graphql-yoga/render-graphiql@5.24.1'])
  await withServer(browser, app, serve(app), checkGraphiql('socket'))
  console.log('GraphiQL: passed, over graphql-sse and graphql-ws')
} finally {
  await browser.close()
}
