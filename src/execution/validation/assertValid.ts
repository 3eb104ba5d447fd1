import {
  DirectiveLocation,
  GraphQLBoolean,
  GraphQLDirective,
  GraphQLError,
  GraphQLInt,
  GraphQLNonNull,
  GraphQLString,
  KnownTypeNamesRule,
  NoUnusedFragmentsRule,
  specifiedRules,
  validate,
  type DocumentNode,
  type GraphQLSchema,
  type ValidationRule,
} from 'graphql'
import type { LazySchema } from '../../schema/LazySchema'
import type { SchemaModel } from '../../schema/model'
import { tooDeep } from '../../support/limits'
import { memo, once } from '../../support/memo'
import { nearMiss } from '../../support/suggest'
import { invalidRequest } from '../invalidRequest'
import { isPlainlyValid } from './isPlainlyValid'

const incrementalDirectives = once(() => {
  const args = {
    if: { type: new GraphQLNonNull(GraphQLBoolean), defaultValue: true },
    label: { type: GraphQLString },
  }
  const { FIELD, FRAGMENT_SPREAD, INLINE_FRAGMENT } = DirectiveLocation
  return [
    new GraphQLDirective({ name: 'defer', locations: [FRAGMENT_SPREAD, INLINE_FRAGMENT], args }),
    new GraphQLDirective({
      name: 'stream',
      locations: [FIELD],
      args: { ...args, initialCount: { type: GraphQLInt, defaultValue: 0 } },
    }),
  ]
})

/** The schema as validation sees it: with `@defer` and `@stream`, which few schemas declare. */
const withIncrementalDirectives = memo((schema: LazySchema): GraphQLSchema => {
  const getDirectives = once(() => [
    ...schema.getDirectives(),
    ...incrementalDirectives().filter(({ name }) => !schema.getDirective(name)),
  ])
  return Object.create(schema, { getDirectives: { value: getDirectives } }) as GraphQLSchema
})

// The standard rule lists every type up front, which would build the whole schema.
const LazyKnownTypeNamesRule: ValidationRule = (context) => ({
  NamedType(node) {
    const schema = context.getSchema() as LazySchema
    const name = node.name.value
    if (schema.getType(name)) return
    const meant = nearMiss(name, [
      ...schema.index.typeNames(),
      'String',
      'Int',
      'Float',
      'Boolean',
      'ID',
    ])
    const advice = meant ? ` Did you mean "${meant}"?` : ''
    context.reportError(new GraphQLError(`Unknown type "${name}".${advice}`, { nodes: node }))
  },
})

const RULES = specifiedRules.map((rule) =>
  rule === KnownTypeNamesRule ? LazyKnownTypeNamesRule : rule,
)

export function assertValid(
  model: SchemaModel,
  document: DocumentNode,
  label: string,
  holds: 'operation' | 'fragments',
): void {
  if (isPlainlyValid(model, document)) return
  const rules = holds === 'fragments' ? RULES.filter((it) => it !== NoUnusedFragmentsRule) : RULES
  let errors
  try {
    errors = validate(withIncrementalDirectives(model.schema), document, rules)
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(`A value in ${label}`, 'Nest it less deeply.')
    // The rule for subscriptions throws where the others report.
    if (!(error instanceof GraphQLError)) throw error
    errors = [error]
  }
  if (errors.length > 0) throw invalidRequest(`The schema rejects ${label}`, errors)
}
