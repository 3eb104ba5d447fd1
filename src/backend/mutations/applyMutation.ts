import type { Input } from '../../conventions/inputs'
import {
  intentOf,
  isAboutAnotherType,
  isDeletedIdField,
  isErrorField,
  isSuccessField,
  subjectOf,
  succeedsWithNull,
} from '../../conventions/mutations'
import { attributesFieldOf, isErrorType, nodeFieldOf } from '../../conventions/objects'
import { isIdName } from '../../conventions/words'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { isError } from '../../support/values'
import { argumentToLeaf, keysFromId } from '../../values/leaves'
import type { Backend } from '../Backend'
import { write } from '../defaults/Writer'
import { entityFor } from '../generation/identity'
import { entityWithId } from '../generation/members'
import { compositeKeys, entriesOf, fieldValues, findId, idInVariables } from '../lookups/arguments'
import { objectIn, objectsIn, type StoredObject, type Value } from '../store/objects'
import { defaultRef, wildcardRef, type FieldRef } from '../store/refs'
import { isPayload } from '../store/roles'
import { noteCreated } from './creation'
import { pickedBy } from './picks'

/** Does to the store what the mutation would have done, given that it returned `result`. */
export function applyMutation(backend: Backend, ref: FieldRef, result: Value): void {
  const returned = objectIn(result)
  const payload = isPayload(returned) ? returned : undefined
  if (result === false || isError(result) || (returned && reportsFailure(backend, returned))) return
  if (result === null && !succeedsWithNull(ref.field)) return

  const subjects = payload ? subjectsOf(backend, ref, payload) : objectsIn(result)
  if (!subjects) return
  if (payload) copyInput(backend, payload, ref.inputFor(payload.type).values, isOutcomeField)

  const { verb, named } = intentOf(ref.field)
  if (named && (verb === 'delete' || (verb === 'remove' && takesOnlyIdOf(ref, named)))) {
    return applyDelete(backend, ref, named, subjects, payload)
  }
  const unreturned =
    verb === 'update' && named && !subjects.some(({ type }) => named.includes(type))
  const existing = unreturned ? targetsOf(backend, ref, named) : []
  for (const object of existing) copyInput(backend, object, ref.inputFor(object.type).values)
  subjects.forEach((subject, index) => applyInput(backend, ref, subject, index))
}

function applyInput(backend: Backend, ref: FieldRef, subject: StoredObject, index: number): void {
  const { type } = subject
  const { verb, named } = intentOf(ref.field)
  const input = ref.inputFor(type)
  const hasIds = targetIds(ref, type).length > 0
  const namesIds = hasIds || input.selectors.size > 0
  const isForOther = isAboutAnotherType(ref.field, type)
  // `addComment(postId, input): Post` describes the comment, not the post.
  if ((isForOther && namesIds) || (verb === 'signIn' && backend.tables.isDataRow(subject))) return
  // A single input describes one item of a returned list, unless ids pick them all.
  if (index > 0 && !input.batch && !namesIds) return

  const item = input.batch?.[index]
  const isExisting = backend.tables.isDataRow(subject) || backend.tables.creations.has(subject)
  const holder = attributesOf(backend, subject) ?? subject
  const copied = [item, (isExisting && input.ifExisting) || input].reduce(
    (count, part) => count + (part ? copyInput(backend, holder, part.values) : 0),
    0,
  )
  // An object that was made up to be the one that `where` picks must match it.
  if (!hasIds) copyInput(backend, holder, input.selectors)
  const isCreated = verb === 'create' || verb === 'copy'
  const joinsRows = backend.isClosed(type)
    ? isCreated || (!verb && !namesIds && copied > 0)
    : isCreated && named === type
  if (joinsRows && !isForOther) noteCreated(backend, ref, subject)
}

function attributesOf(backend: Backend, subject: StoredObject): StoredObject | undefined {
  const field = attributesFieldOf(subject.type)
  return field && objectIn(backend.read(subject, defaultRef(field)))
}

function applyDelete(
  backend: Backend,
  ref: FieldRef,
  type: TypeInfo,
  subjects: StoredObject[],
  payload: StoredObject | undefined,
): void {
  const targets = targetsOf(backend, ref, type)
  const isSingle = !ref.field.isList && subjects.length === 1
  const deleted =
    targets.length > 0 ? targets : isSingle ? subjects.filter((it) => type.includes(it.type)) : []
  for (const object of deleted) backend.tables.setDeleted(object, true)

  const ids = deleted.map(({ keys }) => keys![0])
  for (const field of ids.length > 0
    ? (payload?.type.fields().filter(isDeletedIdField) ?? [])
    : []) {
    const value = argumentToLeaf(backend.settings.ids, field, field.isList ? ids : ids[0])
    if (value !== undefined && !wasGiven(backend, payload!, field)) {
      backend.tables.write(payload!, wildcardRef(field), value)
    }
  }
}

function targetIds(ref: FieldRef, type: TypeInfo): unknown[] {
  const input = ref.inputFor(type)
  const id =
    findId(ref.args, input, type, { plain: !isAboutAnotherType(ref.field, type) }) ??
    findId(ref.args, input, type, { plain: true, many: true }) ??
    idInVariables(ref, type)
  return [id ?? []].flat()
}

/** The objects of a type that a mutation's arguments pick, whatever it returns. */
function targetsOf(backend: Backend, ref: FieldRef, type: TypeInfo): StoredObject[] {
  if (type.isAbstract)
    return targetIds(ref, type).flatMap((id) => entityWithId(backend, type, id) ?? [])
  const composite = compositeKeys(backend, type, entriesOf(ref.inputFor(type)))
  const keys = composite
    ? [composite]
    : targetIds(ref, type).map((id) => keysFromId(backend.settings.ids, type, id))
  if (keys.length > 0) {
    return keys
      .filter((found) => found && (!backend.isClosed(type) || backend.tables.known(type, found)))
      .map((found) => entityFor(backend, type, found!))
  }
  return pickedBy(backend, ref, type) ?? []
}

/** `removeUser(id)` deletes a user, but `removeUser(groupId, userId)` only ends a membership. */
function takesOnlyIdOf(ref: FieldRef, type: TypeInfo): boolean {
  const ids = entriesOf(ref.inputFor(type)).filter(
    ([name]) => isIdName(name) && name !== 'clientMutationId',
  )
  return ids.length <= 1
}

/** The objects that a payload is about, or undefined when defaults say that there are none. */
function subjectsOf(
  backend: Backend,
  ref: FieldRef,
  payload: StoredObject,
): StoredObject[] | undefined {
  const field = subjectOf(ref.field, payload.type)
  if (!field) return []
  const wasSaid = wasGiven(backend, payload, field)
  const value = backend.read(payload, defaultRef(field))
  const { verb } = intentOf(ref.field)
  if (isError(value) || (value === null && verb !== 'delete' && verb !== 'remove')) return undefined
  // Kept, so that the response shows this very object even once it is deleted.
  if (!wasSaid) write(backend, payload, defaultRef(field), value)
  return objectsIn(value).flatMap((object) => {
    const node = object.role?.kind === 'edge' ? nodeFieldOf(object.type) : undefined
    return node ? objectsIn(backend.read(object, defaultRef(node))) : [object]
  })
}

function reportsFailure(backend: Backend, object: StoredObject): boolean {
  if (object.place?.ref.field.type.isAbstract && isErrorType(object.type)) return true
  if (!isPayload(object)) return false
  return object.type
    .fields()
    .filter(isOutcomeField)
    .some((field) => {
      const value = backend.readGiven(object, defaultRef(field))
      if (isSuccessField(field)) return value === false
      return Array.isArray(value) ? value.length > 0 : Boolean(value)
    })
}

function isOutcomeField(field: FieldInfo): boolean {
  return isSuccessField(field) || isErrorField(field)
}

/** Writes what the input says about an object, except where defaults spoke. Returns how much. */
function copyInput(
  backend: Backend,
  object: StoredObject,
  input: Input['values'],
  isExcluded?: (field: FieldInfo) => boolean,
): number {
  const values = [...fieldValues(backend, object.type, input)].filter(
    ([field]) => !wasGiven(backend, object, field) && !isExcluded?.(field),
  )
  for (const [field, value] of values) write(backend, object, wildcardRef(field), value)
  return values.length
}

function wasGiven(backend: Backend, object: StoredObject, { name }: FieldInfo): boolean {
  const keys = [...(backend.request.given.get(object)?.keys() ?? [])]
  return keys.some((key) => key === name || key.startsWith(`${name}(`))
}
