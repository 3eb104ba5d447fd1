import { findTypedId } from '../../conventions/inputs'
import {
  intentOf,
  isAboutAnotherType,
  isMutationType,
  subjectOf,
} from '../../conventions/mutations'
import {
  canBeEntity,
  goodMembersOf,
  holdsMany,
  itemTypeOf,
  notFoundMemberOf,
  stemsOf,
} from '../../conventions/objects'
import { stemOf } from '../../conventions/words'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { fact } from '../../support/memo'
import type { Keys } from '../../values/ids'
import { keysFromId } from '../../values/leaves'
import type { Backend, Expected } from '../Backend'
import { childAt, entityFor } from '../generation/identity'
import { memberFor } from '../generation/members'
import { cut } from '../lists/rows'
import { pickedBy } from '../mutations/picks'
import { isDeleted } from '../store/deletion'
import { Overlay, type Place, type StoredObject, type Value } from '../store/objects'
import { itemPlace, placeOf } from '../store/places'
import type { FieldRef } from '../store/refs'
import { isPayload, mutationAt } from '../store/roles'
import { compositeKeys, entriesOf, fieldValues, filterOf, findId, idInVariables } from './arguments'

/** Gives the object, or the list, whose ids a field's arguments name. */
export type Lookup = (expected?: Expected) => Value | undefined

/** Arguments that may name a field's object: its own, or those of the root field above it. */
interface Naming {
  ref: FieldRef
  /** Whether a bare `id` counts, beside `<type>Id`. */
  plain: boolean
}

interface Identity {
  type: TypeInfo
  keys: Keys
}

export function findLookup(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
): Lookup | undefined {
  const { field } = ref
  const type = itemTypeOf(field)
  const namings = canBeEntity(type) ? namingsOf(owner, ref, type) : []
  if (namings.length === 0) return undefined
  const place = placeOf(owner, ref)
  if (holdsMany(field))
    return listLookup(backend, place, type, namings) ?? pickLookup(backend, place, type)

  const found = identify(backend, namings, type)
  if (!found) return pickLookup(backend, place, type)
  return (expected) => {
    const wanted = expected?.type && expected.type !== found.type ? expected.type : undefined
    const identity = wanted ? identify(backend, namings, type, wanted) : found
    return identity && lookUp(backend, place, identity, expected !== undefined)
  }
}

function pickLookup(backend: Backend, { owner, ref }: Place, type: TypeInfo): Lookup | undefined {
  const mutation = ref.field.wrapping.item?.item ? undefined : mutationAt(owner, ref)
  const picked = mutation && pickedBy(backend, mutation, type)
  if (!picked || holdsMany(ref.field)) return picked && (() => picked)
  return (expected) => picked[0] ?? (expected || ref.field.wrapping.nonNull ? undefined : null)
}

function namingsOf(owner: StoredObject, ref: FieldRef, type: TypeInfo): Naming[] {
  const naming = (source: FieldRef, isSubject: boolean): Naming[] => {
    const { field } = source
    if (!isMutationType(field.parent)) return [{ ref: source, plain: isSubject }]
    const { verb, named } = intentOf(field)
    if (verb === 'copy' && isSubject) return []
    // In `deleteComment(id): Post` the id is the comment's, unless a `commentId` stands beside it.
    const isOthersId =
      isAboutAnotherType(field, type) &&
      findTypedId(entriesOf(source.inputFor(type)), named!) === undefined
    return [{ ref: source, plain: isSubject && !isOthersId }]
  }
  const own = ref.field.hasArguments || ref.variables ? naming(ref, true) : []
  if (!isPayload(owner)) return own
  const root = owner.place!.ref
  const isSubject = subjectOf(root.field, owner.type) === ref.field
  return isSubject || standsForItsType(ref.field) ? [...own, ...naming(root, isSubject)] : own
}

/** Whether a payload's field is the one that `<type>Id` means: `user`, but not `invitedBy`. */
const standsForItsType = fact((field: FieldInfo): boolean => {
  const type = itemTypeOf(field)
  if (stemsOf(type).includes(stemOf(field.name))) return true
  const isOnlyOne = field.parent
    .fields()
    .every((other) => other === field || other.type !== field.type)
  return isOnlyOne && !/(?:By|_by)$/.test(field.name) && field.parent.fields().length < 8
})

function identify(
  backend: Backend,
  namings: Naming[],
  declared: TypeInfo,
  wanted?: TypeInfo,
): Identity | undefined {
  const idOf = (type: TypeInfo, allowPlain = true): unknown => {
    for (const { ref, plain } of namings) {
      const id = findId(ref.args, ref.inputFor(type), type, { plain: plain && allowPlain })
      if (id !== undefined) return id
    }
    return idInVariables(namings.at(-1)!.ref, type)
  }
  const identity = (type: TypeInfo, id: unknown): Identity | undefined => {
    const keys =
      keysFromId(backend.settings.ids, type, id) ??
      compositeKeys(backend, type, entriesOf(namings.at(-1)!.ref.inputFor(type)))
    return keys && { type, keys }
  }
  if (!declared.isAbstract) return identity(declared, idOf(declared))

  const id = idOf(declared)
  if (wanted) return identity(wanted, id ?? idOf(wanted))
  if (id !== undefined) {
    const member = memberFor(backend, declared, id)
    return member && identity(member, id)
  }
  for (const member of goodMembersOf(declared)) {
    const found = member.isEntity ? identity(member, idOf(member, false)) : undefined
    if (found) return found
  }
  return undefined
}

function lookUp(
  backend: Backend,
  place: Place,
  { type, keys }: Identity,
  isExpected: boolean,
): Value | undefined {
  const { owner, ref } = place
  const mutation = mutationAt(owner, ref)
  const creates = mutation !== undefined && intentOf(mutation.field).verb === 'create'
  if (!isExpected && !creates && isGone(backend, type, keys)) {
    const notFound = notFoundMemberOf(ref.field.type)
    if (notFound) return childAt(backend, place, notFound)
    if (!ref.field.wrapping.nonNull) return null
  }
  const object = entityFor(backend, type, keys, place)
  if (mutation || !ref.field.hasArguments) return object
  const given = entriesOf(ref.inputFor(type)).filter(([, value]) => value !== null)
  const echo = fieldValues(backend, type, given)
  return echo.size > 0 ? new Overlay(object, undefined, echo) : object
}

function isGone(backend: Backend, type: TypeInfo, keys: Keys): boolean {
  const object = backend.tables.known(type, keys)
  if (isDeleted(object) || !backend.isClosed(type)) return isDeleted(object) ?? false
  // An id that was merely mentioned, say in an input, adds no object to a closed type.
  return !object || !(object.record?.describedBy || backend.tables.isRow(object))
}

function listLookup(
  backend: Backend,
  place: Place,
  type: TypeInfo,
  namings: Naming[],
): Lookup | undefined {
  const { owner, ref } = place
  if (ref.field.wrapping.item?.item) return undefined
  const mutation = mutationAt(owner, ref)
  const identityOf = (id: unknown): Identity | undefined => {
    const member = memberFor(backend, type, id)
    const keys = member && keysFromId(backend.settings.ids, member, id)
    return keys && { type: member, keys }
  }

  const batch = type.isAbstract ? undefined : mutation?.inputFor(type).batch
  if (batch) {
    return () =>
      batch.map((input, index) => {
        const keys = keysFromId(
          backend.settings.ids,
          type,
          findId({}, input, type, { plain: true }),
        )
        const item = itemPlace(place, index)
        return keys ? entityFor(backend, type, keys, item) : childAt(backend, item, type)
      })
  }

  const ids = namings
    .map(({ ref: source, plain }) =>
      findId(source.args, source.inputFor(type), type, { plain, many: true }),
    )
    .find((found) => found !== undefined) as unknown[] | undefined
  const identities = ids?.map(identityOf)
  if (!identities?.every((identity) => identity !== undefined)) return undefined
  return (expected) => {
    const objects = identities
      .filter(({ type, keys }) => expected || !isGone(backend, type, keys))
      .map(({ type, keys }, index) => entityFor(backend, type, keys, itemPlace(place, index)))
    if (expected || mutation || !backend.isClosed(type)) return objects
    const matching = objects.filter(filterOf(backend, ref, type).matches)
    return ref.field.isList ? cut(matching, ref) : matching
  }
}
