import type { FieldInfo, TypeInfo } from '../schema/model'
import { fact, getOrCreate } from '../support/memo'
import { own } from '../support/values'
import { needsArguments } from './entries'
import { canBeEntity, idPathOf, isTypedIdOf } from './identity'
import { isErrorType } from './members'
import { isNumeric } from './pageParts'
import { holdsMany, itemTypeOf, nodeFieldOf } from './pages'
import { isSignedInName, singletonsOf } from './roots'
import { scalarKindOf } from './scalars'
import { stemsOf } from './typeNames'
import { containsStem, snakeCase, stemOf } from './words'
import { leafArguments } from './wrappers'

const subjectsOf = fact<FieldInfo, Map<TypeInfo, FieldInfo | null>>(() => new Map())

/** The field of a payload that holds the object which the root field is about. */
export function subjectOf(rootField: FieldInfo, payload: TypeInfo): FieldInfo | undefined {
  const find = () => findSubject(rootField, payload) ?? null
  return getOrCreate(subjectsOf(rootField), payload, find) ?? undefined
}

function findSubject(rootField: FieldInfo, payload: TypeInfo): FieldInfo | undefined {
  const relations = payload.fields().filter((field) => {
    const { type } = field
    return !type.isLeaf && !type.rootKind() && !isErrorField(field) && !isErrorType(type)
  })
  // A Relay edge stands in for its node only when the payload does not hold the node as well.
  const candidates = relations.filter((field) => {
    const node = nodeFieldOf(field.type)?.type
    return !node || !relations.some((other) => other.type === node)
  })
  // `updateBikeByMakerId` is about a bike.
  const rootStem = stemOf(rootField.name).replace(/_by_.+/, '')
  const isQuery = rootField.parent.rootKind() === 'query'
  const inputNames = new Set(isQuery ? [] : leafArguments(rootField.args).map(({ name }) => name))

  const scored = candidates.map((field) => {
    const type = nodeFieldOf(field.type)?.type ?? itemTypeOf(field)
    const fieldStem = stemOf(field.name)
    const mentioned = [fieldStem, ...stemsOf(type)].filter((stem) => containsStem(rootStem, stem))
    const score = [
      Math.max(0, ...mentioned.map((stem) => stem.length)),
      type.fieldNames().filter((name) => name !== 'id' && inputNames.has(name)).length,
      Number(canBeEntity(type)),
      Number(stemsOf(type).includes(fieldStem) || mentioned.includes(fieldStem)),
      Number(!field.isList),
    ]
    return { field, score }
  })
  const compare = (a: number[], b: number[]): number =>
    a.map((part, index) => b[index]! - part).find((difference) => difference !== 0) ?? 0
  const [best, next] = scored.sort((a, b) => compare(a.score, b.score))
  if (!best || (next && compare(best.score, next.score) === 0)) return undefined
  const [mention, overlap, isEntity] = best.score
  return mention || (!isQuery && (overlap || (isEntity && !next?.score[2])))
    ? best.field
    : undefined
}

/** `errors`, `userErrors`, `errorMessage`, `failureReason`. */
export function isErrorField(field: FieldInfo): boolean {
  return /(?:^|_)errors?$|^(?:error|failure)_|^(?:failures?|problems?)$/.test(snakeCase(field.name))
}

export function isSuccessField(field: FieldInfo): boolean {
  const isNamedSo = /^(?:is_|was_)?(?:success|successful|succeeded|ok)$/.test(snakeCase(field.name))
  return isNamedSo && field.type.name === 'Boolean' && !field.isList
}

/** The value of a status enum that reports success. */
export function successValueOf(field: FieldInfo): string | undefined {
  if (field.type.kind !== 'enum' || field.isList) return undefined
  return field.type.enumValues().find(({ name }) => /^(?:success|succeeded|ok)$/i.test(name))?.name
}

/** A leaf in which a payload repeats its subject's id: `deletedId`, `kiteId`, or `id` itself. */
export function repeatsId(field: FieldInfo, subject: TypeInfo | undefined): boolean {
  if (field.type.kind !== 'scalar') return false
  const isNamedSo =
    /^(?:id|(?:entity|record)_id|(?:deleted|destroyed|removed|created|inserted|updated)_(?:\w+_)?id)$/
  return (
    isNamedSo.test(stemOf(field.name)) ||
    (!!subject && (isTypedIdOf(subject, field.name) || idPathOf(subject)?.[0]!.name === field.name))
  )
}

/** PostGraphile's `deletedKiteNodeId` repeats the subject's `nodeId`, and not its `id`. */
export function nodeIdRepeatedBy(field: FieldInfo, subject: TypeInfo): FieldInfo | undefined {
  return field.name.endsWith('NodeId') && !field.isList ? subject.field('nodeId') : undefined
}

/** A leaf in which a payload says how many objects were changed. */
export function isAffectedCount(field: FieldInfo): boolean {
  const isNamedSo =
    /^(?:count|(?:affected|deleted|updated|created|inserted|removed)(?:_rows|_count)?|(?:rows|num)_affected|num_uids)$/
  return isNamedSo.test(snakeCase(field.name)) && !field.isList && isNumeric(field.type)
}

/** Whether what a root field returns reports on the call, as opposed to being the changed object. */
export const isPayloadType = fact((type: TypeInfo): boolean => {
  if (!type.isEntity || /(?:Payload|Response|Result|Output)$/.test(type.name)) return true
  return type.fields().some(isSuccessField) && type.fields().some(isErrorField)
})

export function isOutcomeField(field: FieldInfo): boolean {
  return isSuccessField(field) || isErrorField(field)
}

const NO_ERROR = { Boolean: false, Int: 0, String: '' }

/** What an error field that cannot be null holds when there is no error. */
export function noErrorValueOf({ type }: FieldInfo): boolean | number | string | undefined {
  return own(NO_ERROR, type.name)
}

export function succeedsWithTrue({ type, isList }: FieldInfo): boolean {
  return type.name === 'Boolean' && !isList
}

/** A mutation that returns nothing, or nothing but its errors, as in `saveUser: [UserError!]`. */
export function succeedsWithNull({ type }: FieldInfo): boolean {
  if (type.kind === 'scalar') return scalarKindOf(type) === 'void'
  return type.kind === 'object' && /Errors?$/.test(type.name)
}

/** Whether a payload's field is the one that `<type>Id` means: `user`, but not `invitedBy`. */
export const standsForItsType = fact((field: FieldInfo): boolean => {
  const type = itemTypeOf(field)
  if (stemsOf(type).includes(stemOf(field.name))) return true
  const isOnlyOne = field.parent
    .fields()
    .every((other) => other === field || other.type !== field.type)
  return isOnlyOne && !/(?:By|_by)$/.test(field.name) && field.parent.fields().length < 8
})

/** For `club` or `viewer` beside a payload's subject, the subject's or the query's field that it repeats. */
export function fieldRepeatedBy(
  field: FieldInfo,
  subject: FieldInfo | undefined,
): FieldInfo | undefined {
  if (field.type.kind !== 'object' || holdsMany(field) || !canBeEntity(field.type)) return undefined
  const own =
    subject?.type.kind === 'object' && !subject.isList ? subject.type.field(field.name) : undefined
  if (own?.type === field.type && !own.isList && !needsArguments(own)) return own
  return singletonsOf(field.parent.model).find(
    (it) =>
      it.field.type === field.type &&
      (it.field.name === field.name || (it.isSignedInUser && isSignedInName(field.name))),
  )?.field
}
