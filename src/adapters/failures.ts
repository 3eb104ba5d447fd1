import type { GraphQLFormattedError } from 'graphql'
import type { NetworkFailure } from '../mocks/types'
import { webClass } from '../support/platform'

/** What a client is told of a mistake that is no fault of its request. */
export function errorForMistake({ message }: Error): GraphQLFormattedError {
  return { message, extensions: { code: 'AUTOMOCK_MISTAKE' } }
}

export type StatusFailure = Exclude<NetworkFailure, Error>

/** The response that a server with this status and body would send. */
export function responseFor({ status, body }: StatusFailure): { response: Response; text: string } {
  const isText = body === undefined || typeof body === 'string'
  const text = [204, 205, 304].includes(status) ? '' : isText ? (body ?? '') : JSON.stringify(body)
  const headers = { 'content-type': `${isText ? 'text/plain' : 'application/json'}; charset=utf-8` }
  const ResponseClass = webClass('Response') as typeof Response | undefined
  // Without the class, an error still has what apps read of its response.
  const response = ResponseClass
    ? new ResponseClass(text || null, { status, headers })
    : ({
        status,
        statusText: '',
        ok: status < 300,
        headers: new Map(Object.entries(headers)),
      } as unknown as Response)
  return { response, text }
}
