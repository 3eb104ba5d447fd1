import { Kind, type DocumentNode, type GraphQLFormattedError } from 'graphql'
import type { RegisteredFactory } from '../backend/Backend'
import type { IncrementalFormat } from '../execution/incremental'
import type { Operation } from '../execution/Operation'
import type { AutomockError, CallSite } from '../support/errors'
import type { Dictionary, Range } from '../support/values'
import type { Expectation } from './report'
import type { MockCall, NetworkFailure } from './types'

/** A request as a transport hands it over. */
export interface Incoming {
  document: DocumentNode
  operationName?: string | undefined
  variables: unknown
  context: Dictionary
  /** Without it, `@defer` and `@stream` are answered in one piece. */
  incremental?: { format: IncrementalFormat; stream: boolean } | undefined
  scope?: Scope | undefined
  /** Has a subscription send one event without waiting for a trigger. */
  wantsEventNow?: boolean
}

/** The way back to the client. */
export interface Sink {
  next(chunk: Dictionary): void
  complete(): void
  fail(failure: NetworkFailure): void
  reject(mistake: AutomockError): void
  /** A subscription has been accepted. */
  open?(): void
  /** A reset has dropped the request. Nothing else will come. */
  drop?(kind: MockCall['kind']): void
}

/** Mocks that hold for some requests only, such as those from under one React provider. */
export interface Scope {
  typeMocks: readonly RegisteredFactory[]
  expectations: readonly Expectation[]
  answererFor(call: Call): Answerer | undefined
}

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
