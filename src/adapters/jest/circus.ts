import { show } from '../../support/values'
import type { Failure } from '../finishTest'

// Jest tells a hook neither whether its test has failed nor lets it choose its turn. Its runner,
// jest-circus, keeps both on the global object. Without that, the hooks still reset and find mistakes.

interface Block {
  type: 'describeBlock'
  name: string
  hooks: { fn: unknown }[]
  children: (Block | Test)[]
}

interface Test {
  type: 'test'
  name: string
  concurrent: boolean
  failing: boolean
  fn?: (this: unknown) => unknown
  /** Has the test's place. It is among the errors of a `test.failing` whose body has passed. */
  asyncError: Error
  /** Each is what was thrown, alone or beside an error that has the test's place. */
  errors: unknown[]
}

export interface Circus {
  rootDescribeBlock: Block
  currentDescribeBlock: Block
  currentlyRunningTest: Test | null
}

/** The runner's state, known by a hook that has just been added. */
export function circusWith(hook: unknown): Circus | undefined {
  return Object.getOwnPropertySymbols(globalThis)
    .filter(({ description }) => description === 'JEST_STATE_SYMBOL')
    .map((key) => Reflect.get(globalThis, key) as Circus | undefined)
    .find((state) => state?.currentDescribeBlock?.hooks.at(-1)?.fn === hook)
}

/** Has a hook of a block run after all others. They run from the inside out, each block's in order. */
export function runLast({ rootDescribeBlock }: Circus, { hooks }: Block, hook: unknown): void {
  const at = hooks.findIndex(({ fn }) => fn === hook)
  if (at >= 0) rootDescribeBlock.hooks.push(...hooks.splice(at, 1))
}

/** The running test's errors. One that is no Error, such as a timeout's text, is made one. */
export function failuresIn({ currentlyRunningTest }: Circus): Failure[] {
  return (currentlyRunningTest?.errors ?? []).map((entry, index, errors) => {
    const [thrown, placed = new Error()] = Array.isArray(entry)
      ? (entry as [unknown, Error?])
      : [entry]
    if (typeof (thrown as Partial<Failure> | null)?.message === 'string') return thrown as Failure
    const message = `thrown: ${typeof thrown === 'string' ? thrown : show(thrown)}`
    const stack = `Error: ${message}${/\n\s+at [^]*/.exec(placed.stack ?? '')?.[0] ?? ''}`
    return (errors[index] = Object.assign(new Error(message), { stack }))
  })
}

/** Lets a `test.failing` pass, since it has failed after its body. False for any other test. */
export function acceptFailure({ currentlyRunningTest: test }: Circus): boolean {
  if (!test?.failing) return false
  test.errors = test.errors.filter((entry) => [entry].flat()[0] !== test.asyncError)
  return true
}

/** The concurrent tests, with their full names as `expect` gives them. */
export function concurrentTestsIn({ children }: Block): { name: string; test: Test }[] {
  return children.flatMap((child) => {
    if (child.type === 'test') return child.concurrent ? { name: child.name, test: child } : []
    return concurrentTestsIn(child).map((it) => ({ ...it, name: `${child.name} ${it.name}` }))
  })
}
