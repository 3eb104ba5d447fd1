import { pageAt } from '../../conventions/pages'
import type { Backend } from '../Backend'
import { objectIn, type PageWindow, type StoredObject } from '../store/objects'
import type { FieldRef } from '../store/refs'
import { layoutOf, pageRoleOf } from '../store/roles'
import { givenTotal, hasGivenNext, pageFor } from './givenPages'
import { isPaged, offsetOf } from './page'
import { runPipeline } from './pipeline'
import { listRequestOf } from './request'
import { pageSource, sourceOf } from './source'

/** What a page shows for the read in progress. */
export function windowOf(backend: Backend, page: StoredObject): PageWindow {
  const role = pageRoleOf(page)
  return (role.window ??= computeWindow(backend, page))
}

function computeWindow(backend: Backend, page: StoredObject): PageWindow {
  const { ref } = pageRoleOf(page)
  const source = pageSource(backend, page)
  const window = runPipeline(backend, ref, source)
  if (isPaged(source.paging, source.items, ref)) return window

  // A page that was given as it is tells how long the list is only through its other fields.
  const { isConnection } = layoutOf(page)
  const { paging } = listRequestOf(ref)
  const offset = isConnection || !Number.isFinite(offsetOf(paging)) ? 0 : offsetOf(paging)
  const seen = offset + window.total
  const stated = givenTotal(backend, page)
  const total =
    stated === undefined
      ? seen + Number(hasGivenNext(backend, page))
      : Math.max(0, stated + window.total - source.items.length)
  // Under a cursor, a mock that always gave the same page and promised another would never end.
  const isNumbered = !isConnection && (paging.page ?? paging.offset) !== undefined
  return { ...window, offset, total, hasNext: isNumbered && seen < total, hasPrevious: offset > 0 }
}

/** How many items a list or a page has for these arguments, on all its pages. */
export function totalOf(backend: Backend, owner: StoredObject, ref: FieldRef): number {
  const given = backend.readGiven(owner, ref)
  const page = pageAt(ref.field) && objectIn(given)
  if (!page) return runPipeline(backend, ref, sourceOf(backend, owner, ref, given)).total
  const { role } = page
  const { total } = windowOf(backend, pageFor(backend, owner, ref, undefined, page))
  page.role = role
  return total
}
