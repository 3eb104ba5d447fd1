import { isErrorType } from '../../conventions/members'
import { isTreeParent } from '../../conventions/relations'
import { snakeCase } from '../../conventions/words'
import type { FieldInfo } from '../../schema/model'
import { usableValuesOf } from '../enums'
import {
  AFTERMATH,
  BEST_VALUES,
  DEMANDING,
  ENDINGS,
  GRANTED,
  GRANTS,
  HEALTHY,
  NEGATION,
  PERMITTING,
  TROUBLE,
  UNHEALTHY,
} from '../rules/health'

/** What a flag is in a healthy account, if its name says. */
export function typicalFlag({ name, parent }: FieldInfo): boolean | undefined {
  const isNegated = !!NEGATION.anywhere(name)
  if (PERMITTING.anywhere(name)) return !isNegated
  if (UNHEALTHY.anywhere(name)) return isNegated
  if (GRANTS.anywhere(parent.name)) return !isNegated
  if (DEMANDING.anywhere(name)) return isNegated
  const isAbility = /(?:^|_)(?!un|dis)[a-z]{3,}able$|cannot/.test(snakeCase(name))
  return isAbility || HEALTHY.anywhere(name) ? !isNegated : undefined
}

/** The values of an enum that a healthy object has. */
export function typicalEnumValues({ name, type, isList }: FieldInfo): string[] {
  const usable = usableValuesOf(type)
  const healthy = usable.filter((value) => !UNHEALTHY.anywhere(value) && !NEGATION.anywhere(value))
  const pattern = isList ? undefined : (BEST_VALUES.atEnd(name) ?? BEST_VALUES.atEnd(type.name))
  const best = healthy.filter((value) => pattern?.test(snakeCase(value)))
  return [best, healthy].find((values) => values.length > 0) ?? usable
}

/** Whether a healthy object has nothing in this field. A DeletedUser does have its `deletedAt`. */
export function isAbsentWhenHealthy({ name, parent, type }: FieldInfo): boolean {
  if (parent.rootKind() || type.name === 'Boolean') return false
  if (TROUBLE.atEnd(name)) return !TROUBLE.anywhere(parent.name) && !isErrorType(parent)
  return !!ENDINGS.anywhere(name) && !!AFTERMATH.atEnd(name) && !ENDINGS.anywhere(parent.name)
}

/** All that a list such as `permissions` can grant. */
export function grantsIn(field: FieldInfo): string[] | undefined {
  const { name, type, wrapping } = field
  const isGrantList =
    type.kind === 'enum' &&
    wrapping.item &&
    !wrapping.item.item &&
    (GRANTS.atEnd(name) ?? GRANTED.anywhere(name))
  const isWithheld = UNHEALTHY.anywhere(name) ?? DEMANDING.anywhere(name)
  return isGrantList && !isWithheld ? usableValuesOf(type) : undefined
}

/** Whether a field leads to an optional parent of the same type, or holds that parent's id. */
export function isOptionalParent(field: FieldInfo): boolean {
  if (field.wrapping.nonNull || field.isList) return false
  const name = snakeCase(field.name)
  if (field.type.isLeaf) return name === 'parent_id'
  return isTreeParent(field) || (name === 'parent' && field.type.includes(field.parent))
}
