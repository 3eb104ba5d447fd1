import {
  afterAll,
  beforeAll,
  beforeEach,
  chai,
  expect,
  test as baseTest,
  type TestAPI,
  type TestContext,
} from 'vitest'
import type { Automocker } from '../../automocker/api'
import { coreOf } from '../../automocker/Core'
import { current, getSharedAutomocker, setAutomocker } from '../../automocker/current'
import type { AutomockerOptions } from '../../automocker/options'
import { createAutomocker } from '../createAutomocker'
import { finishTest } from '../finishTest'
import { matchers, useAutomockerIn } from '../matchers'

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
  Object.keys(matchers).forEach(tellOfTask)

  // A file may set up several, one for each `describe`.
  beforeAll(() => setAutomocker(automocker))
  beforeEach(({ task, onTestFinished }) => {
    setAutomocker(automocker)
    const finish = finisher(task, () => [current.automocker ?? automocker, automocker])
    if (!mayOverlap(task)) return onTestFinished(finish)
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
    if (!mayOverlap(task)) return use(getSharedAutomocker())
    const fork = getSharedAutomocker().fork()
    coreOf(fork).parent = undefined
    useAutomockerIn(task, fork)
    onTestFinished(finisher(task, () => [fork]))
    return use(fork)
  },
})

/** Vitest 3 tells a matcher of no task, though the assertion knows it. */
function tellOfTask(matcher: string): void {
  chai.Assertion.overwriteMethod(
    matcher,
    (original: (...args: unknown[]) => unknown) =>
      function (this: Chai.AssertionStatic, ...args: unknown[]) {
        expect.setState({ assertingTask: chai.util.flag(this, 'vitest-test') as unknown } as object)
        return original.apply(this, args)
      },
  )
}

function finisher(task: Task, automockers: () => Automocker[]): () => Promise<void> {
  // A retried test keeps the errors of its earlier attempts.
  const earlierErrors = task.result?.errors?.length ?? 0
  return () => finishTest(automockers(), task.result?.errors?.slice(earlierErrors) ?? [])
}

/** Neighbouring concurrent suites run side by side, even if the tests within each take turns. */
function mayOverlap(task: Task): boolean {
  for (let suite = task.suite; suite; suite = suite.suite) {
    const { tasks } = suite.suite ?? suite.file
    const at = tasks.indexOf(suite)
    const neighbours = [tasks.slice(0, at).reverse(), tasks.slice(at + 1)].flatMap((side) => {
      const end = side.findIndex(({ concurrent }) => !concurrent)
      return end < 0 ? side : side.slice(0, end)
    })
    if (suite.concurrent && neighbours.some(({ mode }) => mode === 'run' || mode === 'queued'))
      return true
  }
  return !!task.concurrent
}
