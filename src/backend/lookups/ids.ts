import { idBoxOf, idPathOf, namesVariableFor } from '../../conventions/identity'
import { mutationOf } from '../../conventions/mutations'
import { isMutationType } from '../../conventions/roots'
import type { TypeInfo } from '../../schema/model'
import { isRecord } from '../../support/values'
import type { SomeKeys } from '../../values/ids'
import { toLeaf } from '../../values/leaves'
import type { Backend } from '../Backend'
import { idsIn } from '../conditions/Condition'
import { valueAt } from '../conditions/matcher'
import type { StoredObject } from '../store/objects'
import type { FieldRef } from '../store/refs'
import type { Input, InputValue } from './input'

/** The id that a field's arguments give for a type. With `plain`, a bare `id` counts beside `<type>Id`. */
export function idInInput(backend: Backend, input: Input, type: TypeInfo, plain: boolean): unknown {
  const found = findId(input, type, plain, false)
  if (!found || !('slot' in found)) return found?.value
  const { slot, value } = found
  const box = idBoxOf(type)
  const twin = slot.id === 'twin' ? [slot.field!] : box && [box, box.type.keyFields[0]!]
  if (!twin) return value
  // A test may have given an object a twin that is not what its id holds.
  const hasIt = (object: StoredObject): boolean =>
    String(valueAt(backend, object, twin)) === String(value)
  return backend.tables.existing(type).find(hasIt)?.keys![0] ?? value
}

export function idsInInput(input: Input, type: TypeInfo, plain: boolean): unknown[] | undefined {
  return findId(input, type, plain, true)?.value as unknown[] | undefined
}

/** Outer arguments come first, then the selector, then the rest of the input. */
function findId(
  input: Input,
  type: TypeInfo,
  plain: boolean,
  many: boolean,
): InputValue | { value: unknown } | undefined {
  const candidates = [...input.values.values()].filter(
    ({ slot, value }) =>
      slot.id &&
      (plain || slot.id !== 'plain') &&
      value !== null &&
      !isRecord(value) &&
      Array.isArray(value) === many,
  )
  const best = (isOuter: boolean): InputValue | undefined =>
    (['plain', 'typed', 'twin'] as const)
      .map((kind) => candidates.find((it) => it.isOuter === isOuter && it.slot.id === kind))
      .find(Boolean)
  const path = plain && input.selector ? idPathOf(type) : undefined
  const selected = path && idsIn(input.selector!.condition, path)
  const fromSelector =
    selected && (many || selected.length === 1)
      ? { value: many ? selected : selected[0] }
      : undefined
  return candidates.length === 0 ? fromSelector : (best(true) ?? fromSelector ?? best(false))
}

/** The `$userId` that names a root field's user. When one is being created, it names another. */
export function idInVariables({ field, variables }: FieldRef, type: TypeInfo): unknown {
  const { verb, subject } = isMutationType(field.parent) ? mutationOf(field) : {}
  if (!variables || (verb === 'create' && subject === type)) return undefined
  const isIt = ([name, value]: [string, unknown]): boolean =>
    value !== null && !Array.isArray(value) && namesVariableFor(type, name)
  return Object.entries(variables).find(isIt)?.[1]
}

/** For a type with several key fields: those of their values that the arguments give. */
export function compositeKeys(
  backend: Backend,
  type: TypeInfo,
  input: Input,
  plain: boolean,
): SomeKeys | undefined {
  if (type.keyFields.length < 2) return undefined
  const keys = type.keyFields.map((field) => {
    const value =
      field === idPathOf(type)?.[0]
        ? idInInput(backend, input, type, plain)
        : (idsIn(input.selector?.condition, [field])?.[0] ??
          [...input.values.values()].find(({ slot }) => slot.field === field)?.value)
    return value == null ? undefined : toLeaf(backend.settings.ids, field, value)
  })
  return keys.some((key) => key !== undefined) ? keys : undefined
}
