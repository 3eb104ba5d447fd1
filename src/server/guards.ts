import type { IncomingMessage } from 'node:http'
import { Refusal } from '../adapters/http/Refusal'
import { MAX_UPLOAD_BYTES, tooLargeUpload } from '../adapters/http/uploads'
import { show } from '../support/values'

export interface Allowed {
  hosts: readonly string[]
  origins: readonly string[]
}

export const MAX_BODY_BYTES = 1024 * 1024

/** Keeps out other sites' pages, which a browser lets reach a local port directly or by DNS rebinding. */
export function checkCaller({ headers }: IncomingMessage, allowed: Allowed): void {
  const { host = '', origin } = headers
  const hostname = /^(\[[\da-f:.]+\]|[\w.-]+)(?::\d+)?$/i.exec(host)?.[1]?.toLowerCase()
  // A name that is allowed with a port is allowed on that port alone.
  const spellings = [hostname, host.toLowerCase(), `${host.toLowerCase()}:80`]
  if (
    !hostname ||
    !(isLoopback(hostname) || allowed.hosts.some((name) => spellings.includes(name.toLowerCase())))
  ) {
    throw new Refusal(403, `The Host ${show(host)} is not allowed. Add its name with --allow-host.`)
  }
  if (origin === undefined || allowed.origins.some((other) => other.replace(/\/$/, '') === origin))
    return
  const url = URL.canParse(origin) ? new URL(origin) : undefined
  if (url && (isLoopback(url.hostname) || url.host === host)) return
  throw new Refusal(403, `The Origin ${show(origin)} is not allowed. Add it with --allow-origin.`)
}

export function urlOf({ headers, url = '' }: IncomingMessage): URL {
  const address = `http://${headers.host}${url}`
  if (url.startsWith('/') && URL.canParse(address)) return new URL(address)
  throw new Refusal(400, 'The URL is malformed.')
}

function isLoopback(hostname: string): boolean {
  return /^(?:(?:[\w-]+\.)*localhost|127(?:\.\d{1,3}){3}|\[::1\])$/.test(hostname)
}

export function readLimitedBody(request: IncomingMessage): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    const isUpload = /^multipart\/form-data\b/i.test(request.headers['content-type'] ?? '')
    const limit = MAX_BODY_BYTES + (isUpload ? MAX_UPLOAD_BYTES : 0)
    let size = 0
    // The rest is read and discarded, or the client could not read the refusal.
    request.on('data', (chunk: Buffer) => {
      size += chunk.length
      if (size <= limit) chunks.push(chunk)
      else
        reject(
          isUpload
            ? tooLargeUpload()
            : new Refusal(413, 'The request body exceeds the limit of 1 MB.'),
        )
    })
    request.on('end', () => resolve(Buffer.concat(chunks)))
    request.on('error', reject)
  })
}
