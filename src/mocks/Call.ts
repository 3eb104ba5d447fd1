import { Kind, type GraphQLFormattedError } from 'graphql'
import type { GuessedValue } from '../backend/Backend'
import type { Operation } from '../execution/Operation'
import type { CallSite } from '../support/errors'
import type { Dictionary, Range } from '../support/values'
import type { MockCall, NetworkFailure } from './types'

/** What to send. With nothing in it, a wholly generated result. */
export interface Reply {
  defaults?: unknown
  errors?: readonly GraphQLFormattedError[] | undefined
  withoutData?: boolean
  /** Leaves out the `data` key, and not just its value. */
  omitsData?: boolean
  extensions?: unknown
  failure?: NetworkFailure | undefined
}

/** Whatever takes charge of a call: a mock, or a provider's props. */
export interface Answerer {
  reply(variables: Dictionary): Reply | Promise<Reply>
  delay?: Range | undefined
  hold?: boolean | 'deferred' | undefined
  site?: CallSite | undefined
}

/** A call as the log keeps it. */
export interface Call {
  /** What users see of it. */
  entry: MockCall
  label: string
  /** Undefined when the schema rejected it. */
  operation?: Operation
  answerer?: Answerer | undefined
  /** The arguments that were not understood in answering it. */
  ignored?: ReadonlySet<string> | undefined
  guesses?: readonly GuessedValue[] | undefined
  state:
    'starting' | 'waiting' | 'answered' | 'open' | 'closed' | 'failed' | 'rejected' | 'cancelled'
}

export function rootFieldsOf({ operation, entry }: Call): readonly string[] {
  if (operation) return operation.rootFieldNames()
  return entry.document.definitions
    .flatMap((node) =>
      node.kind === Kind.OPERATION_DEFINITION ? node.selectionSet.selections : [],
    )
    .flatMap((node) => (node.kind === Kind.FIELD ? node.name.value : []))
}
