import type { GraphQLSchema } from 'graphql'
import type { Automocker } from '../../automocker/api'
import { coreOf } from '../../automocker/Core'
import { OPTION_NAMES, type AutomockerOptions } from '../../automocker/options'
import type { SchemaSource } from '../../schema/reading/readSchema'
import { mistake } from '../../support/errors'
import { checkKeys, checkOption } from '../../support/suggest'
import { tagOf } from '../../support/values'
import { createAutomocker } from '../createAutomocker'
import { copySchema } from './copySchema'
import { MockingChanges } from './mockingChanges'
import { readResolvers, type Resolvers } from './resolverMap'

/** These are about requests, which the server handles. */
const NOT_TAKEN = ['schema', 'delay', 'act', 'onUnmocked', 'onUnusedMock'] as const

/**
 * An automocker's options for its data, and the resolvers that come before that data.
 *
 * @example
 * const options: MockSchemaOptions = { preserveResolvers: true, values: 'typical' }
 */
export interface MockSchemaOptions extends Omit<AutomockerOptions, (typeof NOT_TAKEN)[number]> {
  /** Keeps the resolvers of a GraphQLSchema. */
  preserveResolvers?: boolean
  /** These beat the schema's own. */
  resolvers?: Resolvers | readonly Resolvers[]
}

// The server runs the requests, so a mock of an operation would never answer.
const DATA_MEMBERS = [
  'store',
  'reset',
  'mockGraphQLType',
  'takeAutomockErrors',
  'convertToGraphQLId',
  'getIdFromGraphQLId',
] as const

/**
 * An executable schema, and the part of an automocker that holds its data.
 *
 * @example
 * const schema: MockedSchema = mockSchema('./schema.graphql')
 * afterEach(() => schema.automocker.reset())
 */
export type MockedSchema = GraphQLSchema & {
  readonly automocker: Pick<Automocker, (typeof DATA_MEMBERS)[number]>
}

/**
 * A schema for any GraphQL server. What its resolvers leave undefined comes from the store and the factories.
 *
 * @example
 * const schema = mockSchema(typeDefs, { resolvers: { Query: { me: () => ({ name: 'Ada' }) } } })
 * const server = new ApolloServer({ schema })
 */
export function mockSchema(schema: SchemaSource, options: MockSchemaOptions = {}): MockedSchema {
  const taken = OPTION_NAMES.filter((name) => !NOT_TAKEN.includes(name as never))
  checkKeys('mockSchema()', options, [...taken, 'preserveResolvers', 'resolvers'])
  const { preserveResolvers = false, resolvers = {}, ...rest } = options
  checkOption(
    'preserveResolvers',
    preserveResolvers,
    typeof preserveResolvers === 'boolean',
    'true or false',
  )
  const isExecutable = tagOf(schema) === 'GraphQLSchema'
  if (preserveResolvers && !isExecutable && !options.resolvers)
    throw mistake(
      '"preserveResolvers" needs a GraphQLSchema, since nothing else has resolvers. With SDL, give "resolvers".',
    )

  const automocker = createAutomocker({ ...rest, schema })
  const core = coreOf(automocker)
  const { model } = core.settings
  const changes = new MockingChanges(core, readResolvers(model, resolvers), preserveResolvers)
  const copy = copySchema(isExecutable ? (schema as GraphQLSchema) : model.schema, changes)
  const value = Object.fromEntries(DATA_MEMBERS.map((name) => [name, automocker[name]]))
  return Object.defineProperty(copy, 'automocker', { value }) as MockedSchema
}
