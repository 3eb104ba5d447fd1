import { STATUS_CODES, type IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import type { ExecutionArgs, GraphQLError, GraphQLFormattedError } from 'graphql'
import type { WebSocket } from 'ws'
import { Refusal } from '../../adapters/http/Refusal'
import { requirePeer } from '../../node/peers'
import { messageOf } from '../../support/errors'
import { once } from '../../support/memo'
import { isError, isRecord, type Dictionary } from '../../support/values'
import { CONTEXT_HEADER } from '../Contexts'
import { checkCaller, MAX_BODY_BYTES, urlOf } from '../guards'
import { SCENARIO_HEADER } from '../mockFiles/Scenarios'
import type { Site } from '../Site'
import { Results, type StreamedOperation } from './Results'

const peers = once(() => {
  const protocol = requirePeer<typeof import('graphql-ws')>('graphql-ws')
  const ws = requirePeer<typeof import('ws') & { Server: typeof import('ws').WebSocketServer }>(
    'ws',
  )
  // graphql-ws knows errors by the class of the copy that it requires.
  if (protocol && ws)
    return { protocol, ws, graphql: requirePeer<typeof import('graphql')>('graphql')! }
  throw new Refusal(501, 'For GraphQL over WebSocket, run "npm install --save-dev graphql-ws ws".')
})

/** Takes an HTTP upgrade, and speaks graphql-ws over it. */
export function acceptSocket(
  site: Site,
  request: IncomingMessage,
  socket: Duplex,
  head: Buffer,
): void {
  socket.on('error', () => socket.destroy())
  try {
    checkCaller(request, site.allowed)
    const url = urlOf(request)
    if (!/^\/graphql\/?$/.test(url.pathname))
      throw new Refusal(404, 'There is nothing here. GraphQL is served at /graphql.')
    const { protocol, ws } = peers()
    const { GRAPHQL_TRANSPORT_WS_PROTOCOL: name } = protocol
    if (!request.headers['sec-websocket-protocol']?.split(/\s*,\s*/).includes(name))
      throw new Refusal(
        400,
        `Only the subprotocol ${name} is spoken here, as by the package graphql-ws.`,
      )
    const options = { noServer: true, maxPayload: MAX_BODY_BYTES, handleProtocols: () => name }
    new ws.Server(options).handleUpgrade(request, socket, head, (opened) =>
      speak(site, opened, request, url),
    )
  } catch (error) {
    const status = error instanceof Refusal ? error.status : 500
    site.log.problem(`WebSocket ${request.url?.slice(0, 80)}: ${status} ${messageOf(error)}`)
    const body = JSON.stringify({ errors: [{ message: messageOf(error) }] })
    const headers = `connection: close\r\ncontent-type: application/json\r\ncontent-length: ${Buffer.byteLength(body)}`
    socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${headers}\r\n\r\n${body}`, () =>
      socket.destroy(),
    )
  }
}

function speak(site: Site, socket: WebSocket, request: IncomingMessage, url: URL): void {
  const answer = ({ contextValue }: ExecutionArgs) =>
    deliver(contextValue as Results, socket) as never
  const server = peers().protocol.makeServer({
    execute: answer,
    subscribe: answer,
    // graphql-ws 5 passes the whole message, and 6 its id and its payload.
    async onSubscribe({ connectionParams }, message: unknown, payload?: StreamedOperation) {
      const operation = payload ?? (message as { payload: StreamedOperation }).payload
      const headers = headersOf(request, url, connectionParams)
      try {
        const context = site.contextFor(String(headers[CONTEXT_HEADER] ?? ''))
        const results = await Results.of(context, operation, {
          headers,
          url: url.href,
          connectionParams,
        })
        if (socket.readyState !== socket.OPEN) await results.return()
        const { document, errors } = results
        const { operationName } = operation
        return (
          errors?.map(asGraphQLError) ??
          ({ document, operationName, contextValue: results } as ExecutionArgs)
        )
      } catch (error) {
        site.log.problem(`WebSocket: ${messageOf(error)}`)
        return [asGraphQLError({ message: messageOf(error) })]
      }
    },
  })
  const closed = server.opened(
    {
      protocol: socket.protocol,
      send: (data) => void (socket.readyState === socket.OPEN && socket.send(data)),
      close: (code, reason) => {
        site.log.problem(`WebSocket: ${code} ${reason}`)
        // A close frame has room for 123 bytes.
        socket.close(code, reason?.replace(/[^ -~]/g, '?').slice(0, 123))
      },
      onMessage: (listener) =>
        socket.on(
          'message',
          (data: Buffer) =>
            void listener(String(data)).catch(() => socket.close(4400, 'Invalid message received')),
        ),
    },
    undefined,
  )
  socket.on('error', (error) => site.log.problem(`WebSocket: ${error.message}`))
  socket.on('close', (code, reason) => void closed(code, String(reason)))
}

/** Browsers cannot set a socket's headers, so ours may also come in the URL or as parameters. */
function headersOf(
  { headers }: IncomingMessage,
  url: URL,
  parameters: Dictionary = {},
): Dictionary {
  const nested = isRecord(parameters.headers) ? parameters.headers : {}
  const ours = [CONTEXT_HEADER, SCENARIO_HEADER]
    .map((name) => [name, parameters[name] ?? nested[name] ?? url.searchParams.get(name)] as const)
    .filter(([, value]) => typeof value === 'string')
  return { ...headers, ...Object.fromEntries(ours) }
}

/** The results in the form that graphql-ws sends, and a mocked network error as a broken socket. */
function deliver(results: Results, socket: WebSocket): AsyncIterableIterator<Dictionary> {
  const next = async (): Promise<IteratorResult<Dictionary>> => {
    try {
      const step = await results.next()
      const errors = step.done
        ? undefined
        : (step.value.errors as GraphQLFormattedError[] | undefined)
      return errors
        ? { value: { ...(step.value as Dictionary), errors: errors.map(asGraphQLError) } }
        : step
    } catch {
      const failure = results.failure!
      // The protocol's own codes repeat HTTP's, as 4401 does 401.
      if (isError(failure)) socket.terminate()
      else socket.close(4000 + failure.status, STATUS_CODES[failure.status])
      return results.return()
    }
  }
  const iterator = {
    next,
    return: () => results.return(),
    [Symbol.asyncIterator]: () => iterator,
  }
  return iterator
}

function asGraphQLError(error: GraphQLFormattedError): GraphQLError {
  return Object.assign(new (peers().graphql.GraphQLError)(error.message), { toJSON: () => error })
}
