import { registerFactory, typeForFactory, typeNameOf } from '../backend/factories/readFactories'
import { createStore } from '../backend/publicStore'
import { toDocument } from '../execution/documents'
import { generateFragmentData, generateOperationData } from '../execution/generateData'
import { generateObjectData } from '../execution/generateObjectData'
import { mockError, mockNetworkError, mockResult, readCallQuery } from '../mocks/handles'
import { readFailure } from '../mocks/inputs'
import type { Session } from '../mocks/Session'
import { Subscriptions } from '../mocks/subscriptions'
import type { MockOptions, NetworkFailure } from '../mocks/types'
import { waitForCalls, waitForIdle } from '../mocks/waits'
import type { SchemaModel } from '../schema/model'
import { captureSite, mistake, type AutomockError } from '../support/errors'
import { checkKeys } from '../support/suggest'
import { isRecord, show, type Dictionary } from '../support/values'
import type { Automocker, MockClient, MockClientOptions } from './api'
import { attachCore, combineMistakes, Core, coreOf } from './Core'
import { registerAutomocker } from './current'
import { OPTION_NAMES, resolveOptions, type AutomockerOptions } from './options'

/** The ways in to an automocker, which only adapters can make. */
export interface Transports {
  createLink(core: Core): Automocker['link']
  createClient(core: Core, link: Automocker['link'], options?: MockClientOptions): MockClient
  fetch(session: Session, ...request: Parameters<Automocker['fetch']>): Promise<Response>
  /** A network failure as the link would report it. */
  readFailure(failure: NetworkFailure): { result?: Dictionary; error?: Error }
}

export function assemble(
  transports: Transports,
  options: AutomockerOptions,
  inherited?: SchemaModel,
): Automocker {
  const core = new Core(resolveOptions(options, inherited))
  const { model, ids } = core.settings
  const link = transports.createLink(core)

  // The methods work on untyped data. Their generic signatures are for callers, hence the casts.
  const automocker: Automocker = {
    link,
    store: createStore(() => core.session.database),
    fetch: (input, init) => transports.fetch(core.active.session, input, init),
    execute: (document, variables) => execute(core, transports, document, variables) as never,
    createMockClient: (clientOptions) => transports.createClient(core, link, clientOptions),

    fork: (overrides = {}) => {
      checkKeys('fork()', overrides, OPTION_NAMES)
      const fork = assemble(
        transports,
        mergeOptions(options, overrides),
        overrides.schema ? undefined : model,
      )
      coreOf(fork).parent = core
      return fork
    },
    reset: async () => {
      const error = combineMistakes(await core.reset())
      if (error) throw error
    },
    takeAutomockErrors: () => core.takeMistakes(),

    mockGraphQLResult: (target, defaults, mockOptions) =>
      mockResult(core.session, target, defaults, mockOptions as MockOptions) as never,
    mockGraphQLError: (target, errors, mockOptions) =>
      mockError(core.session, target, errors, mockOptions as MockOptions) as never,
    mockGraphQLNetworkError: (target, error, mockOptions) =>
      mockNetworkError(core.session, target, error, mockOptions as MockOptions) as never,
    mockGraphQLType: (typename, factory) => {
      const type = typeForFactory(model, typename, 'mockGraphQLType()')
      const { state } = core.session.database
      state.typeMocks = [
        ...state.typeMocks,
        registerFactory(model, ids, type, factory, 'type mock', captureSite()),
      ]
    },

    getGraphQLMockCalls: (...query) =>
      readCallQuery(core.session, query)
        .getCalls()
        .map(({ entry }) => entry as never),
    waitForGraphQLMockCalls: async (...query) => {
      const { label, getCalls, options: waitOptions } = readCallQuery(core.session, query)
      return waitForCalls(core.session, label, getCalls, waitOptions) as never
    },
    getGraphQLSubscriptionHandler: (target, variables) =>
      new Subscriptions(core.session, target, variables).handler() as never,
    waitForGraphQLSubscription: async (target, variables, waitOptions) =>
      new Subscriptions(core.session, target, variables).waitForHandler(waitOptions) as never,
    waitForGraphQLIdle: (waitOptions) => waitForIdle(core.session, waitOptions),
    pauseGraphQL: () => {
      core.session.isPaused = true
    },
    resumeGraphQL: async (resumeOptions) => {
      checkKeys('resumeGraphQL()', resumeOptions, ['networkError'])
      const { session } = core
      const failure = resumeOptions?.networkError
        ? readFailure(resumeOptions.networkError)
        : undefined
      await session.pacer.perform(() => session.resume(failure))
    },

    generateObjectData: (typename, defaults, generateOptions) =>
      generateObjectData(core.session.database, typename, defaults, generateOptions) as never,
    generateOperationData: (document, defaults, generateOptions) =>
      generateOperationData(core.session.database, document, defaults, generateOptions) as never,
    generateFragmentData: (fragment, defaults, generateOptions) =>
      generateFragmentData(core.session.database, fragment, defaults, generateOptions) as never,

    convertToGraphQLId: (typename, id) => {
      const wire = ids.toWire(model.require(typename, 'convertToGraphQLId()'), id)
      if (wire === undefined)
        throw mistake(`convertToGraphQLId(): ${show(id)} is not a valid id for ${typename}.`)
      return wire as never
    },
    getIdFromGraphQLId: (id) => {
      if (typeof id !== 'string' && typeof id !== 'number') {
        throw mistake(`getIdFromGraphQLId() takes an id, but got ${show(id)}.`)
      }
      const local = ids.decode(String(id))?.id ?? id
      return String(Number(local)) === local && Number.isSafeInteger(Number(local))
        ? Number(local)
        : local
    },
  }
  attachCore(automocker, core)
  registerAutomocker(core.settings, automocker)
  return automocker
}

/** Maps of types merge by type. Any other option is replaced. */
function mergeOptions(
  base: AutomockerOptions,
  overrides: Partial<AutomockerOptions>,
): AutomockerOptions {
  const merged: Dictionary = { ...base }
  for (const [name, value] of Object.entries<unknown>(overrides)) {
    const isMap =
      ['factories', 'keyFields', 'data'].includes(name) && isRecord(value) && !overrides.schema
    if (value !== undefined)
      merged[name] = isMap ? mergeByType(merged[name] as Dictionary, value) : value
  }
  return merged as unknown as AutomockerOptions
}

function mergeByType(base: Dictionary | undefined, overrides: Dictionary): Dictionary {
  const replaced = new Set(Object.keys(overrides).map(typeNameOf))
  const kept = Object.entries(base ?? {}).filter(([key]) => !replaced.has(typeNameOf(key)))
  return { ...Object.fromEntries(kept), ...overrides }
}

/** Resolves with the result. For a subscription, that is its first event, generated at once. */
function execute(
  core: Core,
  transports: Transports,
  source: unknown,
  variables: unknown,
): Promise<Dictionary> {
  return new Promise((resolve, reject) => {
    let document
    try {
      document = toDocument(source)
    } catch (error) {
      core.recordMistake(error as AutomockError)
      throw error
    }
    const cancel = core.receive(
      { document, variables, context: {}, wantsEventNow: true },
      {
        next: (result) => {
          resolve(result)
          cancel()
        },
        complete: () => {},
        fail: (failure) => {
          const { result, error } = transports.readFailure(failure)
          if (error) reject(error)
          else resolve(result!)
        },
        reject,
      },
    )
  })
}
