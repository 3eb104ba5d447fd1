import { isHiddenRelation, listOfIdList, partnerOf } from '../../conventions/foreignKeys'
import { holdsMany, itemTypeOf } from '../../conventions/pages'
import { mainEndOf, relationBehind } from '../../conventions/relations'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { keysFromId, toForeignKey } from '../../values/leaves'
import type { Backend } from '../Backend'
import { hasResolver } from '../factories/factories'
import { entityWithId } from '../generation/members'
import { isDeleted } from '../store/deletion'
import { objectIn, objectsIn, recordOf, type StoredObject, type Value } from '../store/objects'
import { placeOf } from '../store/places'
import { defaultRef, wholeListKey, type FieldRef } from '../store/refs'
import { holdingOf, isRoot } from '../store/roles'
import { holderOf } from './holders'

/** What a relation holds, going by the value of its foreign key. */
export function relatedByKey(
  backend: Backend,
  object: StoredObject,
  relation: FieldInfo,
  key: Value | undefined,
): Value | undefined {
  if (key === null) return relation.wrapping.nonNull ? undefined : null
  return entityWithId(backend, relation.type, key, placeOf(object, defaultRef(relation)))
}

/** What a foreign key holds, going by the value of its relation. */
export function keyOfRelated(
  backend: Backend,
  key: FieldInfo,
  related: Value | undefined,
): Value | undefined {
  const keys = objectIn(related)?.keys
  return keys || related === null ? toForeignKey(backend.settings.ids, key, keys) : undefined
}

/** What a list holds, going by the list of its ids. */
export function listedByIds(
  backend: Backend,
  list: FieldInfo,
  ids: Value | undefined,
): Value[] | undefined {
  if (!Array.isArray(ids)) return undefined
  return [...new Set(ids.flatMap((id) => entityWithId(backend, itemTypeOf(list), id) ?? []))]
}

function idsOfList(
  backend: Backend,
  object: StoredObject,
  key: FieldInfo,
  list: FieldRef,
): Value | undefined {
  // A function for the list may read these ids, or rely on arguments.
  if (hasResolver(backend, object, list.field)) return undefined
  const ids = objectsIn(backend.itemsOf(object, list)).map((it) => keyOfRelated(backend, key, it))
  return ids.every((id) => id !== undefined) ? ids : undefined
}

/** A generated `ownerId` follows `owner`, and `owner` follows a given `ownerId`. */
export function valueFromPartner(
  backend: Backend,
  object: StoredObject,
  field: FieldInfo,
): Value | undefined {
  const partner = defaultRef(partnerOf(field)!)
  if (field.type.isLeaf) {
    return field.isList
      ? idsOfList(backend, object, field, partner)
      : keyOfRelated(backend, field, backend.read(object, partner))
  }
  // A key with no relation beside it is generated like any leaf. A function for a key may read its relation.
  const key = isHiddenRelation(field)
    ? backend.read(object, partner)
    : backend.request.unlessUnderWay(object, partner, () => backend.readGiven(object, partner))
  return holdsMany(field)
    ? listedByIds(backend, field, key)
    : relatedByKey(backend, object, field, key)
}

/** Given ids give way to their list once that has changed, or one of them has been deleted. */
export function currentIds(
  backend: Backend,
  object: StoredObject,
  ref: FieldRef,
  given: Value[],
): Value {
  const { tables } = backend
  const list = listOfIdList(ref.field)
  if (!list) return given
  const hasChanged =
    tables.written(object, ref) === undefined &&
    (object.record?.links?.has(mainEndOf(list)) || tables.entry(object, wholeListKey(list)))
  if (hasChanged) return idsOfList(backend, object, ref.field, defaultRef(list)) ?? given
  return tables.hasDeletions
    ? given.filter((id) => !namesDeleted(backend, itemTypeOf(list), id))
    : given
}

/** For a key with no relation beside it, the id of the object whose list holds this one. */
export function keyOfHolder(
  backend: Backend,
  object: StoredObject,
  key: FieldInfo,
): Value | undefined {
  const holder = object.origin && holdingOf(object.origin).holder
  const relation =
    object.record?.adopters || (holder && !isRoot(holder)) ? relationBehind(key) : undefined
  const value = relation && keyOfRelated(backend, key, holderOf(backend, object, relation))
  if (value === undefined && (!object.origin || object.record))
    (recordOf(object).looseKeys ??= new Set()).add(key)
  return value
}

/** Whether a foreign key names an object that was deleted, and so is null as its relation is. */
export function isDangling(backend: Backend, key: FieldInfo, value: Value): boolean {
  const mayBeId = !key.wrapping.nonNull && (typeof value === 'string' || typeof value === 'number')
  const relation = mayBeId ? relationBehind(key) : undefined
  return !!relation && namesDeleted(backend, relation.type, value)
}

function namesDeleted({ settings, tables }: Backend, type: TypeInfo, id: Value): boolean {
  const keys = keysFromId(settings.ids, type, id)
  return !!keys && isDeleted(tables.find(type, keys))
}
