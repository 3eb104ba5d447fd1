import type { ScalarKind } from '../conventions/scalars'
import { between, mix, pick, toHex } from '../support/hash'
import { toBase64 } from '../support/platform'
import type { FakeContext, Generator } from './Randomness'

export const integer =
  (min: number, max: number) =>
  ({ seed }: FakeContext): number =>
    between(seed, min, max)

export const decimal =
  (min: number, max: number) =>
  ({ seed }: FakeContext): number =>
    between(seed, min * 100, max * 100) / 100

export const oneOf =
  (...choices: unknown[]): Generator =>
  ({ seed }) =>
    pick(seed, choices)

export const hex =
  (length: number) =>
  ({ seed }: FakeContext): string =>
    [1, 2, 3, 4, 5]
      .map((part) => toHex(mix(seed, part)))
      .join('')
      .slice(0, length)

export const words: Generator = ({ faker }) => faker.lorem.words(3)

export const slug = ({ faker }: FakeContext): string => faker.lorem.slug(3)

export const title: Generator = ({ faker }) => faker.company.catchPhrase()

export const sentence: Generator = ({ faker }) => faker.lorem.sentence()

export const imageUrl: Generator = (context) => `https://example.com/${hex(12)(context)}.png`

/** Drawn first by each generator of a person's details, so that they describe one person. */
export function person({ faker }: FakeContext): { firstName: string; lastName: string } {
  return { firstName: faker.person.firstName(), lastName: faker.person.lastName() }
}

const jsonObject = ({ faker }: FakeContext): object => ({
  [faker.lorem.word()]: faker.lorem.word(),
})

export const BY_SCALAR_KIND = {
  string: words,
  id: (context) => String(integer(10_000, 2 ** 31 - 1)(context)),
  int: integer(1, 1000),
  negative: integer(-1000, -1),
  float: decimal(1, 1000),
  boolean: oneOf(true, false),
  bigInt: (context) => String(integer(1, 1_000_000_000)(context)),
  decimal: (context) => decimal(1, 1000)(context).toFixed(2),
  json: jsonObject,
  jsonString: (context) => JSON.stringify(jsonObject(context)),
  uuid: ({ faker }) => faker.string.uuid(),
  objectId: hex(24),
  sha: hex(40),
  base64: (context) => toBase64(slug(context)),
  url: (context) => `https://example.com/${slug(context)}`,
  email: (context) => context.faker.internet.exampleEmail(person(context)).toLowerCase(),
  phone: ({ faker }) => faker.phone.number({ style: 'international' }),
  ip: ({ faker }) => faker.internet.ipv4(),
  ipv6: ({ faker }) => faker.internet.ipv6(),
  latitude: decimal(-90, 90),
  longitude: decimal(-180, 180),
  html: ({ faker }) => `<p>${faker.lorem.sentence()}</p>`,
  color: (context) => `#${hex(6)(context)}`,
  countryCode: ({ faker }) => faker.location.countryCode(),
  currencyCode: oneOf('USD', 'EUR', 'GBP', 'JPY', 'CAD', 'AUD', 'CHF'),
  locale: oneOf('en-US', 'en-GB', 'de-DE', 'fr-FR', 'es-ES', 'ja-JP'),
  timeZone: oneOf('UTC', 'Europe/Berlin', 'America/New_York', 'Asia/Tokyo', 'Australia/Sydney'),
  duration: ({ seed }) => `PT${between(seed, 1, 23)}H${between(mix(seed, 1), 1, 59)}M`,
  void: () => '',
} satisfies Partial<Record<ScalarKind, Generator>>

const ROOMIER = new Map<Generator, Generator>([
  [BY_SCALAR_KIND.currencyCode, ({ faker }) => faker.finance.currencyCode()],
  [BY_SCALAR_KIND.timeZone, ({ faker }) => faker.location.timeZone()],
  [
    BY_SCALAR_KIND.locale,
    ({ faker }) => `${faker.location.language().alpha2}-${faker.location.countryCode()}`,
  ],
])

/** For a generator with a handful of values, one with many of the same kind. */
export function roomierThan(generator: Generator): Generator {
  return ROOMIER.get(generator) ?? generator
}
