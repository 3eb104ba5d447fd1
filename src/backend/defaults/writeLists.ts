import { pageAt } from '../../conventions/pages'
import type { FieldInfo } from '../../schema/model'
import { isError } from '../../support/values'
import type { Backend } from '../Backend'
import { givenNodes, givenTotal, promisesMore } from '../lists/givenPages'
import {
  isNarrowed,
  totalBatchKeyOf,
  totalKeyOf,
  unpagedRefOf,
  wholeKeyOf,
} from '../lists/identity'
import { isFirstPage } from '../lists/page'
import { listRequestOf } from '../lists/request'
import type { StoredObject, Value } from '../store/objects'
import { wholeListKey, wildcardRef, type FieldRef } from '../store/refs'
import { forgetField, setMembers } from '../store/relations'
import { layoutOf, pageAbove, pageRoleOf } from '../store/roles'

/** Writes a list, or an array that was given for a page. */
export function writeList(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  items: Value[],
): void {
  const { tables } = backend
  const { field } = ref
  const isPlain = field.isList
  const target = isPlain ? ref : unpagedRefOf(ref)
  if (!isPlain) clearPagesOf(backend, owner, target)
  // A plain list that fills its page may go on.
  const isAll =
    !isPlain ||
    ref.isWildcard ||
    (isFirstPage(listRequestOf(ref).paging) && items.length !== listRequestOf(ref).paging.size)
  if (!isPlain) tables.setEntry(owner, ref.key, undefined)
  tables.write(owner, target, items)
  if (owner.role?.kind !== 'page' && !field.wrapping.item?.item)
    noteItems(backend, owner, ref, items, isAll)
}

/** Tells the store who is in a list. If that is all of it, other arguments then choose from them. */
function noteItems(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  items: Value[],
  isAll: boolean,
): void {
  const { tables } = backend
  const { field } = ref
  const isWhole = isAll && (ref.isWildcard || !isNarrowed(ref))
  const key = wholeKeyOf(ref)
  setMembers(tables, owner, field, items, isWhole && key === wholeListKey(field))
  if (isWhole && key !== wholeListKey(field)) tables.setEntry(owner, key, [...items])
  if (isAll && !ref.isWildcard) tables.setEntry(owner, totalKeyOf(ref), undefined)
}

/** Draws the conclusions from what defaults have said of a page, once they have said it all. */
export function finishPage(backend: Backend, page: StoredObject, hasNewItems: boolean): void {
  const { holder, ref } = pageRoleOf(page)
  const nodes = hasNewItems
    ? givenNodes(backend, page)?.filter((node) => !isError(node))
    : undefined
  const { paging } = listRequestOf(ref)
  const isAll = !!nodes && isFirstPage(paging) && !promisesMore(backend, page, nodes.length)
  if (nodes) noteItems(backend, holder, ref, nodes, isAll)
  if (ref.isWildcard) return
  // A first page with nothing after it is the whole list, whatever page size asks next.
  if (isAll) backend.tables.write(holder, unpagedRefOf(ref), nodes)
  const total = isAll || backend.request.pending.size > 0 ? undefined : givenTotal(backend, page)
  if (total !== undefined) backend.tables.setEntry(holder, totalKeyOf(ref), total)
}

/** Notes when a page's total is given, since it includes what was created until then. */
export function dateTotal(backend: Backend, object: StoredObject, field: FieldInfo): void {
  const page = pageAbove(object)
  if (page.role?.kind !== 'page' || layoutOf(page).parts.get(field) !== 'total') return
  const { tables } = backend
  tables.setEntry(page.role.holder, totalBatchKeyOf(page.role.ref), tables.journal.batch)
}

/** Forgets what was said about a page, so that none of it contradicts a new list. */
export function clearPage(backend: Backend, page: StoredObject): void {
  backend.tables.erase(page, () => true)
  for (const box of page.children?.values() ?? [])
    if (box.role?.kind === 'box') clearPage(backend, box)
}

function clearPagesOf(backend: Backend, holder: StoredObject, list: FieldRef): void {
  for (const page of holder.children?.values() ?? []) {
    const ref = page.role?.kind === 'page' ? page.place!.ref : undefined
    if (ref?.field !== list.field || (!list.isWildcard && unpagedRefOf(ref).key !== list.key))
      continue
    clearPage(backend, page)
    backend.tables.setEntry(holder, ref.key, undefined)
  }
}

/** Forgets all that was said of a list, for any arguments. */
export function forgetList(backend: Backend, owner: StoredObject, field: FieldInfo): void {
  if (pageAt(field)) clearPagesOf(backend, owner, wildcardRef(field))
  forgetField(backend.tables, owner, field)
}
