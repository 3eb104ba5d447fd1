import { fact, getOrCreate } from '../support/memo'
import type { FieldInfo, TypeInfo } from '../schema/model'
import { argumentNames } from './inputs'
import { canBeEntity, entityNamed, isErrorType, itemTypeOf, nodeFieldOf, stemsOf } from './objects'
import { scalarKindOf } from './scalars'
import { containsStem, snakeCase, stemOf } from './words'

export type Verb = 'create' | 'copy' | 'update' | 'delete' | 'remove' | 'signIn'

const VERBS: [Verb, RegExp][] = [
  ['create', /^(?:create|add|insert|new|register|invite|upsert|sign_?up)$/],
  ['copy', /^(?:copy|clone|duplicate)$/],
  ['update', /^(?:update|edit|patch|change|modify|rename|set)$/],
  ['delete', /^(?:delete|destroy)$/],
  ['remove', /^remove$/],
  ['signIn', /^(?:log_?in|sign_?in|authenticate)$/],
]

/** The mutation root, or a type that groups mutations below it, as in `mutation { users { ... } }`. */
export const isMutationType = fact((type: TypeInfo): boolean => {
  if (type.rootKind()) return type.rootKind() === 'mutation'
  if (type.kind !== 'object' || type.isEntity || !/(?:Mutations?|Ops|Namespace)$/.test(type.name))
    return false
  const holders = type.model.root('mutation')?.fields() ?? []
  const isHeld = holders.some(
    (field) => field.type === type && !field.isList && !field.hasArguments,
  )
  return isHeld && type.fields().some((field) => field.hasArguments)
})

/** What a mutation's name says: `deleteUser`, `userDelete` and `delete_user_by_pk` say the same. */
export interface Intent {
  verb: Verb | undefined
  /** The entity type that the rest of the name is, exactly. */
  named: TypeInfo | undefined
}

export const intentOf = fact((field: FieldInfo): Intent => {
  const stem = stemOf(field.name)
    .replace(/_(?:by_\w+|one|many|mutation)$/, '')
    .replace(/(?:^|(?<=_))(?:bulk|batch|one|many)_/, '')
  const words = stem.split('_')
  const readings = [
    [words[0], words.slice(1)],
    [words.at(-1), words.slice(0, -1)],
    [stem, []],
  ] as [string, string[]][]
  const intents = readings.flatMap(([word, rest]): Intent[] => {
    const verb = VERBS.find(([, pattern]) => pattern.test(word))?.[0]
    // In a group such as `UserMutations`, a bare verb is about the group's type.
    const subject =
      rest.join('_') || stemOf(field.parent.name).replace(/_?(?:mutation|op|namespace)$/, '')
    return verb ? [{ verb, named: entityNamed(field.parent.model, subject) }] : []
  })
  return intents.find(({ named }) => named) ?? intents[0] ?? { verb: undefined, named: undefined }
})

/** Whether a mutation adds or removes something of one type but returns another, its holder. */
export function isAboutAnotherType(field: FieldInfo, returned: TypeInfo): boolean {
  if (!isMutationType(field.parent)) return false
  const { verb, named } = intentOf(field)
  const addsOrRemoves = verb === 'create' || verb === 'delete' || verb === 'remove'
  return addsOrRemoves && !!named && !named.includes(returned) && !returned.includes(named)
}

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
  const rootStem = stemOf(rootField.name)
  const isQuery = rootField.parent.rootKind() === 'query'
  const inputNames = new Set(isQuery ? [] : argumentNames(rootField.definition.args))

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

/** A leaf in which a delete payload repeats the id: `id`, `deletedId`, `deletedUserId`. */
export function isDeletedIdField(field: FieldInfo): boolean {
  const isNamedSo = /^(?:id|entity_id|(?:deleted|destroyed|removed)_(?:\w+_)?id)$/
  return field.type.kind === 'scalar' && isNamedSo.test(stemOf(field.name))
}

export function isAffectedRowsField(field: FieldInfo): boolean {
  return field.type.name === 'Int' && /^affected_(?:rows|count)$/.test(snakeCase(field.name))
}

/** Whether what a mutation returns reports on the call, as opposed to being the changed object. */
export const isPayloadType = fact((type: TypeInfo): boolean => {
  if (!type.isEntity || /(?:Payload|Response|Result|Output)$/.test(type.name)) return true
  return type.fields().some(isSuccessField) && type.fields().some(isErrorField)
})

/** A mutation that returns nothing, or nothing but its errors, as in `saveUser: [UserError!]`. */
export function succeedsWithNull({ type }: FieldInfo): boolean {
  if (type.kind === 'scalar') return scalarKindOf(type) === 'void'
  return type.kind === 'object' && /Errors?$/.test(type.name)
}

/** Subscriptions such as `commentAdded`, `newMessage` and `onCreatePost`. */
export const announcesNewObject = fact(
  (field: FieldInfo): boolean =>
    field.parent.rootKind() === 'subscription' &&
    /_(?:added|created)$|^(?:new|on_create)_/.test(stemOf(field.name)),
)
