import { itemTypeOf } from '../../conventions/pages'
import type { Backend } from '../Backend'
import type { PageWindow, StoredObject, Value } from '../store/objects'
import type { FieldRef } from '../store/refs'
import { filter } from './filter'
import type { ListSource } from './ListSource'
import { isPaged, page } from './page'
import { listRequestOf, UNPAGED, type Paging } from './request'
import { sort } from './sort'
import { ownSource, sourceOf } from './source'

/** Every list goes this way: source, filter, sort, page. */
export function runPipeline(
  backend: Backend,
  ref: FieldRef,
  source: ListSource,
  paging?: Paging,
): PageWindow {
  const request = listRequestOf(ref)
  if (source.origin !== 'given' && request.ignored.length > 0)
    backend.request.noteIgnored(ref.field, request.ignored)
  const filtered = filter(backend, source, request)
  if (source.origin !== 'given' && ref.field.hasArguments && !ref.isOnlyCounted)
    filtered.items = sort(backend, filtered.items, ref)
  const window = page(
    filtered,
    isPaged(source.paging, source.items, ref) ? (paging ?? request.paging) : UNPAGED,
  )
  window.total += source.surplus
  return window
}

/** The value of a field that is a plain list. */
export function readList(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  given?: Value[],
): Value[] {
  const source = given
    ? sourceOf(backend, owner, ref, given)
    : ownSource(backend, owner, ref, undefined)
  return runPipeline(backend, ref, source).items
}

/** What the items of a list in defaults describe, one by one. Undefined if only generation has any. */
export function listBelowDefaults(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  given: Value[] | undefined,
): Value[] | undefined {
  // Defaults for a closed type's root field describe its rows. Elsewhere they describe new objects.
  const hasRows = owner === backend.queryRoot && backend.tables.rows.isClosed(itemTypeOf(ref.field))
  if (!given && (!hasRows || ref.field.wrapping.item?.item)) return undefined
  const source = given
    ? sourceOf(backend, owner, ref, given)
    : ownSource(backend, owner, ref, undefined)
  const isPlain = ref.field.isList
  if (given && (source.origin === 'rows' ? !hasRows : !isPlain || source.paging !== 'always')) {
    // A live mock goes on describing the same objects, even once they are deleted.
    return source.origin === 'rows'
      ? given
      : [...given, ...runPipeline(backend, ref, { ...source, items: [] }, UNPAGED).items]
  }
  return runPipeline(backend, ref, source, isPlain ? undefined : UNPAGED).items
}
