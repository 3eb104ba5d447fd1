import { typeNameIn } from '../../conventions/entries'
import { idListOf } from '../../conventions/foreignKeys'
import { itemTypeOf, pageAt } from '../../conventions/pages'
import { inverseOf } from '../../conventions/relations'
import type { FieldInfo } from '../../schema/model'
import { isError, own } from '../../support/values'
import type { Backend } from '../Backend'
import { isEmptyArgument } from '../conditions/FilterReader'
import { hasUserValues } from '../factories/factories'
import { isComputed } from '../factories/layers'
import { findLookup } from '../lookups/byId'
import { claim } from '../relations/claim'
import { valueFromPartner } from '../relations/foreignKeys'
import { holderOfOrigin } from '../relations/holders'
import { isLedByItems, rowsHeldBy } from '../relations/onRows'
import { objectIn, objectsIn, type StoredObject, type Value } from '../store/objects'
import { placeOf } from '../store/places'
import { defaultRef, fieldRef, type FieldRef } from '../store/refs'
import { layoutOf, pageRoleOf } from '../store/roles'
import { withChanges } from './changes'
import { generatedSource } from './generated'
import { givenNodes, givenTotal, pageFor, promisesMore } from './givenPages'
import { unpagedRefOf } from './identity'
import { listSource, type ListSource } from './ListSource'
import { listsOfHolders } from './ofHolders'
import { isFirstPage, isPaged } from './page'
import { listRequestOf } from './request'

/** The first step of the pipeline. `given` is what `readGiven` has for the field. */
export function sourceOf(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  given: Value | undefined,
): ListSource {
  if (given === undefined && idListOf(ref.field))
    given = valueFromPartner(backend, owner, ref.field)
  if (Array.isArray(given)) return givenSource(backend, owner, ref, given)
  if (given === null || isError(given)) return listSource([], 'given', 'never')
  return pageAt(ref.field)
    ? pageSource(backend, pageFor(backend, owner, ref, undefined, objectIn(given)))
    : ownSource(backend, owner, ref, undefined)
}

export function pageSource(backend: Backend, page: StoredObject): ListSource {
  const { holder, ref, items } = pageRoleOf(page)
  const nodes = givenNodes(backend, page)
  if (nodes) return givenPageSource(backend, page, nodes)
  const mayBeGiven = page.record ?? page.factories ?? holder.record ?? hasUserValues(backend)
  const whole = items ?? (mayBeGiven && backend.readGiven(holder, unpagedRefOf(ref)))
  if (Array.isArray(whole)) return givenSource(backend, holder, ref, whole)
  const { counts } = layoutOf(page)
  const counted = counts && sameArgumentsOn(counts, ref)
  if (counted) return { ...backend.sourceOf(holder, counted), paging: 'always' }
  return ownSource(backend, holder, ref, givenTotal(backend, page))
}

export function ownSource(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  total: number | undefined,
): ListSource {
  const rows = rowsHeldBy(backend, owner, ref)
  if (rows) return rowsSource(backend, owner, ref, rows)
  const generated = generatedSource(backend, owner, ref, total)
  return owner === backend.queryRoot ? withClosedMembers(backend, ref, generated) : generated
}

function rowsSource(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  rows: StoredObject[],
): ListSource {
  const { field } = ref
  // Rows that name no holder are given one by the first list that has them.
  const held = field.hasArguments
    ? backend.request.unlessUnderWay(field, 'holders', () => listsOfHolders(backend, owner, ref))
    : undefined
  if (!owner.role && isLedByItems(backend, field)) {
    const origin = holderOfOrigin(backend, owner, field)
    return { ...listSource(rows, 'rows'), joined: origin && !rows.includes(origin) ? [origin] : [] }
  }
  const picked = owner.role && held?.flatMap((list) => (list.isPicked ? objectsIn(list.items) : []))
  const ordered = picked?.length ? [...new Set([...picked, ...rows])] : rows
  const source = withChanges(backend, owner, ref, listSource(ordered, 'rows'))
  if (!backend.histories.askedByHolder.has(field)) return source
  // The filter finds a row under one holder only, and these lists must agree with it.
  const end = inverseOf(field)!
  const isOwn = (row: StoredObject): boolean =>
    claim(backend, row, end, owner, placeOf(owner, ref)) ||
    objectIn(backend.read(row, defaultRef(end))) === owner
  return { ...source, items: rows.filter(isOwn) }
}

/** Where some members of a union or an interface have rows, those stand in for the generated ones. */
function withClosedMembers(backend: Backend, { field }: FieldRef, source: ListSource): ListSource {
  const { rows } = backend.tables
  const type = itemTypeOf(field)
  if (!type.isAbstract || rows.isEmpty || source.origin !== 'generated') return source
  const closed = type.members().filter((member) => rows.isClosed(member))
  if (closed.length === 0 || field.wrapping.item?.item) return source
  const isOpen = (item: Value): boolean => !closed.includes(objectIn(item)!.type)
  const items = [...closed.flatMap((member) => rows.of(member)), ...source.items.filter(isOpen)]
  return { ...source, items, joined: source.joined.filter(isOpen), origin: 'rows' }
}

function givenSource(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  items: Value[],
): ListSource {
  const { field } = ref
  const isWritten = backend.tables.batchOf(items) > 0
  const isResolved = !isWritten && isComputed(items)
  if (!isWritten && !isResolved && field.hasArguments && findLookup(backend, owner, ref)) {
    return listSource(items, 'rows')
  }
  const { rows } = backend.tables
  if (rows.batches.has(backend.tables.batchOf(items)) && rows.isClosed(itemTypeOf(field)))
    return withChanges(backend, owner, ref, listSource(items, 'rows'))
  // What a mock gave for exactly these arguments is their answer, however long it is.
  const isAnswer = isWritten && field.isList && backend.tables.entry(owner, ref.key) === items
  const paging = isAnswer ? 'never' : isResolved && field.isList ? 'ifLonger' : 'always'
  return asWritten(backend, owner, ref, items, paging)
}

function givenPageSource(backend: Backend, page: StoredObject, items: Value[]): ListSource {
  const { holder, ref } = pageRoleOf(page)
  if (promisesMore(backend, page, items.length)) return listSource(items, 'given', 'never')
  const isForAnyArguments = page.place!.ref.isWildcard
  const paging =
    backend.tables.batchOf(items) === 0 ? 'ifLonger' : isForAnyArguments ? 'always' : 'never'
  return asWritten(backend, holder, ref, items, paging)
}

function asWritten(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  items: Value[],
  paging: ListSource['paging'],
): ListSource {
  const changed = withChanges(backend, owner, ref, listSource(items, 'given', paging))
  // New objects would show again on each page that is not cut from a longer list.
  const staysAsItIs =
    changed.joined.length > 0 &&
    !isPaged(paging, items, ref) &&
    !isFirstPage(listRequestOf(ref).paging)
  return staysAsItIs ? { ...changed, joined: [] } : changed
}

/** The counted list's field with the arguments of its count, if it has them all. */
export function sameArgumentsOn(list: FieldInfo, { field, args }: FieldRef): FieldRef | undefined {
  const defaults = defaultRef(field).args
  const passed = Object.entries(args).filter(
    ([name, value]) => value !== null && value !== own(defaults, name),
  )
  if (passed.length === 0) return defaultRef(list)
  const isShared = ([name]: [string, unknown]): boolean => {
    const [mine, theirs] = [field, list].map((owner) => owner.args.find((it) => it.name === name))
    return !!theirs && typeNameIn(theirs) === typeNameIn(mine!)
  }
  const hasAll = passed.every((entry) => isShared(entry) || isEmptyArgument(entry[1]))
  return hasAll
    ? fieldRef(list, { ...defaultRef(list).args, ...Object.fromEntries(passed.filter(isShared)) })
    : undefined
}
