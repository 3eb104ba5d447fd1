import type { FieldInfo } from '../../schema/model'
import type { Backend } from '../Backend'
import { objectIn, placeOf, type StoredObject, type Value } from '../store/objects'
import { defaultRef } from '../store/refs'
import { toScalar } from '../../values/leaves'
import { entityWithId } from '../generation/members'

/** What `field` must hold to agree with its partner's value, or undefined if it cannot. */
export function agreeingValue(
  backend: Backend,
  object: StoredObject,
  field: FieldInfo,
  partnerValue: Value,
): Value {
  if (partnerValue === null) return field.wrapping.nonNull ? undefined : null
  if (field.type.isLeaf) {
    const id = objectIn(partnerValue)?.keys?.[0]
    return id === undefined
      ? undefined
      : (toScalar(field.type, id) ?? toScalar(field.type, String(id)))
  }
  return entityWithId(backend, field.type, partnerValue, placeOf(object, defaultRef(field)))
}
