import type { DocumentNode } from 'graphql'
import type { RegisteredFactory } from '../backend/Backend'
import type { IncrementalFormat } from '../execution/incremental'
import type { AutomockError } from '../support/errors'
import type { Dictionary } from '../support/values'
import type { Answerer, Call, HttpHead, Sender } from './Call'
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
  sender?: Sender | undefined
  /** The request as the client's own library has it. */
  operation?: object
  /** Has a subscription send one event without waiting for a trigger. */
  wantsEventNow?: boolean
}

/** The way back to the client. */
export interface Sink {
  /** Comes before the first chunk, if the mock has a status or headers. */
  head?(http: HttpHead): void
  next(chunk: Dictionary): void
  complete(): void
  fail(failure: NetworkFailure): void
  reject(mistake: AutomockError): void
  /** A subscription has been accepted: no mock has refused it at once. */
  open?(): void
  /** A reset has dropped the request. Nothing else will come. */
  drop?(kind: MockCall['kind']): void
}

/** Mocks that hold for some requests only, such as those from under one React provider. */
export interface Scope {
  typeMocks: readonly RegisteredFactory[]
  expectations: readonly Expectation[]
  answererFor(call: Call, incoming: Incoming): Answerer | undefined
}
