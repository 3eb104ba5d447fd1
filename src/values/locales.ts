import type { LocaleDefinition } from '@faker-js/faker'
import { warn } from '../support/errors'
import type { Dictionary } from '../support/values'

const BY_SEX = ['first_name', 'middle_name', 'last_name', 'last_name_pattern', 'prefix']
const REFERENCE = /\{\{person\.(?:(female|male)_)?(first_name|middle_name|last_name)\}\}/g

/** An app may have faker 8, whose locales have another shape. faker would pass over those parts. */
export function inOwnShape(locale: LocaleDefinition): LocaleDefinition {
  if ('name' in locale || 'address' in locale)
    warn(
      'The option "locale" is from faker 7 or earlier, so names and addresses are English. Use a later faker.',
    )
  const { person, phone_number: phone } = locale as Partial<Record<string, Dictionary>>
  const listsOf = (name: string): [string, unknown][] =>
    Object.entries({ generic: name, female: `female_${name}`, male: `male_${name}` })
      .map(([sex, key]): [string, unknown] => [sex, person?.[key]])
      .filter(([, list]) => Array.isArray(list))
  const old = BY_SEX.filter((name) => listsOf(name).length > 0)
  if (old.length === 0 && !phone?.formats) return locale

  const reshaped = {
    ...locale,
    person: {
      ...person,
      ...Object.fromEntries(old.map((it) => [it, Object.fromEntries(listsOf(it))])),
    },
    phone_number: phone?.formats ? { format: { human: phone.formats } } : phone,
  }
  const inPatterns = (_: string, sex: string | undefined, name: string): string =>
    `{{person.${name}.${sex ?? 'generic'}}}`
  return JSON.parse(JSON.stringify(reshaped).replace(REFERENCE, inPatterns)) as LocaleDefinition
}
