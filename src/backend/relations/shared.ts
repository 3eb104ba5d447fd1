import { wholeSetFor } from '../../conventions/shared'
import type { Backend } from '../Backend'
import { hasFactory } from '../factories/factories'
import { childAt, entityFor } from '../generation/identity'
import { objectsIn, type StoredObject } from '../store/objects'
import { placeOf } from '../store/places'
import { defaultRef, type FieldRef } from '../store/refs'

/** For a typical relation, an object that the app also finds at the root, and may join it with. */
export function sharedObject(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
): StoredObject | undefined {
  const { field } = ref
  const source = owner.role ? undefined : wholeSetFor(field)
  if (!source) return undefined
  const slot = `${ref.key} shared`
  const picked = owner.children?.get(slot)
  if (picked) return picked

  const all = backend.request.unlessUnderWay(source, 'whole set', () =>
    objectsIn(backend.read(backend.queryRoot, defaultRef(source))),
  )
  if (!all?.length) return undefined
  if (!source.isList) return asTypeOf(backend, owner, ref, all[0]!)
  // Neighbouring items get different objects, and so do `from` and `to`.
  const alike = owner.type.fields().filter(({ type }) => type === field.type)
  const start = owner.origin?.ref.field.isList ? Math.abs(owner.origin.index) : owner.hash >>> 0
  const object = asTypeOf(backend, owner, ref, all[(start + alike.indexOf(field)) % all.length]!)
  ;(owner.children ??= new Map()).set(slot, object)
  return object
}

/** The Organization that a CurrentOrganization shows, unless a factory gives those another id. */
function asTypeOf(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  object: StoredObject,
): StoredObject {
  const { type } = ref.field
  if (object.type === type) return object
  const own = hasFactory(backend, type) ? childAt(backend, placeOf(owner, ref), type) : undefined
  return own && !own.origin ? own : entityFor(backend, type, object.keys!)
}
