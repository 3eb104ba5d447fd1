import type { Automocker } from '../automocker/api'
import { coreOf } from '../automocker/Core'
import { getAutomocker, getSharedAutomocker } from '../automocker/current'
import { isDocument } from '../execution/documents'
import { callOf } from '../mocks/Call'
import { checkVariablesMatcher } from '../mocks/inputs'
import { checkVariableNames } from '../mocks/Mock'
import { describeCalls } from '../mocks/report'
import { readTarget } from '../mocks/targets'
import type { MockCall, MockHandle } from '../mocks/types'
import { findMismatch } from '../mocks/variables'
import { checkOption } from '../support/suggest'
import { isCount, isPlainRecord, isRecord, own, show, tagOf } from '../support/values'

interface MatcherState {
  isNot?: boolean | undefined
  task?: object | undefined
  assertingTask?: object | undefined
}

interface MatcherResult {
  pass: boolean
  message(): string
  actual?: unknown
  expected?: unknown
}

const fixtures = new WeakMap<object, Automocker>()

/** Has the `expect` of a concurrent test look for calls in that test's own automocker. */
export function useAutomockerIn(task: object, automocker: Automocker): void {
  fixtures.set(task, automocker)
}

export const matchers = {
  toHaveBeenRequested(this: MatcherState, subject: unknown): MatcherResult {
    const { calls, explain } = inspect(this, subject)
    return { pass: calls.length > 0, message: () => explain('') }
  },

  toHaveBeenRequestedTimes(this: MatcherState, subject: unknown, count: number): MatcherResult {
    checkOption('count', count ?? null, isCount(count), 'a whole number')
    const { calls, explain } = inspect(this, subject)
    const message = (): string => explain(` ${times(count)}`)
    return { pass: calls.length === count, message, actual: calls.length, expected: count }
  },

  toHaveBeenRequestedWith(this: MatcherState, subject: unknown, variables: unknown): MatcherResult {
    checkVariablesMatcher(variables ?? null)
    if (isDocument(subject) || tagOf(subject) === 'String')
      checkVariableNames(readTarget(subject), variables)
    const { calls, explain } = inspect(this, subject)
    const { ids } = coreOf(getSharedAutomocker()).settings
    const pass = calls.some((call) => !findMismatch(ids, variables, callOf(call)))
    const latest = calls.at(-1)?.variables
    const canDiff = !pass && latest && typeof variables !== 'function'
    return {
      pass,
      message: () => explain(` with ${show(variables)}`),
      ...(canDiff && { expected: variables, actual: narrowTo(variables, latest) }),
    }
  },
}

function inspect(
  state: MatcherState,
  subject: unknown,
): { calls: MockCall[]; explain(how: string): string } {
  const isMock = isRecord(subject) && typeof subject.getCalls === 'function'
  const task = state.task ?? state.assertingTask
  const fixture = task && fixtures.get(task)
  const automocker = isMock ? undefined : (fixture ?? getAutomocker())
  const calls =
    automocker?.getGraphQLMockCalls(subject as string) ?? (subject as MockHandle).getCalls()
  const explain = (how: string): string => {
    const label = isMock ? 'the mock' : readTarget(subject).label
    const list = automocker
      ? `The calls made:\n${describeCalls(coreOf(automocker).session.calls)}`
      : calls
          .slice(-10)
          .map(({ variables }) => `  ${show(variables)}`)
          .join('\n')
    const expectation = `${label} ${state.isNot ? 'not ' : ''}to have been requested${how}`
    return `Expected ${expectation}. It was requested ${times(calls.length)}.\n${list}`.trimEnd()
  }
  return { calls, explain }
}

function times(count: number): string {
  return count === 1 ? 'once' : `${count} times`
}

/** Leaves out the variables that were not asked about, so that the diff shows only what matters. */
function narrowTo(expected: unknown, actual: unknown): unknown {
  if (!isPlainRecord(expected) || !isRecord(actual)) return actual
  return Object.fromEntries(
    Object.keys(expected).map((key) => [key, narrowTo(expected[key], own(actual, key))]),
  )
}
