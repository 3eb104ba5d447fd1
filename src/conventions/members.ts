import type { TypeInfo } from '../schema/model'
import { fact, memo } from '../support/memo'
import { isPlainRecord, type Dictionary } from '../support/values'
import { flatStemOf, snakeCase, stemOf, wordsOf } from './words'

const ERROR_TYPE =
  /(?:^|_)(?:errors?|exception|failure|failed|problem|not_found|not_allowed|not_authorized|not_authenticated|unauthori[sz]ed|unauthenticated|forbidden|denied|rejected|throttled|conflict|taken|already_exists|required|expired|operation_info)(?:_(?:result|payload|response|type))?$|^(?:invalid|error)_/
const ERROR_FIELD = /^(?:message|messages|code|reason|path|field|errors?|error_\w+)$/

const isNamedAsError = fact((type: TypeInfo): boolean => {
  const names = [type, ...type.interfaces()].map(({ name }) => snakeCase(name))
  if (names.some((name) => /(?:^|_)errors?$/.test(name))) return true
  return !type.isEntity && !isSuccessType(type) && names.some((name) => ERROR_TYPE.test(name))
})

/** By its name, or because it holds nothing but a message and a code. */
export const isErrorType = fact((type: TypeInfo): boolean => {
  if (isNamedAsError(type)) return true
  if (type.isEntity || isSuccessType(type)) return false
  const fields = type.fieldNames()
  return fields.length > 0 && fields.every((name) => ERROR_FIELD.test(snakeCase(name)))
})

function isSuccessType(type: TypeInfo): boolean {
  return wordsOf(type.name).some((word) => /^(?:success|successful|succeeded|ok)$/.test(word))
}

/** The members of a union or interface that stand for a good outcome; all, when none does. */
export const goodMembersOf = fact((type: TypeInfo): readonly TypeInfo[] => {
  const members = type.members()
  const good = members.filter((member) => !isErrorType(member))
  const isResult = type.kind === 'union' && good.length < members.length
  const best = isResult ? good.filter(isSuccessType) : []
  return [best, good, members].find((found) => found.length > 0) ?? []
})

/** The member with which a result union says that there is no such object. */
export function notFoundMemberOf(type: TypeInfo): TypeInfo | undefined {
  return type.kind === 'union'
    ? type.members().find(({ name }) => /NotFound/.test(name))
    : undefined
}

/** Those of some members that are fit to be generated: no error, and none that clients cannot see. */
export const soundMembersIn = memo((members: readonly TypeInfo[]): readonly TypeInfo[] => {
  const accessible = members.filter(({ details }) => !details.isInaccessible)
  const sound = accessible.filter((member) => !isNamedAsError(member))
  return sound.length > 0 ? sound : accessible
})

/** Whether an argument or a field, such as `itemTypes`, may say which member an object is. */
export function isKindName(name: string): boolean {
  return /(?:^|_)(?:type|kind|type_?name)s?$/.test(snakeCase(name))
}

/** Whether an argument, such as `excludeTypes` or `type_not_in`, names what is not wanted. */
export function isExcluding(name: string): boolean {
  return /(?:^|_)(?:not|ne|neq|nin|excluded?|excluding|except|ignored?|without|skip|omit)(?:_|$)/.test(
    snakeCase(name),
  )
}

/** The members that a value names, as `tram` and `VEHICLE_TRAM` do a TramVehicle. */
export function membersNamed(type: TypeInfo, value: unknown): readonly TypeInfo[] {
  if (typeof value !== 'string') return []
  const members = type.members()
  const exact = members.filter(({ name }) => flatStemOf(name) === flatStemOf(value))
  if (exact.length > 0) return exact
  const wanted = tellingWordsOf(type, value)
  return wanted ? members.filter(({ name }) => tellingWordsOf(type, name) === wanted) : []
}

function tellingWordsOf(type: TypeInfo, name: string): string {
  return stemOf(name)
    .split('_')
    .filter((word) => !commonWordsOf(type).has(word))
    .join('')
}

const commonWordsOf = fact((type: TypeInfo): ReadonlySet<string> => {
  const [first = [], ...others] = type.members().map(({ name }) => stemOf(name).split('_'))
  const inAll = first.filter((word) => others.length > 0 && others.every((it) => it.includes(word)))
  // The words of `CatOrDog` tell its members apart.
  const own = /Or[A-Z]/.test(type.name) ? [] : stemOf(type.name).split('_')
  return new Set([...inAll, ...own, 'type', 'kind', 'node'])
})

/** The members that arguments or field values such as `{ type: 'tram' }` name, one level down too. */
export function membersNamedIn(type: TypeInfo, values: Dictionary, depth = 0): TypeInfo[] {
  return Object.entries(values).flatMap(([name, value]) => {
    if (isPlainRecord(value))
      return depth === 0 && /^(?:input|where|filter)$/.test(name)
        ? membersNamedIn(type, value, 1)
        : []
    return isKindName(name) && !isExcluding(name)
      ? [value].flat().flatMap((it) => membersNamed(type, it))
      : []
  })
}
