import type { IncomingMessage, ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { ReadableStream } from 'node:stream/web'
import { Refusal } from '../adapters/http/Refusal'
import { AutomockError, messageOf } from '../support/errors'
import type { Context } from './Context'
import { CONTEXT_HEADER } from './Contexts'
import { control } from './controlRoutes'
import { graphiqlPage, PAGE_POLICY } from './graphiql'
import { checkCaller, readLimitedBody, urlOf } from './guards'
import type { Site } from './Site'
import { answerWithEvents, wantsEvents } from './streams/events'

export function handleRequest(
  site: Site,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  route(site, request, response).catch((error: unknown) => {
    if (response.headersSent) return response.destroy()
    const status =
      error instanceof Refusal ? error.status : error instanceof AutomockError ? 400 : 500
    site.log.problem(
      `${request.method} ${request.url?.slice(0, 80)}: ${status} ${messageOf(error)}`,
    )
    sendJson(
      response,
      status,
      { errors: [{ message: messageOf(error) }] },
      error instanceof Refusal ? error.headers : {},
    )
  })
}

async function route(
  site: Site,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  response.setHeader('x-content-type-options', 'nosniff')
  checkCaller(request, site.allowed)
  allowOrigin(request, response)
  const { method = 'GET', headers } = request
  if (method === 'OPTIONS') return void response.writeHead(204).end()

  const url = urlOf(request)
  const body = await readLimitedBody(request)
  const contextName = String(headers[CONTEXT_HEADER] ?? '')

  if (url.pathname.startsWith('/automock/')) {
    return sendJson(
      response,
      200,
      await control(site, { method, url, contextName, body: body.toString() }),
    )
  }
  if (url.pathname === '/') return void response.writeHead(302, { location: '/graphql' }).end()
  const isGraphQL = /^\/graphql\/?$/.test(url.pathname)
  if (url.pathname === '/graphql/stream' || (isGraphQL && wantsEvents(request)))
    return answerWithEvents(site, request, url, body, response)
  if (!isGraphQL) {
    throw new Refusal(404, 'There is nothing here. GraphQL is served at /graphql.')
  }
  if (method !== 'GET' && method !== 'POST') {
    throw new Refusal(405, 'GraphQL is served over GET and POST.', { allow: 'GET, POST' })
  }
  if (method === 'GET' && headers.accept?.includes('text/html')) {
    const page = graphiqlPage()
    const pageHeaders = {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': PAGE_POLICY,
    }
    return void response.writeHead(200, pageHeaders).end(page)
  }
  const init = {
    method,
    headers: Object.entries(headers).map(([name, value]): [string, string] => [
      name,
      String(value),
    ]),
    body: method === 'POST' ? new Uint8Array(body) : null,
  }
  return forward(site.contextFor(contextName), url, init, response)
}

async function forward(
  context: Context,
  url: URL,
  init: RequestInit,
  response: ServerResponse,
): Promise<void> {
  const controller = new AbortController()
  context.track(response)
  response.on('close', () => controller.abort())
  try {
    const answer = await context.automocker.fetch(url, { ...init, signal: controller.signal })
    response.setHeader('access-control-expose-headers', [...answer.headers.keys()].join(', '))
    response.writeHead(answer.status, Object.fromEntries(answer.headers))
    await pipeline(answer.body ? Readable.fromWeb(answer.body as ReadableStream) : [], response)
  } catch {
    // A mocked network error, or a client that has gone. Either way the connection breaks.
    response.destroy()
  } finally {
    context.collectMistakes()
  }
}

/** The origin has been checked by now. */
function allowOrigin({ headers }: IncomingMessage, response: ServerResponse): void {
  response.setHeader('vary', 'origin')
  if (!headers.origin) return
  response.setHeader('access-control-allow-origin', headers.origin)
  response.setHeader('access-control-allow-credentials', 'true')
  response.setHeader('access-control-allow-methods', 'GET, POST, PUT, DELETE')
  response.setHeader(
    'access-control-allow-headers',
    headers['access-control-request-headers'] ?? '',
  )
}

function sendJson(response: ServerResponse, status: number, body: unknown, headers = {}): void {
  const text = JSON.stringify(body, (_, value: unknown) =>
    value instanceof File ? { name: value.name, type: value.type, size: value.size } : value,
  )
  response
    .writeHead(status, { 'content-type': 'application/json; charset=utf-8', ...headers })
    .end(text)
}
