import {
  coerceInputValue,
  getVariableValues,
  GraphQLError,
  GraphQLList,
  GraphQLNonNull,
  Kind,
  valueFromAST,
  type GraphQLInputType,
  type GraphQLScalarType,
  type TypeNode,
  type VariableDefinitionNode,
} from 'graphql'
import type { SchemaModel } from '../schema/model'
import { locate } from '../support/errors'
import { isRecord, own, put, show, toWire, type Dictionary } from '../support/values'
import { invalidRequest, withEnumValues } from './invalidRequest'

/** The declared variables as they would be `sent`, and as a server would then have them. */
export function coerceVariables(
  model: SchemaModel,
  definitions: readonly VariableDefinitionNode[],
  given: unknown,
  label: string,
  lenient: boolean,
): { sent: Dictionary; variables: Dictionary } {
  const summary = `The variables of ${label} are invalid`
  if (given != null && !isRecord(given)) {
    throw invalidRequest(summary, [new Error(`They must be an object, but are ${show(given)}.`)])
  }
  const sent = Object.create(null) as Dictionary
  const variables: Dictionary = {}
  for (const { variable } of definitions) {
    const name = variable.name.value
    const value = own(given ?? undefined, name)
    if (value !== undefined) sent[name] = toInput(value, `${label}, in the variable "${name}"`)
  }
  const used = definitions.filter(
    ({ variable, type, defaultValue }) =>
      variable.name.value in sent || defaultValue || (!lenient && type.kind === Kind.NON_NULL_TYPE),
  )
  for (const definition of used) {
    const name = definition.variable.name.value
    const value = coerce(model, definition, sent[name])
    if (value === undefined) throw invalidRequest(summary, problemsIn(model, used, sent))
    put(variables, name, value)
  }
  return { sent, variables }
}

/** The type that a variable is declared with, unless the schema has no such input type. */
export function declaredType(model: SchemaModel, node: TypeNode): GraphQLInputType | undefined {
  if (node.kind === Kind.NAMED_TYPE) {
    const type = model.type(node.name.value)
    return type?.isLeaf || type?.kind === 'input'
      ? (type.definition as GraphQLInputType)
      : undefined
  }
  const inner = declaredType(model, node.type)
  return (
    inner &&
    (node.kind === Kind.LIST_TYPE
      ? new GraphQLList(inner)
      : new GraphQLNonNull(inner as GraphQLScalarType))
  )
}

/** Undefined for a value that is invalid, or missing. */
function coerce(model: SchemaModel, definition: VariableDefinitionNode, value: unknown): unknown {
  const type = declaredType(model, definition.type)!
  try {
    return toWire(
      value === undefined
        ? valueFromAST(definition.defaultValue, type)
        : coerceInputValue(value, type),
    )
  } catch (error) {
    // graphql 16 throws where 17 returns undefined.
    if (error instanceof GraphQLError) return undefined
    throw error
  }
}

function problemsIn(
  model: SchemaModel,
  definitions: readonly VariableDefinitionNode[],
  sent: Dictionary,
): Error[] {
  const { errors = [] } = getVariableValues(model.schema, definitions, sent, { maxErrors: 50 })
  return errors.map((error) => withEnumValues(model, error))
}

function toInput(value: unknown, label: string): unknown {
  try {
    return withoutPrototypes(toWire(value))
  } catch (error) {
    throw locate(error, { label })
  }
}

// graphql-js reads input fields by plain property access, and would take an absent field called
// `constructor` or `toString` from the prototype.
function withoutPrototypes(wire: unknown): unknown {
  if (Array.isArray(wire)) wire.forEach(withoutPrototypes)
  else if (isRecord(wire))
    Object.values(Object.setPrototypeOf(wire, null) as Dictionary).forEach(withoutPrototypes)
  return wire
}
