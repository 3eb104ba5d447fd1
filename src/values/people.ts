import { snakeCase } from '../conventions/words'
import type { FieldInfo } from '../schema/model'
import { isPersonType } from './textRule'

const PERSONAL_FIELD = /^(?:(?:first|last|given|family|full|display|user|sur)?_?name|email|login)$/

/** Whether a field is one of the details that must agree within one object. */
export function isPersonalField(field: FieldInfo): boolean {
  const name = snakeCase(field.name)
  const isOwnName = name === 'name' || name === 'display_name'
  return !field.isList && PERSONAL_FIELD.test(name) && (!isOwnName || isPersonType(field.parent))
}
