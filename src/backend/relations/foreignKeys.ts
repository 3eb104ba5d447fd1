import type { FieldInfo } from '../../schema/model'
import { toScalar } from '../../values/leaves'
import type { Backend } from '../Backend'
import { entityWithId } from '../generation/members'
import { objectIn, type StoredObject, type Value } from '../store/objects'
import { placeOf } from '../store/places'
import { defaultRef } from '../store/refs'

/** What `field` must hold to agree with its partner's value, or undefined if it cannot. */
export function agreeingValue(
  backend: Backend,
  object: StoredObject,
  field: FieldInfo,
  partnerValue: Value | undefined,
): Value | undefined {
  if (partnerValue === null) return field.wrapping.nonNull ? undefined : null
  if (field.type.isLeaf) {
    const id = objectIn(partnerValue)?.keys?.[0]
    return id === undefined
      ? undefined
      : (toScalar(field.type, id) ?? toScalar(field.type, String(id)))
  }
  return entityWithId(backend, field.type, partnerValue, placeOf(object, defaultRef(field)))
}
