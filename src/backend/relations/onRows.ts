import { eventOf } from '../../conventions/events'
import { isHiddenRelation } from '../../conventions/foreignKeys'
import { holdsMany, itemTypeOf, pageAt } from '../../conventions/pages'
import { inverseOf, isTreeParent, mainEndOf, wayOf } from '../../conventions/relations'
import type { FieldInfo } from '../../schema/model'
import { between, pick } from '../../support/hash'
import type { Backend } from '../Backend'
import { generatedLength } from '../generation/generateValue'
import { itemsPlace, wholeRefOf } from '../lists/identity'
import { living } from '../store/deletion'
import type { StoredObject } from '../store/objects'
import { placeOf, seedOf } from '../store/places'
import { wholeListKey, type FieldRef } from '../store/refs'
import { disowns } from '../store/relations'
import { isPayload, isRoot, mutationAt, rootRefAt } from '../store/roles'
import type { Tables } from '../store/Tables'
import { rowsPointingAt } from './rowsPointingAt'

// Relations to a closed type that its rows leave open. One end leads, by picking among the rows,
// and the other end follows by asking it.

/** The rows that a list holds, or undefined if its type is not closed. */
export function rowsHeldBy(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
): StoredObject[] | undefined {
  const { rows } = backend.tables
  const { field } = ref
  if (rows.isEmpty) return undefined
  const type = itemTypeOf(field)
  if (!rows.isClosed(type) || field.wrapping.item?.item || isNewObject(owner, ref)) return undefined
  if (owner === backend.queryRoot || isPayload(owner)) return rows.of(type)
  if (isRoot(owner) && pageAt(field)?.isConnection === false) return rows.of(type)
  return pointingAt(backend, owner, field) ?? pickRows(backend, owner, ref)
}

function pickRows(backend: Backend, owner: StoredObject, ref: FieldRef): StoredObject[] {
  // Only the given rows are picked from, so that a new object does not change others' relations.
  const given = backend.tables.rows.given(itemTypeOf(ref.field))
  const place = itemsPlace(backend, owner, wholeRefOf(ref))
  const start = between(seedOf(place), 0, given.length - 1)
  const length = Math.min(given.length, generatedLength(backend, place))
  const picked = Array.from({ length }, (_, index) => given[(start + index) % given.length]!)
  // Earlier rows stand above later ones, so that a hierarchy has no cycle.
  const way = backend.tables.rows.get(owner) && wayOf(ref.field)
  const isAbove = (row: StoredObject): boolean => {
    const { rows } = backend.tables
    return rows.get(row)!.position < rows.get(owner)!.position
  }
  return picked.filter((row) => row !== owner && (!way || isAbove(row) === (way === 'up')))
}

/** The row that a field holds, or undefined if its type is not closed or has none to give. */
export function rowHeldBy(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
): StoredObject | null | undefined {
  const holdsRow = backend.tables.rows.isClosed(ref.field.type) && !isNewObject(owner, ref)
  return holdsRow ? pickRow(backend, owner, ref) : undefined
}

function pickRow(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
): StoredObject | null | undefined {
  const { tables } = backend
  const { field } = ref
  const given = tables.rows.given(field.type)
  const none = field.wrapping.nonNull ? undefined : null
  if (given.length === 0) return none
  if (owner === backend.queryRoot) return given[0]
  if (isTreeParent(field)) return null

  const seed = seedOf(placeOf(owner, ref))
  const inverse = inverseOf(field)
  const followers = inverse && pointingAt(backend, owner, field)
  if (followers) return living(followers)[0] ?? (none === null ? none : pick(seed, given))
  const isOneToOne = inverse && !holdsMany(inverse) && tables.rows.isClosed(owner.type)
  const usual = isOneToOne ? given[placeAmongRows(backend, owner)] : pick(seed, given)
  const row = usual === owner ? given[(placeAmongRows(backend, owner) + 1) % given.length] : usual
  if (row === owner && none === null) return none
  if (row && !(inverse && disowns(tables, row, inverse, owner))) return row
  const free = tables.journal.derive(field, 'free rows', () =>
    given.filter((it) => !isSpokenFor(tables, it, inverse!)),
  )
  if (none === null && (isOneToOne || free.length === 0)) return none
  return pick(seed, free.length > 0 ? free : given)
}

/** A mutation that picks no row gets a new object, or its input would change some row at random. */
function isNewObject(owner: StoredObject, ref: FieldRef): boolean {
  const root = rootRefAt(owner, ref) ?? (isPayload(owner) ? owner.place!.ref : ref)
  return mutationAt(owner, ref) !== undefined || eventOf(root.field)?.verb === 'create'
}

function placeAmongRows(backend: Backend, row: StoredObject): number {
  const { rows, journal } = backend.tables
  const places = journal.derive(
    row.type,
    'places',
    () => new Map(rows.given(row.type).map((it, index) => [it, index])),
    rows.version,
  )
  return places.get(row) ?? -1
}

function isSpokenFor(tables: Tables, row: StoredObject, field: FieldInfo): boolean {
  return tables.entry(row, holdsMany(field) ? wholeListKey(field) : field.name) !== undefined
}

/** The rows whose own end of the relation holds `owner`, if that end leads. */
function pointingAt(
  backend: Backend,
  owner: StoredObject,
  field: FieldInfo,
): StoredObject[] | undefined {
  const lead = leadingEndOf(backend.tables, field)
  return lead && rowsPointingAt(backend, owner, field, lead)
}

/** Whether the rows' own end says all there is to say of a list, links and unlinks included. */
export function isLedByItems({ tables }: Backend, field: FieldInfo): boolean {
  const lead = leadingEndOf(tables, field)
  return !!lead && lead === inverseOf(field) && !holdsMany(lead)
}

function leadingEndOf(tables: Tables, field: FieldInfo): FieldInfo | undefined {
  return tables.journal.derive(field, 'leading end', () => leadingEnd(tables, field))
}

function leadingEnd(tables: Tables, field: FieldInfo): FieldInfo | undefined {
  const isGiven = (end: FieldInfo): boolean =>
    tables.rows.of(end.parent).some((row) => isSpokenFor(tables, row, end))
  const inverse = inverseOf(field)
  if (!inverse) {
    // Where the schema leaves it open which field is the other end, the rows may give just one.
    const ends = itemTypeOf(field)
      .fields()
      .filter((it) => it.type === field.parent && !it.isList)
    const [only, rival] = ends.filter((end) => !inverseOf(end) && isGiven(end))
    return rival ? undefined : only
  }
  if (holdsMany(inverse) && !holdsMany(field)) return undefined
  if (!tables.rows.isClosed(field.parent) || isHiddenRelation(inverse))
    return isGiven(inverse) ? inverse : undefined
  if (holdsMany(field) !== holdsMany(inverse)) return inverse
  const end = mainEndOf(field)
  const leads = isGiven(inverse) === isGiven(end) ? String(inverse) < String(end) : isGiven(inverse)
  return leads ? inverse : undefined
}
