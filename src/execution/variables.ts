import { getVariableValues, Kind, type TypeNode, type VariableDefinitionNode } from 'graphql'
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
  const left: VariableDefinitionNode[] = []
  for (const definition of definitions) {
    const name = definition.variable.name.value
    const value = own(given ?? undefined, name)
    if (value !== undefined) sent[name] = toInput(value, `${label}, in the variable "${name}"`)
    if (isAlreadyCoerced(value, definition.type)) put(variables, name, value)
    else if (value !== undefined || definition.defaultValue || !lenient) left.push(definition)
  }
  if (left.length === 0) return { sent, variables }

  const result = getVariableValues(model.schema, left, sent, { maxErrors: 50 })
  if (result.errors) {
    const errors = result.errors.map((error) => withEnumValues(model, error))
    throw invalidRequest(summary, errors)
  }
  // graphql 17 has them one level further down.
  const { coerced } = (result as { variableValues?: typeof result }).variableValues ?? result
  for (const name of Object.keys(coerced)) put(variables, name, toWire(coerced[name]))
  return { sent, variables }
}

function toInput(value: unknown, label: string): unknown {
  try {
    return withoutPrototypes(toWire(value))
  } catch (error) {
    throw locate(error, { label })
  }
}

/** Most variables are a string, a boolean or an integer, which need no work by graphql-js. */
function isAlreadyCoerced(value: unknown, type: TypeNode): boolean {
  const named = type.kind === Kind.NON_NULL_TYPE ? type.type : type
  const name = named.kind === Kind.NAMED_TYPE && named.name.value
  if (typeof value === 'string') return name === 'String' || name === 'ID'
  if (typeof value === 'number') return name === 'Int' && (value | 0) === value
  return typeof value === 'boolean' && name === 'Boolean'
}

// graphql-js reads input fields by plain property access, and would take an absent field called
// `constructor` or `toString` from the prototype.
function withoutPrototypes(wire: unknown): unknown {
  if (Array.isArray(wire)) wire.forEach(withoutPrototypes)
  else if (isRecord(wire))
    Object.values(Object.setPrototypeOf(wire, null) as Dictionary).forEach(withoutPrototypes)
  return wire
}
