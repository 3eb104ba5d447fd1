import type { Automocker } from '../automocker/api'
import { assemble, type Transports } from '../automocker/assemble'
import type { AutomockerOptions } from '../automocker/options'
import type { Session } from '../mocks/Session'
import { once } from '../support/memo'
import { createClient } from './apollo/client'
import { readAsHttpLink } from './apollo/errors'
import { createLink } from './apollo/link'

const TRANSPORTS: Transports = {
  createLink,
  createClient,
  fetch: fetchFrom,
  readFailure: readAsHttpLink,
}

/**
 * Makes an isolated automocker. Under Vitest, `setupAutomocker` does this for you.
 *
 * @example
 * const automocker = createAutomocker({ schema: 'type Query { greeting: String! }' })
 * const { data } = await automocker.execute('{ greeting }')
 */
export function createAutomocker(options: AutomockerOptions): Automocker {
  return assemble(TRANSPORTS, options)
}

/** The request belongs to this session from now on, though reading it takes a while. */
async function fetchFrom(
  session: Session,
  input: string | URL | Request,
  init?: RequestInit,
): Promise<Response> {
  session.arriving++
  const arrived = once(() => void session.arriving--)
  try {
    // Loaded on first use, so that users of the link do not pay for HTTP.
    const { answerRequest } = await import('./http/fetch')
    return await answerRequest(session, arrived, input, init)
  } finally {
    arrived()
  }
}
