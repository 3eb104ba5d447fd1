import { afterAll, afterEach, beforeAll, beforeEach, expect } from '@jest/globals'
import type { Automocker } from '../../automocker/api'
import { coreOf } from '../../automocker/Core'
import { current, setAutomocker } from '../../automocker/current'
import type { AutomockerOptions } from '../../automocker/options'
import { createAutomocker } from '../createAutomocker'
import { finishTest } from '../finishTest'
import { matchers } from '../matchers'
import { acceptFailure, circusWith, concurrentTestsIn, failuresIn, runLast } from './circus'
import { claimMistake, failWithOwnMistakes } from './concurrentMistakes'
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
  coreOf(automocker).claimsMistake = claimMistake
  expect.extend(matchers)

  // The hook moves out of its `describe`, and then runs after other blocks' tests as well.
  let isInTest = false
  const finish = async (): Promise<void> => {
    if (!isInTest) return
    isInTest = false
    const automockers = [current.automocker ?? automocker, automocker]
    // The error of a `test.failing` says only that it has passed, and needs no report.
    const errors = circus && !circus.currentlyRunningTest?.failing ? failuresIn(circus) : []
    try {
      await finishTest(automockers, errors)
    } catch (mistake) {
      if (!circus || !acceptFailure(circus)) throw mistake
    }
  }
  afterEach(finish)
  const circus = circusWith(finish)
  const block = circus?.currentDescribeBlock

  // A file may set up several, one for each `describe`.
  beforeAll(() => {
    setAutomocker(automocker)
    if (!circus) return
    runLast(circus, block!, finish)
    concurrentTestsIn(block!).forEach(({ test }) => failWithOwnMistakes(test))
    const concurrent = new Set(concurrentTestsIn(circus.rootDescribeBlock).map(({ name }) => name))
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
