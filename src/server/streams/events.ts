import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Handler, Response as Answer } from 'graphql-sse'
import { responseFor } from '../../adapters/failures'
import { parseJson, Refusal } from '../../adapters/http/Refusal'
import { chooseMediaType } from '../../adapters/http/request'
import { requirePeer } from '../../node/peers'
import { memo, once } from '../../support/memo'
import { isError, isRecord } from '../../support/values'
import type { Context } from '../Context'
import { CONTEXT_HEADER } from '../Contexts'
import type { Site } from '../Site'
import { Results } from './Results'

const EVENT_STREAM = 'text/event-stream'
const MAX_RESERVED = 1000

const peer = once(() => {
  const library = requirePeer<typeof import('graphql-sse')>('graphql-sse')
  if (library) return library
  throw new Refusal(
    501,
    'For GraphQL over server-sent events, run "npm install --save-dev graphql-sse".',
  )
})

/** Whether a request to /graphql takes server-sent events and nothing else. */
export function wantsEvents({ headers: { accept = '' } }: IncomingMessage): boolean {
  return accept.includes(EVENT_STREAM) && !chooseMediaType(accept)
}

// One for a server, so that a client's single connection outlasts the reset of its context.
const stateOf = memo((_site: Site) => {
  const handler: Handler<IncomingMessage, Context> = peer().createHandler({
    async onSubscribe({ raw: { headers }, url, method, context }, operation) {
      const results = await Results.of(context, operation, { headers, url, method })
      const { failure } = results
      if (!failure || isError(failure)) return results as never
      const { response, text } = responseFor(failure)
      return [
        text,
        { status: response.status, statusText: '', headers: Object.fromEntries(response.headers) },
      ] as Answer
    },
  })
  return { handler, reserved: 0 }
})

/** Speaks graphql-sse, with a connection for each operation or with one for all. */
export async function answerWithEvents(
  site: Site,
  request: IncomingMessage,
  url: URL,
  body: Buffer,
  response: ServerResponse,
): Promise<void> {
  const { method = 'GET', headers } = request
  const context = site.contextFor(String(headers[CONTEXT_HEADER] ?? ''))
  const state = stateOf(site)
  if (method === 'PUT' && state.reserved >= MAX_RESERVED)
    throw new Refusal(
      429,
      'The limit of 1,000 reserved event streams that are not yet open is reached.',
    )
  const json = method === 'POST' ? parseJson(body.toString(), 'The request body') : {}
  if (!isRecord(json)) throw new Refusal(400, 'An operation must be a JSON object with a "query".')
  const token = String(
    headers[peer().TOKEN_HEADER_KEY] ?? url.searchParams.get(peer().TOKEN_QUERY_KEY) ?? '',
  )
  // The handler keeps its streams in a plain object.
  if (token in Object.prototype) throw new Refusal(400, 'The stream token is not valid.')

  const get = (name: string): string | undefined => {
    const value = headers[name]?.toString()
    if (name === 'content-type') return value?.split(';')[0]
    return name === 'accept' && value?.includes(EVENT_STREAM) ? EVENT_STREAM : value
  }
  const [content, init] = await state.handler({
    method,
    url: url.href,
    headers: { get },
    body: json,
    raw: request,
    context,
  })
  if (init.status === 201) state.reserved++
  response.writeHead(init.status, init.headers)
  if (content === null || typeof content === 'string') return void response.end(content)

  if (token) state.reserved = Math.max(0, state.reserved - 1)
  const stop = (): void => void content.return(undefined)
  if (response.destroyed) stop()
  response.on('close', stop)
  for await (const text of content) response.write(text)
  response.end()
}
