import { foreignKeyOf, isHiddenRelation } from '../../conventions/foreignKeys'
import { holdsMany } from '../../conventions/pages'
import { inverseOf, mainEndOf } from '../../conventions/relations'
import type { FieldInfo } from '../../schema/model'
import type { Dictionary } from '../../support/values'
import { toForeignKey } from '../../values/leaves'
import type { Backend } from '../Backend'
import { handValues } from '../conditions/fit'
import { isOpen, layersOf } from '../factories/factories'
import { liveView } from '../factories/views'
import type { Place, StoredObject } from '../store/objects'
import { defaultRef } from '../store/refs'
import { disowns, link } from '../store/relations'
import { adopt, holderOf, holderOfOrigin, isGenerated } from './holders'

/**
 * Has an object that was asked for by way of a holder point back at it, as an argument would: over
 * a factory, but not over what the test has set or seen. False if it is too late for that.
 */
export function claim(
  backend: Backend,
  object: StoredObject,
  end: FieldInfo,
  holder: StoredObject,
  place: Place,
): boolean {
  if (holdsMany(end)) return claimInList(backend, object, end, holder)
  const key = foreignKeyOf(end)
  const values: Dictionary = {
    ...(!isHiddenRelation(end) && { [end.name]: liveView(backend, holder) }),
    ...(key && { [key.name]: toForeignKey(backend.settings.ids, key, holder.keys) }),
  }
  const layers = layersOf(backend, object)
  const isByFactory = layers.some((it) =>
    Object.keys(values).some((name) => it.values[name] !== undefined),
  )
  const known = holderOf(backend, object, end)
  if (!isByFactory && known) return known === holder
  if (backend.tables.written(object, defaultRef(end)) !== undefined || isGenerated(object, end))
    return false
  if (!isByFactory && inverseOf(end)) {
    adopt(object, end, holder)
    return true
  }
  if (!Object.keys(values).every((name) => isOpen(object, name))) return false
  handValues(backend, object, values, place)
  return true
}

/** The same where the object has many holders, and a factory has given it its id or its list of them. */
function claimInList(
  backend: Backend,
  object: StoredObject,
  end: FieldInfo,
  holder: StoredObject,
): boolean {
  const { tables } = backend
  const isByFactory = layersOf(backend, object).some(({ values }) => values[end.name] !== undefined)
  const isSettled =
    object.record?.links?.get(mainEndOf(end))?.has(holder) || disowns(tables, object, end, holder)
  if (
    isSettled ||
    !object.factories ||
    (!isByFactory && holderOfOrigin(backend, object, end) === holder)
  )
    return true
  if (!isOpen(object, end.name)) return false
  link(tables, object, end, holder)
  return true
}
