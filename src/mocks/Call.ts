import { Kind, type DocumentNode, type GraphQLFormattedError } from 'graphql'
import type { GuessedValue, SerializeScalar } from '../backend/Backend'
import type { Operation } from '../execution/Operation'
import type { CallSite } from '../support/errors'
import type { Dictionary, Range } from '../support/values'
import type { MockCall, MockOptions, NetworkFailure } from './types'

/** What a mock says of the HTTP response that carries its result. */
export type HttpHead = Pick<MockOptions, 'status' | 'headers'>

/** What to send. With nothing in it, a wholly generated result. */
export interface Reply {
  defaults?: unknown
  /** The document as the test wrote it, with its `@client` fields. */
  written?: DocumentNode | undefined
  errors?: readonly GraphQLFormattedError[] | undefined
  withoutData?: boolean
  /** Leaves out the `data` key, and not just its value. */
  omitsData?: boolean
  extensions?: unknown
  http?: HttpHead | undefined
  failure?: NetworkFailure | undefined
}

/** Whatever takes charge of a call: a mock, or a provider's props. */
export interface Answerer {
  reply(variables: Dictionary): Reply | Promise<Reply>
  delay?: Range | undefined
  hold?: boolean | 'deferred' | undefined
  site?: CallSite | undefined
}

/** What a client does to an operation before a link sees it, so that a mock can be read the same way. */
export interface Sender {
  /** Undefined where the client is out of reach, and may have added to the document. */
  transform: ((document: DocumentNode) => DocumentNode) | undefined
  serializeVariables?: ((variables: Dictionary) => unknown) | undefined
  serializeScalar?: SerializeScalar | undefined
}

/** A call as the log keeps it. */
export interface Call {
  /** What users see of it. */
  entry: MockCall
  label: string
  /** Undefined when the schema rejected it. */
  operation?: Operation
  answerer?: Answerer | undefined
  /** For a call that something else answers, what the log says of that. */
  origin?: string
  sender: Sender | undefined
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

const CALL = Symbol.for('apollo-automock.call')

/** Lets the matchers get from what users see of a call to the rest of it. */
export function attachCall(call: Call): void {
  Object.defineProperty(call.entry, CALL, { value: call })
}

export function callOf(entry: MockCall): Call {
  return (entry as MockCall & { [CALL]: Call })[CALL]
}
