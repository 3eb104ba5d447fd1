import type { Automocker } from '../automocker/api'
import { appendToError, combineMistakes, coreOf } from '../automocker/Core'
import { describeTraffic } from '../mocks/report'

/** An error of a failed test, as runners keep it. */
export interface Failure {
  message: string
  stack?: string | undefined
}

const reported = new WeakSet<object>()

/**
 * Resets a test's automockers, adds its GraphQL calls to the first of its errors, and rejects with a
 * mistake that the test has not met. It runs after the test's own hooks, so that theirs count too.
 */
export async function finishTest(
  automockers: readonly Automocker[],
  errors: readonly Failure[],
): Promise<void> {
  const cores = [...new Set(automockers)].map(coreOf)
  const { session, settings } = cores[0]!
  const unused = [...session.unusedMocks(), ...[...session.foreignMocks].flatMap((list) => list())]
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
        unused,
        settings.seedText,
        [target, ...errors].map(({ message }) => message).join('\n'),
      ),
    )
  }
  if (mistake) throw mistake
}
