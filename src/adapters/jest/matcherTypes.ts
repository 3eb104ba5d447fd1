/* eslint-disable @typescript-eslint/no-empty-object-type -- these merge into Jest's */
import type { RequestMatchers } from '../RequestMatchers'

/** A typed document's variables. For a name or a mock, any. */
type VariablesOf<Subject> = Subject extends { __apiType?(variables: infer Variables): unknown }
  ? unknown extends Variables
    ? Record<string, unknown>
    : Variables
  : Record<string, unknown>

// For the globals, as @types/jest declares them.
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends RequestMatchers<VariablesOf<T>, R> {}
  }
}

// For `expect` from @jest/globals.
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends RequestMatchers<
    VariablesOf<T>,
    R
  > {}
}
