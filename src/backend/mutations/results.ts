import { nodeFieldOf } from '../../conventions/pages'
import {
  fieldRepeatedBy,
  isErrorField,
  isSuccessField,
  noErrorValueOf,
  subjectOf,
  succeedsWithNull,
  succeedsWithTrue,
  successValueOf,
} from '../../conventions/payloads'
import type { FieldInfo } from '../../schema/model'
import type { Backend } from '../Backend'
import { generateValue } from '../generation/generateValue'
import { objectIn, type StoredObject, type Value } from '../store/objects'
import { placeOf } from '../store/places'
import { defaultRef } from '../store/refs'
import { isMutationPayload } from '../store/roles'

/** Null, or an empty list where null is not allowed. Other non-null fields have no empty value. */
export function emptyValue(field: FieldInfo): Value | undefined {
  return !field.wrapping.nonNull ? null : field.isList ? [] : undefined
}

/** What a mutation returns when it succeeds, if its type has such a value. */
export function successfulResult(field: FieldInfo): Value | undefined {
  if (succeedsWithTrue(field)) return true
  return successValueOf(field) ?? (succeedsWithNull(field) ? emptyValue(field) : undefined)
}

/** The value of a field of a mutation's or an event's payload, when all went well. */
export function payloadValue(
  backend: Backend,
  payload: StoredObject,
  field: FieldInfo,
): Value | undefined {
  if (isSuccessField(field)) return true
  if (isErrorField(field)) {
    const mustBeGenerated = backend.settings.nullFields.has(field.name)
    if (!field.wrapping.nonNull || field.isList || mustBeGenerated) return emptyValue(field)
    return noErrorValueOf(field)
  }
  if (!isMutationPayload(payload)) return undefined
  const subjectField = subjectOf(payload.place!.ref.field, payload.type)
  if (field === subjectField) return successValueOf(field)
  const subject = (): Value | undefined => backend.read(payload, defaultRef(subjectField!))
  const repeated = fieldRepeatedBy(field, subjectField)
  const owner = repeated && (repeated.parent.rootKind() ? backend.queryRoot : objectIn(subject()))
  if (owner) {
    const value = backend.read(owner, defaultRef(repeated))
    if (value !== null || !field.wrapping.nonNull) return value
  }
  if (!subjectField) return successValueOf(field)
  if (field.isList || subjectField.isList || nodeFieldOf(field.type)?.type !== subjectField.type) {
    return successValueOf(field)
  }
  const edge = objectIn(
    generateValue(backend, placeOf(payload, defaultRef(field)), field.type, field.wrapping),
  )!
  edge.role = { kind: 'edge', node: subject() ?? undefined }
  return edge
}
