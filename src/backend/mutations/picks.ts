import { hasIdentity, identifierOf } from '../../conventions/identity'
import { isAboutAnotherType, mutationOf } from '../../conventions/mutations'
import { holdsMany } from '../../conventions/pages'
import { homeListsOf, inverseOf } from '../../conventions/relations'
import type { TypeInfo } from '../../schema/model'
import { areComplete } from '../../values/ids'
import type { Backend } from '../Backend'
import { allOf, partsIn, type Condition } from '../conditions/Condition'
import { equalitiesIn } from '../conditions/equalities'
import { objectsMeeting } from '../conditions/find'
import { matcherOf } from '../conditions/matcher'
import { entityFor } from '../generation/identity'
import { existingEntity } from '../generation/members'
import { describedBy } from '../lookups/byFields'
import { compositeKeys, idInInput, idInVariables, idsInInput } from '../lookups/ids'
import { conditionOfValues, inputOf, type Selector } from '../lookups/input'
import { living } from '../store/deletion'
import { objectIn, objectsIn, type StoredObject } from '../store/objects'
import { defaultRef, type FieldRef } from '../store/refs'

/**
 * The existing objects that a mutation picks by something other than their keys: by `where`, by the
 * slug that it deletes, by the login that it signs in with, or as the signed-in user. Undefined when
 * it picks none, so that an object is to be made up.
 */
export function pickedBy(
  backend: Backend,
  mutation: FieldRef,
  type: TypeInfo,
): StoredObject[] | undefined {
  const { tables, queryRoot } = backend
  const { verb, singleton, isBulk, mayPickByCredential } = mutationOf(mutation.field)
  if (singleton?.type === type) {
    const current = objectsIn(backend.read(queryRoot, defaultRef(singleton)))
    return current.length > 0 ? current : undefined
  }
  if (type.isAbstract || !hasIdentity(type) || verb === 'copy') return undefined
  const holder = holderOfSubject(backend, mutation, type)
  if (holder) return [holder]
  const { selector, values, ifExisting } = inputOf(mutation, type)
  const isClosed = tables.rows.isClosed(type)
  const matching = (condition: Condition | undefined): StoredObject[] =>
    living(objectsMeeting(backend, type, condition))

  if (isClosed && (verb === 'signIn' || (mayPickByCredential && !selector))) {
    const credentials = [...values.values()].filter(({ slot }) => slot.isCredential)
    const { condition } = conditionOfValues(mutation.field, credentials)
    const user =
      (condition && matching(condition)[0]) ??
      (verb === 'signIn' ? matching(undefined)[0] : undefined)
    if (user) return [user]
  }
  if (verb === 'signIn' || (verb === 'create' && !ifExisting)) return undefined
  if (selector && !isUnderstood(backend, mutation, selector))
    return isClosed && isBulk ? [] : undefined
  const condition = pickingCondition(mutation, type)
  if (!condition && !(selector?.isEmpty && isBulk)) return undefined
  const picked = matching(condition)
  if (picked.length > 0 || (isClosed && !ifExisting)) return isBulk ? picked : picked.slice(0, 1)
  // No object can be made up to lie in a range.
  return isBulk && partsIn(equalitiesIn(condition)).length < partsIn(condition).length
    ? []
    : undefined
}

/** `deleteKite(id): Club` returns the kite's club. */
function holderOfSubject(
  backend: Backend,
  mutation: FieldRef,
  type: TypeInfo,
): StoredObject | undefined {
  const { verb, subject } = mutationOf(mutation.field)
  if (verb === 'create' || !isAboutAnotherType(mutation.field, type)) return undefined
  const relation = homeListsOf(type, subject!)
    .map(inverseOf)
    .find((it) => it && !holdsMany(it))
  const [id] = (relation && targetIds(backend, mutation, subject!)) ?? []
  const object = id === undefined ? undefined : existingEntity(backend, subject!, id)
  return object && objectIn(backend.read(object, defaultRef(relation!)))
}

/** What the objects that a mutation acts on must meet. */
export function pickingCondition(mutation: FieldRef, type: TypeInfo): Condition | undefined {
  const { verb, subject, isBulk } = mutationOf(mutation.field)
  const { selector, values } = inputOf(mutation, type)
  const ids =
    identifierOf(type) && verb !== 'create'
      ? [...values.values()].filter(({ slot }) => slot.id)
      : []
  if (selector || ids.length > 0)
    return allOf([selector?.condition, conditionOfValues(mutation.field, ids).condition])
  if (verb !== 'delete' || subject !== type) return undefined
  const { condition, identifies, isComplete } = describedBy(mutation, type)
  return identifies || (isBulk && isComplete) ? condition : undefined
}

/** Whether a row that a mutation names by its id meets the mutation's other conditions too. */
export function mayChange(backend: Backend, mutation: FieldRef, object: StoredObject): boolean {
  const { selector } = inputOf(mutation, object.type)
  if (!selector || !backend.tables.rows.isClosed(object.type)) return true
  return isUnderstood(backend, mutation, selector) && matcherOf(backend, selector.condition)(object)
}

/** A mutation never guesses. Leaving out a part of its condition could change rows that it should not. */
function isUnderstood(
  backend: Backend,
  { field }: FieldRef,
  { ignored, hasSkipped }: Selector,
): boolean {
  backend.request.noteIgnored(field, ignored)
  return ignored.length === 0 && !(hasSkipped && mutationOf(field).isBulk)
}

/** The objects of a type that a mutation's arguments pick, whatever it returns. */
export function targetsOf(backend: Backend, mutation: FieldRef, type: TypeInfo): StoredObject[] {
  const input = inputOf(mutation, type)
  const keys = compositeKeys(backend, type, input, true)
  const named =
    keys && areComplete(keys)
      ? [entityFor(backend, type, keys)].filter(
          (it) => !backend.tables.rows.isClosed(type) || backend.tables.rows.get(it),
        )
      : type.keyFields.length === 1 &&
        targetIds(backend, mutation, type)?.flatMap((id) => existingEntity(backend, type, id) ?? [])
  if (!named) return pickedBy(backend, mutation, type) ?? []
  return living(named).filter((object) => mayChange(backend, mutation, object))
}

export function targetIds(
  backend: Backend,
  mutation: FieldRef,
  type: TypeInfo,
): unknown[] | undefined {
  const input = inputOf(mutation, type)
  const inBatch = input.batch?.flatMap((item) => idInInput(backend, item, type, true) ?? [])
  const id =
    idInInput(backend, input, type, true) ??
    idsInInput(input, type, true) ??
    (inBatch?.length ? inBatch : idInVariables(mutation, type))
  return id === undefined ? undefined : [id].flat()
}
