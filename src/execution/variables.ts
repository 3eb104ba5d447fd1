import { getVariableValues, type VariableDefinitionNode } from 'graphql'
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
    const value = toInput(own(given ?? undefined, name), `${label}, in the variable "${name}"`)
    if (value !== undefined) sent[name] = value
  }
  const used = definitions.filter(
    ({ variable, defaultValue }) => !lenient || defaultValue || variable.name.value in sent,
  )
  const coerce = (nodes: VariableDefinitionNode[], inputs: Dictionary): Dictionary => {
    const result = getVariableValues(model.schema, nodes, inputs, { maxErrors: 50 })
    if (result.errors) {
      const errors = result.errors.map((error) => withEnumValues(model, error))
      throw invalidRequest(summary, errors)
    }
    // graphql 17 has them one level further down.
    return ((result as { variableValues?: typeof result }).variableValues ?? result).coerced
  }
  for (const [name, value] of Object.entries(coerce(used, sent)))
    put(variables, name, toWire(value))

  // Early graphql 16 loses a variable of this name, so it is coerced again under another.
  const lost = used.find(({ variable }) => variable.name.value === '__proto__')
  if (lost) {
    const variable = { ...lost.variable, name: { ...lost.variable.name, value: 'it' } }
    const { it } = coerce(
      [{ ...lost, variable }],
      '__proto__' in sent ? { it: sent.__proto__ } : {},
    )
    if (it !== undefined) put(variables, '__proto__', toWire(it))
  }
  return { sent, variables }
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
