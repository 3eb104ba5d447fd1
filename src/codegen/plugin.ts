import type {
  DocumentNode,
  GraphQLInterfaceType,
  GraphQLNamedType,
  GraphQLSchema,
  OperationDefinitionNode,
} from 'graphql'
import { mistake } from '../support/errors'
import { checkOption } from '../support/suggest'
import { tagOf } from '../support/values'
import { nameConverter, pascalCase, type NamingConvention } from './names'

/**
 * The plugin's options. Those for names must equal the ones given to the other plugins.
 *
 * @example
 * const config: AutomockPluginConfig = { typesFrom: './types', documentsFrom: './operations' }
 */
export interface AutomockPluginConfig {
  /** The module with the schema's types, as the output file imports it. Registers them. */
  typesFrom?: string
  /** The module with the typed documents, as the output file imports it. Writes the helpers. */
  documentsFrom?: string
  namingConvention?: NamingConvention
  typesPrefix?: string
  typesSuffix?: string
  documentVariablePrefix?: string
  documentVariableSuffix?: string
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
  documents: readonly { document?: DocumentNode | undefined }[],
  config: AutomockPluginConfig,
): string {
  const { typesFrom, documentsFrom } = config
  checkOption('typesFrom', typesFrom, typeof typesFrom === 'string', 'a module path')
  checkOption('documentsFrom', documentsFrom, typeof documentsFrom === 'string', 'a module path')
  if (!typesFrom && !documentsFrom) {
    throw mistake(
      'The plugin needs "typesFrom", "documentsFrom" or both in its config: the modules with the ' +
        "schema's types and the typed documents, such as './graphql'.",
    )
  }
  const operations = documentsFrom ? namedOperations(documents) : []
  const hasHelpers = operations.length > 0
  const imports = [
    hasHelpers && "import * as Automock from 'apollo-automock'",
    // JSON's string syntax is JavaScript's, so a path cannot break out of its quotes.
    hasHelpers && `import * as Documents from ${JSON.stringify(documentsFrom)}`,
    typesFrom && `import type * as Schema from ${JSON.stringify(typesFrom)}`,
  ]
  const sections = [
    imports.filter(Boolean).join('\n') || 'export {}',
    typesFrom && registration(schema, config),
    hasHelpers && HELPER_FACTORIES,
    ...operations.map((operation) => helpers(operation, config)),
  ]
  return `${sections.filter(Boolean).join('\n\n')}\n`
}

function registration(schema: GraphQLSchema, config: AutomockPluginConfig): string {
  const { typesPrefix = '', typesSuffix = '' } = config
  const convert = nameConverter(config.namingConvention)
  const reference = ({ name }: { name: string }): string =>
    `Schema.${typesPrefix}${convert(name)}${typesSuffix}`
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
const HELPER_FACTORIES = `function helpersFor<D, V>(document: Automock.TypedDocument<D, V>) {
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

function helpers(operation: OperationDefinitionNode, config: AutomockPluginConfig): string {
  const { documentVariablePrefix = '', documentVariableSuffix = 'Document' } = config
  const convert = nameConverter(config.namingConvention)
  const document = convert(documentVariablePrefix + operation.name!.value + documentVariableSuffix)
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
    `} = helpersFor(Documents.${document})`,
  ].join('\n')
}

/** `LoginMutation`, whether the operation is called `Login`, `login` or `LoginMutation`. */
function helperName({ name, operation }: OperationDefinitionNode): string {
  const [base, kind] = [pascalCase(name!.value), pascalCase(operation)]
  return base.endsWith(kind) ? base : base + kind
}

function namedOperations(
  documents: readonly { document?: DocumentNode | undefined }[],
): OperationDefinitionNode[] {
  const byHelper = new Map<string, OperationDefinitionNode>()
  for (const node of documents.flatMap(({ document }) => document?.definitions ?? [])) {
    if (!('operation' in node) || !node.name) continue
    const other = byHelper.get(helperName(node))?.name!.value
    if (other && other !== node.name.value) {
      throw mistake(
        `The operations "${other}" and "${node.name.value}" would get the same helpers. Rename one.`,
      )
    }
    byHelper.set(helperName(node), node)
  }
  return [...byHelper.values()]
}
