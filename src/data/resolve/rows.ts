import { OFFSET_ARGUMENTS, PAGE_SIZE_ARGUMENTS } from '../../schema/conventions/inputs'
import {
  foreignKeyOf,
  holdsMany,
  itemTypeOf,
  listsWholeType,
} from '../../schema/conventions/objects'
import type { FieldInfo } from '../../schema/model'
import { between, pick } from '../../support/hash'
import { isCount, type Dictionary } from '../../support/values'
import type { Backend } from '../backend'
import { generatedLength } from '../given/generateValue'
import { objectIn, placeOf, seedOf, type StoredObject, type Value } from '../store/objects'
import { defaultRef, type FieldRef } from '../store/refs'
import { filterOf } from './arguments'

/** What a field holds when its type is closed: some of the type's rows, and nothing else. */
export function fromRows(backend: Backend, owner: StoredObject, ref: FieldRef): Value {
  const { field } = ref
  const type = itemTypeOf(field)
  if (!backend.isClosed(type) || field.wrapping.item?.item) return undefined
  const rows = backend.tables.rowsOf(type)
  const isRoot = owner === backend.queryRoot
  // Only the first rows are picked from, so that a new object does not change others' relations.
  const original = rows.filter((row) => row.isDataRow)

  if (!holdsMany(field)) {
    if (original.length === 0) return field.wrapping.nonNull ? undefined : null
    return isRoot ? original[0] : pick(seedOf(placeOf(owner, ref)), original)
  }
  const filter = filterOf(backend, ref, type)
  const isWhole = isRoot || owner.role === 'payload'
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
      [link, foreignKeyOf(link)].some((field) => field && row.written?.has(field.name)),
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

/** Appends the objects that mutations created to a root list that promises all of its type. */
export function withCreated(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  items: Value[],
): Value[] {
  if (owner !== backend.queryRoot || !backend.tables.hasRows || ref.field.wrapping.item?.item)
    return items
  const type = itemTypeOf(ref.field)
  const since = backend.tables.versionOf(items)
  const created = backend.tables.rowsOf(type).filter((row) => row.createdAtVersion > since)
  if (created.length === 0 || !listsWholeType(ref.field)) return items
  const filter = filterOf(backend, ref, type)
  if (!filter.isComplete) return items
  const listed = new Set(items)
  return [...items, ...created.filter((row) => !listed.has(row) && filter.matches(row))]
}

export function countArgument(args: Dictionary, names: readonly string[]): number | undefined {
  return names.map((name) => args[name]).find(isCount)
}

/** Applies `offset` and `limit` to a plain list. Many servers take a limit of 0 for none. */
export function cut(items: Value[], args: Dictionary, hasOffset: boolean): Value[] {
  const start = hasOffset ? (countArgument(args, OFFSET_ARGUMENTS) ?? 0) : 0
  const size = countArgument(args, PAGE_SIZE_ARGUMENTS) || Infinity
  return start === 0 && size >= items.length ? items : items.slice(start, start + size)
}
