import type { Settings } from '../backend/Backend'
import { runningBackend } from '../backend/factories/userCode'
import { mistake } from '../support/errors'
import type { Automocker } from './api'
import { coreOf } from './Core'

interface Current {
  automocker?: Automocker | undefined
  concurrentTests: number
}

// On the global object, because a bundler may give a setup file and a test a copy of this module each.
const holder = globalThis as { [key: symbol]: Current | undefined }
export const current: Current = (holder[Symbol.for('apollo-automock.current')] ??= {
  concurrentTests: 0,
})

const automockersBySettings = new WeakMap<Settings, Automocker>()

export function registerAutomocker(settings: Settings, automocker: Automocker): void {
  automockersBySettings.set(settings, automocker)
}

/** The current automocker, for uses that touch no state and so are safe in concurrent tests. */
export function getSharedAutomocker(): Automocker {
  const automocker = runningAutomocker() ?? current.automocker
  if (automocker) return automocker
  throw mistake(
    'There is no current automocker. Call setupAutomocker() in a file that your Vitest config lists ' +
      'in "setupFiles". Under another runner, call setAutomocker(createAutomocker(...)).',
  )
}

/**
 * The automocker that the package's functions act on.
 *
 * @example
 * const client = new ApolloClient({ cache, link: getAutomocker().link })
 */
export function getAutomocker(): Automocker {
  if (current.concurrentTests === 0 || runningAutomocker()) return getSharedAutomocker()
  throw mistake(
    'Concurrent tests cannot share the current automocker. Import `test` from ' +
      "'apollo-automock/vitest' and use its `automocker` fixture: " +
      "test.concurrent('...', ({ automocker }) => automocker.mockGraphQLResult(...)).",
  )
}

/**
 * Makes an automocker the current one, under runners other than Vitest.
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
  return current.concurrentTests === 0 ? current.automocker : undefined
}

/** Inside a factory, the package's functions mean the automocker that runs it. */
function runningAutomocker(): Automocker | undefined {
  const backend = runningBackend()
  return backend && automockersBySettings.get(backend.settings)
}
