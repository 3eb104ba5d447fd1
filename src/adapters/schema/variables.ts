import {
  Kind,
  versionInfo,
  type GraphQLInputType,
  type GraphQLResolveInfo,
  type TypeNode,
} from 'graphql'
import { own, type Dictionary } from '../../support/values'

/** An execution's variables as the client sent them, before scalars and enums were parsed. */
export function variablesAsSent({
  schema,
  operation,
  variableValues,
}: GraphQLResolveInfo): Dictionary {
  const parsed = (versionInfo.major >= 17 ? variableValues.coerced : variableValues) as Dictionary
  return Object.fromEntries(
    (operation.variableDefinitions ?? []).map(({ variable: { name }, type }) => [
      name.value,
      asSent(
        own(parsed, name.value),
        schema.getType(nameIn(type)) as GraphQLInputType,
        depthOf(type),
      ),
    ]),
  )
}

function nameIn(type: TypeNode): string {
  return type.kind === Kind.NAMED_TYPE ? type.name.value : nameIn(type.type)
}

function depthOf(type: TypeNode): number {
  return type.kind === Kind.NAMED_TYPE
    ? 0
    : Number(type.kind === Kind.LIST_TYPE) + depthOf(type.type)
}

/** `lists` is how many lists are around the type, besides those that it has itself. */
function asSent(value: unknown, type: GraphQLInputType, lists: number): unknown {
  if (value == null) return value
  if (lists > 0) return [value].flat().map((item) => asSent(item, type, lists - 1))
  if ('ofType' in type) return asSent(value, type.ofType, Number(String(type).endsWith(']')))
  if ('getFields' in type) {
    const fields = type.getFields()
    return Object.fromEntries(
      Object.entries(value).map(([name, part]) => [name, asSent(part, fields[name]!.type, 0)]),
    )
  }
  try {
    return type.serialize(value)
  } catch {
    // A scalar for input alone, as Upload is.
    return value
  }
}
