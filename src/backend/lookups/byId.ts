import { isEntitiesField } from '../../conventions/federation'
import { canBeEntity } from '../../conventions/identity'
import { mutationOf } from '../../conventions/mutations'
import { holdsMany, itemTypeOf } from '../../conventions/pages'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { keysFromId } from '../../values/leaves'
import type { Backend, Expected } from '../Backend'
import { childAt, entityFor } from '../generation/identity'
import { memberFor } from '../generation/members'
import { mayChange, pickedBy } from '../mutations/picks'
import { isDeleted } from '../store/deletion'
import type { Place, StoredObject, Value } from '../store/objects'
import { itemPlace, placeOf } from '../store/places'
import type { FieldRef } from '../store/refs'
import { isDeletionEvent, mutationAt } from '../store/roles'
import { entitiesFor } from './entities'
import { idInInput, idsInInput } from './ids'
import { inputOf } from './input'
import { identify, namingsOf, type Identity, type Naming } from './naming'
import { notFound, withEcho } from './results'
import { keepsToHolder } from './underHolder'

/** Gives the object, or the list, that a field's arguments name. */
export type Lookup = (expected?: Expected) => Value | undefined

export function findLookup(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
): Lookup | undefined {
  const { field } = ref
  if (isEntitiesField(field)) return () => entitiesFor(backend, ref)
  const type = itemTypeOf(field)
  const mutation = field.wrapping.item?.item ? undefined : mutationAt(owner, ref)
  const namings = canBeEntity(type) ? namingsOf(owner, ref) : []
  const place = placeOf(owner, ref)
  const byId =
    namings.length === 0
      ? undefined
      : holdsMany(field)
        ? listLookup(backend, place, type, namings)
        : objectLookup(backend, place, type, namings)
  return byId ?? (mutation && pickLookup(backend, field, mutation, type))
}

function objectLookup(
  backend: Backend,
  place: Place,
  type: TypeInfo,
  namings: Naming[],
): Lookup | undefined {
  const found = identify(backend, namings, type)
  if (!found) return undefined
  return (expected) => {
    const wanted = expected?.type && expected.type !== found.type ? expected.type : undefined
    const identity = wanted ? identify(backend, namings, type, wanted) : found
    return identity && lookUp(backend, place, identity, expected !== undefined)
  }
}

function pickLookup(
  backend: Backend,
  field: FieldInfo,
  mutation: FieldRef,
  type: TypeInfo,
): Lookup | undefined {
  const picked = pickedBy(backend, mutation, type)
  if (!picked || holdsMany(field)) return picked && (() => picked)
  return (expected) => picked[0] ?? (expected || field.wrapping.nonNull ? undefined : null)
}

function lookUp(
  backend: Backend,
  place: Place,
  { type, keys }: Identity,
  isExpected: boolean,
): Value {
  const { owner, ref } = place
  const mutation = mutationAt(owner, ref)
  const creates = mutation !== undefined && mutationOf(mutation.field).verb === 'create'
  const known = backend.tables.known(type, keys)
  if (
    !isExpected &&
    !creates &&
    !isDeletionEvent(owner, ref) &&
    (isGone(backend, type, known) || (mutation && known && !mayChange(backend, mutation, known)))
  ) {
    const missing = notFound(backend, place, isDeleted(known) && !mutation)
    if (missing !== undefined) return missing
  }
  const object = entityFor(backend, type, keys, place)
  const missing =
    keepsToHolder(backend, place, object) || isExpected
      ? undefined
      : notFound(backend, place, false)
  if (missing !== undefined) return missing
  return mutation || !ref.field.hasArguments
    ? object
    : withEcho(backend, object, inputOf(ref, type), place)
}

function isGone(backend: Backend, type: TypeInfo, object: StoredObject | undefined): boolean {
  const { rows } = backend.tables
  if (isDeleted(object) || !rows.isClosed(type)) return isDeleted(object)
  // An id that was merely mentioned, say in an input, adds no object to a closed type.
  return !object || !(object.record?.describedBy || rows.get(object))
}

function listLookup(
  backend: Backend,
  place: Place,
  type: TypeInfo,
  namings: Naming[],
): Lookup | undefined {
  const { owner, ref } = place
  const { tables, settings } = backend
  if (ref.field.wrapping.item?.item) return undefined
  const mutation = mutationAt(owner, ref)

  const batch = mutation && !type.isAbstract ? inputOf(mutation, type).batch : undefined
  if (batch) {
    return () =>
      batch.map((input, index) => {
        const keys = keysFromId(settings.ids, type, idInInput(backend, input, type, true))
        const item = itemPlace(place, index)
        return keys ? entityFor(backend, type, keys, item) : childAt(backend, item, type)
      })
  }

  const ids = namings
    .map(({ ref: source, plain }) => idsInInput(inputOf(source, type), type, plain))
    .find(Boolean)
  const identities = ids?.map((id): Identity | undefined => {
    const member = memberFor(backend, type, id, ref)
    const keys = member && keysFromId(settings.ids, member, id)
    return keys && { type: member, keys }
  })
  if (!identities?.every((identity) => identity !== undefined)) return undefined
  return (expected) =>
    identities
      .filter(({ type, keys }) => expected || !isGone(backend, type, tables.known(type, keys)))
      .map(({ type, keys }, index) => entityFor(backend, type, keys, itemPlace(place, index)))
      .filter(
        (object) =>
          expected ||
          (mutation ? mayChange(backend, mutation, object) : keepsToHolder(backend, place, object)),
      )
}
