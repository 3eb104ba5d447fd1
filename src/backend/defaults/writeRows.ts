import { holdsMany, itemTypeOf } from '../../conventions/pages'
import { inverseOf, relationBehind } from '../../conventions/relations'
import type { FieldInfo, SchemaModel, TypeInfo } from '../../schema/model'
import { locate, mistake, type Source } from '../../support/errors'
import { MAX_VALUES, tooManyValues } from '../../support/limits'
import { show, type Dictionary } from '../../support/values'
import type { Ids } from '../../values/ids'
import type { Backend, GivenRows } from '../Backend'
import { isInUserCode } from '../factories/userCode'
import { viewedObject } from '../factories/views'
import { markDeleted, revive } from '../store/deletion'
import { objectIn, StoredObject } from '../store/objects'
import { itemPlace, placeOf } from '../store/places'
import { freeRef } from '../store/refs'
import { forgetField } from '../store/relations'
import { ROOT } from '../store/roles'
import type { Row } from '../store/Rows'
import type { Tables } from '../store/Tables'
import { Checker } from './check'
import type { Position } from './Materializer'
import { forgetList } from './writeLists'
import { runPending, Writer } from './Writer'

/** Checks the rows that a test gives for a type. `user` says where they were given. */
export function checkRows(
  model: SchemaModel,
  ids: Ids,
  name: string,
  given: readonly unknown[],
  user: string,
  source: Source,
): GivenRows {
  const type = model.require(name, user)
  if (type.kind !== 'object' || type.rootKind()) {
    throw mistake(`${user} names ${name}. Only object types below the root can have rows.`)
  }
  // The checker counts values, of which an empty row has none.
  if (given.length > MAX_VALUES) throw locate(tooManyValues('The list of rows'), source)
  const rows = Array.from(given, (row) => (row === undefined ? {} : row))
  const checker = new Checker(ids, source)
  rows.forEach((row, index) => checker.object(type, row, undefined, String(index)))
  return { type, rows: rows as Dictionary[], source }
}

/** Closes types with these rows. `onRepeat` is told of two rows that have one id. */
export function writeRows(
  backend: Backend,
  tables: readonly GivenRows[],
  onRepeat: (message: string) => void,
): void {
  // All rows exist before any is filled in, so that they can refer to each other.
  const fills = tables.flatMap((table) => makeRows(backend, table, onRepeat))
  const { journal, rows } = backend.tables
  journal.nextBatch()
  rows.batches.add(journal.batch)
  for (const fill of fills) fill()
  if (!isInUserCode()) runPending(backend)
}

function makeRows(
  backend: Backend,
  { type, rows, source }: GivenRows,
  onRepeat: (message: string) => void,
): (() => unknown)[] {
  const { tables, queryRoot } = backend
  const writer = new Writer(backend, source)
  const formerRows = new Map(tables.rows.of(type).map((it) => [it, tables.rows.get(it)!]))
  const known = tables.all(type)
  tables.rows.close(type)
  // A list that a mock or `store.set` left at the root would hide the rows.
  for (const field of queryRoot.record?.written ? queryRoot.type.fields() : []) {
    if (!field.type.isLeaf && holdsMany(field) && itemTypeOf(field) === type)
      forgetList(backend, queryRoot, field)
  }

  const taken = new Set<StoredObject | undefined>()
  const position = freePosition(backend, type)
  const fills = rows.map((partial, index) => {
    const at = {
      ...position,
      place: itemPlace(position.place, index),
      path: String(index),
      taken: () => taken,
    }
    const object = viewedObject(partial) ?? objectIn(writer.objectFor(partial, at))!
    if (taken.has(object))
      onRepeat(
        `${source.label}, at ${index}: an earlier row has the id ${show(object.keys?.join(', '))} too. Give each row its own.`,
      )
    else startAfresh(tables, object, viewedObject(partial) ? undefined : formerRows.get(object))
    taken.add(object)
    tables.rows.add(object, { isGiven: true, partial })
    return () =>
      writer.object(object, viewedObject(partial) ? {} : partial, undefined, String(index))
  })
  for (const object of known) if (!taken.has(object)) markDeleted(tables, object)
  return fills
}

/** A row that replaces another keeps only the relations that other types' rows may have given. */
function startAfresh(tables: Tables, object: StoredObject, replaced: Row | undefined): void {
  revive(tables, object)
  if (!replaced) return
  const isOwn = (field: FieldInfo): boolean =>
    Object.hasOwn(replaced.partial ?? {}, field.name) ||
    (field.type.isLeaf ? !relationBehind(field) : !inverseOf(field))
  for (const field of object.type.fields().filter(isOwn)) forgetField(tables, object, field)
}

/** A position for an object that no field holds. */
export function freePosition({ queryRoot }: Backend, type: TypeInfo): Position {
  const holder = new StoredObject(queryRoot.type, undefined, queryRoot.hash, undefined)
  holder.role = ROOT
  const place = placeOf(holder, freeRef(type))
  return {
    place,
    type,
    wrapping: { nonNull: true, item: undefined },
    shape: undefined,
    path: '',
    fallback: () => undefined,
  }
}
