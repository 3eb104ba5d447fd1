import {
  OFFSET_ARGUMENTS,
  PAGE_NUMBER_ARGUMENTS,
  PAGE_SIZE_ARGUMENTS,
} from '../../conventions/inputs'
import { foreignKeyOf, holdsMany, itemTypeOf } from '../../conventions/objects'
import type { FieldInfo } from '../../schema/model'
import { between, pick } from '../../support/hash'
import { isCount, type Dictionary } from '../../support/values'
import type { Backend } from '../Backend'
import { generatedLength } from '../generation/generateValue'
import { filterOf } from '../lookups/arguments'
import { objectIn, type StoredObject, type Value } from '../store/objects'
import { placeOf, seedOf } from '../store/places'
import { defaultRef, type FieldRef } from '../store/refs'
import { isPayload } from '../store/roles'

/** What a field holds when its type is closed: some of the type's rows, and nothing else. */
export function fromRows(backend: Backend, owner: StoredObject, ref: FieldRef): Value | undefined {
  const { field } = ref
  const type = itemTypeOf(field)
  if (!backend.isClosed(type) || field.wrapping.item?.item) return undefined
  const rows = backend.tables.rowsOf(type)
  const isQueryRoot = owner === backend.queryRoot
  // Only the first rows are picked from, so that a new object does not change others' relations.
  const original = rows.filter((row) => backend.tables.isDataRow(row))

  if (!holdsMany(field)) {
    if (original.length === 0) return field.wrapping.nonNull ? undefined : null
    return isQueryRoot ? original[0] : pick(seedOf(placeOf(owner, ref)), original)
  }
  const filter = filterOf(backend, ref, type)
  const isWhole = isQueryRoot || isPayload(owner)
  const held = isWhole
    ? rows
    : (pointingAt(backend, rows, owner) ?? sample(backend, original, owner, ref))
  return held.filter((row) => filter.matches(row))
}

/** The rows that point at `owner`, if rows give exactly one of their relations to its type. */
function pointingAt(
  backend: Backend,
  rows: StoredObject[],
  owner: StoredObject,
): StoredObject[] | undefined {
  const isGiven = (link: FieldInfo): boolean =>
    rows.some((row) =>
      [link, foreignKeyOf(link)].some((field) => field && row.record?.written?.has(field.name)),
    )
  const links = rows[0]?.type.fields().filter((field) => field.type === owner.type && !field.isList)
  const [link, ...others] = links?.filter(isGiven) ?? []
  if (!link || others.length > 0) return undefined
  return rows.filter(
    (row) => row.type === link.parent && objectIn(backend.read(row, defaultRef(link))) === owner,
  )
}

function sample(
  backend: Backend,
  rows: StoredObject[],
  owner: StoredObject,
  ref: FieldRef,
): StoredObject[] {
  const place = placeOf(owner, ref.field.isList ? ref : ref.list)
  const start = between(seedOf(place), 0, rows.length - 1)
  return [...rows.slice(start), ...rows.slice(0, start)].slice(0, generatedLength(backend, place))
}

export function countArgument(args: Dictionary, names: readonly string[]): number | undefined {
  return names.map((name) => args[name]).find(isCount)
}

/** How many items come before the page that `offset`, or a page number, asks for. */
export function offsetOf({ field, args }: FieldRef): number {
  const page = countArgument(args, PAGE_NUMBER_ARGUMENTS)
  if (page === undefined) return countArgument(args, OFFSET_ARGUMENTS) ?? 0
  // Pages count from 1, unless the argument's default says otherwise.
  const pagesBefore =
    page - (countArgument(defaultRef(field).args, PAGE_NUMBER_ARGUMENTS) === 0 ? 0 : 1)
  return pagesBefore > 0 ? pagesBefore * (countArgument(args, PAGE_SIZE_ARGUMENTS) || Infinity) : 0
}

/** Applies an offset and a limit to a plain list. Many servers take a limit of 0 for none. */
export function cut(items: Value[], ref: FieldRef, start = offsetOf(ref)): Value[] {
  const size = countArgument(ref.args, PAGE_SIZE_ARGUMENTS) || Infinity
  return start === 0 && size >= items.length ? items : items.slice(start, start + size)
}
