import type { StoredObject, Value } from '../store/objects'

/** Where a list's items come from, and what its arguments may do to them. */
export interface ListSource {
  /** Deleted ones included, since a cursor may still point at one. */
  items: Value[]
  /** The objects that have come in since: created, moved here, or made to fit a filter. */
  joined: StoredObject[]
  /** The items that have been moved elsewhere or unlinked. */
  hasLeft: ((item: StoredObject) => boolean) | undefined
  /** Given lists are neither filtered nor sorted, and a stand-in for results is not filtered. */
  origin: 'given' | 'results' | 'rows' | 'generated'
  /** A function may have paged its list itself, which shows in that it is no longer than a page. */
  paging: 'always' | 'never' | 'ifLonger'
  /** How many items it has beyond those that are made: for a given total, or for a count. */
  surplus: number
}

export function listSource(
  items: Value[],
  origin: ListSource['origin'],
  paging: ListSource['paging'] = 'always',
): ListSource {
  return { items, joined: [], hasLeft: undefined, origin, paging, surplus: 0 }
}
