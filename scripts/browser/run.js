// Runs the packed package in headless Chromium: the browser example, and the server's GraphiQL page.
// CHROMIUM names the browser, if it is not `chromium` on the path. SCREENSHOT saves the page.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { installExample, pack, REPOSITORY, run } from '../workspace.js'

const folder = installExample('browser', pack())
const executablePath = process.env.CHROMIUM ?? run(folder, ['which', 'chromium']).trim()
const browser = await chromium.launch({ executablePath })

try {
  await withServer(
    folder,
    ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', '0'],
    checkExample,
  )
  run(folder, ['npx', 'vite', 'build'])
  await withServer(
    folder,
    ['node_modules/vite/bin/vite.js', 'preview', '--host', '127.0.0.1', '--port', '0'],
    checkExample,
  )
  await withServer(
    REPOSITORY,
    [
      join(folder, 'node_modules/apollo-automock/dist/cli.js'),
      'serve',
      '--schema',
      'schema/schema.graphql',
      '--port',
      '0',
    ],
    checkGraphiql,
  )
  console.log('Chromium: 3 passed, 0 failed')
} finally {
  await browser.close()
}

async function checkExample(page, url) {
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

async function checkGraphiql(page, url) {
  await page.goto(
    `${url}?query=${encodeURIComponent('{ ticket(ticketId: 7) { id title state customer { email } } }')}`,
  )
  await page.getByRole('button', { name: /Execute query/ }).click()
  await page.getByText('@example.').first().waitFor()
  await page.getByRole('button', { name: /Documentation Explorer/ }).click()
  await page.getByText('TicketArticlePayload').waitFor()
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT })
}

async function withServer(cwd, args, check) {
  const server = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, NO_COLOR: '1' },
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const address = addressOf(server)
  const page = await browser.newPage()
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  // Both pages must work offline, so anything for another host is stopped, and counts as a failure.
  await page.route(
    ({ hostname, protocol }) => protocol.startsWith('http') && hostname !== '127.0.0.1',
    (route) => route.abort().then(() => problems.push(route.request().url())),
  )
  try {
    await check(page, await address)
    assert.deepEqual(problems, [])
  } finally {
    if (problems.length > 0) console.error(problems)
    await page.close()
    server.kill()
  }
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    let output = ''
    const fail = () => reject(new Error(`The server did not start:\n${output}`))
    server.on('exit', fail)
    setTimeout(fail, 60_000).unref()
    server.stdout.on('data', (chunk) => {
      const address = /http:\/\/127\.0\.0\.1:\d+\S*(?=\s)/.exec((output += chunk))
      if (address) resolve(address[0])
    })
  })
}
