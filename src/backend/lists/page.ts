import type { PageWindow, Value } from '../store/objects'
import type { FieldRef } from '../store/refs'
import { isAtCursor } from './cursors'
import type { Filtered } from './filter'
import type { ListSource } from './ListSource'
import { listRequestOf, type Paging } from './request'

/** The last step: the items that cursors, offsets and page numbers ask for. */
export function page({ items, markers }: Filtered, paging: Paging): PageWindow {
  const { size, last, after, before, from } = paging
  const shown = markers.size > 0 ? items.filter((item) => !markers.has(item)) : items
  const first =
    after === undefined
      ? Math.max(0, indexOf(items, from))
      : items.findLastIndex(isAtCursor(after)) + 1
  const stop = indexOf(items, before)
  let start = shownBefore(first, items, markers) + offsetOf(paging)
  let end = stop < 0 ? shown.length : shownBefore(stop, items, markers)
  end = Math.min(end, start + (size ?? Infinity))
  start = Math.max(start, end - (last ?? Infinity))
  return {
    items: start === 0 && end === shown.length ? shown : shown.slice(start, end),
    offset: start,
    total: shown.length,
    hasNext: end < shown.length,
    hasPrevious: start > 0 && shown.length > 0,
  }
}

function indexOf(items: Value[], cursor: unknown): number {
  return cursor === undefined ? -1 : items.findIndex(isAtCursor(cursor))
}

function shownBefore(index: number, items: Value[], markers: ReadonlySet<Value>): number {
  return markers.size > 0
    ? items.slice(0, index).filter((item) => !markers.has(item)).length
    : index
}

/** How many items come before the page that an offset or a page number asks for. */
export function offsetOf({ offset = 0, page, firstPage = 1, size }: Paging): number {
  return page === undefined || page <= firstPage ? offset : (page - firstPage) * (size || Infinity)
}

export function isFirstPage(paging: Paging): boolean {
  return (
    offsetOf(paging) === 0 &&
    [paging.after, paging.before, paging.from].every((it) => it === undefined)
  )
}

export function isPaged(
  mode: ListSource['paging'],
  items: readonly Value[],
  ref: FieldRef,
): boolean {
  return mode === 'ifLonger'
    ? items.length > (listRequestOf(ref).paging.size ?? Infinity)
    : mode === 'always'
}
