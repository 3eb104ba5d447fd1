import type { ApolloClient, ApolloLink } from '@apollo/client/core/index.js'
import type { GraphQLFormattedError } from 'graphql'
import type {
  Defaults,
  Factory,
  FactoryContext,
  KnownName,
  Store,
  TypeNamed,
  Unmask,
} from '../backend/types'
import type {
  AnyDocument,
  ErrorsInput,
  MockCall,
  MockHandle,
  MockOptions,
  NetworkFailure,
  ResultDefaults,
  ResultMockHandle,
  SubscriptionHandler,
  SubscriptionTarget,
  Target,
  VariablesMatcher,
  WaitOptions,
} from '../mocks/types'
import type { OperationKind } from '../schema/reading/catalog'
import type { AutomockError } from '../support/errors'
import type { AutomockerOptions } from './options'

type Fields = Record<string, unknown>

// Derived from the class, because Apollo 3 and 4 name and parameterise these types differently.
export type MockClient = InstanceType<typeof ApolloClient>
export type MockClientOptions = Partial<ConstructorParameters<typeof ApolloClient>[0]>

/**
 * A mock GraphQL server with its own store, mocks and call log. The package's functions of the same
 * names call these methods on the current automocker, and are documented there.
 *
 * @example
 * const automocker: Automocker = createAutomocker({ schema: './schema.json' })
 */
export interface Automocker {
  /** A terminating link that answers every operation. */
  readonly link: ApolloLink
  readonly store: Store
  /** A `fetch` that answers GraphQL over HTTP, whatever the URL. */
  fetch(input: string | URL | Request, init?: RequestInit): Promise<Response>
  /** A new automocker with these options merged over this one's, and no state. */
  fork(options?: Partial<AutomockerOptions>): Automocker
  reset(): Promise<void>

  execute<TData = Fields, TVariables = Fields>(
    document: AnyDocument<TData, TVariables>,
    variables?: NoInfer<TVariables>,
  ): Promise<{ data: Unmask<TData> | null; errors?: readonly GraphQLFormattedError[] }>

  createMockClient(options?: MockClientOptions): MockClient

  mockGraphQLResult<TData = Fields, TVariables = Fields>(
    target: Target<TData, TVariables>,
    defaults?: NoInfer<ResultDefaults<TData, TVariables>>,
    options?: NoInfer<MockOptions<TVariables>>,
  ): ResultMockHandle<TData, TVariables>

  mockGraphQLError<TData = Fields, TVariables = Fields>(
    target: Target<TData, TVariables>,
    errors: ErrorsInput,
    options?: NoInfer<Omit<MockOptions<TVariables>, 'errors'>>,
  ): MockHandle<TData, TVariables>

  mockGraphQLNetworkError<TData = Fields, TVariables = Fields>(
    target: Target<TData, TVariables>,
    error?: NetworkFailure,
    options?: NoInfer<
      Omit<MockOptions<TVariables>, 'errors' | 'extensions' | 'status' | 'headers'>
    >,
  ): MockHandle<TData, TVariables>

  mockGraphQLType<T = never, Name extends string = string>(
    typename: Name & (KnownName<T> | '*'),
    factory: NoInfer<TypeMock<T, Name>>,
  ): void

  getGraphQLMockCalls<TData = Fields, TVariables = Fields>(
    ...query: [] | [target: Target<TData, TVariables>] | [kind: OperationKind, name: string]
  ): MockCall<TData, TVariables>[]

  waitForGraphQLMockCalls<TData = Fields, TVariables = Fields>(
    ...query:
      | [target: Target<TData, TVariables>, options?: WaitOptions]
      | [kind: OperationKind, name: string, options?: WaitOptions]
  ): Promise<MockCall<TData, TVariables>[]>

  getGraphQLSubscriptionHandler<TData = Fields, TVariables = Fields>(
    target: SubscriptionTarget<TData, TVariables>,
    variables?: NoInfer<VariablesMatcher<TVariables>>,
  ): SubscriptionHandler<TData, TVariables>

  waitForGraphQLSubscription<TData = Fields, TVariables = Fields>(
    target: SubscriptionTarget<TData, TVariables>,
    variables?: NoInfer<VariablesMatcher<TVariables>>,
    options?: { timeout?: number },
  ): Promise<SubscriptionHandler<TData, TVariables>>

  waitForGraphQLIdle(options?: { timeout?: number }): Promise<void>
  pauseGraphQL(): void
  resumeGraphQL(options?: { networkError?: NetworkFailure | boolean }): Promise<void>

  generateObjectData<T = never, Name extends string = string>(
    typename: Name & KnownName<T>,
    defaults?: NoInfer<Defaults<TypeNamed<T, Name>>>,
    options?: { depth?: number },
  ): TypeNamed<T, Name>

  generateOperationData<TData = Fields, TVariables = Fields>(
    document: AnyDocument<TData, TVariables>,
    defaults?: NoInfer<Defaults<TData> | ((variables: TVariables) => Defaults<TData>)>,
    options?: { variables?: NoInfer<Partial<TVariables>> },
  ): TData & Unmask<TData>

  generateFragmentData<TData = Fields, TVariables = Fields>(
    fragment: AnyDocument<TData, TVariables>,
    defaults?: NoInfer<Defaults<TData>>,
    options?: { fragmentName?: string; variables?: Fields },
  ): TData & Unmask<TData>

  convertToGraphQLId<Id extends string | number = string>(typename: string, id: string | number): Id
  getIdFromGraphQLId(id: string | number): number | string
  takeAutomockErrors(): AutomockError[]
}

// An unregistered name may be a scalar's, whose factory returns its value.
type TypeMock<T, Name> = [T] extends [never]
  ? Name extends keyof ApolloAutomock.Types
    ? Factory<TypeNamed<T, Name>> | Defaults<TypeNamed<T, Name>>
    : ((context: FactoryContext) => Defaults<unknown>) | Defaults<unknown>
  : Factory<T> | Defaults<T>
