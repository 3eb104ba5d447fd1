import type { FieldInfo, TypeInfo } from '../schema/model'
import { hasIdentity, idPathOf } from './identity'
import { itemTypeOf, nodeFieldOf } from './pages'
import { isOutcomeField, isPayloadType, subjectOf } from './payloads'
import { stemsOf } from './typeNames'
import { flatStemOf, flatten } from './words'

/** The type of the object that a root field gives back, itself or in its payload. */
export function returnedBy(field: FieldInfo): TypeInfo | undefined {
  if (field.type.kind !== 'object') return field.type.isLeaf ? undefined : field.type
  if (field.isList || !isPayloadAt(field, field.type)) return field.type
  const subject = subjectOf(field, field.type)
  if (!subject) return field.type.isEntity ? undefined : field.type
  return nodeFieldOf(subject.type)?.type ?? itemTypeOf(subject)
}

/** As `isPayloadType`, but a PumpOutput is no payload of `createPumpOutput`. */
export function isPayloadAt(field: FieldInfo, type: TypeInfo): boolean {
  if (!hasIdentity(type)) return true
  const isNamed = flatStemOf(field.name).includes(flatten(stemsOf(type).at(-1)!))
  if (
    !isNamed &&
    isPayloadType(type) &&
    (type.isEntity || /(?:Payload|Response|Result|Output)$/.test(type.name))
  )
    return true
  // `DeletedKite { id }` holds another object's id, unlike a type that queries give too.
  const isFiller = (it: FieldInfo): boolean =>
    it === idPathOf(type)?.[0] || it.name === 'clientMutationId' || isOutcomeField(it)
  const isQueried = (): boolean =>
    !!type.model
      .root('query')
      ?.fields()
      .some((it) => it.type === type)
  const isReport =
    /delete|destroy|remove|create/i.test(type.name) ||
    (!isNamed && /delete|destroy/i.test(field.name))
  return isReport && type.fields().every(isFiller) && !isQueried()
}
