import type { VariablesMatcher } from '../mocks/types'

export interface RequestMatchers<TVariables, Result = void> {
  /** Passes if the document, name or mock has had a call. */
  toHaveBeenRequested(): Result
  /** Passes if it has had exactly this many calls. */
  toHaveBeenRequestedTimes(count: number): Result
  /** Passes if some call had these variables, among others. */
  toHaveBeenRequestedWith(variables: VariablesMatcher<TVariables>): Result
}
