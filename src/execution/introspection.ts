import {
  getNamedType,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLResolveInfo,
} from 'graphql'
import type { SchemaModel, TypeInfo } from '../schema/model'
import { put, type Dictionary } from '../support/values'
import type { PlannedField } from './Selection'

/** Answers `__schema` or `__type` with graphql-js's own resolvers. */
export function introspect(
  model: SchemaModel,
  root: PlannedField,
  variables: Dictionary,
  count: () => void,
): unknown {
  const info = { schema: model.schema } as unknown as GraphQLResolveInfo

  const resolve = (
    source: unknown,
    planned: PlannedField,
    definition: GraphQLField<unknown, unknown>,
  ): unknown => {
    const args = planned.argumentsFor(definition.args, variables)
    const read = (): unknown => definition.resolve?.(source, args, undefined, info)
    const value =
      definition.name === 'defaultValue' ? orLiteralOf(source as GraphQLArgument, read) : read()
    return complete(value, planned, model.type(getNamedType(definition.type).name)!)
  }

  const complete = (value: unknown, planned: PlannedField, type: TypeInfo): unknown => {
    count()
    if (value == null) return null
    if (Array.isArray(value)) return value.map((item) => complete(item, planned, type))
    if (!planned.shape) return value
    const result: Dictionary = {}
    for (const child of planned.shape.forType(type).fields) {
      put(
        result,
        child.responseKey,
        child.field ? resolve(value, child, child.field.definition) : type.name,
      )
    }
    return result
  }

  return resolve(undefined, root, root.name === '__schema' ? SchemaMetaFieldDef : TypeMetaFieldDef)
}

/** graphql-js cannot print an object or a list that is a custom scalar's default. */
function orLiteralOf({ extensions }: GraphQLArgument, print: () => unknown): unknown {
  try {
    return print()
  } catch {
    return extensions.literal
  }
}
