import type { Backend } from '../Backend'
import { allOf } from '../conditions/Condition'
import { matcherOf } from '../conditions/matcher'
import { isDeleted } from '../store/deletion'
import { objectIn, StoredObject, type Value } from '../store/objects'
import { isAtCursor } from './cursors'
import type { ListSource } from './ListSource'
import type { ListRequest } from './request'

/** A list after filtering. Items that were ruled out stay as `markers` if a cursor points at them. */
export interface Filtered {
  items: Value[]
  markers: ReadonlySet<Value>
}

const NO_MARKERS = new Set<Value>()

/** The second step: leaves out what was deleted, has left, or does not meet the condition. */
export function filter(backend: Backend, source: ListSource, request: ListRequest): Filtered {
  const { items, joined, origin, hasLeft } = source
  const asksNothing = !request.condition && !request.context
  const isWhole =
    joined.length === 0 && !hasLeft && !(backend.tables.hasDeletions && items.some(isDeleted))
  if (asksNothing && isWhole) return { items, markers: NO_MARKERS }
  const condition =
    origin === 'rows' ? allOf([request.condition, request.context]) : request.condition
  const matches = condition && matcherOf(backend, condition)
  const isExempt = origin === 'given' || origin === 'results'
  const { after, before, from } = request.paging
  const cursors = [after, before, from].filter((it) => it !== undefined).map(isAtCursor)
  const markers = cursors.length > 0 ? new Set<Value>() : NO_MARKERS

  const isKept = (item: Value, mustMatch: boolean): boolean => {
    const isGone = item instanceof StoredObject && (isDeleted(item) || hasLeft?.(item))
    if (!isGone && (!mustMatch || !matches || matches(objectIn(item)))) return true
    return cursors.some((isAt) => isAt(item)) && !!markers.add(item)
  }
  const kept = items.filter((item) => isKept(item, !isExempt))
  return {
    items: joined.length > 0 ? kept.concat(joined.filter((item) => isKept(item, true))) : kept,
    markers,
  }
}
