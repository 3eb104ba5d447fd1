import { isRecord, type Dictionary } from '../../support/values'
import { parseJson, Refusal } from './Refusal'
import { operationsWithFiles, readForm } from './uploads'

/** One operation as GraphQL over HTTP carries it. */
export interface Parameters {
  /** Absent when a persisted query's hash stands in for it. */
  query: string | undefined
  operationName: string | undefined
  variables: Dictionary | undefined
  extensions: Dictionary | undefined
}

const GRAPHQL_RESPONSE = 'application/graphql-response+json'
const JSON_TYPE = 'application/json'
const MAX_BATCH = 1000

/** The response type that the client prefers, or undefined if it takes none of them. */
export function chooseMediaType(accept: string | null): string | undefined {
  if (!accept?.trim()) return JSON_TYPE
  const wanted = accept
    .toLowerCase()
    .split(',')
    .map((range) => ({
      type: range.split(';')[0]!.trim(),
      quality: Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1),
    }))
    .filter(({ quality }) => quality > 0)
    .sort((a, b) => b.quality - a.quality)
    .map(({ type }) => type)
  const best = wanted.find((type) =>
    [GRAPHQL_RESPONSE, JSON_TYPE, 'application/*', '*/*'].includes(type),
  )
  if (best === GRAPHQL_RESPONSE) return best
  return best || wanted.includes('multipart/mixed') ? JSON_TYPE : undefined
}

export async function readBody(
  request: Request,
  mediaType: string | undefined,
  form: FormData | undefined,
): Promise<Parameters | Parameters[]> {
  if (request.method !== 'GET' && request.method !== 'POST') {
    throw new Refusal(405, 'GraphQL is served over GET and POST.', { allow: 'GET, POST' })
  }
  if (!mediaType)
    throw new Refusal(406, `The Accept header must allow ${GRAPHQL_RESPONSE} or ${JSON_TYPE}.`)
  if (request.method === 'GET') return readSearch(new URL(request.url).searchParams)

  const body = form ? operationsWithFiles(form) : await readPosted(request)
  if (!Array.isArray(body)) return checkParameters(body)
  if (body.length === 0 || body.length > MAX_BATCH) {
    throw new Refusal(400, `A batch must hold from 1 to ${MAX_BATCH} operations.`)
  }
  return body.map(checkParameters)
}

async function readPosted(request: Request): Promise<unknown> {
  const contentType = request.headers.get('content-type')?.toLowerCase() ?? ''
  const type = contentType.split(';')[0]!.trim()
  if (type === 'multipart/form-data') return operationsWithFiles(await readForm(request))
  const charset = /charset="?([\w-]+)/.exec(contentType)?.[1] ?? 'utf-8'
  if (type !== JSON_TYPE || !/^utf-?8$/.test(charset)) {
    throw new Refusal(
      415,
      `The Content-Type of a POST must be ${JSON_TYPE}, in UTF-8, or multipart/form-data.`,
    )
  }
  return parseJson(await request.text(), 'The request body')
}

function readSearch(search: URLSearchParams): Parameters {
  const object = (name: string): unknown => {
    const text = search.get(name)
    return text ? parseJson(text, `The parameter "${name}"`) : undefined
  }
  return checkParameters({
    query: search.get('query'),
    operationName: search.get('operationName'),
    variables: object('variables'),
    extensions: object('extensions'),
  })
}

function checkParameters(body: unknown): Parameters {
  if (!isRecord(body)) throw new Refusal(400, 'An operation must be a JSON object with a "query".')
  const read = <T>(name: string, expected: 'a string' | 'an object'): T | undefined => {
    const value = body[name] ?? undefined
    const isValid = expected === 'a string' ? typeof value === 'string' : isRecord(value)
    if (value === undefined || isValid) return value as T | undefined
    throw new Refusal(400, `The parameter "${name}" must be ${expected}.`)
  }
  const parameters: Parameters = {
    query: read('query', 'a string'),
    operationName: read<string>('operationName', 'a string') || undefined,
    variables: read('variables', 'an object'),
    extensions: read('extensions', 'an object'),
  }
  if (parameters.query !== undefined || parameters.extensions?.persistedQuery) return parameters
  throw new Refusal(400, 'The parameter "query" is missing.')
}
