import { eventOf, type SubscriptionEvent } from '../../conventions/events'
import { hasIdentity, idPathOf } from '../../conventions/identity'
import { holdsMany } from '../../conventions/pages'
import { repeatsId, subjectOf } from '../../conventions/payloads'
import { homeListsOf, inverseOf } from '../../conventions/relations'
import { pick } from '../../support/hash'
import type { Backend } from '../Backend'
import { matcherOf } from '../conditions/matcher'
import { existingEntity } from '../generation/members'
import { describedBy } from '../lookups/byFields'
import { inputOf } from '../lookups/input'
import { living, markDeleted, revive } from '../store/deletion'
import { objectsIn, type StoredObject } from '../store/objects'
import { placeOf, seedOf } from '../store/places'
import { defaultRef, type FieldRef } from '../store/refs'
import { unlink } from '../store/relations'
import { isPayload, rootRefAt } from '../store/roles'
import { holdersIn, noteCreated } from './creation'

/** Has the store agree with an event that a subscription has sent. */
export function applyEvent(backend: Backend, root: StoredObject, ref: FieldRef): void {
  const event = eventOf(ref.field)
  if (!event || event.verb === 'update') return
  const { tables } = backend
  for (const object of subjectsOf(backend, root, ref, event).filter(({ type }) =>
    hasIdentity(type),
  )) {
    const input = inputOf(ref, object.type)
    if (event.verb === 'create') {
      revive(tables, object, () => true)
      noteCreated(backend, object, [input])
      continue
    }
    const holders = event.onlyUnlinks ? holdersIn(backend, input) : []
    const lists = holders.flatMap(({ holder }) =>
      homeListsOf(holder.type, object.type).map((field) => ({ holder, field })),
    )
    // What cannot be without its holder is gone once it is removed from it.
    const shared = lists.filter(
      ({ field }) => !inverseOf(field)?.wrapping.nonNull || holdsMany(inverseOf(field)!),
    )
    for (const { holder, field } of shared) unlink(tables, holder, field, object)
    if (shared.length === 0) markDeleted(tables, object)
  }
}

function subjectsOf(
  backend: Backend,
  root: StoredObject,
  ref: FieldRef,
  { subject }: SubscriptionEvent,
): StoredObject[] {
  const value = backend.read(root, ref)
  const payload = objectsIn(value).find(
    (it) => isPayload(it) && it.place!.owner === root && it.type !== subject,
  )
  const field =
    payload &&
    (subjectOf(ref.field, payload.type) ??
      payload.type.fields().find((it) => repeatsId(it, subject)))
  const held = field ? backend.read(payload, defaultRef(field)) : payload ? null : value
  if (!(field ?? ref.field).type.isLeaf) return objectsIn(held)
  const isId = subject && idPathOf(subject)?.at(-1)!.type === (field ?? ref.field).type
  return isId ? [held].flat().flatMap((id) => existingEntity(backend, subject, id) ?? []) : []
}

/** For an event about an existing object of a closed type: one of its rows that the arguments allow. */
export function rowOfEvent(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
): StoredObject | undefined {
  const { rows } = backend.tables
  const { field } = ref
  const root = rows.isClosed(field.type) && !field.isList ? rootRefAt(owner, ref) : undefined
  const verb = root && eventOf(root.field)?.verb
  if (!verb || verb === 'create') return undefined
  const place = placeOf(owner, ref)
  // Kept, since everyone who hears the event must see one object, even once it is deleted.
  const children = (owner.children ??= new Map<string, StoredObject>())
  if (children.has(place.path)) return children.get(place.path)
  const allowed = living(rows.of(field.type)).filter(
    matcherOf(backend, describedBy(root, field.type).condition),
  )
  const given = rows.given(field.type)
  const usual = given.length > 0 ? pick(seedOf(place), given) : undefined
  const row =
    usual && allowed.includes(usual)
      ? usual
      : allowed.length > 0
        ? pick(seedOf(place), allowed)
        : undefined
  if (row) children.set(place.path, row)
  return row
}
