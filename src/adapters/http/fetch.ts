import { toDocument } from '../../execution/documents'
import { formatAskedFor } from '../../execution/incremental'
import { requestErrorsOf } from '../../execution/invalidRequest'
import { findDefinition } from '../../execution/Operation'
import type { HttpHead } from '../../mocks/Call'
import type { Session } from '../../mocks/Session'
import type { Incoming } from '../../mocks/transport'
import type { NetworkFailure } from '../../mocks/types'
import type { AutomockError } from '../../support/errors'
import { memo } from '../../support/memo'
import { webClass } from '../../support/platform'
import { isError, tagOf, type Dictionary } from '../../support/values'
import { errorForMistake, responseFor } from '../failures'
import { withContentType } from './headers'
import { MultipartStream } from './multipart'
import { PersistedQueries } from './persistedQueries'
import { Refusal } from './Refusal'
import { chooseMediaType, readBody, type Parameters } from './request'

/** How one operation came out, before it is put into a response. */
type Outcome =
  | { result: Dictionary; status?: number; http?: HttpHead | undefined }
  | { failure: NetworkFailure }
  | { stream: MultipartStream }

interface Exchange {
  session: Session
  request: Request
  signal: AbortSignal
  isBatched: boolean
}

// Requests need an absolute URL, and apps often use `/graphql`. Nothing is ever sent there.
const BASE_URL = 'http://localhost'

const persistedQueriesOf = memo((_session: Session) => new PersistedQueries())

/** `arrived` is called once the session has the request's operations. */
export async function answerRequest(
  session: Session,
  arrived: () => void,
  input: string | URL | Request,
  init: RequestInit = {},
): Promise<Response> {
  // A form is read as it is, since Node's Request does not know jsdom's, and would copy its Files.
  const form = tagOf(init.body) === 'FormData' ? (init.body as FormData) : undefined
  const { request, signal } = toRequest(input, form ? { ...init, body: null } : init)
  if (signal.aborted) throw reasonOf(signal)
  const mediaType = chooseMediaType(request.headers.get('accept'))
  try {
    const body = await readBody(request, mediaType, form)
    const isBatched = Array.isArray(body)
    const exchange = { session, request, signal, isBatched }
    const queries = [body]
      .flat()
      .map((parameters) => persistedQueriesOf(session).resolve(parameters))
    if (signal.aborted) throw reasonOf(signal)
    const runs = queries.map((query) => prepare(exchange, query))
    const outcomes = Promise.all(runs.map(async (run) => run()))
    arrived()
    return toResponse(await outcomes, isBatched, mediaType!)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return json({ errors: [{ message: error.message }] }, error.status, mediaType, error.headers)
  }
}

/** The signal of an old jsdom has neither `throwIfAborted` nor a `reason`. */
function reasonOf({ reason }: AbortSignal): Error {
  return (reason as Error | undefined) ?? new DOMException('The request was aborted', 'AbortError')
}

// The signal is kept out of the Request, because Node refuses the AbortSignal of jsdom.
function toRequest(input: string | URL | Request, { signal, ...init }: RequestInit) {
  if (typeof input === 'string' || !('url' in input)) {
    const request = new (webClass('Request'))(new URL(String(input), BASE_URL).href, init)
    return { request, signal: signal ?? request.signal }
  }
  const request = Object.keys(init).length > 0 ? new (webClass('Request'))(input, init) : input
  return { request, signal: signal ?? input.signal }
}

/** Checks an operation, and returns what runs it. A batch is checked whole before any of it runs. */
function prepare(
  { session, request, signal, isBatched }: Exchange,
  parameters: Parameters | { errors: Dictionary[] },
): () => Promise<Outcome> | Outcome {
  if ('errors' in parameters) return () => ({ result: parameters })
  const { query, operationName, variables, extensions } = parameters
  let document, kind
  try {
    document = toDocument(query)
    kind = findDefinition(document, operationName).operation
  } catch (error) {
    return () => {
      session.recordMistake(error as AutomockError)
      return outcomeOfMistake(error as AutomockError)
    }
  }
  if (kind === 'mutation' && request.method === 'GET') {
    throw new Refusal(405, 'A mutation must be sent with POST.', { allow: 'POST' })
  }

  const accept = request.headers.get('accept') ?? ''
  const canStream = !isBatched && accept.includes('multipart/mixed')
  if (kind === 'subscription' && !canStream) {
    throw new Refusal(
      406,
      'A subscription needs a request of its own, with "Accept: multipart/mixed;subscriptionSpec=1.0".',
    )
  }
  // Clients that name no draft, such as urql, read the older one.
  const format = formatAskedFor(accept) ?? 'deferSpec=20220824'
  const incoming: Incoming = {
    document,
    operationName,
    variables,
    context: {
      headers: Object.fromEntries(request.headers),
      url: request.url,
      method: request.method,
      extensions,
    },
    sender: { transform: undefined },
    incremental: canStream ? { format, stream: true } : undefined,
  }
  return () => deliver(session, incoming, signal, kind === 'subscription' ? undefined : format)
}

/** `format` is that of a deferred answer. A subscription has none. */
function deliver(
  session: Session,
  incoming: Incoming,
  signal: AbortSignal,
  format: string | undefined,
): Promise<Outcome> {
  const isSubscription = format === undefined
  const spec = format ?? 'subscriptionSpec=1.0'
  return new Promise((resolve, reject) => {
    let stream: MultipartStream | undefined
    let http: HttpHead | undefined

    const startStream = (): void =>
      resolve({ stream: (stream = new MultipartStream(spec, http, () => finish(cancel))) })
    const finish = (action?: () => void): void => {
      signal.removeEventListener('abort', abort)
      action?.()
    }
    const abort = (): void => {
      cancel()
      stream?.fail(reasonOf(signal))
      reject(reasonOf(signal))
    }

    signal.addEventListener('abort', abort, { once: true })
    const cancel = session.receive(incoming, {
      open: () => stream ?? startStream(),
      head: (given) => (http = given),
      next: (chunk) => {
        if (!stream && (isSubscription || chunk.hasNext)) startStream()
        if (stream) stream.send(isSubscription ? { payload: chunk } : chunk)
        else resolve({ result: chunk, http })
      },
      complete: () => finish(() => stream?.close()),
      fail: (failure) =>
        finish(() => (stream ? stream.fail(toFetchError(failure)) : resolve({ failure }))),
      reject: (mistake) =>
        finish(() => (stream ? stream.fail(mistake) : resolve(outcomeOfMistake(mistake)))),
      // The caller can still abort a dropped request, so the signal stays attached.
      drop: () => stream?.close(),
    })
  })
}

function outcomeOfMistake(mistake: AutomockError): Outcome {
  const errors = requestErrorsOf(mistake)
  if (errors) return { result: { errors }, status: 400 }
  return { result: { errors: [errorForMistake(mistake)] }, status: 500 }
}

/** Unless it is aborted or times out, a real fetch rejects with a TypeError, whose cause is the reason. */
function toFetchError(failure: NetworkFailure): Error {
  if (!isError(failure)) return new TypeError(`The connection ended with status ${failure.status}`)
  return /^(?:Type|Abort|Timeout)Error$/.test(failure.name)
    ? failure
    : new TypeError(failure.message, { cause: failure })
}

function toResponse(outcomes: Outcome[], isBatched: boolean, mediaType: string): Response {
  const results: Dictionary[] = []
  let status = 200
  const mocked: HttpHead = {}
  for (const outcome of outcomes) {
    if ('stream' in outcome) return outcome.stream.response
    if ('failure' in outcome) {
      if (isError(outcome.failure)) throw toFetchError(outcome.failure)
      return responseFor(outcome.failure).response
    }
    results.push(outcome.result)
    mocked.status ??= outcome.http?.status
    mocked.headers = { ...outcome.http?.headers, ...mocked.headers }
    // Under plain JSON, a well-formed request is answered with 200 even when it is invalid.
    if (!isBatched && mediaType !== 'application/json') status = outcome.status ?? 200
  }
  return json(isBatched ? results : results[0], mocked.status ?? status, mediaType, mocked.headers)
}

function json(
  body: unknown,
  status: number,
  mediaType = 'application/json',
  headers = {},
): Response {
  return new (webClass('Response'))(JSON.stringify(body), {
    status,
    headers: withContentType(`${mediaType}; charset=utf-8`, headers),
  })
}
