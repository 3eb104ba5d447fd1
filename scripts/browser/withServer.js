import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'

/** Starts a server that prints its address, and checks a page of it. */
export async function withServer(browser, cwd, args, check) {
  const server = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, NO_COLOR: '1' },
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const address = addressOf(server)
  const page = await browser.newPage()
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  // The pages must work offline, so anything for another host is stopped, and counts as a failure.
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
