import type { DocumentNode, GraphQLFormattedError } from 'graphql'
import type { Defaults, Unmask } from '../backend/types'
import type { OperationKind } from '../schema/reading/catalog'
import type { Range } from '../support/values'

type Fields = Record<string, unknown>

/**
 * A DocumentNode, which carries its types if it is a TypedDocumentNode.
 *
 * @example
 * const fail = <D, V>(document: TypedDocument<D, V>) => mockGraphQLError(document, 'Forbidden')
 */
export interface TypedDocument<TData = Fields, TVariables = Fields> extends DocumentNode {
  __apiType?(variables: TVariables): TData
}

/**
 * A document as the code generator writes it with `documentMode: 'string'`.
 *
 * @example
 * const fail = <D, V>(text: TypedDocumentText<D, V>) => mockGraphQLError(text, 'Forbidden')
 */
export type TypedDocumentText<TData = Fields, TVariables = Fields> = object & {
  __apiType?(variables: TVariables): TData
  charAt(index: number): string
}

export type AnyDocument<TData, TVariables> =
  TypedDocument<TData, TVariables> | TypedDocumentText<TData, TVariables> | string

/** A document, or the name of an operation or of a root field. */
export type Target<TData = Fields, TVariables = Fields> = AnyDocument<TData, TVariables>

/** A subscription's document, or a name, which must be a root field's when the type is given. */
export type SubscriptionTarget<TData, TVariables> =
  | TypedDocument<TData, TVariables>
  | TypedDocumentText<TData, TVariables>
  | NoInfer<Exclude<keyof TData & string, '__typename'>>

/**
 * Defaults, or a function of the variables that returns them or a promise of them.
 *
 * @example
 * const defaults: ResultDefaults<TicketQuery, TicketQueryVariables> = ({ ticketId }) => ({
 *   ticket: { title: `Ticket ${ticketId}` },
 * })
 */
export type ResultDefaults<TData, TVariables> =
  | Defaults<TData>
  | ((variables: TVariables) => Defaults<TData> | Error | Promise<Defaults<TData> | Error>)

type Subset<T> = T extends Date | Blob
  ? T
  : T extends object
    ? { [Key in keyof T]?: Subset<T[Key]> | AsymmetricMatcher }
    : T

interface AsymmetricMatcher {
  asymmetricMatch(other: unknown): boolean
}

/**
 * Some of the variables, which may hold asymmetric matchers, or a predicate.
 *
 * @example
 * const variables: VariablesMatcher<LoginMutationVariables> = { input: { login: 'ada' } }
 */
export type VariablesMatcher<TVariables> =
  Subset<TVariables> | AsymmetricMatcher | ((variables: TVariables) => boolean)

/**
 * A message, an Error, a `{ message, extensions, path }`, or a list of those.
 *
 * @example
 * const errors: ErrorsInput = [{ message: 'No access', extensions: { code: 'FORBIDDEN' } }]
 */
export type ErrorsInput =
  string | Error | GraphQLFormattedError | readonly (string | Error | GraphQLFormattedError)[]

/**
 * A failed connection, or an HTTP response with a failing status.
 *
 * @example
 * const failure: NetworkFailure = { status: 401, body: { message: 'Signed out' } }
 */
export type NetworkFailure = Error | { status: number; body?: unknown }

/**
 * Which calls a mock answers, and when.
 *
 * @example
 * mockGraphQLResult(TicketDocument, { ticket: null }, { variables: { ticketId: '8' }, times: 1 })
 */
export interface MockOptions<TVariables = Fields> {
  variables?: VariablesMatcher<TVariables>
  /** How many calls it answers. Unlimited by default. */
  times?: number
  /** Milliseconds, or `[min, max]`. `Infinity` loads for ever. */
  delay?: Range
  /** Holds answers until `release()`. With `'deferred'`, only their `@defer` and `@stream` parts. */
  hold?: boolean | 'deferred'
  /** GraphQL errors to send beside the data. */
  errors?: ErrorsInput
  /** The response's top-level `extensions`. */
  extensions?: Fields
  /** Over HTTP, the response's status. */
  status?: number
  /** Over HTTP, headers to add to the response. */
  headers?: Readonly<Record<string, string>>
}

/**
 * How many calls to wait for (1), and for how many real milliseconds (1000).
 *
 * @example
 * await waitForGraphQLMockCalls(TicketsDocument, { count: 2, timeout: 3000 })
 */
export interface WaitOptions {
  count?: number
  timeout?: number
}

/**
 * One request that reached the automocker.
 *
 * @example
 * const [call] = getGraphQLMockCalls(LoginDocument)
 */
export interface MockCall<TData = Fields, TVariables = Fields> {
  kind: OperationKind
  operationName: string | undefined
  document: DocumentNode
  variables: TVariables
  /** Apollo's context. For a call through `fetch`, its `headers`, `url` and `method`. */
  context: Fields
  /** The data as sent; undefined until then. For a subscription, the latest event's. */
  result: Unmask<TData> | null | undefined
  errors: readonly GraphQLFormattedError[] | undefined
  /** Lets this one answer go, if it is held or paused. */
  release(): Promise<void>
}

/**
 * The handle of a mock.
 *
 * @example
 * const failure: MockHandle = mockGraphQLError(TicketDocument, 'Forbidden')
 */
export interface MockHandle<TData = Fields, TVariables = Fields> {
  /** The calls that this mock has answered or holds. */
  getCalls(): MockCall<TData, TVariables>[]
  waitForCalls(options?: WaitOptions): Promise<MockCall<TData, TVariables>[]>
  /** Sends the held answers, and stops holding later ones. */
  release(): Promise<void>
  remove(): void
}

/**
 * The handle of a mocked result.
 *
 * @example
 * mockGraphQLResult(TicketDocument).updateDefaults({ ticket: { title: 'Solved' } })
 */
export interface ResultMockHandle<TData = Fields, TVariables = Fields> extends MockHandle<
  TData,
  TVariables
> {
  /** Replaces the defaults for later answers. */
  updateDefaults(defaults: ResultDefaults<TData, TVariables>): ResultMockHandle<TData, TVariables>
}

/**
 * Plays the server for the subscriptions that match a target.
 *
 * @example
 * await getGraphQLSubscriptionHandler(UserUpdatesDocument).trigger()
 */
export interface SubscriptionHandler<TData = Fields, TVariables = Fields> {
  /** Sends one generated event to every open match, and resolves with its data. */
  trigger(defaults?: ResultDefaults<TData, TVariables>): Promise<Unmask<TData>>
  /** Sends an event that has these errors and no data. */
  triggerErrors(errors: ErrorsInput): Promise<void>
  /** Fails the connection. */
  error(error?: NetworkFailure): Promise<void>
  /** Ends the subscriptions from the server's side. */
  complete(): Promise<void>
  /** Whether no match is open any more. */
  closed(): boolean
}
