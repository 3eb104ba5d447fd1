import type { Wrapping } from '../../schema/model'
import { StoredObject, type Value } from './objects'

// An Overlay is never deleted: it stands for what a live mock says, and the mock goes on saying it.

/** Whether a value is a deleted object, or an edge whose node is one. */
export function isDeleted(value: Value | undefined): boolean {
  if (!(value instanceof StoredObject) || !value.record) return false
  const { isDeleted: isGone, written } = value.record
  return isGone || (value.role?.kind === 'edge' && isDeleted(written?.get('node')))
}

export function living<Item extends Value>(items: readonly Item[]): Item[] {
  return items.filter((item) => !isDeleted(item))
}

/** A relation's value with deleted objects left out of its lists, and null in place of one. */
export function withoutDeleted(value: Value, wrapping: Wrapping): Value {
  if (!Array.isArray(value)) return isDeleted(value) && !wrapping.nonNull ? null : value
  return living(value).map((item) => withoutDeleted(item, wrapping.item!))
}
