import { itemTypeOf, pageAt } from '../../conventions/pages'
import type { Backend } from '../Backend'
import type { Condition } from '../conditions/Condition'
import { isCategory, variantsOf } from '../conditions/equalities'
import { nodeListWrapping } from '../defaults/shapes'
import { hasFactory } from '../factories/factories'
import { isInUserCode } from '../factories/userCode'
import { generatedLength, generateList, mayRepeat } from '../generation/generateValue'
import { madeItems } from '../generation/identity'
import type { Place, StoredObject, Value } from '../store/objects'
import { placeOf } from '../store/places'
import { fieldRef, type FieldRef } from '../store/refs'
import { withChanges } from './changes'
import { isAtCursor } from './cursors'
import {
  isNarrowed,
  itemsPlace,
  totalBatchKeyOf,
  totalKeyOf,
  wholeKeyOf,
  wholeRefOf,
  withoutPaging,
} from './identity'
import { listSource, type ListSource } from './ListSource'
import { namesObjects } from './ofHolders'
import { listRequestOf } from './request'
import { fitContext, fittedItems, withTopUps } from './topUp'

// A total given for display, say five million, should not make that many objects.
const MAX_LENGTH_FROM_TOTAL = 1000

/** A field's one generated list, or the list that a mock gave in its place. */
export function generatedSource(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  pageTotal: number | undefined,
): ListSource {
  const isFiltered = isNarrowed(ref)
  const total = pageTotal ?? storedTotal(backend, owner, ref, isFiltered)
  const source =
    isFiltered && total !== undefined
      ? resultsAt(
          backend,
          owner,
          ref,
          itemsPlace(backend, owner, fieldRef(ref.field, withoutPaging(ref))),
          total,
        )
      : wholeSource(
          backend,
          owner,
          ref,
          isFiltered ? storedTotal(backend, owner, ref, false) : total,
        )
  if (total !== undefined) source.surplus = Math.max(0, total - source.items.length)
  return continuation(backend, owner, ref, source, pageTotal) ?? source
}

function storedTotal(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  isFiltered: boolean,
): number | undefined {
  const mayHaveOne = owner.record?.written && !ref.field.isList
  return mayHaveOne
    ? (backend.tables.entry(owner, totalKeyOf(ref, isFiltered)) as number | undefined)
    : undefined
}

function totalBatch(
  { tables }: Backend,
  owner: StoredObject,
  ref: FieldRef,
  total: number | undefined,
): number | undefined {
  if (total === undefined) return undefined
  const batch =
    tables.entry(owner, totalBatchKeyOf(ref)) ?? tables.entry(owner, totalBatchKeyOf(ref, false))
  return (batch as number | undefined) ?? 0
}

function wholeSource(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  total: number | undefined,
): ListSource {
  const mocked =
    owner.record?.written && total === undefined
      ? backend.tables.entry(owner, wholeKeyOf(ref))
      : undefined
  if (Array.isArray(mocked)) return withChanges(backend, owner, ref, listSource(mocked, 'rows'))

  const { scope, context } = listRequestOf(ref)
  const place = itemsPlace(backend, owner, wholeRefOf(ref))
  const length = lengthFor(backend, place, total)
  const type = itemTypeOf(ref.field)
  const isUnmade = total === undefined && isCountedUnmade(backend, ref)
  const isFoundElsewhere = scope && total === undefined && namesObjects(scope, type)
  const items = isUnmade
    ? madeItems(place, type, length)
    : isFoundElsewhere
      ? []
      : generateItems(backend, owner, ref, place, length, scope)
  if (context) fitContext(backend, items, place, context)
  const source = withChanges(
    backend,
    owner,
    ref,
    listSource(items, 'generated'),
    totalBatch(backend, owner, ref, total),
  )
  if (isUnmade) source.surplus = length - items.length
  if (ref.field.hasArguments) {
    source.joined = withTopUps(
      backend,
      owner,
      ref,
      source,
      Math.min(length, generatedLength(backend, place)),
    )
  }
  return source
}

/** Whether a count can do without making its list, whose objects the test has not asked for. */
function isCountedUnmade(backend: Backend, ref: FieldRef): boolean {
  if (!ref.isOnlyCounted || listRequestOf(ref).condition) return false
  const type = itemTypeOf(ref.field)
  // An item's factory that reads the count would be run again by it.
  return (
    !type.isAbstract &&
    (isInUserCode() || !(mayRepeat(backend, type) || (type.isEntity && hasFactory(backend, type))))
  )
}

/** Stands for the results of a request whose total was given, or whose cursor is not ours. */
function resultsAt(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  place: Place,
  total: number | undefined,
): ListSource {
  const { equalities } = listRequestOf(ref)
  const items = generateItems(
    backend,
    owner,
    ref,
    place,
    lengthFor(backend, place, total),
    equalities && isCategory(equalities) ? equalities : undefined,
  )
  return withChanges(
    backend,
    owner,
    ref,
    listSource(items, 'results'),
    totalBatch(backend, owner, ref, total),
  )
}

/** A cursor from elsewhere, such as a mocked first page, leads on to objects not yet seen. */
function continuation(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  source: ListSource,
  total: number | undefined,
): ListSource | undefined {
  const { after, before } = listRequestOf(ref).paging
  if (after === undefined && before === undefined) return undefined
  const holdsCursors = ({ items, joined }: ListSource): boolean =>
    [after, before].every(
      (cursor) => cursor === undefined || [...items, ...joined].some(isAtCursor(cursor)),
    )
  if (holdsCursors(source)) return undefined
  const known = backend.histories.of(owner, ref.field).continuations
  const earlier = [...known.values()].find(holdsCursors)
  if (earlier) return earlier
  const place = pageAt(ref.field)?.isConnection
    ? placeOf(owner, ref)
    : itemsPlace(backend, owner, ref)
  const next = { ...resultsAt(backend, owner, ref, place, total), joined: [] }
  known.set(ref.key, next)
  return next
}

function lengthFor(backend: Backend, place: Place, total: number | undefined): number {
  return total === undefined
    ? generatedLength(backend, place)
    : Math.min(total, MAX_LENGTH_FROM_TOTAL)
}

function generateItems(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  place: Place,
  length: number,
  equalities: Condition | undefined,
): Value[] {
  const { field } = ref
  if (equalities) return fittedItems(backend, owner, field, place, variantsOf(equalities), length)
  const layout = pageAt(field)
  return generateList(
    backend,
    place,
    itemTypeOf(field),
    (layout ? nodeListWrapping(layout) : field.wrapping).item!,
    length,
  )
}
