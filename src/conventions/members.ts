import type { TypeInfo } from '../schema/model'
import { fact } from '../support/memo'
import { snakeCase, wordsOf } from './words'

const ERROR_TYPE =
  /(?:^|_)(?:errors?|exception|failure|failed|problem|not_found|not_allowed|not_authorized|not_authenticated|unauthori[sz]ed|unauthenticated|forbidden|denied|rejected|throttled|conflict|taken|already_exists|required|expired|operation_info)(?:_(?:result|payload|response|type))?$|^(?:invalid|error)_/
const ERROR_FIELD = /^(?:message|messages|code|reason|path|field|errors?|error_\w+)$/

export const isErrorType = fact((type: TypeInfo): boolean => {
  const names = [type, ...type.interfaces()].map(({ name }) => snakeCase(name))
  if (names.some((name) => /(?:^|_)errors?$/.test(name))) return true
  if (type.isEntity || isSuccessType(type)) return false
  if (names.some((name) => ERROR_TYPE.test(name))) return true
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
