import { scalarKindOf } from '../../conventions/scalars'
import { snakeCase } from '../../conventions/words'
import type { FieldInfo } from '../../schema/model'
import { fact } from '../../support/memo'
import { enumGenerator } from '../enums'
import {
  BY_SCALAR_KIND as kinds,
  languageName,
  oneOf,
  sentence,
  stateCode,
  title,
  token,
  words,
} from '../generators'
import type { LeafRule } from '../LeafRule'
import { leafRuleOf } from '../leafRules'
import { descriptionOf, meaningfulNameOf, typeWordsOf } from '../names'
import { isSharedCurrency } from '../neighbours/currency'
import type { Generator } from '../Randomness'
import { statedExamples } from '../rules/descriptions'
import { EXPIRY } from '../rules/health'
import { whole } from '../rules/numbers'
import {
  CONTAINERS,
  MODEST_NUMBER,
  MODEST_NUMBERS,
  TYPICAL_NAMES,
  TYPICAL_TEXTS,
  twoWords,
} from '../rules/typical'
import {
  isAbsentWhenHealthy,
  isAppLocale,
  isOptionalParent,
  typicalEnumValues,
  typicalFlag,
} from './health'

// The app compares an expiry with the real clock, which is years past the default `now`.
const YEARS_AHEAD = [10, 12] as const

/** A leaf's rule under `values: 'typical'`. What a description states still holds. */
export const typicalRuleOf = fact((field: FieldInfo): LeafRule => {
  const usual = leafRuleOf(field)
  // A key must tell its objects apart.
  if (field.parent.keyFields.includes(field)) return usual
  if (field.type.kind === 'enum')
    return { generator: enumGenerator(field, typicalEnumValues(field)) }
  if (usual.scale) return { ...usual, generator: typicalMagnitude(field, usual) ?? usual.generator }
  if (usual.generator === words && usual.guess) return typicalGuess(field, usual)
  return { ...usual, generator: typicalGenerator(field, usual.generator) ?? usual.generator }
})

function typicalMagnitude(field: FieldInfo, { scale, between }: LeafRule): Generator | undefined {
  const [from, to] = YEARS_AHEAD
  const name = meaningfulNameOf(field)
  if (scale === 'time') return EXPIRY.anywhere(name) && between!(whole(from * 365, to * 365))
  if (/^exp\w*_year$/.test(name))
    return (context) => {
      const year = new Date(context.now).getUTCFullYear()
      return between!(whole(year + from, year + to))(context)
    }
  if (isAbsentWhenHealthy(field)) return between!(whole(0, 0))
  const parent = /^(?:level|depth)$/.test(name) ? field.parent.field('parent') : undefined
  if (parent && isOptionalParent(parent)) return between!(whole(0, 0))
  const named = MODEST_NUMBERS.atEnd(name)
  const bounds =
    named === undefined ? (MODEST_NUMBERS.atEnd(field.type.name) ?? MODEST_NUMBER) : named
  // An Int cannot be a fraction of one, and is then a percentage.
  const isTooFine =
    bounds && bounds.max < 1 && bounds.min > 0 && /int/i.test(scalarKindOf(field.type))
  return bounds ? between!(isTooFine ? whole(10, 90) : bounds) : undefined
}

function typicalGenerator(field: FieldInfo, usual: Generator): Generator | undefined {
  const name = snakeCase(field.name)
  switch (usual) {
    case kinds.boolean: {
      const flag = typicalFlag(field)
      return flag === undefined ? undefined : () => flag
    }
    case kinds.currencyCode:
      return isSharedCurrency(field) || /^default_/.test(name) ? () => 'USD' : undefined
    case kinds.locale:
      if (isAppLocale(field)) return () => 'en-US'
      return name === 'language' && typeWordsOf(field.parent) === name ? languageName : undefined
    case kinds.timeZone:
      return field.isList ? undefined : () => 'UTC'
    case kinds.json:
      return () => ({})
    case kinds.jsonString:
      return () => '{}'
    case sentence:
      return isAbsentWhenHealthy(field) ? () => '' : undefined
    case title: {
      const [, subject] = /^(?:(\w+?)_)??(?:display_)?names?$/.exec(name) ?? [name, '']
      const known = TYPICAL_NAMES.atEnd(subject ?? typeWordsOf(field.parent))
      return known ?? (subject === '' ? undefined : twoWords)
    }
    default:
      return undefined
  }
}

function typicalGuess(field: FieldInfo, usual: LeafRule): LeafRule {
  const { name, parent } = field
  if (isAbsentWhenHealthy(field)) return { generator: () => '' }
  if (usual.guess === 'scalar' && CONTAINERS.atEnd(field.type.name))
    return { generator: () => ({}), guess: 'json' }
  const examples = statedExamples(descriptionOf(field))
  if (examples) return { generator: oneOf(...examples) }
  const isPlace = /^(?:state|region)$/.test(name) && parent.field('city')
  const known = isPlace ? stateCode : TYPICAL_TEXTS.atEnd(name)
  if (known) return { generator: known }
  return { ...usual, generator: /^(?:state|status)$/.test(name) ? () => 'active' : token }
}
