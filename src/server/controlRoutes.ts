import { parseJson, Refusal } from '../adapters/http/Refusal'
import type { Automocker } from '../automocker/api'
import { coreOf } from '../automocker/Core'
import { EXTRAS } from '../mocks/inputs'
import type { ErrorsInput, MockOptions, NetworkFailure } from '../mocks/types'
import { expandLists } from '../node/jsonDefaults'
import { checkKeys, suggest } from '../support/suggest'
import { isRecord, show, toWire, type Dictionary } from '../support/values'
import type { Site } from './Site'

export interface ControlRequest {
  method: string
  url: URL
  contextName: string
  body: string
}

interface Route {
  keys: string[]
  run(automocker: Automocker, target: string, body: Dictionary): unknown
}

const MAX_MOCKS = 10_000
const OPTIONS = ['variables', 'times', 'delay']

const ROUTES: Record<string, Route> = {
  result: {
    keys: ['defaults', 'errors', ...OPTIONS, ...EXTRAS],
    run: (automocker, target, body) =>
      void automocker.mockGraphQLResult(target, expandLists(body.defaults) as never, {
        ...optionsIn(body),
        ...extrasIn(body),
        errors: body.errors as ErrorsInput,
      }),
  },
  error: {
    keys: ['errors', ...OPTIONS, ...EXTRAS],
    run: (automocker, target, body) =>
      void automocker.mockGraphQLError(target, body.errors as ErrorsInput, {
        ...optionsIn(body),
        ...extrasIn(body),
      }),
  },
  'network-error': {
    keys: ['status', 'body', ...OPTIONS],
    run: (automocker, target, { status, body, ...rest }) => {
      const failure = status === undefined && body === undefined ? undefined : { status, body }
      automocker.mockGraphQLNetworkError(target, failure as NetworkFailure, optionsIn(rest))
    },
  },
  trigger: {
    keys: ['defaults', 'variables'],
    run: async (automocker, target, { defaults, variables }) => {
      const handler = await automocker.waitForGraphQLSubscription(target, variables as never)
      return { data: await handler.trigger(expandLists(defaults) as never) }
    },
  },
}

/** Carries out a request under `/automock/`, and returns the JSON to answer with. */
export async function control(site: Site, request: ControlRequest): Promise<unknown> {
  const { contexts } = site
  const { url, contextName } = request
  const name = url.pathname.slice('/automock/'.length)
  const names = [...Object.keys(ROUTES), 'scenario', 'calls', 'reset']
  if (!names.includes(name))
    throw new Refusal(404, `There is no such route under /automock/.${suggest(name, names)}`)
  const method = name === 'calls' ? 'GET' : 'POST'
  if (request.method !== method)
    throw new Refusal(405, `/automock/${name} takes ${method}.`, { allow: method })

  const existing = contexts.find(contextName)
  const mistakes = existing?.collectMistakes() ?? []
  if (name === 'reset') {
    await contexts.reset(contextName)
    return { mistakes }
  }
  if (name === 'calls') {
    const target = url.searchParams.get('target')
    const calls =
      (target
        ? existing?.automocker.getGraphQLMockCalls(target)
        : existing?.automocker.getGraphQLMockCalls()) ?? []
    return {
      calls: calls.map(({ kind, operationName, variables, context, result, errors }) => {
        return {
          kind,
          operationName,
          variables: showable(variables),
          headers: context.headers,
          result,
          errors,
        }
      }),
      mistakes,
    }
  }

  const body = parseJson(request.body, 'The request body')
  if (name === 'scenario') {
    if (!isRecord(body) || typeof body.name !== 'string')
      throw new Refusal(400, 'The body must be a JSON object with the "name" of a scenario, or "".')
    site.contextFor(contextName).scenarios.choose(body.name)
    return { ok: true }
  }
  const route = ROUTES[name]!
  if (!isRecord(body) || typeof body.target !== 'string') {
    throw new Refusal(
      400,
      'The body must be a JSON object with a "target": the name or the text of an operation.',
    )
  }
  checkKeys(`/automock/${name}`, body, ['target', ...route.keys])
  const { automocker } = site.contextFor(contextName)
  if (name !== 'trigger' && coreOf(automocker).session.mocks.length >= MAX_MOCKS) {
    throw new Refusal(
      429,
      'The limit of 10,000 mocks in one context is reached. POST /automock/reset clears them.',
    )
  }
  return (await route.run(automocker, body.target, body)) ?? { ok: true }
}

/** A call is logged with variables that were refused or never read, which may nest without end. */
function showable(variables: Dictionary): Dictionary {
  const shown = (value: unknown): unknown => {
    try {
      return toWire(value)
    } catch {
      return show(value)
    }
  }
  return Object.fromEntries(Object.entries(variables).map(([name, it]) => [name, shown(it)]))
}

function optionsIn({ variables, times, delay }: Dictionary): MockOptions {
  // JSON has no number for it.
  return { variables, times, delay: delay === 'Infinity' ? Infinity : delay } as MockOptions
}

function extrasIn({ extensions, status, headers }: Dictionary): MockOptions {
  return { extensions, status, headers } as MockOptions
}
