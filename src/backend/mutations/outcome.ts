import { identifierOf } from '../../conventions/identity'
import { isErrorType } from '../../conventions/members'
import { idFieldsOf, mutationOf, returnsId, soleIdArgumentOf } from '../../conventions/mutations'
import { isNumeric } from '../../conventions/pageParts'
import {
  isAffectedCount,
  isOutcomeField,
  isSuccessField,
  nodeIdRepeatedBy,
  succeedsWithNull,
} from '../../conventions/payloads'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { isError, own, type Leaf } from '../../support/values'
import { keysFromId, toDerived, toForeignKey } from '../../values/leaves'
import type { Backend } from '../Backend'
import { valueAt } from '../conditions/matcher'
import { wasGiven } from '../defaults/write'
import { layersOf } from '../factories/factories'
import { entityWithId } from '../generation/members'
import { inputOf } from '../lookups/input'
import { objectIn, type StoredObject, type Value } from '../store/objects'
import { defaultRef, wildcardRef, type FieldRef } from '../store/refs'
import { isMutationPayload } from '../store/roles'
import { targetIds } from './picks'
import { emptyValue } from './results'

/** Whether a mutation's result says that it did not happen. */
export function reportsFailure(backend: Backend, field: FieldInfo, result: Value): boolean {
  if (result === false || isError(result)) return true
  if (result === null) return !succeedsWithNull(field)
  const object = objectIn(result)
  if (object && field.type.isAbstract && isErrorType(object.type)) return true
  if (!object || !isMutationPayload(object)) return false
  return object.type
    .fields()
    .filter(isOutcomeField)
    .some((outcome) => {
      const value = backend.readGiven(object, defaultRef(outcome))
      if (isSuccessField(outcome)) return value === false
      return Array.isArray(value) ? value.length > 0 : Boolean(value)
    })
}

/** Has a payload repeat the ids of the objects that were changed, and count them. */
export function reportIn(
  backend: Backend,
  payload: StoredObject,
  ref: FieldRef,
  changed: StoredObject[] | undefined,
): void {
  const { verb, subject } = mutationOf(ref.field)
  const idsFor = (field: FieldInfo): Leaf[] =>
    verb === 'delete' && !subject && !changed?.length
      ? soleIdIn(ref, payload.type)
      : reportedIds(backend, ref, field, changed)
  const report = (field: FieldInfo, value: Value | undefined): void => {
    const isOpen =
      value !== undefined &&
      !wasGiven(backend, payload, field) &&
      !isFromFactory(backend, payload, field)
    if (isOpen) backend.tables.write(payload, wildcardRef(field), value)
  }
  for (const field of idFieldsOf(ref.field, payload.type)) {
    const object = changed?.[0] ?? (subject && entityWithId(backend, subject, idsFor(field)[0]))
    const nodeId = object && nodeIdRepeatedBy(field, object.type)
    const id = nodeId ? valueAt(backend, object, [nodeId]) : asLeaf(backend, field, idsFor(field))
    const isAboutNothing = verb === 'delete' && subject && changed?.length === 0
    report(field, id === undefined && isAboutNothing ? emptyValue(field) : id)
  }
  for (const field of changed ? payload.type.fields().filter(isAffectedCount) : [])
    report(field, toDerived(field.type, changed!.length))
}

/** What a mutation that returns a bare id or a number returns, if the store can tell. */
export function leafResult(
  backend: Backend,
  ref: FieldRef,
  changed: StoredObject[] | undefined,
): Value | undefined {
  const { field } = ref
  if (!changed) return undefined
  if (returnsId(field)) return asLeaf(backend, field, reportedIds(backend, ref, field, changed))
  return isNumeric(field.type) && !field.isList ? toDerived(field.type, changed.length) : undefined
}

/** A list holds the ids of what was changed. One id is else the one asked for, as after a second delete. */
function reportedIds(
  backend: Backend,
  ref: FieldRef,
  field: FieldInfo,
  changed: StoredObject[] | undefined,
): Leaf[] {
  const { verb, subject } = mutationOf(ref.field)
  if (changed?.length !== 0 || field.isList || !subject || verb === 'create')
    return idsOf(backend, changed ?? [])
  return (targetIds(backend, ref, subject) ?? []).map(
    (id) => keysFromId(backend.settings.ids, subject, id)?.[0] ?? (id as Leaf),
  )
}

function asLeaf(backend: Backend, field: FieldInfo, ids: Leaf[]): Value | undefined {
  const leaves = ids.map((id) => toForeignKey(backend.settings.ids, field, [id]))
  if (!field.isList) return leaves[0]
  return leaves.every((leaf) => leaf !== undefined) ? leaves : undefined
}

function idsOf(backend: Backend, objects: StoredObject[]): Leaf[] {
  return objects.flatMap((object): Leaf[] => {
    const path = identifierOf(object.type)
    return object.keys?.slice(0, 1) ?? (path ? [valueAt(backend, object, path) as Leaf] : [])
  })
}

/** The only id that a mutation was given, for a type that the store cannot identify. */
function soleIdIn(ref: FieldRef, payload: TypeInfo): Leaf[] {
  const name = soleIdArgumentOf(ref.field)
  const id = name && inputOf(ref, payload).values.get(name)?.value
  return id == null ? [] : ([id].flat() as Leaf[])
}

function isFromFactory(backend: Backend, object: StoredObject, { name }: FieldInfo): boolean {
  return layersOf(backend, object).some(({ values }) => own(values, name) !== undefined)
}
