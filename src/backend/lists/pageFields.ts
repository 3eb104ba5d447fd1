import { isNumeric, type PagePart } from '../../conventions/pageParts'
import { cursorFieldOf } from '../../conventions/pages'
import type { FieldInfo } from '../../schema/model'
import { isCount, own, type Json } from '../../support/values'
import { toDerived } from '../../values/leaves'
import type { Backend } from '../Backend'
import { hasResolver } from '../factories/factories'
import { fakeLeaf } from '../generation/leaves'
import { recipeOf } from '../generation/recipes'
import { living } from '../store/deletion'
import { objectsIn, type StoredObject, type Value } from '../store/objects'
import { defaultRef } from '../store/refs'
import { layoutOf, pageAbove, pageRoleOf } from '../store/roles'
import { cursorOf } from './cursors'
import { edgeFor } from './edges'
import { givenNodes, givenPart, nodeOfGiven } from './givenPages'
import { isNarrowed, wholeRefOf } from './identity'
import { runPipeline } from './pipeline'
import { listRequestOf } from './request'
import { pageSource, sameArgumentsOn } from './source'
import { totalOf, windowOf } from './window'

/** The items of a page, as its `nodes` or as its `edges`. `given` is what was said of that field. */
export function pageItems(
  backend: Backend,
  page: StoredObject,
  field: FieldInfo,
  given: Value | undefined,
): Value {
  if (given !== undefined && !Array.isArray(given)) return given
  const { items } = windowOf(backend, page)
  const isEdges = field === layoutOf(page).edges
  if (!given) return isEdges ? items.map((item, index) => edgeFor(page, field, item, index)) : items
  const listed = givenNodes(backend, page)!
  const unchanged = living(listed)
  if (unchanged.length === items.length && items.every((item, index) => item === unchanged[index]))
    return given
  if (!isEdges) return items
  const edges = new Map(objectsIn(given).map((edge) => [nodeOfGiven(backend, edge), edge]))
  return items.map((item, index) => edges.get(item) ?? edgeFor(page, field, item, index))
}

/** The value that paging gives a leaf of a page or of one of its boxes. */
export function pageLeaf(
  backend: Backend,
  object: StoredObject,
  field: FieldInfo,
): Value | undefined {
  if (!field.type.isLeaf || field.isList) return undefined
  const page = pageAbove(object)
  const layout = layoutOf(page)
  const part = layout.parts.get(field)
  const { ref } = pageRoleOf(page)
  if (layout.counts && !sameArgumentsOn(layout.counts, ref)) return undefined
  // With no limit, any size will do that holds all the items.
  if (part === 'size' && sizeOf(backend, page) === undefined) {
    const generated = fakeLeaf(backend, object, defaultRef(field), recipeOf(backend, field))
    return toDerived(
      field.type,
      Math.max(Math.round(Number(generated)), windowOf(backend, page).total),
    )
  }
  const value = part ? partValue(backend, page, part) : (own(ref.args, field.name) ?? undefined)
  if (value !== null) return value === undefined ? undefined : toDerived(field.type, value)
  return !field.wrapping.nonNull ? null : toDerived(field.type, isNumeric(field.type) ? 0 : '')
}

/** A total that was given for a page goes down with its deleted items, and up with created ones. */
export function followedTotal(
  backend: Backend,
  object: StoredObject,
  field: FieldInfo,
  given: number,
): number {
  const page = pageAbove(object)
  if (page.role?.kind !== 'page') return given
  const isTotal =
    layoutOf(page).parts.get(field) === 'total' && !hasResolver(backend, object, field)
  if (!isTotal) return given
  const source = pageSource(backend, page)
  const isOwn =
    source.origin === 'generated' || source.origin === 'results' || givenNodes(backend, page)
  if (!isOwn) return given
  const { total } = runPipeline(backend, pageRoleOf(page).ref, source)
  return Math.max(0, given + total - source.items.length - source.surplus)
}

function partValue(backend: Backend, page: StoredObject, part: PagePart): Json {
  const { items, offset, total, hasNext, hasPrevious } = windowOf(backend, page)
  const { holder, ref } = pageRoleOf(page)
  const { paging } = listRequestOf(ref)
  const { firstPage = 1 } = paging
  const size = sizeOf(backend, page)
  const pageCount = size ? Math.ceil(total / size) : Number(total > 0)
  const number = paging.page ?? firstPage + (size ? Math.floor(offset / size) : 0)
  switch (part) {
    case 'total':
      return total
    case 'unfilteredTotal':
      return isNarrowed(ref) ? Math.max(total, totalOf(backend, holder, wholeRefOf(ref))) : total
    case 'length':
      return items.length
    case 'size':
      return size!
    case 'offset':
      return paging.offset ?? (Number.isFinite(offset) ? offset : total)
    case 'pageNumber':
      return number
    case 'pageCount':
      return pageCount
    case 'lastPage':
      return Math.max(1, pageCount) - 1 + firstPage
    case 'nextPage':
      return hasNext ? number + 1 : null
    case 'previousPage':
      return number > firstPage ? number - 1 : null
    case 'firstItem':
      return items.length > 0 ? offset + 1 : null
    case 'lastItem':
      return items.length > 0 ? offset + items.length : null
    case 'hasNext':
      return hasNext
    case 'hasPrevious':
      return hasPrevious
    case 'isFirst':
      return !hasPrevious
    case 'isLast':
      return !hasNext
    case 'isEmpty':
      return items.length === 0
    case 'startCursor':
      return pageCursor(backend, page, 0)
    case 'endCursor':
      return pageCursor(backend, page, -1)
    case 'nextCursor':
      return hasNext ? pageCursor(backend, page, -1) : null
    case 'previousCursor':
      return hasPrevious ? pageCursor(backend, page, 0) : null
  }
}

function sizeOf(backend: Backend, page: StoredObject): number | undefined {
  const { size, last } = listRequestOf(pageRoleOf(page).ref).paging
  const given = size ?? last ?? givenPart(backend, page, 'size')
  return isCount(given) ? given : undefined
}

function pageCursor(backend: Backend, page: StoredObject, index: number): Json {
  const { edges } = layoutOf(page)
  const cursorField = edges && cursorFieldOf(edges.type)
  const hasGivenEdges = cursorField && backend.readGiven(page, defaultRef(edges)) !== undefined
  const edge = hasGivenEdges
    ? objectsIn(backend.read(page, defaultRef(edges))).at(index)
    : undefined
  if (edge) return backend.read(edge, defaultRef(cursorField!)) as Json
  const { items } = windowOf(backend, page)
  return items.length > 0 ? cursorOf(items.at(index)) : null
}
