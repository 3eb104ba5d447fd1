import type { Assertion } from 'vitest'
import type {
  MockHandle,
  TypedDocument,
  TypedDocumentText,
  VariablesMatcher,
} from '../../mocks/types'

interface RequestMatchers<TVariables> {
  /** Passes if the document, name or mock has had a call. */
  toHaveBeenRequested(): void
  /** Passes if it has had exactly this many calls. */
  toHaveBeenRequestedTimes(count: number): void
  /** Passes if some call had these variables, among others. */
  toHaveBeenRequestedWith(variables: VariablesMatcher<TVariables>): void
}

type WithRequestMatchers<TVariables> = Omit<Assertion, keyof RequestMatchers<never> | 'not'> &
  RequestMatchers<TVariables>

// Vitest's own `Assertion` has other type parameters in each major version, so it cannot be
// augmented for all of them. These two interfaces have none.
declare global {
  namespace Chai {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into Chai's
    interface Assertion extends RequestMatchers<Record<string, unknown>> {}
  }
}

declare module 'vitest' {
  interface ExpectStatic {
    <TData, TVariables = Record<string, unknown>>(
      subject:
        | MockHandle<TData, TVariables>
        | TypedDocument<TData, TVariables>
        | TypedDocumentText<TData, TVariables>,
      message?: string,
    ): WithRequestMatchers<TVariables> & { not: WithRequestMatchers<TVariables> }
  }
}
