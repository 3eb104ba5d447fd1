import {
  afterAll,
  beforeAll,
  beforeEach,
  expect,
  test as baseTest,
  type TestAPI,
  type TestContext,
} from 'vitest'
import type { Automocker } from '../../automocker/api'
import { appendToError, combineMistakes, coreOf } from '../../automocker/Core'
import { current, getSharedAutomocker, setAutomocker } from '../../automocker/current'
import type { AutomockerOptions } from '../../automocker/options'
import { describeTraffic } from '../../mocks/report'
import { createAutomocker } from '../createAutomocker'
import { matchers, useAutomockerIn } from './matchers'

type Task = TestContext['task']

/**
 * Creates an automocker, makes it current, and resets it after each test. A mistake in a mock fails
 * the test, and a failed test's report lists its GraphQL calls.
 *
 * @example
 * setupAutomocker({
 *   schema: './schema/graphql_introspection.json',
 *   factories: import.meta.glob('./factories/*.ts', { eager: true }),
 * })
 */
export function setupAutomocker(options: AutomockerOptions): Automocker {
  const automocker = createAutomocker(options)
  setAutomocker(automocker)
  expect.extend(matchers)

  // A file may set up several, one for each `describe`.
  beforeAll(() => setAutomocker(automocker))
  beforeEach(({ task, onTestFinished }) => {
    setAutomocker(automocker)
    const finish = finisher(task, () => [current.automocker ?? automocker, automocker])
    if (!task.concurrent) return onTestFinished(finish)
    current.concurrentTests++
    // What concurrent tests did through a shared client is the last one's to answer for.
    onTestFinished(() => (--current.concurrentTests === 0 ? finish() : undefined))
  })
  afterAll(() => {
    coreOf(automocker).successor = () => coreOf(getSharedAutomocker())
    return automocker.reset()
  })
  return automocker
}

/**
 * Vitest's `test` with an `automocker` fixture: the current one, or under `test.concurrent` a fork
 * of it that the test has to itself.
 *
 * @example
 * test.concurrent('shows the title', async ({ automocker }) => {
 *   automocker.mockGraphQLResult(TicketDocument, { ticket: { title: 'Printer on fire' } })
 * })
 */
export const test: TestAPI<{ automocker: Automocker }> = baseTest.extend<{
  automocker: Automocker
}>({
  automocker: async ({ task, onTestFinished }, use) => {
    if (!task.concurrent) return use(getSharedAutomocker())
    const fork = getSharedAutomocker().fork()
    coreOf(fork).parent = undefined
    useAutomockerIn(task, fork)
    onTestFinished(finisher(task, () => [fork]))
    return use(fork)
  },
})

const reported = new WeakSet<object>()

/** Runs after the test's own `afterEach` hooks, so that mistakes made in them count too. */
function finisher(task: Task, automockers: () => Automocker[]): () => Promise<void> {
  // A retried test keeps the errors of its earlier attempts.
  const earlierErrors = task.result?.errors?.length ?? 0
  return async () => {
    const cores = [...new Set(automockers())].map(coreOf)
    const errors = task.result?.errors?.slice(earlierErrors) ?? []
    const { session, settings } = cores[0]!
    const mistakes = (await Promise.all(cores.map((core) => core.reset()))).flat()
    mistakes.push(...cores.flatMap((core) => core.takeMistakesOfForks()))

    // A mistake that reached the test uncaught is among its errors already.
    const isNew = ({ message }: Error): boolean =>
      !errors.some((error) => error.message?.includes(message))
    const mistake = combineMistakes(mistakes.filter(isNew))
    const target = errors[0] ?? mistake
    if (target && !reported.has(target)) {
      reported.add(target)
      appendToError(
        target,
        describeTraffic(
          session.calls,
          session.unusedMocks(),
          settings.seedText,
          [target, ...errors].map(({ message }) => message).join('\n'),
        ),
      )
    }
    if (mistake) throw mistake
  }
}
