import type { Assertion } from 'vitest'
import type { MockHandle, TypedDocument, TypedDocumentText } from '../../mocks/types'
import type { RequestMatchers } from '../RequestMatchers'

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
