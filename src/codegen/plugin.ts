import type {
  DocumentNode,
  GraphQLInterfaceType,
  GraphQLNamedType,
  GraphQLSchema,
  OperationDefinitionNode,
} from 'graphql'
import { mistake } from '../support/errors'
import { getOrCreate } from '../support/memo'
import { checkOption } from '../support/suggest'
import { tagOf } from '../support/values'
import {
  documentModuleOf,
  hasOwnDocuments,
  NEAR_EACH_FILE,
  type OutputInfo,
} from './documentModules'
import { exportedNames, helperName, type NamingConfig } from './names'

/**
 * The plugin's options. Those for names must equal the ones given to the other plugins.
 *
 * @example
 * const config: AutomockPluginConfig = { typesFrom: './types', documentsFrom: './operations' }
 */
export interface AutomockPluginConfig extends NamingConfig {
  /** The module with the schema's types, as the output file imports it. Registers them. */
  typesFrom?: string
  /**
   * The module with the typed documents, as the output file imports it. Writes the helpers. Where each
   * source file has its own, give the path from that file, as in `'./[name].generated'`.
   */
  documentsFrom?: string
}

interface Source {
  document?: DocumentNode | undefined
  location?: string | undefined
}

interface NamedOperation {
  node: OperationDefinitionNode
  location: string | undefined
}

/**
 * A GraphQL Code Generator plugin. It writes typed helpers for each operation, and registers the
 * schema's types so that functions which take a type's name need no type argument.
 *
 * @example
 * './src/gql/mocks.ts': {
 *   plugins: ['apollo-automock/codegen'],
 *   config: { typesFrom: './types', documentsFrom: './operations' },
 * }
 */
export function plugin(
  schema: GraphQLSchema,
  documents: readonly Source[],
  config: AutomockPluginConfig,
  info: OutputInfo = {},
): string {
  const { typesFrom } = config
  checkOption('typesFrom', typesFrom, typeof typesFrom === 'string', 'a module path')
  checkOption(
    'documentsFrom',
    config.documentsFrom,
    typeof config.documentsFrom === 'string',
    'a module path',
  )
  const hasNoOption = !typesFrom && !config.documentsFrom
  const areLocal = hasNoOption && hasOwnDocuments(info)
  const isNearOperations = hasNoOption && !areLocal && 'fragmentImports' in config
  const documentsFrom = isNearOperations ? NEAR_EACH_FILE : config.documentsFrom
  if (hasNoOption && !areLocal && !isNearOperations) {
    throw mistake(
      'The plugin needs "typesFrom", "documentsFrom" or both in its config: the modules with the ' +
        "schema's types and the typed documents, such as './graphql'.",
    )
  }

  const names = exportedNames(config)
  const namespaces = new Map<string, string>()
  const referenceTo = ({ node, location }: NamedOperation): string => {
    if (!documentsFrom) return names.ofDocument(node)
    const module = documentModuleOf(documentsFrom, location, info)
    return `${getOrCreate(namespaces, module, () => `Documents${namespaces.size || ''}`)}.${names.ofDocument(node)}`
  }
  const operations = documentsFrom || areLocal ? namedOperations(documents) : []
  const allHelpers = operations.map((operation) => helpers(operation.node, referenceTo(operation)))
  const imports = [
    allHelpers.length > 0 && "import * as Automock from 'apollo-automock'",
    // JSON's string syntax is JavaScript's, so a path cannot break out of its quotes.
    ...[...namespaces].map(
      ([module, name]) => `import * as ${name} from ${JSON.stringify(module)}`,
    ),
    typesFrom && `import type * as Schema from ${JSON.stringify(typesFrom)}`,
  ]
  const sections = [
    imports.filter(Boolean).join('\n') || 'export {}',
    typesFrom && registration(schema, names.ofType),
    allHelpers.length > 0 && HELPER_FACTORIES,
    ...allHelpers,
  ]
  return `${sections.filter(Boolean).join('\n\n')}\n`
}

function registration(schema: GraphQLSchema, nameOf: (type: string) => string): string {
  const reference = ({ name }: { name: string }): string => `Schema.${nameOf(name)}`
  const typeOf = (type: GraphQLNamedType): string => {
    if (/Scalar|Enum/.test(tagOf(type))) return 'unknown'
    // An interface stands for its members, so that defaults can name one.
    const members =
      tagOf(type) === 'GraphQLInterfaceType'
        ? schema.getPossibleTypes(type as GraphQLInterfaceType)
        : []
    return members.map(reference).join(' | ') || reference(type)
  }
  const entries = Object.values(schema.getTypeMap())
    .filter((type) => tagOf(type) !== 'GraphQLInputObjectType' && !type.name.startsWith('__'))
    .map((type) => `      ${JSON.stringify(type.name)}: ${typeOf(type)}`)
  return [
    'declare global {',
    '  namespace ApolloAutomock {',
    '    interface Types {',
    ...entries.sort(),
    '    }',
    '  }',
    '}',
  ].join('\n')
}

// The types come from each typed document, so the helpers need no names of operation types.
const HELPER_FACTORIES = `function helpersFor<D, V>(document: Automock.TypedDocument<D, V> | Automock.TypedDocumentText<D, V>) {
  type Options = Omit<Automock.MockOptions<V>, 'errors'>
  return {
    result: (defaults?: Automock.ResultDefaults<D, V>, options?: Automock.MockOptions<V>) =>
      Automock.mockGraphQLResult<D, V>(document, defaults, options),
    error: (errors: Automock.ErrorsInput, options?: Options) =>
      Automock.mockGraphQLError<D, V>(document, errors, options),
    networkError: (error?: Automock.NetworkFailure, options?: Options) =>
      Automock.mockGraphQLNetworkError<D, V>(document, error, options),
    calls: (options?: Automock.WaitOptions) =>
      Automock.waitForGraphQLMockCalls<D, V>(document, options),
    handler: (variables?: Automock.VariablesMatcher<V>) =>
      Automock.getGraphQLSubscriptionHandler<D, V>(document, variables),
    established: (variables?: Automock.VariablesMatcher<V>) =>
      Automock.waitForGraphQLSubscription<D, V>(document, variables),
  }
}`

function helpers(operation: OperationDefinitionNode, document: string): string {
  const name = helperName(operation)
  const exported =
    operation.operation === 'subscription'
      ? { handler: `get${name}Handler`, established: `waitFor${name}` }
      : {
          result: `mock${name}`,
          error: `mock${name}Error`,
          networkError: `mock${name}NetworkError`,
        }
  const bindings = Object.entries({ ...exported, calls: `waitFor${name}Calls` })
  return [
    'export const {',
    ...bindings.map(([key, binding]) => `  ${key}: ${binding},`),
    `} = helpersFor(${document})`,
  ].join('\n')
}

function namedOperations(documents: readonly Source[]): NamedOperation[] {
  const byHelper = new Map<string, NamedOperation>()
  for (const { document, location } of documents) {
    for (const node of document?.definitions ?? []) {
      if (!('operation' in node) || !node.name) continue
      const other = byHelper.get(helperName(node))?.node.name!.value
      if (other && other !== node.name.value) {
        throw mistake(
          `The operations "${other}" and "${node.name.value}" would get the same helpers. Rename one.`,
        )
      }
      byHelper.set(helperName(node), { node, location })
    }
  }
  return [...byHelper.values()]
}
