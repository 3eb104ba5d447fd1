import type { SchemaModel, TypeInfo } from '../../schema/model'
import { mistake } from '../../support/errors'
import { checkOption, suggest } from '../../support/suggest'
import { isFunction, isRecord, show, tagOf, type Dictionary } from '../../support/values'

/**
 * Type names to their fields' resolvers, as Apollo Server takes them. A scalar has its
 * GraphQLScalarType, and an enum its internal values.
 *
 * @example
 * const resolvers: Resolvers = { Query: { me: () => ({ id: 1, name: 'Ada' }) } }
 */
export type Resolvers = Readonly<Record<string, object>>

const HOOKS = ['__resolveType', '__isTypeOf', '__resolveReference']

/** One map for several. A name that the schema does not have is refused, since it would never be called. */
export function readResolvers(model: SchemaModel, given: unknown): Resolvers {
  const merged = new Map<string, object>()
  for (const resolvers of [given].flat()) {
    checkResolvers(model, resolvers)
    for (const [name, entry] of Object.entries(resolvers as Resolvers))
      merged.set(name, isRecord(entry) ? { ...merged.get(name), ...entry } : entry)
  }
  return Object.fromEntries(merged)
}

function checkResolvers(model: SchemaModel, resolvers: unknown): void {
  checkOption('resolvers', resolvers, isRecord(resolvers), 'type names to resolvers')
  for (const [name, entry] of Object.entries((resolvers ?? {}) as Dictionary)) {
    const type = model.require(name, 'The option "resolvers"')
    const isScalar = type.kind === 'scalar'
    if (isScalar ? tagOf(entry) !== 'GraphQLScalarType' : !isRecord(entry)) {
      const wanted = isScalar ? 'a GraphQLScalarType' : 'an object'
      throw mistake(`The resolvers of ${name} must be ${wanted}, but are ${show(entry)}.`)
    }
    if (!isScalar) checkMembers(type, entry as Dictionary)
  }
}

function checkMembers(type: TypeInfo, entry: Dictionary): void {
  const isEnum = type.kind === 'enum'
  const known = isEnum
    ? type.enumValues().map(({ name }) => name)
    : [...(type.isAbstract ? [] : type.fieldNames()), ...HOOKS]
  for (const [key, value] of Object.entries(entry)) {
    if (!known.includes(key))
      throw mistake(`There can be no resolver for ${type.name}.${key}.${suggest(key, known)}`)
    const isResolver =
      isFunction(value) || (isRecord(value) && isFunction(value.resolve ?? value.subscribe))
    if (!isEnum && !isResolver)
      throw mistake(
        `The resolver for ${type.name}.${key} must be a function, but is ${show(value)}. For a fixed value, use "factories".`,
      )
  }
}
