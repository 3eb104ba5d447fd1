import { nodeFieldOf } from '../../conventions/pages'
import type { FieldInfo, Wrapping } from '../../schema/model'
import { recordOf, StoredObject, type Value } from './objects'
import { forgetField } from './relations'
import type { Tables } from './Tables'

// An Overlay is never deleted: it stands for what a live mock says, and the mock goes on saying it.

/** Whether a value is a deleted object, or an edge whose node is one. */
export function isDeleted(value: Value | undefined): boolean {
  if (!(value instanceof StoredObject) || !value.record) return false
  const { isDeleted: isGone, written } = value.record
  return (
    isGone ||
    (value.role?.kind === 'edge' && isDeleted(written?.get(nodeFieldOf(value.type)!.name)))
  )
}

export function living<Item extends Value>(items: readonly Item[]): Item[] {
  return items.filter((item) => !isDeleted(item))
}

/** A relation's value with deleted objects left out of its lists, and null in place of one. */
export function withoutDeleted(value: Value, wrapping: Wrapping): Value {
  if (!Array.isArray(value)) return isDeleted(value) && !wrapping.nonNull ? null : value
  const { item } = wrapping
  if (item!.item) return value.map((inner) => withoutDeleted(inner, item!))
  return value.some(isDeleted) ? living(value) : value
}

export function markDeleted(tables: Tables, object: StoredObject, isGone = true): void {
  const record = recordOf(object)
  const before = record.isDeleted
  record.isDeleted = isGone
  tables.hasDeletions ||= isGone
  tables.indexes.dropDependentsOf(object.type)
  tables.journal.changed(() => (record.isDeleted = before))
}

/** Lets a new object take a deleted one's id. It inherits nothing but the fields to `keep`. */
export function revive(
  tables: Tables,
  object: StoredObject,
  keep?: (field: FieldInfo) => boolean,
): void {
  if (!isDeleted(object)) return
  markDeleted(tables, object, false)
  for (const field of object.type.fields()) if (!keep?.(field)) forgetField(tables, object, field)
}
