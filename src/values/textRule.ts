import { isBuiltInScalar } from '../conventions/scalars'
import { snakeCase } from '../conventions/words'
import type { FieldInfo, TypeInfo } from '../schema/model'
import { dateRule } from './dateRule'
import {
  bareColor,
  branch,
  BY_SCALAR_KIND as kinds,
  code,
  country,
  countryCode3,
  fullName,
  imageUrl,
  languageCode,
  oneOf,
  repositoryPath,
  secret,
  sentence,
  slug,
  title,
  token,
  words,
} from './generators'
import { converted, type LeafRule } from './LeafRule'
import { descriptionOf, meaningfulNameOf, typeWordsOf } from './names'
import { numberRule, type NumberKind } from './numberRule'
import type { Generator } from './Randomness'
import { DATE_FIRST, DATES_IN_TEXT } from './rules/dates'
import { statedChoices, statedDate, statedFormat } from './rules/descriptions'
import { FOR_DISPLAY, LIMITS_ANYWHERE, NUMBERS_IN_TEXT } from './rules/numbers'
import {
  ABOUT_ANOTHER,
  FORMATS,
  FORMATS_ANYWHERE,
  IMAGE,
  MAY_BE_CODE,
  NAMES_BY_TYPE,
  PROSE,
} from './rules/text'

/** The rule for a String, or for a scalar whose name and description give no kind. */
export function textRule(field: FieldInfo): LeafRule {
  const generator = PROSE.atEnd(field.name)
  const named = byLastWords(field)
  const prose = generator && { generator }
  const rule =
    byDescription(field, named ?? prose) ??
    named ??
    byScalarName(field) ??
    prose ??
    byOtherWords(field)
  if (rule) return MAY_BE_CODE.test(snakeCase(field.name)) ? { guess: 'code', ...rule } : rule
  return { generator: words, guess: isBuiltInScalar(field.type) ? 'text' : 'scalar' }
}

export function urlGenerator({ name }: FieldInfo): Generator {
  return IMAGE.anywhere(name) ? imageUrl : kinds.url
}

/** Whether a type has a first and a last name, or with a prefix such as `billing_`, those of that person. */
function hasNameParts(type: TypeInfo, prefix = ''): boolean {
  const names = type.fieldNames().map((name) => snakeCase(name).replace(/(?<=st)name$/, '_name'))
  return names.includes(`${prefix}first_name`) && names.includes(`${prefix}last_name`)
}

export function isPersonType(type: TypeInfo): boolean {
  return NAMES_BY_TYPE.atEnd(typeWordsOf(type)) === fullName || hasNameParts(type)
}

function byLastWords(field: FieldInfo): LeafRule | undefined {
  const name = meaningfulNameOf(field)
  const date = DATES_IN_TEXT.atEnd(name) ?? (DATE_FIRST.test(name) ? 'date' : undefined)
  if (date) return dateRule(field, date)
  if (name === 'name' || name === 'display_name') {
    const { parent } = field
    const generator =
      NAMES_BY_TYPE.atEnd(typeWordsOf(parent)) ?? (isPersonType(parent) ? fullName : undefined)
    const isPlace =
      generator === branch && parent.fieldNames().some((it) => /address|city|phone/i.test(it))
    return generator && !isPlace ? { generator } : undefined
  }
  if (name.endsWith('_name') && hasNameParts(field.parent, name.slice(0, -4)))
    return { generator: fullName }
  const number = FOR_DISPLAY.anywhere(name) ? undefined : NUMBERS_IN_TEXT.atEnd(name)
  if (number) return numberInText(field, number)
  return formatRule(field, FORMATS.atEnd(name) ?? FORMATS.atEnd(name.replace(/_\d$/, '')))
}

function byOtherWords(field: FieldInfo): LeafRule | undefined {
  const { name, parent } = field
  if (name === 'value' && /Threshold$/.test(parent.name)) return numberInText(field, 'float')
  if (name === 'value') return formatRule(field, FORMATS_ANYWHERE.atEnd(typeWordsOf(parent)))
  if (ABOUT_ANOTHER.atEnd(name) || /^(?:is|has|show|use)_/.test(snakeCase(name))) return undefined
  if (LIMITS_ANYWHERE.anywhere(name)) return numberInText(field, 'float')
  return formatRule(field, FORMATS_ANYWHERE.anywhere(name))
}

function byScalarName(field: FieldInfo): LeafRule | undefined {
  const { type } = field
  if (isBuiltInScalar(type)) return undefined
  if (/^year_?month$/i.test(type.name)) return dateRule(field, { pattern: 'yyyy-mm' })
  const number = NUMBERS_IN_TEXT.atEnd(type.name)
  const rule = number ? numberRule(field, number) : formatRule(field, FORMATS.atEnd(type.name))
  // Its name tells what it holds, but not whether that travels as a number or as text.
  return rule?.scale ? { ...rule, guess: 'scalar' } : rule
}

// A description may mention a format in passing, so it overrides only these rules of a name.
const OPEN_TO = new Map<Generator | undefined, readonly Generator[] | 'all'>([
  [undefined, 'all'],
  [slug, 'all'],
  [code, 'all'],
  [secret, 'all'],
  [sentence, [kinds.jsonString]],
  [title, [repositoryPath]],
  [fullName, [repositoryPath]],
  [country, [kinds.countryCode, countryCode3]],
  [kinds.countryCode, [countryCode3]],
  [kinds.locale, [languageCode]],
  [kinds.color, [bareColor]],
])

function byDescription(field: FieldInfo, byName: LeafRule | undefined): LeafRule | undefined {
  const open = OPEN_TO.get(byName?.generator)
  for (const description of [descriptionOf(field), descriptionOf(field.type)].filter(Boolean)) {
    const choices = statedChoices(description)
    if (choices) return { generator: oneOf(...choices) }
    const format = statedFormat(description, open === 'all' ? undefined : (open ?? []))
    if (format) return formatRule(field, format)
    const date = open === 'all' || byName?.scale === 'time' ? statedDate(description) : undefined
    // A day is ISO 8601 too.
    if (date === 'dateTime') return byName?.scale ? byName : dateRule(field, date)
    if (date) return typeof date === 'object' ? dateRule(field, date) : numberInText(field, 'float')
    if (
      !byName?.scale &&
      /\bin (?:upper[- ]?case|capitals)\b/i.test(description) &&
      (open === 'all' || byName?.generator === title)
    )
      return { generator: (context) => token(context).toUpperCase(), guess: 'text' }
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
