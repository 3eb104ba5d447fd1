import { isErrorType } from '../../conventions/members'
import { isTreeParent } from '../../conventions/relations'
import { snakeCase } from '../../conventions/words'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { fact } from '../../support/memo'
import { usableValuesOf } from '../enums'
import { typeWordsOf } from '../names'
import {
  AFTERMATH,
  BEST_VALUES,
  DEMANDING,
  ENDINGS,
  GRANTED,
  GRANTS,
  HAS_APP_LOCALE,
  HEALTHY,
  NEGATION,
  PERMITTING,
  TROUBLE,
  UNHEALTHY,
} from '../rules/health'

/** What a flag is in a healthy account, if its name says. */
export function typicalFlag({ name, parent }: FieldInfo): boolean | undefined {
  const isNegated = !!NEGATION.anywhere(name) && !/not_?found/i.test(name)
  if (PERMITTING.anywhere(name)) return !isNegated
  if (UNHEALTHY.anywhere(name)) return isNegated
  if (GRANTS.anywhere(parent.name)) return !isNegated
  if (DEMANDING.anywhere(name)) return isNegated
  const isAbility = /(?:^|_)(?!un|dis)[a-z]{3,}able$|cannot/.test(snakeCase(name))
  return isAbility || HEALTHY.anywhere(name) ? !isNegated : undefined
}

/** The values of an enum that a healthy object has. */
export function typicalEnumValues(field: FieldInfo): string[] {
  const { name, type, isList } = field
  const usable = usableValuesOf(type)
  const healthy = usable.filter((value) => !UNHEALTHY.anywhere(value) && !NEGATION.anywhere(value))
  const pattern = isList
    ? undefined
    : isAppLocale(field)
      ? /^en(?:_us)?$/
      : (BEST_VALUES.atEnd(name) ?? BEST_VALUES.atEnd(type.name))
  const best = healthy.filter((value) => pattern?.test(snakeCase(value)))
  return [best, healthy].find((values) => values.length > 0) ?? usable
}

export function isAppLocale({ name, parent, isList }: FieldInfo): boolean {
  return (
    !isList &&
    /(?:locale|language|lang)(?:_?code)?$/i.test(name) &&
    !!HAS_APP_LOCALE.atEnd(typeWordsOf(parent))
  )
}

/** Whether a healthy object has nothing in this field. A DeletedUser does have its `deletedAt`. */
export function isAbsentWhenHealthy({ name, parent, type }: FieldInfo): boolean {
  if (parent.rootKind() || type.name === 'Boolean') return false
  if (TROUBLE.atEnd(name.replace(/(?<=(?:of|to|by))(?:Id|_id)$/i, '')))
    return !TROUBLE.anywhere(parent.name) && !isErrorType(parent)
  const isAftermath = !!AFTERMATH.atEnd(name) || /^date_[a-z]+$/.test(snakeCase(name))
  return !!ENDINGS.anywhere(name) && isAftermath && !ENDINGS.anywhere(parent.name)
}

/** All that a list such as `permissions` can grant. Where it holds objects, `code` is their field for it. */
export function grantsIn(
  field: FieldInfo,
): { values: string[]; code: FieldInfo | undefined } | undefined {
  const { name, type, wrapping } = field
  if (type.kind === 'enum' && wrapping.item && !wrapping.item.item && name === 'roles')
    return { values: typicalEnumValues(field), code: undefined }
  const isGranting = GRANTS.atEnd(name) ?? (type.kind === 'enum' && GRANTED.anywhere(name))
  if (
    !wrapping.item ||
    wrapping.item.item ||
    !isGranting ||
    UNHEALTHY.anywhere(name) ||
    DEMANDING.anywhere(name)
  )
    return undefined
  if (type.kind === 'enum') return { values: usableValuesOf(type), code: undefined }
  const code = type.kind === 'object' ? grantCodeOf(type) : undefined
  return code && { values: usableValuesOf(code.type), code }
}

/** The one enum field that says which permission an object stands for. */
export const grantCodeOf = fact((type: TypeInfo): FieldInfo | undefined => {
  if (!GRANTS.atEnd(typeWordsOf(type))) return undefined
  const [code, rival] = type.fields().filter((it) => it.type.kind === 'enum' && !it.isList)
  return rival ? undefined : code
})

/** Whether a field leads to an optional parent of the same type, or holds that parent's id. */
export function isOptionalParent(field: FieldInfo): boolean {
  if (field.wrapping.nonNull || field.isList) return false
  const name = snakeCase(field.name)
  if (field.type.isLeaf) return name === 'parent_id'
  return isTreeParent(field) || (name === 'parent' && field.type.includes(field.parent))
}
