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
    Array.from({ length: Math.ceil(length / 8) }, (_, part) => toHex(mix(seed, part + 1)))
      .join('')
      .slice(0, length)

export const digits =
  (count: number): Generator =>
  ({ seed }) =>
    String(between(seed, 10 ** (count - 1), 10 ** count - 1))

export const words: Generator = ({ faker }) => faker.lorem.words(3)

export function slug({ faker, english }: FakeContext): string {
  const local = faker.lorem.slug(3)
  // faker drops the letters that are not Latin, which in many locales leaves only hyphens.
  return /^\w+(?:-\w+)*$/.test(local) ? local : english.lorem.slug(3)
}

export const token = ({ english }: FakeContext): string => english.lorem.words(2).replace(' ', '_')

/** Keeps a generator's number where it is in range, and else draws one that is. */
export const within =
  (generator: Generator, min: number, max: number, redraw: Generator): Generator =>
  (context) => {
    const value = generator(context) as number
    return value >= min && value <= max ? value : redraw(context)
  }

export const title: Generator = ({ faker }) => faker.company.catchPhrase()

export const sentence: Generator = ({ faker }) => faker.lorem.sentence()

export const imageUrl: Generator = (context) => `https://example.com/${hex(12)(context)}.png`

/** Drawn first by each generator of a person's details, so that they describe one person. */
export function person({ faker }: FakeContext): { firstName: string; lastName: string } {
  return { firstName: faker.person.firstName(), lastName: faker.person.lastName() }
}

export const firstName: Generator = (context) => person(context).firstName

export const lastName: Generator = (context) => person(context).lastName

export const fullName: Generator = (context) => Object.values(person(context)).join(' ')

export const initials: Generator = (context) => initialsOf(Object.values(person(context)))

export const username: Generator = (context) =>
  context.faker.internet.username(person(context)).toLowerCase()

export const initialsOf = (names: readonly string[]): string =>
  names.map(([letter = '']) => letter.toUpperCase()).join('')

export const companyName: Generator = ({ faker }) => faker.company.name()

export const country: Generator = ({ faker }) => faker.location.country()

export const countryCode3: Generator = ({ faker }) => faker.location.countryCode('alpha-3')

export const city: Generator = ({ faker }) => faker.location.city()

export const code: Generator = (context) => hex(8)(context).toUpperCase()

export const secret = hex(24)

export const bareColor = hex(6)

export const currencyName: Generator = ({ faker }) => faker.finance.currencyName()

export const languageName: Generator = ({ faker }) => faker.location.language().name

export const stateCode: Generator = ({ english }) => english.location.state({ abbreviated: true })

export const languageCode = oneOf('en', 'de', 'fr', 'es', 'it', 'ja')

export const hostName: Generator = (context) => `${slug(context)}.example.com`

export const fileName: Generator = (context) => `${slug(context)}.pdf`

export const branch: Generator = (context) => `feature/${slug(context)}`

export const repositoryPath: Generator = (context) => token(context).replace('_', '/')

export const cidr: Generator = ({ seed }) => `10.${between(seed, 0, 255)}.0.0/16`

export const cron: Generator = ({ seed }) =>
  `${between(seed, 0, 59)} ${between(mix(seed, 1), 0, 23)} * * *`

export const emoji = oneOf(...'😀🎉🚀👍🔥🌱🐛📦🎯💡🔔🌍')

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
