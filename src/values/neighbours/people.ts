import { snakeCase } from '../../conventions/words'
import type { FieldInfo } from '../../schema/model'
import {
  BY_SCALAR_KIND as kinds,
  firstName,
  fullName,
  initials,
  lastName,
  username,
} from '../generators'
import { leafRuleOf } from '../leafRules'
import type { Generator } from '../Randomness'
import { isPersonType } from '../textRule'

/** Where a detail of a person comes from, so that `authorName` and `authorEmail` are one person's. */
export interface PersonalDetail {
  /** The field whose seed it takes. `own` for the details of the object itself, which share one. */
  seededBy: FieldInfo | 'own' | undefined
  /** For a full name or initials, the fields that hold its parts. */
  parts: [first: FieldInfo, last: FieldInfo] | undefined
  isInitials: boolean
}

const OWN_DETAIL = /^(?:(?:first|last|given|family|full|display|user|sur)?_?name|email|login)$/
const DETAIL =
  /^(?:(\w+?)_)??(?:(?:first|last|given|family|full|display|user|sur)?_?name|email(?:_address)?|login|initials)$/
// The first of these that a person has gives its seed to the others.
const GENERATORS: Generator[] = [kinds.email, username, fullName, firstName, lastName, initials]

export function personalDetailOf(field: FieldInfo): PersonalDetail | undefined {
  const { parent } = field
  const isOwn = isOwnDetail(field)
  if (!isOwn && !isDetail(field)) return undefined
  const { generator } = leafRuleOf(field)
  const isInitials = generator === initials
  const hasParts = isInitials || generator === fullName
  if (isOwn && !hasParts) return { seededBy: 'own', parts: undefined, isInitials }
  const person = personIn(field.name)
  const details = parent
    .fieldNames()
    .filter((name) => personIn(name) === person)
    .sort()
    .map((name) => parent.field(name)!)
    .filter(isDetail)
  const having = (generator: Generator): FieldInfo | undefined =>
    details.find((it) => leafRuleOf(it).generator === generator)
  const first = having(firstName)
  const last = having(lastName)
  // Any first name goes with any last name.
  const isFree = details.every((it) => it === first || it === last)
  return {
    seededBy:
      isOwn || details.some(isOwnDetail)
        ? 'own'
        : isFree
          ? undefined
          : GENERATORS.map(having).find(Boolean),
    parts: first && last && hasParts ? [first, last] : undefined,
    isInitials,
  }
}

/** `author` for `authorEmail`, and nothing for `email`. */
function personIn(name: string): string {
  const match = DETAIL.exec(snakeCase(name))
  return match ? (match[1] ?? '') : snakeCase(name)
}

function isDetail(field: FieldInfo): boolean {
  return field.type.isLeaf && !field.isList && GENERATORS.includes(leafRuleOf(field).generator)
}

function isOwnDetail(field: FieldInfo): boolean {
  const name = snakeCase(field.name)
  const isPlainName = name === 'name' || name === 'display_name'
  return !field.isList && OWN_DETAIL.test(name) && (!isPlainName || isPersonType(field.parent))
}
