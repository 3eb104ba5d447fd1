import type { Faker } from '@faker-js/faker'
import { snakeCase } from '../../conventions/words'
import type { FieldInfo } from '../../schema/model'
import { country, currencyName, languageName } from '../generators'
import type { LeafRule } from '../LeafRule'
import { meaningfulNameOf } from '../names'
import type { Generator } from '../Randomness'

type Named = 'region' | 'currency' | 'language'

const LABELS = new Map<Generator, [of: Named, codeName: RegExp]>([
  [country, ['region', /^country_(?:iso_)?code$/]],
  [currencyName, ['currency', /^currency(?:_iso)?(?:_code)?$/]],
  [languageName, ['language', /^language_(?:iso_)?code$/]],
])

/** For the name of a country, a currency or a language, the field beside it that holds its code. */
export function labelOf(
  field: FieldInfo,
  { generator }: LeafRule,
): { kind: 'label'; code: FieldInfo; of: Named } | undefined {
  const [of, codeName] = LABELS.get(generator) ?? []
  // `billingCountry` is another than `countryCode`'s.
  if (
    !of ||
    !/^(?:(?:country|currency|language)(?:_name)?|(?:display_)?name)$/.test(snakeCase(field.name))
  )
    return undefined
  const code = field.parent
    .fields()
    .find((it) => it.type.isLeaf && !it.isList && codeName!.test(meaningfulNameOf(it)))
  return code && { kind: 'label', code, of }
}

/** Undefined for a code that Intl does not know. */
export function nameForCode(faker: Faker, type: Named, code: string): string | undefined {
  const language = faker.rawDefinitions.metadata?.language ?? 'en'
  try {
    return new Intl.DisplayNames([language, 'en'], { type, fallback: 'none' }).of(
      code.replaceAll('_', '-'),
    )
  } catch {
    return undefined
  }
}
