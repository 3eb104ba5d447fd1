import { afterAll, afterEach, beforeAll, beforeEach, expect } from '@jest/globals'
import type { Automocker } from '../../automocker/api'
import { current, setAutomocker } from '../../automocker/current'
import type { AutomockerOptions } from '../../automocker/options'
import { createAutomocker } from '../createAutomocker'
import { finishTest } from '../finishTest'
import { matchers } from '../matchers'
import { circusWith, concurrentTestsIn, failuresIn, runLast } from './circus'
import { inProject } from './projectPaths'

/**
 * Creates an automocker, makes it current, and resets it after each test. A mistake in a mock fails
 * the test, and a failed test's report lists its GraphQL calls.
 *
 * @example
 * setupAutomocker({ schema: './schema.graphql', factories: loadFactories('./factories') })
 */
export function setupAutomocker(options: AutomockerOptions): Automocker {
  const given = options?.schema
  const schema = Array.isArray(given) ? given.map(inProject) : inProject(given)
  const automocker = createAutomocker(schema ? { ...options, schema } : options)
  setAutomocker(automocker)
  expect.extend(matchers)

  // The hook moves out of its `describe`, and then runs after other blocks' tests as well.
  let isInTest = false
  const finish = async (): Promise<void> => {
    if (!isInTest) return
    isInTest = false
    await finishTest(
      [current.automocker ?? automocker, automocker],
      circus ? failuresIn(circus) : [],
    )
  }
  afterEach(finish)
  const circus = circusWith(finish)
  const block = circus?.currentDescribeBlock

  // A file may set up several, one for each `describe`.
  beforeAll(() => {
    setAutomocker(automocker)
    if (!circus) return
    runLast(circus, block!, finish)
    const concurrent = new Set(concurrentTestsIn(circus.rootDescribeBlock))
    current.isInConcurrentTest = () =>
      concurrent.has(expect.getState().currentConcurrentTestName?.() ?? '')
  })
  beforeEach(() => {
    setAutomocker(automocker)
    isInTest = true
  })
  afterAll(() => finishTest([automocker], []))
  return automocker
}
