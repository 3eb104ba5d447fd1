import { isBuiltInScalar } from '../conventions/scalars'
import { snakeCase } from '../conventions/words'
import type { FieldInfo, TypeInfo } from '../schema/model'
import { dateRule } from './dateRule'
import {
  BY_SCALAR_KIND as kinds,
  fullName,
  imageUrl,
  oneOf,
  repositoryPath,
  sentence,
  title,
  words,
} from './generators'
import { converted, type LeafRule } from './LeafRule'
import { descriptionOf, meaningfulNameOf, typeWordsOf } from './names'
import { numberRule, type NumberKind } from './numberRule'
import type { Generator } from './Randomness'
import { DATE_FIRST, DATES_IN_TEXT } from './rules/dates'
import { statedChoices, statedDate, statedFormat } from './rules/descriptions'
import { FOR_DISPLAY, LIMITS_ANYWHERE, NUMBERS_IN_TEXT } from './rules/numbers'
import { ABOUT_ANOTHER, FORMATS, FORMATS_ANYWHERE, IMAGE, NAMES_BY_TYPE, PROSE } from './rules/text'

/** The rule for a String, or for a scalar whose name and description give no kind. */
export function textRule(field: FieldInfo): LeafRule {
  const named = byLastWords(field)
  const prose = PROSE.atEnd(field.name)
  const rule =
    byDescription(field, named?.generator ?? prose) ??
    named ??
    byScalarName(field) ??
    (prose ? { generator: prose } : byOtherWords(field))
  if (rule) return rule
  return { generator: words, guess: isBuiltInScalar(field.type) ? 'text' : 'scalar' }
}

export function urlGenerator({ name }: FieldInfo): Generator {
  return IMAGE.anywhere(name) ? imageUrl : kinds.url
}

export function isPersonType(type: TypeInfo): boolean {
  const has = (pattern: RegExp): boolean => type.fieldNames().some((name) => pattern.test(name))
  return (
    NAMES_BY_TYPE.atEnd(typeWordsOf(type)) === fullName ||
    (has(/^first_?name$/i) && has(/^last_?name$/i))
  )
}

function byLastWords(field: FieldInfo): LeafRule | undefined {
  const name = meaningfulNameOf(field)
  const date = DATES_IN_TEXT.atEnd(name) ?? (DATE_FIRST.test(name) ? 'date' : undefined)
  if (date) return dateRule(field, date)
  if (name === 'name' || name === 'display_name') {
    const { parent } = field
    const generator =
      NAMES_BY_TYPE.atEnd(typeWordsOf(parent)) ?? (isPersonType(parent) ? fullName : undefined)
    return generator && { generator }
  }
  const number = FOR_DISPLAY.anywhere(name) ? undefined : NUMBERS_IN_TEXT.atEnd(name)
  if (number) return numberInText(field, number)
  return formatRule(field, FORMATS.atEnd(name) ?? FORMATS.atEnd(name.replace(/_\d$/, '')))
}

function byOtherWords(field: FieldInfo): LeafRule | undefined {
  const { name, parent } = field
  if (name === 'value') return formatRule(field, FORMATS_ANYWHERE.atEnd(typeWordsOf(parent)))
  if (ABOUT_ANOTHER.atEnd(name) || /^(?:is|has|show|use)_/.test(snakeCase(name))) return undefined
  if (LIMITS_ANYWHERE.anywhere(name)) return numberInText(field, 'float')
  return formatRule(field, FORMATS_ANYWHERE.anywhere(name))
}

function byScalarName(field: FieldInfo): LeafRule | undefined {
  const { type } = field
  if (isBuiltInScalar(type)) return undefined
  const number = NUMBERS_IN_TEXT.atEnd(type.name)
  const rule = number ? numberRule(field, number) : formatRule(field, FORMATS.atEnd(type.name))
  // Its name tells what it holds, but not whether that travels as a number or as text.
  return rule?.scale ? { ...rule, guess: 'scalar' } : rule
}

// A description that mentions a format is seldom about the value itself when the name says one of these.
const SURE_BY_NAME = new Set<Generator | undefined>([
  kinds.url,
  imageUrl,
  kinds.email,
  kinds.id,
  title,
])

function byDescription(field: FieldInfo, byName: Generator | undefined): LeafRule | undefined {
  for (const description of [descriptionOf(field), descriptionOf(field.type)]) {
    if (!description) continue
    const choices = statedChoices(description)
    if (choices) return { generator: oneOf(...choices) }
    const format = statedFormat(description)
    if (SURE_BY_NAME.has(byName) && format !== repositoryPath) continue
    if (format) return formatRule(field, format)
    const date = byName === sentence ? undefined : statedDate(description)
    // A day is ISO 8601 too.
    if (date === 'dateTime') return dateRule(field, DATES_IN_TEXT.atEnd(field.name) ?? date)
    if (typeof date === 'object') return dateRule(field, date)
    if (date) return numberInText(field, 'float')
  }
  return undefined
}

function formatRule(field: FieldInfo, generator: Generator | undefined): LeafRule | undefined {
  if (generator === kinds.url) return { generator: urlGenerator(field) }
  if (generator === kinds.decimal) return numberRule(field, 'decimal')
  return generator && { generator, ...(generator === kinds.jsonString && { guess: 'json' }) }
}

function numberInText(field: FieldInfo, kind: NumberKind): LeafRule {
  return converted(numberRule(field, kind), String)
}
