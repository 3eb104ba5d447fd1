import type { Settings } from '../backend/Backend'
import { runningBackend } from '../backend/factories/userCode'
import { mistake } from '../support/errors'
import type { Automocker } from './api'
import { coreOf } from './Core'

interface Current {
  automocker?: Automocker | undefined
  concurrentTests: number
  /** For a runner whose hooks do not run around concurrent tests, and so cannot count them. */
  isInConcurrentTest?: () => boolean
  /** Each gives the automocker whose factory is running, if that is one of its copy's. */
  findersOfRunning?: (() => Automocker | undefined)[]
}

// On the global object, because the package may be loaded more than once: by `import` and by
// `require`, or again after `jest.resetModules()`.
const holder = globalThis as { [key: symbol]: Current | undefined }
export const current: Current = (holder[Symbol.for('apollo-automock.current')] ??= {
  concurrentTests: 0,
})
// Set apart, since a copy of an earlier release may have made the record.
const findersOfRunning = (current.findersOfRunning ??= [])

const automockersBySettings = new WeakMap<Settings, Automocker>()

function ownRunningAutomocker(): Automocker | undefined {
  const backend = runningBackend()
  return backend && automockersBySettings.get(backend.settings)
}

export function registerAutomocker(settings: Settings, automocker: Automocker): void {
  if (!findersOfRunning.includes(ownRunningAutomocker)) findersOfRunning.push(ownRunningAutomocker)
  automockersBySettings.set(settings, automocker)
}

/** The current automocker, for uses that touch no state and so are safe in concurrent tests. */
export function getSharedAutomocker(): Automocker {
  const automocker = runningAutomocker() ?? current.automocker
  if (automocker) return automocker
  throw mistake(
    'There is no current automocker. Call setupAutomocker() in a file that your Vitest config lists ' +
      'in "setupFiles", or your Jest config in "setupFilesAfterEnv". Under another runner, call setAutomocker(createAutomocker(...)).',
  )
}

/**
 * The automocker that the package's functions act on.
 *
 * @example
 * const client = new ApolloClient({ cache, link: getAutomocker().link })
 */
export function getAutomocker(): Automocker {
  if (!isConcurrent() || runningAutomocker()) return getSharedAutomocker()
  if (current.isInConcurrentTest) {
    throw mistake(
      'Concurrent tests cannot share the current automocker. Keep it in a constant outside the tests, and give each a fork of its own: const automocker = shared.fork().',
    )
  }
  throw mistake(
    'Concurrent tests cannot share the current automocker. Import `test` from ' +
      "'apollo-automock/vitest' and use its `automocker` fixture: " +
      "test.concurrent('...', ({ automocker }) => automocker.mockGraphQLResult(...)).",
  )
}

/**
 * Makes an automocker the current one, under runners other than Vitest and Jest.
 *
 * @example
 * setAutomocker(createAutomocker({ schema: './schema.json' }))
 * afterEach(() => reset())
 */
export function setAutomocker(automocker: Automocker): void {
  coreOf(automocker)
  current.automocker = automocker
}

/** The current automocker, unless there is none or tests are running side by side. */
export function automockerIfAny(): Automocker | undefined {
  return isConcurrent() ? undefined : current.automocker
}

/** Inside a factory, the package's functions mean the automocker that runs it. */
function runningAutomocker(): Automocker | undefined {
  return findersOfRunning.map((find) => find()).find(Boolean)
}

function isConcurrent(): boolean {
  return current.concurrentTests > 0 || !!current.isInConcurrentTest?.()
}
