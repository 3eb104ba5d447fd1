import { scalarKindOf } from '../conventions/scalars'
import { snakeCase } from '../conventions/words'
import type { FieldInfo } from '../schema/model'
import { between } from '../support/hash'
import { fact } from '../support/memo'
import { dateGenerator, isDateKind } from './dates'
import {
  BY_SCALAR_KIND as kinds,
  decimal,
  hex,
  imageUrl,
  integer,
  oneOf,
  person,
  sentence,
  slug,
  title,
} from './generators'
import type { Generator } from './Randomness'

/** Matches the last words of a snake-case name, in the singular or the plural. */
const endsWith = (words: string): RegExp => new RegExp(`(?:^|_)(?:${words})s?$`)

const fullName: Generator = (context) => Object.values(person(context)).join(' ')
const companyName: Generator = ({ faker }) => faker.company.name()

const PERSON_TYPE = endsWith(
  'user|person|author|customer|member|employee|contact|agent|actor|viewer|profile|student|artist',
)
const COMPANY_TYPE = endsWith('organi[sz]ation|company|vendor|supplier|brand|publisher|tenant')
const PERSONAL_FIELD = /^(?:(?:first|last|given|family|full|display|user|sur)?_?name|email|login)$/
const IMAGE_FIELD = /avatar|image|photo|picture|thumbnail|logo|icon|cover|banner/
const INSTANT_FIELD = endsWith('at|on|date_?time|timestamp|until|since|created|updated|modified')

// First match wins.
const STRINGS: [RegExp, Generator][] = [
  [endsWith('first_?name|given_name'), (context) => person(context).firstName],
  [endsWith('last_?name|family_name|surname'), (context) => person(context).lastName],
  [endsWith('full_?name|author|author_name|contact_name|customer_name'), fullName],
  [
    endsWith('user_?name|login|nickname'),
    (context) => context.faker.internet.username(person(context)).toLowerCase(),
  ],
  [endsWith('e_?mail|email_address|email_addresse'), kinds.email],
  [endsWith('avatar|image|photo|picture|thumbnail|logo'), imageUrl],
  [endsWith('url|uri|href|link|website|homepage|permalink|src|endpoint'), kinds.url],
  [endsWith('uuid|guid'), kinds.uuid],
  [endsWith('id'), kinds.id],
  [endsWith('phone|phone_number|telephone|mobile|fax'), kinds.phone],
  [endsWith('ip|ip_address'), kinds.ip],
  [endsWith('time_?zone'), kinds.timeZone],
  [endsWith('locale|language|language_code'), kinds.locale],
  [endsWith('currency|currency_code'), kinds.currencyCode],
  [endsWith('country_code'), kinds.countryCode],
  [endsWith('country'), ({ faker }) => faker.location.country()],
  [endsWith('city|town'), ({ faker }) => faker.location.city()],
  [endsWith('zip|zip_?code|postal_code|post_?code'), ({ faker }) => faker.location.zipCode()],
  [endsWith('street|address|address_(?:line_)?\\d'), ({ faker }) => faker.location.streetAddress()],
  [endsWith('company|company_name|organi[sz]ation_name'), companyName],
  [endsWith('job_title'), ({ faker }) => faker.person.jobTitle()],
  [endsWith('colou?r'), kinds.color],
  [endsWith('html'), kinds.html],
  [endsWith('json'), kinds.jsonString],
  [endsWith('slug|handle|key|identifier|tag'), slug],
  [endsWith('sha|hash|checksum|revision|digest'), hex(40)],
  [endsWith('token|secret|password|cursor'), hex(24)],
  [endsWith('code|sku'), (context) => hex(8)(context).toUpperCase()],
  [endsWith('domain|host|host_?name'), (context) => `${slug(context)}.example.com`],
  [endsWith('file_?name'), (context) => `${slug(context)}.pdf`],
  [endsWith('path'), (context) => `/${slug(context).replaceAll('-', '/')}`],
  [endsWith('mime_?type|content_type'), oneOf('text/plain', 'image/png', 'application/pdf')],
  [endsWith('version'), ({ faker }) => faker.system.semver()],
  [endsWith('price|amount|total|cost|balance'), kinds.decimal],
  [endsWith('number'), kinds.id],
  [endsWith('title|subject|headline|heading|name|label'), title],
  [
    endsWith('description|body|text|content|message|note|comment|summary|bio|reason|excerpt'),
    sentence,
  ],
]

const NUMBERS: [RegExp, min: number, max: number][] = [
  [endsWith('lat|latitude'), -90, 90],
  [endsWith('lng|lon|longitude'), -180, 180],
  [/^age$/, 18, 80],
  [/(?:^|_)year$/, 1990, 2024],
  [/(?:^|_)month$/, 1, 12],
  [/(?:^|_)day$/, 1, 28],
  [/(?:^|_)hour$/, 0, 23],
  [/(?:^|_)minute$/, 0, 59],
  [endsWith('rating|star|priority'), 1, 5],
  [endsWith('percent|percentage|count|quantity'), 1, 100],
  [endsWith('number|id'), 10_000, 999_999],
]

/** Whether a field is one of the details that must agree within one object. */
export function isPersonalField(field: FieldInfo): boolean {
  const name = snakeCase(field.name)
  const isOwnName = name === 'name' || name === 'display_name'
  return !field.isList && PERSONAL_FIELD.test(name) && (!isOwnName || isPersonType(field))
}

/** The generator that suits a leaf field, going by its scalar and then by its name. */
export const generatorFor = fact((field: FieldInfo): Generator => {
  if (field.type.kind === 'enum') return enumGenerator(field)
  const kind = scalarKindOf(field.type)
  const name = snakeCase(field.name)
  if (isDateKind(kind)) return dateGenerator(name, kind)
  if (kind === 'string') return stringGenerator(field, name)
  if (kind === 'url' && IMAGE_FIELD.test(name)) return imageUrl
  // True for ever would send an app that loads every page into a loop.
  if (kind === 'boolean' && /^has_(?:more|next|previous)(?:_|$)/.test(name)) return () => false
  if (kind !== 'int' && kind !== 'float') return kinds[kind]

  if (/(?:_at|timestamp)$/.test(name)) {
    const seconds = dateGenerator(name, 'seconds')
    return (context) => Math.min(seconds(context) as number, 2 ** 31 - 1)
  }
  const [, min, max] = NUMBERS.find(([pattern]) => pattern.test(name)) ?? []
  if (min === undefined || max === undefined) return kinds[kind]
  const isWhole = kind === 'int' || !/lat|lng|lon|rating|percent/.test(name)
  return isWhole ? integer(min, max) : decimal(min, max)
})

function stringGenerator(field: FieldInfo, name: string): Generator {
  if (endsWith('date|birthday|dob|date_of_birth').test(name)) return dateGenerator(name, 'date')
  if (INSTANT_FIELD.test(name)) return dateGenerator(name, 'dateTime')
  if (name === 'name' || name === 'display_name') {
    if (isPersonType(field)) return fullName
    if (COMPANY_TYPE.test(typeWords(field))) return companyName
  }
  const generator = STRINGS.find(([pattern]) => pattern.test(name))?.[1] ?? kinds.string
  return generator === kinds.url && IMAGE_FIELD.test(name) ? imageUrl : generator
}

function isPersonType(field: FieldInfo): boolean {
  return PERSON_TYPE.test(typeWords(field))
}

function typeWords(field: FieldInfo): string {
  return snakeCase(field.parent.name).replace(/_(?:type|node)$/, '')
}

function enumGenerator(field: FieldInfo): Generator {
  const values = field.type.enumValues()
  const current = values.filter((value) => value.deprecationReason == null)
  const names = (current.length > 0 ? current : values).map(({ name }) => name).sort()
  return ({ seed }) => names[between(seed, 0, names.length - 1)]
}
