import { defaultsIn, inputFieldsOf, isRequired, type Definition } from '../../conventions/entries'
import { listFieldOf } from '../../conventions/lists'
import { pageAt } from '../../conventions/pages'
import { isMutationType } from '../../conventions/roots'
import { isRecord, own, put, snapshot, type Dictionary } from '../../support/values'
import type { Backend } from '../Backend'
import { partsIn, type Passed } from '../conditions/Condition'
import { childAt } from '../generation/identity'
import type { Place, StoredObject } from '../store/objects'
import { placeOf } from '../store/places'
import { defaultRef, FieldRef, fieldRef, listRef, perRef, wholeListKey } from '../store/refs'
import { listRequestOf } from './request'

// Which of a field's lists a request is about, and where that list's items get their seeds.

/** The field with only those arguments that choose a generated list. The others have their defaults. */
export const wholeRefOf = perRef((ref): FieldRef => {
  if (!ref.field.hasArguments || isMutationType(ref.field.parent)) return ref
  return refWith(ref, listRequestOf(ref).identity)
})

/** The field with its defaults, and these of its arguments. */
export function refWith({ field, args }: FieldRef, kept: readonly Passed[]): FieldRef {
  const definitions = field.args
  const needsObject = definitions.some((it) => isRequired(it) && isRecord(args[it.name]))
  return kept.length === 0 && !needsObject
    ? defaultRef(field)
    : fieldRef(field, keep(definitions, args, kept, 0))
}

function keep(
  definitions: readonly Definition[],
  values: Dictionary,
  kept: readonly Passed[],
  depth: number,
): Dictionary {
  const result = defaultsIn(definitions)
  for (const definition of definitions) {
    const { name } = definition
    const value = own(values, name)
    const below = kept.filter(({ path }) => path[depth] === name)
    const fields = isRecord(value) ? inputFieldsOf(definition) : undefined
    if (below.some(({ path }) => path.length === depth + 1)) put(result, name, value)
    else if (fields && (below.length > 0 || isRequired(definition)))
      put(result, name, keep(fields, value as Dictionary, below, depth + 1))
    else if (below.length > 0) {
      const isAllKept = leafCount(value) === leafCount(below.map((it) => it.value))
      put(result, name, isAllKept ? value : below.map((it) => [it.path.slice(depth + 1), it.value]))
    }
  }
  return result
}

function leafCount(value: unknown): number {
  if (!Array.isArray(value) && !isRecord(value)) return 1
  return Object.values(value).reduce<number>((count, part) => count + leafCount(part), 0)
}

/** For a page: the list that all its pages share, which an array in defaults is written to. */
export const unpagedRefOf = perRef((ref): FieldRef => {
  const { field } = ref
  if (ref.isWildcard && field.hasArguments) return ref
  const { key, argumentsText } = listRef(field, withoutPaging(ref), listFieldOf(field).unseeded)
  return new FieldRef(field, ref.args, key, argumentsText)
})

export function withoutPaging(ref: FieldRef): Dictionary {
  const args = snapshot({ ...ref.args })
  for (const path of listRequestOf(ref).pagingPaths) {
    const holder = path.slice(0, -1).reduce((values, name) => values[name] as Dictionary, args)
    const byDefault = path.length === 1 ? own(defaultRef(ref.field).args, path[0]!) : undefined
    if (byDefault === undefined) delete holder[path.at(-1)!]
    else put(holder, path[0]!, byDefault)
  }
  return args
}

/** Where the items of a list with these arguments are generated. */
export function itemsPlace(backend: Backend, owner: StoredObject, ref: FieldRef): Place {
  const page = pageAt(ref.field)
  if (!page?.nodes || page.isConnection)
    return placeOf(
      owner,
      page ? listRef(ref.field, ref.args, listFieldOf(ref.field).unseeded) : ref,
    )
  return placeOf(childAt(backend, placeOf(owner, ref), ref.field.type), defaultRef(page.nodes))
}

/** The entry for a list that a test gave whole, under the arguments that choose among lists. */
export function wholeKeyOf(ref: FieldRef): string {
  const isMain = ref.isWildcard || listRequestOf(ref).identity.length === 0
  return wholeListKey(ref.field) + (isMain ? '' : wholeRefOf(ref).key)
}

/** The entry for a total that a test gave on one page, which the list's other pages share. */
export function totalKeyOf(ref: FieldRef, isFiltered = isNarrowed(ref)): string {
  return `${isFiltered ? unpagedRefOf(ref).key : wholeKeyOf(ref)} total`
}

/** The entry for the batch in which that total was given. */
export function totalBatchKeyOf(ref: FieldRef, isFiltered = isNarrowed(ref)): string {
  return `${totalKeyOf(ref, isFiltered)} batch`
}

/** Whether the request asks for only some of its list. */
export const isNarrowed = perRef((ref): boolean => {
  const { condition, scope } = listRequestOf(ref)
  return condition !== undefined && partsIn(condition).length > partsIn(scope).length
})
