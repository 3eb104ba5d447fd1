// eslint-disable-next-line no-restricted-imports -- this entry runs in Node alone
import { AsyncLocalStorage } from 'node:async_hooks'
import { combineMistakes, type Core } from '../../automocker/Core'
import type { AutomockError } from '../../support/errors'

interface Running {
  isOver: boolean
  mistakes: Map<AutomockError, Core>
}

const running = new AsyncLocalStorage<Running>()

/** Jest runs no hooks around a concurrent test, so its body is made to fail with its own mistakes. */
export function failWithOwnMistakes(test: { fn?: (this: unknown) => unknown }): void {
  const { fn } = test
  if (!fn || fn.length > 0) return
  test.fn = async function () {
    const own: Running = { isOver: false, mistakes: new Map() }
    let untaken
    try {
      await running.run(own, () => fn.call(this))
    } finally {
      own.isOver = true
      untaken = [...own.mistakes].flatMap(([error, { mistakes }]) =>
        mistakes.includes(error) ? mistakes.splice(mistakes.indexOf(error), 1) : [],
      )
    }
    const mistake = combineMistakes(untaken)
    if (mistake) throw mistake
  }
}

export function claimMistake(core: Core, error: AutomockError): boolean {
  const own = running.getStore()
  if (!own || own.isOver) return false
  own.mistakes.set(error, core)
  return true
}
