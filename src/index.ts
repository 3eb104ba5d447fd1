export { createAutomocker } from './adapters/createAutomocker'
export { getAutomocker, setAutomocker } from './automocker/current'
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
} from './automocker/functions'
export { list } from './backend/defaults/list'
export { defineFactory } from './backend/factories/readFactories'
export { AutomockError } from './support/errors'

export type { Automocker } from './automocker/api'
export type { AutomockerOptions } from './automocker/options'
export type { IdFormat } from './values/ids'
export type { Defaults, Factory, FactoryContext, FieldContext, Store } from './backend/types'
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
  TypedDocumentText,
  VariablesMatcher,
  WaitOptions,
} from './mocks/types'
export type { SchemaSource } from './schema/reading/readSchema'
