export { createAutomocker } from './adapters/createAutomocker'
export { getAutomocker, setAutomocker } from './adapters/current'
export {
  convertToGraphQLId,
  createMockClient,
  execute,
  generateFragmentData,
  generateObjectData,
  generateOperationData,
  getGraphQLMockCalls,
  getGraphQLSubscriptionHandler,
  getIdFromGraphQLId,
  mockGraphQLError,
  mockGraphQLNetworkError,
  mockGraphQLResult,
  mockGraphQLType,
  pauseGraphQL,
  reset,
  resumeGraphQL,
  takeAutomockErrors,
  waitForGraphQLIdle,
  waitForGraphQLMockCalls,
  waitForGraphQLSubscription,
} from './adapters/functions'
export { list } from './data/list'
export { defineFactory } from './data/readFactories'
export { AutomockError } from './support/errors'

export type { Automocker } from './adapters/api'
export type { AutomockerOptions } from './adapters/options'
export type { IdFormat } from './data/ids'
export type { Defaults, Factory, FactoryContext, FieldContext, Store } from './data/types'
export type {
  ErrorsInput,
  MockCall,
  MockHandle,
  MockOptions,
  NetworkFailure,
  ResultDefaults,
  ResultMockHandle,
  SubscriptionHandler,
  TypedDocument,
  VariablesMatcher,
  WaitOptions,
} from './mocks/types'
export type { SchemaSource } from './schema/reading/readSchema'
