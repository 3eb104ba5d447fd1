import { foreignKeyOf } from '../../conventions/foreignKeys'
import { holderFieldOf, inverseOf } from '../../conventions/relations'
import type { FieldInfo } from '../../schema/model'
import type { Backend } from '../Backend'
import { claim } from '../relations/claim'
import { keyOfRelated } from '../relations/foreignKeys'
import { holderOf, isGenerated } from '../relations/holders'
import { isLedByItems } from '../relations/onRows'
import { objectIn, type Place, type StoredObject, type Value } from '../store/objects'
import { defaultRef } from '../store/refs'

/**
 * Has the object of a lookup such as `shed(id: 1) { tool(id: 2) }` point back at that shed. False if
 * it is known to be another's.
 */
export function keepsToHolder(backend: Backend, place: Place, object: StoredObject): boolean {
  const { owner, ref } = place
  const end = owner.role ? undefined : holderFieldOf(ref.field)
  if (!end || object === owner) return true
  const list = inverseOf(end)
  // Such a row is in some holder's list already.
  const isPlaced = !!list && !!backend.tables.rows.get(object) && isLedByItems(backend, list)
  if (!isPlaced && claim(backend, object, end, owner, place)) return true
  if (objectIn(backend.read(object, defaultRef(end))) === owner) return true
  if (isWayIn(backend, owner)) return true
  const isKnown = isPlaced || backend.tables.written(object, defaultRef(end)) !== undefined
  return !isKnown && !object.origin && !holderOf(backend, object, end)
}

/** A `viewer` whose id was generated is no row's holder, and stands above everything. */
function isWayIn({ queryRoot }: Backend, { origin }: StoredObject): boolean {
  return origin?.owner === queryRoot && !origin.ref.field.isList && !origin.ref.field.hasArguments
}

/** What a looked-up object shows of its holder, where one was generated for it before. */
export function echoOfHolder(
  backend: Backend,
  { owner, ref }: Place,
  object: StoredObject,
): [FieldInfo, Value][] {
  const end = owner.role ? undefined : holderFieldOf(ref.field)
  if (!end || object.origin || !isGenerated(object, end)) return []
  if (backend.tables.written(object, defaultRef(end)) !== undefined) return []
  const key = foreignKeyOf(end)
  const id = key && keyOfRelated(backend, key, owner)
  return key && id !== undefined
    ? [
        [end, owner],
        [key, id],
      ]
    : [[end, owner]]
}
