import type { NetworkFailure } from '../mocks/types'

export type StatusFailure = Exclude<NetworkFailure, Error>

/** The response that a server with this status and body would send. */
export function responseFor({ status, body }: StatusFailure): { response: Response; text: string } {
  const isText = body === undefined || typeof body === 'string'
  const text = [204, 205, 304].includes(status) ? '' : isText ? (body ?? '') : JSON.stringify(body)
  const headers = { 'content-type': `${isText ? 'text/plain' : 'application/json'}; charset=utf-8` }
  return { response: new Response(text || null, { status, headers }), text }
}
