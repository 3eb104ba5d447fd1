import type { FieldInfo, TypeInfo } from '../schema/model'
import { fact } from '../support/memo'
import { isRequired, takesList } from './entries'
import { relationNamedBy } from './foreignKeys'
import { hasIdentity, idBaseOf, idPathOf, isTypedIdOf } from './identity'
import { linkOf, type Link } from './links'
import { namesMany, readName, VERBS, type Verb } from './mutationNames'
import { isNumeric } from './pageParts'
import { holdsMany, itemTypeOf } from './pages'
import { isAffectedCount, repeatsId, subjectOf } from './payloads'
import { homeListsOf } from './relations'
import { returnedBy } from './results'
import { isMutationType, singletonsOf } from './roots'
import { isNameOf, isShortNameOf } from './typeNames'
import {
  containsStem,
  flatStemOf,
  isCredentialName,
  snakeCase,
  stemOf,
  wordsOf,
  wordSet,
} from './words'
import { idArguments, purposeOf } from './wrappers'

/** What a mutation does: `deleteUser`, `userDelete` and `delete_user_by_pk` do the same. */
export interface Mutation {
  verb: Verb | undefined
  /** The type that it does it to, if its name says. */
  subject: TypeInfo | undefined
  link: Link | undefined
  /** The type that a bare `id` belongs to, where that is not the subject. */
  holderWithPlainId: TypeInfo | undefined
  /** For `updateMe` or `updateSettings`, the query field whose object it changes. */
  singleton: FieldInfo | undefined
  /** An update or an upsert that has no id may mean the object with its email or login. */
  mayPickByCredential: boolean
  /** Whether its name or its result is about many objects, or a number of them. */
  isBulk: boolean
}

const OWN = wordSet('me my viewer current self own profile account')

export const mutationOf = fact((field: FieldInfo): Mutation => {
  const { verb: word, subject, after } = readName(field)
  const link = linkOf(field)
  const ids = idArguments(field).map(({ name }) => name)
  const returned = returnedBy(field)
  // `removeUser(groupId, userId)` only ends a membership, but `removeMember` of the same ids ends a Member.
  const removesSubject =
    subject &&
    !after &&
    !wordsOf(field.name).includes('from') &&
    (ids.length <= 1 || ids.every((name) => relationNamedBy(subject, name)))
  const verb = link ? 'link' : word === 'remove' ? (removesSubject ? 'delete' : 'link') : word
  const holder =
    after ?? (returned && subject && !areRelated(returned, subject) ? returned : undefined)
  const isTyped = (type: TypeInfo | undefined): boolean =>
    !!type && ids.some((name) => isTypedIdOf(type, name))
  const startsWithHolder = !!holder && wordsOf(field.name)[0] === wordsOf(holder.name)[0]
  const plainIsHolders = link
    ? link.holderArgument === 'id'
    : isTyped(subject) || (verb === 'create' && (startsWithHolder || (!!after && !isTyped(after))))
  const subjectField = returned !== field.type ? subjectOf(field, field.type) : undefined
  return {
    verb,
    subject: link ? itemTypeOf(link.field) : subject,
    link,
    holderWithPlainId: plainIsHolders ? (link?.field.parent ?? holder) : undefined,
    singleton:
      verb === 'update'
        ? (singletonOf(field, subject ?? returned, ids) ??
          (subject && returned && isShortNameOf(returned, subject.name)
            ? singletonOf(field, returned, ids)
            : undefined))
        : undefined,
    mayPickByCredential:
      ids.length === 0 && (verb === 'update' || wordsOf(field.name).includes('upsert')),
    isBulk:
      holdsMany(subjectField ?? field) ||
      isNumeric(field.type) ||
      (!!subject && namesMany(field, subject)) ||
      (field.type.fields().some(isAffectedCount) && !field.type.isEntity),
  }
})

/** An update that names no object of a type is about the one that the root holds. */
function singletonOf(
  field: FieldInfo,
  type: TypeInfo | undefined,
  ids: string[],
): FieldInfo | undefined {
  const { args } = field
  if (args.some((it) => purposeOf(it) === 'selector') || /_by_/.test(snakeCase(field.name)))
    return undefined
  const words = wordsOf(field.name).filter((word) => !VERBS.exactly(word))
  const rest = words.join('_')
  const found = singletonsOf(field.parent.model).find(({ field: root, isSignedInUser }) => {
    if (ids.some((name) => /^(?:_?ids?|pk)$/.test(name) || isTypedIdOf(root.type, name)))
      return false
    if (root.type !== type)
      return (!type || !hasIdentity(type)) && flatStemOf(rest) === flatStemOf(root.name)
    // `updateUser(email: String!)` may pick its user by that email.
    const mayPick =
      ids.length > 0 ||
      (isNameOf(type, rest) && args.some((it) => isRequired(it) && isCredentialName(it.name)))
    return !isSignedInUser || !mayPick || words.some((word) => OWN.has(word))
  })
  return found?.field
}

function areRelated(a: TypeInfo, b: TypeInfo): boolean {
  return a.includes(b) || b.includes(a)
}

/** Whether a mutation is about something of one type but returns another, such as its holder. */
export function isAboutAnotherType(field: FieldInfo, returned: TypeInfo): boolean {
  if (!isMutationType(field.parent)) return false
  const { verb, subject } = mutationOf(field)
  if (!subject || areRelated(subject, returned)) return false
  // `updateProfile(id, name): User` may well mean the user, but `updateKite(id): Club` does not.
  return verb === 'update'
    ? homeListsOf(returned, subject).length > 0 ||
        [subject, returned].every((type) =>
          idArguments(field).some(({ name }) => isTypedIdOf(type, name)),
        )
    : verb !== 'copy' && verb !== 'signIn'
}

/** Whether a bare `id` among a field's arguments is that of an object of this type. */
export function ownsPlainId(field: FieldInfo, type: TypeInfo): boolean {
  if (!isMutationType(field.parent)) return true
  const { holderWithPlainId } = mutationOf(field)
  return holderWithPlainId ? areRelated(holderWithPlainId, type) : !isAboutAnotherType(field, type)
}

/** Whether a mutation's result is the id of its subject, as in `deleteUser(id: ID!): ID`. */
export function returnsId(field: FieldInfo): boolean {
  const { verb, subject } = mutationOf(field)
  const key = subject && idPathOf(subject)?.at(-1)
  if (!key || field.type.kind !== 'scalar') return false
  // A String may be a message, and an Int a count.
  if (isNumeric(field.type))
    return key.type === field.type && verb === 'create' && !field.args.some(takesList)
  return field.type.name === 'String'
    ? key.type === field.type && verb === 'delete'
    : key.type === field.type || field.type.name === 'ID'
}

/** The leaves of a payload that repeat the id of the mutation's subject. */
export function idFieldsOf(mutation: FieldInfo, payload: TypeInfo): FieldInfo[] {
  const { verb, subject } = mutationOf(mutation)
  // Beside the subject itself, a plain `id` may as well be that of a job.
  const isOwnKey = (field: FieldInfo): boolean =>
    payload.keyFields.includes(field) &&
    verb !== 'delete' &&
    subjectOf(mutation, payload) !== undefined
  return payload.fields().filter((field) => repeatsId(field, subject) && !isOwnKey(field))
}

/** The name of a mutation's only id, if that is its subject's: `id`, or `lampId` for `deleteLamp`. */
export function soleIdArgumentOf(field: FieldInfo): string | undefined {
  const [only, other] = idArguments(field)
  const base = only && idBaseOf(only.name)
  return only && !other && (!base || containsStem(stemOf(field.name), stemOf(base)))
    ? only.name
    : undefined
}
