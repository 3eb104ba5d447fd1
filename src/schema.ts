export { mockSchema, type MockedSchema, type MockSchemaOptions } from './adapters/schema/mockSchema'
export type { Resolvers } from './adapters/schema/resolverMap'
