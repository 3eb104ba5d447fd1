import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { ReadableStream } from 'node:stream/web'
import type { Automocker } from '../automocker/api'
import { Refusal } from '../adapters/http/Refusal'
import { AutomockError, messageOf } from '../support/errors'
import { CONTEXT_HEADER, Contexts, type Context } from './Contexts'
import { control } from './controlRoutes'
import { graphiqlPage, PAGE_POLICY } from './graphiql'
import { checkCaller, readLimitedBody, type Allowed } from './guards'

export interface ServerOptions extends Allowed {
  maxContexts: number
  log(line: string): void
}

export function createMockServer(automocker: Automocker, options: ServerOptions): Server {
  const contexts = new Contexts(automocker, options.maxContexts, options.log)
  const server = createServer((request, response) => {
    route(request, response, contexts, options).catch((error: unknown) => {
      if (response.headersSent) return response.destroy()
      const status =
        error instanceof Refusal ? error.status : error instanceof AutomockError ? 400 : 500
      options.log(`${request.method} ${request.url?.slice(0, 80)}: ${status} ${messageOf(error)}`)
      sendJson(
        response,
        status,
        { errors: [{ message: messageOf(error) }] },
        error instanceof Refusal ? error.headers : {},
      )
    })
  })
  return server.on('close', () => void contexts.removeAll())
}

async function route(
  request: IncomingMessage,
  response: ServerResponse,
  contexts: Contexts,
  allowed: Allowed,
): Promise<void> {
  response.setHeader('x-content-type-options', 'nosniff')
  checkCaller(request, allowed)
  allowOrigin(request, response)
  const { method = 'GET', headers } = request
  if (method === 'OPTIONS') return void response.writeHead(204).end()

  const address = `http://${headers.host}${request.url}`
  if (!request.url?.startsWith('/') || !URL.canParse(address))
    throw new Refusal(400, 'The URL is malformed.')
  const url = new URL(address)
  const body = await readLimitedBody(request)
  const contextName = String(headers[CONTEXT_HEADER] ?? '')

  if (url.pathname.startsWith('/automock/')) {
    return sendJson(
      response,
      200,
      await control(contexts, { method, url, contextName, body: body.toString() }),
    )
  }
  if (url.pathname === '/') return void response.writeHead(302, { location: '/graphql' }).end()
  if (url.pathname !== '/graphql' && url.pathname !== '/graphql/') {
    throw new Refusal(404, 'There is nothing here. GraphQL is served at /graphql.')
  }
  if (method !== 'GET' && method !== 'POST') {
    throw new Refusal(405, 'GraphQL is served over GET and POST.', { allow: 'GET, POST' })
  }
  if (method === 'GET' && headers.accept?.includes('text/html')) {
    const page = await graphiqlPage()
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
  return forward(contexts.open(contextName), url, init, response)
}

async function forward(
  context: Context,
  url: URL,
  init: RequestInit,
  response: ServerResponse,
): Promise<void> {
  const controller = new AbortController()
  context.openResponses.add(response)
  response.on('close', () => {
    context.openResponses.delete(response)
    controller.abort()
  })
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
  response.setHeader('access-control-allow-methods', 'GET, POST')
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
