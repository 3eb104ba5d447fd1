import { foreignKeyOf, idListOf } from '../../conventions/foreignKeys'
import { holdsMany } from '../../conventions/pages'
import { inverseOf, mainEndOf, relationBehind } from '../../conventions/relations'
import type { FieldInfo } from '../../schema/model'
import { getOrCreate, memo } from '../../support/memo'
import { toForeignKey } from '../../values/leaves'
import { objectIn, objectsIn, recordOf, StoredObject, type LinkChange, type Value } from './objects'
import { defaultRef, wholeListKey, type FieldRef } from './refs'
import type { Tables } from './Tables'

// Keeps the two ends of a relation in step. An end that holds one object is written like any field.
// An end that holds many may be generated, and so is not rewritten: it notes who joined and who left.

/** Writes a relation that holds one object, or null. */
export function setRelated(tables: Tables, owner: StoredObject, ref: FieldRef, value: Value): void {
  const { field } = ref
  const inverse = inverseOf(field)
  const before = objectIn(tables.written(owner, ref))
  const after = objectIn(value)
  tables.write(owner, ref, value)
  if (!inverse) return
  tables.journal.state(owner, field)
  if (before && before !== after) detach(tables, before, inverse, owner)
  if (after && before !== after) attach(tables, after, inverse, owner)
}

/** Notes that a list holds these objects, and with `isWhole`, no others. */
export function setMembers(
  tables: Tables,
  owner: StoredObject,
  field: FieldInfo,
  items: Value[],
  isWhole: boolean,
): void {
  const inverse = inverseOf(field)
  const members = new Set(inverse ? objectsIn(items) : [])
  const former = inverse && isWhole ? writtenMembers(tables, owner, field) : []
  if (isWhole) tables.setEntry(owner, wholeListKey(field), [...items])
  if (isWhole) forgetIds(tables, owner, field)
  for (const item of former)
    if (!members.has(item) && !tables.journal.isStated(item, inverse!))
      detach(tables, item, inverse!, owner)
  if (inverse && isWhole) tables.journal.state(owner, field)
  for (const item of members) attach(tables, item, inverse!, owner)
}

/** Puts an object into a relation, at both ends. */
export function link(
  tables: Tables,
  owner: StoredObject,
  field: FieldInfo,
  other: StoredObject,
): void {
  tables.journal.nextBatch()
  attach(tables, owner, field, other)
  const inverse = inverseOf(field)
  if (inverse) attach(tables, other, inverse, owner)
}

export function unlink(
  tables: Tables,
  owner: StoredObject,
  field: FieldInfo,
  other: StoredObject,
): void {
  tables.journal.nextBatch()
  detach(tables, owner, field, other)
  const inverse = inverseOf(field)
  if (inverse) detach(tables, other, inverse, owner)
}

/** Drops what was written to a field, and what that implied for the other end. */
export function forgetField(tables: Tables, owner: StoredObject, field: FieldInfo): void {
  const end = field.type.isLeaf ? relationBehind(field) : field
  const held = end ? writtenMembers(tables, owner, end) : []
  const inverse = held.length > 0 ? inverseOf(end!) : undefined
  if (inverse) for (const other of held) detach(tables, other, inverse, owner)
  tables.eraseField(owner, field)
  if (end) tables.eraseField(owner, end)
  tables.erase(owner, (key) => key.startsWith(wholeListKey(field)))
  if (owner.record?.links?.has(field)) tables.journal.set(owner.record.links, field, undefined)
}

/** Who has joined or left a list since the batch in which it was written. */
export function changesTo(
  tables: Tables,
  owner: StoredObject,
  field: FieldInfo,
  since: number,
): Map<StoredObject, boolean> | undefined {
  const changes = owner.record?.links?.get(mainEndOf(field))
  if (!changes) return undefined
  const recent = [...changes].filter(([, change]) => isRecent(tables, owner, change, since))
  return new Map(recent.map(([object, { isIn }]) => [object, isIn]))
}

// What one batch says of both ends stands as it was written, except that rows add up.
function isRecent(
  tables: Tables,
  owner: StoredObject,
  { batch }: LinkChange,
  since: number,
): boolean {
  return batch > since || (batch === since && tables.rows.get(owner)?.isGiven === true)
}

const setOf = memo((list: Value[]) => new Set(list))

/** Whether the test has given one end of a relation a value that leaves `other` out. */
export function disowns(
  tables: Tables,
  owner: StoredObject,
  field: FieldInfo,
  other: StoredObject,
): boolean {
  if (!owner.record) return false
  if (!holdsMany(field)) {
    const value = tables.written(owner, defaultRef(field))
    return value !== undefined && value !== other
  }
  const whole = tables.entry(owner, wholeListKey(field)) as Value[] | undefined
  const change = owner.record.links?.get(mainEndOf(field))?.get(other)
  if (change && (!whole || change.batch >= tables.batchOf(whole))) return !change.isIn
  return whole !== undefined && !setOf(whole).has(other)
}

function writtenMembers(tables: Tables, owner: StoredObject, field: FieldInfo): StoredObject[] {
  if (!owner.record) return []
  if (!holdsMany(field)) return objectsIn(tables.written(owner, defaultRef(field)))
  const linked = owner.record.links?.get(mainEndOf(field))?.keys() ?? []
  const candidates = [...objectsIn(tables.entry(owner, wholeListKey(field))), ...linked]
  return candidates.filter((other) => !disowns(tables, owner, field, other))
}

function attach(tables: Tables, owner: StoredObject, field: FieldInfo, other: StoredObject): void {
  if (holdsMany(field)) return noteChange(tables, owner, field, other, true)
  const before = tables.written(owner, defaultRef(field))
  if (before === other || tables.journal.isStated(owner, field)) return
  writeWithKey(tables, owner, field, other)
  const inverse = inverseOf(field)
  if (inverse && before instanceof StoredObject) detach(tables, before, inverse, owner)
}

function detach(tables: Tables, owner: StoredObject, field: FieldInfo, other: StoredObject): void {
  if (holdsMany(field)) return noteChange(tables, owner, field, other, false)
  if (tables.journal.isStated(owner, field) || disowns(tables, owner, field, other)) return
  // A field that cannot be null gets another generated object. Another row's list must not gain it.
  if (field.wrapping.nonNull && tables.rows.isClosed(field.type)) return
  writeWithKey(tables, owner, field, field.wrapping.nonNull ? undefined : null)
}

function noteChange(
  tables: Tables,
  owner: StoredObject,
  field: FieldInfo,
  other: StoredObject,
  isIn: boolean,
): void {
  const links = (recordOf(owner).links ??= new Map<FieldInfo, Map<StoredObject, LinkChange>>())
  const changes = getOrCreate(links, mainEndOf(field), () => new Map<StoredObject, LinkChange>())
  tables.journal.set(changes, other, { isIn, batch: tables.journal.batch })
  tables.indexes.touch(other)
  forgetIds(tables, owner, field)
}

/** Once `labels` has changed, the `labelIds` that were written before follow it again. */
function forgetIds(tables: Tables, owner: StoredObject, list: FieldInfo): void {
  const ids = idListOf(list)
  if (ids && !tables.journal.isStated(owner, ids)) tables.eraseField(owner, ids)
}

function writeWithKey(
  tables: Tables,
  owner: StoredObject,
  field: FieldInfo,
  other: StoredObject | null | undefined,
): void {
  const key = foreignKeyOf(field)
  if (field.hasArguments) tables.eraseField(owner, field)
  tables.setEntry(owner, field.name, other)
  if (key)
    tables.setEntry(
      owner,
      key.name,
      other === undefined ? undefined : toForeignKey(tables.ids, key, other?.keys),
    )
}
