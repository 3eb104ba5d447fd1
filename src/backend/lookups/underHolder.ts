import { foreignKeyOf } from '../../conventions/foreignKeys'
import { holderFieldOf, inverseOf } from '../../conventions/relations'
import type { FieldInfo } from '../../schema/model'
import type { Backend } from '../Backend'
import { claim } from '../relations/claim'
import { keyOfRelated } from '../relations/foreignKeys'
import { isGenerated } from '../relations/holders'
import { isLedByItems } from '../relations/onRows'
import { objectIn, type Place, type StoredObject, type Value } from '../store/objects'
import { defaultRef } from '../store/refs'

/** The field by which the object of a lookup points back at its holder. A root or a payload is none. */
export function holderEndAt({ owner, ref }: Place): FieldInfo | undefined {
  return owner.role ? undefined : holderFieldOf(ref.field)
}

/**
 * Has the object of a lookup such as `shed(id: 1) { tool(id: 2) }` point back at that shed. False if
 * it is known to be another's.
 */
export function keepsToHolder(backend: Backend, place: Place, object: StoredObject): boolean {
  const { owner } = place
  const end = holderEndAt(place)
  if (!end || object === owner) return true
  if (isPutElsewhere(backend, place, object)) return false
  const list = inverseOf(end)
  // Such a row is in some holder's list already.
  const isPlaced = !!list && !!backend.tables.rows.get(object) && isLedByItems(backend, list)
  if (!isPlaced && claim(backend, object, end, owner, place)) return true
  if (objectIn(backend.read(object, defaultRef(end))) === owner) return true
  return isWayIn(backend, owner) || (!isPlaced && !object.origin)
}

/** Whether the test has given the object of such a lookup another holder, or none. */
export function isPutElsewhere(backend: Backend, place: Place, object: StoredObject): boolean {
  const { owner } = place
  const end = holderEndAt(place)
  const holder = end && backend.tables.written(object, defaultRef(end))
  return holder !== undefined && objectIn(holder) !== owner && !isWayIn(backend, owner)
}

/** A `viewer` whose id was generated is no row's holder, and stands above everything. */
function isWayIn({ queryRoot }: Backend, { origin }: StoredObject): boolean {
  return origin?.owner === queryRoot && !origin.ref.field.isList && !origin.ref.field.hasArguments
}

/** What a looked-up object shows of its holder, where it was met with another before. */
export function echoOfHolder(
  backend: Backend,
  place: Place,
  object: StoredObject,
): [FieldInfo, Value][] {
  const { owner } = place
  const end = holderEndAt(place)
  if (!end || object.origin || object === owner) return []
  if (backend.tables.written(object, defaultRef(end)) !== undefined) return []
  const isRowOfOther = isWayIn(backend, owner) && !!backend.tables.rows.get(object)
  if (
    !isGenerated(object, end) &&
    (isRowOfOther || objectIn(backend.read(object, defaultRef(end))) === owner)
  )
    return []
  const key = foreignKeyOf(end)
  const id = key && keyOfRelated(backend, key, owner)
  return key && id !== undefined
    ? [
        [end, owner],
        [key, id],
      ]
    : [[end, owner]]
}
