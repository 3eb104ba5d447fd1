import type { FieldInfo, SchemaModel, TypeInfo } from '../../schema/model'
import { AutomockError, mistakeIn, type Source } from '../../support/errors'
import { memo } from '../../support/memo'
import { suggest } from '../../support/suggest'
import { isFunction, isRecord, show, type Dictionary } from '../../support/values'
import type { Ids } from '../../values/ids'
import { Checker } from '../defaults/check'
import { givenKeys } from '../defaults/shapes'

// The `*` factory, which supplies fields to every type that has them.

/** Those of the values that a type has a field for, and that the field can hold. */
export function valuesFor(
  ids: Ids,
  source: Source,
  type: TypeInfo,
  values: Dictionary,
): Dictionary {
  const ifFitting = (field: FieldInfo, value: unknown): unknown => {
    if (!isFunction(value)) return mistakeWith(ids, source, field, value) ? undefined : value
    const compute = (context: unknown): unknown => {
      const result = value(context)
      checkEveryTypeValues(type.model, ids, { label: '' }, { [field.name]: result })
      return ifFitting(field, result)
    }
    return Object.defineProperty(compute, 'length', { value: value.length })
  }
  return Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) => {
      const field = type.field(name)
      return field ? [[name, ifFitting(field, value)]] : []
    }),
  )
}

// Finding a field may take reading much of the schema, so where it was found is remembered.
const holders = memo((_model: SchemaModel) => new Map<string, FieldInfo>())

/** Refuses a value that no type can take, since it would be dropped without a word. */
export function checkEveryTypeValues(
  model: SchemaModel,
  ids: Ids,
  source: Source,
  values: unknown,
): asserts values is Dictionary {
  if (!isRecord(values))
    throw mistakeIn(source, '', `it must be an object of fields, but is ${show(values)}.`)
  for (const name of givenKeys(values)) {
    const known = holders(model).get(name)
    if (!known || mistakeWith(ids, source, known, values[name]))
      holders(model).set(name, findHolder(model, ids, source, name, values[name]))
  }
}

function findHolder(
  model: SchemaModel,
  ids: Ids,
  source: Source,
  name: string,
  value: unknown,
): FieldInfo {
  const typeNames = model.index.typeNames().filter((it) => !it.startsWith('__'))
  let firstMistake: Error | undefined
  for (const typeName of typeNames) {
    const field = model.type(typeName)!.field(name)
    const problem = field && mistakeWith(ids, source, field, value)
    if (field && !problem) return field
    firstMistake ??= problem
  }
  const names = new Set(typeNames.flatMap((it) => model.type(it)!.fieldNames()))
  throw (
    firstMistake ??
    mistakeIn(source, name, `no type has a field "${name}".${suggest(name, [...names])}`)
  )
}

function mistakeWith(
  ids: Ids,
  source: Source,
  field: FieldInfo,
  value: unknown,
): Error | undefined {
  try {
    new Checker(ids, source).field(field, value, undefined, field.name)
    return undefined
  } catch (error) {
    if (error instanceof AutomockError) return error
    throw error
  }
}
