import type { Backend } from '../backend/Backend'
import { present } from '../backend/read'
import { Overlay, type StoredObject, type Value } from '../backend/store/objects'
import type { PlannedField } from './Selection'

/** A selected field's value: what is laid over its object, or else what the store has. */
export function valueOf(
  backend: Backend,
  target: StoredObject | Overlay,
  object: StoredObject,
  planned: PlannedField,
): Value {
  const ref = planned.refFor(backend.request)
  let value: Value | undefined
  if (target instanceof Overlay) {
    value = target.defaults?.get(planned.responseKey)
    if (value === undefined) value = target.echo?.get(ref.field)
  }
  if (value === undefined) return backend.read(object, ref)
  return planned.shape ? present(backend, object, ref, value) : value
}
