import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { startMockServer } from 'apollo-automock/server'
import { onTestFinished } from 'vitest'

export const kites = `
  scalar Upload
  type Kite { id: ID!, name: String!, span: Int! }
  type Query { kite(id: ID!): Kite, kites: [Kite!]!, wind: Int! }
  type Mutation { createKite(name: String!): Kite!, attach(file: Upload!): Boolean }
  type Subscription { kiteLaunched: Kite! }`

/** A server that is closed with the test. `lines` is its log. */
export async function serve(options = {}) {
  const lines = []
  const server = await startMockServer({ schema: kites, log: (it) => lines.push(it), ...options })
  onTestFinished(() => server.close())
  const post = async (path, body, headers = {}) => {
    const response = await fetch(new URL(path, server.url), {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    })
    return { status: response.status, ...(await response.json()) }
  }
  const ask = (query, headers = {}) => post('/graphql', { query }, headers)
  return { ...server, lines, post, ask }
}

export const inContext = (name) => ({ 'x-automock-context': name })

/** A folder that is removed with the test. */
export function folderWith(files) {
  const path = mkdtempSync(join(tmpdir(), 'automock-'))
  onTestFinished(() => rmSync(path, { recursive: true }))
  const write = (name, content) => {
    mkdirSync(dirname(join(path, name)), { recursive: true })
    writeFileSync(join(path, name), typeof content === 'string' ? content : JSON.stringify(content))
  }
  for (const [name, content] of Object.entries(files)) write(name, content)
  return { path, write }
}
