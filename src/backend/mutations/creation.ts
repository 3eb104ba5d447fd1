import { announcesNewObject, subjectOf } from '../../conventions/mutations'
import {
  entityNamed,
  itemTypeOf,
  listsItsObjects,
  relationNamedBy,
} from '../../conventions/objects'
import { stemOf } from '../../conventions/words'
import type { Backend } from '../Backend'
import { entityWithId } from '../generation/members'
import { filterOf } from '../lookups/arguments'
import { isDeleted } from '../store/deletion'
import { objectIn, type StoredObject, type Value } from '../store/objects'
import { defaultRef, type FieldRef } from '../store/refs'
import { isPayload } from '../store/roles'

/** Notes that a root field has created an object, which lists of its type then show. */
export function noteCreated(backend: Backend, ref: FieldRef, object: StoredObject): void {
  const { tables, settings } = backend
  if (isDeleted(object)) tables.setDeleted(object, false)
  tables.addRow(object)
  if (backend.tables.isDataRow(object) || tables.creations.has(object)) return

  const holders = [...ref.inputFor(object.type).values].flatMap(([name, id]) => {
    const base = /^(.+)_id$/.exec(stemOf(name))?.[1]
    const relation = object.type.field(name) ?? relationNamedBy(object.type, name)
    const type = relation?.type.isEntity ? relation.type : base && entityNamed(settings.model, base)
    return (type && entityWithId(backend, type, id)) || []
  })
  tables.creations.set(object, { version: tables.version, holders })
}

/** An event such as `commentAdded` has created its object as much as a mutation would have. */
export function noteEvent(backend: Backend, root: StoredObject, ref: FieldRef): void {
  if (!announcesNewObject(ref.field)) return
  const returned = objectIn(backend.read(root, ref))
  const subject = isPayload(returned) ? subjectOf(ref.field, returned!.type) : undefined
  const object = subject ? objectIn(backend.read(returned!, defaultRef(subject))) : returned
  if (object?.type.isEntity) noteCreated(backend, ref, object)
}

/** Appends the objects created since a list was made: all at the root, else those it was made for. */
export function withCreated(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  items: Value[],
): Value[] {
  const { tables } = backend
  if (!tables.hasRows || ref.field.wrapping.item?.item || !listsItsObjects(ref.field)) return items
  const type = itemTypeOf(ref.field)
  const since = tables.versionOf(items)
  const created = tables.rowsOf(type).filter((row) => {
    const creation = tables.creations.get(row)
    return (
      creation &&
      creation.version > since &&
      (owner === backend.queryRoot || creation.holders.includes(owner))
    )
  })
  const filter = created.length > 0 ? filterOf(backend, ref, type) : undefined
  if (!filter?.isComplete) return items
  const listed = new Set(items)
  return [...items, ...created.filter((row) => !listed.has(row) && filter.matches(row))]
}
