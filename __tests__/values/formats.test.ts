import { allLocales } from '@faker-js/faker'
import { describe, expect, test } from 'vitest'
import { mocker } from '../support'
import { between, LATIN_WORDS, refused, things, valuesOf } from '../things'

const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/
const PAGE = /^https:\/\/example\.com\/[a-z-]+$/
const IMAGE = /^https:.+\.png$/
const isNumber = (value) => typeof value === 'number'

describe('a name', () => {
  test.each([
    ['dateFormat: String', /^[yMd\W]+$/],
    ['time_format: String', /^[Hhmsa\W]+$/],
    ['dateTimeFormat: String', /^[yMd\W]+ [Hhma\W]+$/],
    ['rate: String', between(1, 1000)],
    ['amountCents: String', /^\d+$/],
    ['expiryYear: String', /^(?:19|20)\d\d$/],
    ['expirationMonth: String', between(1, 12)],
    ['latitude: String', between(-90, 90)],
    ['last4: String', /^\d{4}$/],
    ['taxRate: Float', between(0, 100)],
    ['taxRate: String', between(0, 100)],
    ['vatRate: Decimal', (value) => /^\d+\.\d\d$/.test(value) && value <= 100],
    ['percentComplete: Int', between(0, 100)],
    ['percentageOff: Float', between(0, 100)],
    ['opacity: Float', between(0, 1)],
    ['relatedCount: Float', Number.isInteger],
    ['fractionDigits: Int', between(0, 20)],
    ['httpStatus: Int', between(100, 599)],
    ['weekNumber: Int', between(1, 52)],
    ['acceptedCurrencies: String', /^[A-Z]{3}$/],
    ['countryIsoCode: String', /^[A-Z]{2}$/],
    ['githash: String', /^[\da-f]{40}$/],
    ['sha256Digest: String', /^[\da-f]{64}$/],
    ['md5: String', /^[\da-f]{32}$/],
    ['branchName: String', /^[\w/-]+$/],
    ['domainName: String', /^[a-z.-]+$/],
    ['macAddress: String', /^(?:[\da-f]{2}:){5}[\da-f]{2}$/],
    ['cron: String', /^\d+ \d+ \* \* \*$/],
    ['statusEmoji: String', /^\p{Emoji_Presentation}$/u],
    ['authorDisplayName: String', /^\p{Lu}\S+ \p{Lu}\S+$/u],
    ['startTime: String', INSTANT],
    ['dateOfPurchase: String', /^\d{4}-\d\d-\d\d$/],
    ['street2: String', /^\d+ /],
  ])('%s gets what it promises', async (field, judge) => {
    expect(refused(await valuesOf(field, 'scalar Decimal'), judge)).toEqual([])
  })

  test.each([
    ['urlRaw', PAGE],
    ['urlHTML', PAGE],
    ['logoutUrl', PAGE],
    ['discoveryUrl', PAGE],
    ['logoUrl', IMAGE],
    ['avatarUrlSmall', IMAGE],
    ['emailWork', /@example\./],
    ['colorPrimary', /^#[\da-f]{6}$/],
    ['urlType', LATIN_WORDS],
    ['colorScheme', LATIN_WORDS],
    ['addOn', LATIN_WORDS],
    ['formattedRate', LATIN_WORDS],
  ])('is read by whole words, wherever they stand: %s', async (name, judge) => {
    expect(refused(await valuesOf(`${name}: String`), judge)).toEqual([])
  })

  test.each([
    ['Country', 'code: String', /^[A-Z]{2}$/],
    ['CurrencyType', 'isoCode: String', /^[A-Z]{3}$/],
    ['Email', 'address: String', /@example\./],
    ['Branch', 'name: String', /^\S+$/],
    ['Tax', 'rate: Float', between(0, 100)],
    ['TaxRate', 'value: Float', between(0, 100)],
    ['Coupon', 'code: String', /^[\dA-F]{8}$/],
  ])('that says little is read with its type: %s { %s }', async (type, field, judge) => {
    const [name] = field.split(':')
    const found = await things(
      `type ${type} { ${field} } type Thing { it: ${type} }`,
      `it { ${name} }`,
    )
    expect(
      refused(
        found.map(({ it }) => it[name]),
        judge,
      ),
    ).toEqual([])
  })

  test.each([
    ['HttpStatus', (value) => isNumber(value) && between(100, 599)(value)],
    ['Percentage', between(0, 100)],
    ['Year', between(1900, 2100)],
    ['Hostname', /^[a-z.-]+$/],
    ['GitRefname', /^\S+$/],
  ])('of a scalar counts too: %s', async (scalar, judge) => {
    expect(refused(await valuesOf(`it: ${scalar}`, `scalar ${scalar}`), judge)).toEqual([])
  })

  test('leaves a number as it is where it was in range', async () => {
    const found = await things('type Tax { rate: Float } type Thing { it: Tax }', 'it { rate }')
    // Version 0.1.0 gave these, beside rates of up to 1000.
    expect([4, 6, 13].map((index) => found[index].it.rate)).toEqual([59.98, 17.18, 38.48])
  })
})

describe('a description', () => {
  test.each([
    ['The day, as DD/MM/YYYY.', 'String', /^\d\d\/\d\d\/\d{4}$/],
    ['As MMMM D, YYYY.', 'String', /^[A-Z][a-z]+ \d\d?, \d{4}$/],
    ['As %Y-%m-%d.', 'String', /^\d{4}-\d\d-\d\d$/],
    ['As YYYYMMDD.', 'Int', between(20_000_101, 20_991_231)],
    ['In the range [0, 1].', 'Float', between(0, 1)],
    ['At most 10.', 'Int', between(0, 10)],
    ['Between 2,000 and 5,000.', 'Int', between(2000, 5000)],
    ['A decimal number as a string.', 'String', /^\d+\.\d\d$/],
    ['One of: red, green or blue.', 'String', /^(?:red|green|blue)$/],
    ['Returned in UPPERCASE.', 'String', /^[A-Z_]+$/],
    ['In HH:MM format.', 'String', /^(?:[01]\d|2[0-3]):[0-5]\d$/],
    ['As an ISO 8601 string.', 'String', INSTANT],
    ['Like YYYY-MM-DDThh:mm:ssZ.', 'String', INSTANT],
    ['An ISO 8601 duration.', 'String', /^PT/],
    ['Unix time, in milliseconds.', 'Float', between(1.6e12, 1.8e12)],
    ['Seconds since the epoch.', 'Int', between(1.6e9, 1.8e9)],
    ['A measure from 0.0 to 1.0.', 'Float', between(0, 1)],
    ['Typically between -60 and 0 dB.', 'Float', between(-60, 0)],
    ['The level (1-5).', 'Int', /^[1-5]$/],
    ['The share, in percent.', 'Int', between(0, 100)],
    ['An ISO 4217 code.', 'String', /^[A-Z]{3}$/],
    ['An ISO 3166-1 alpha-3 code.', 'String', /^[A-Z]{3}$/],
    ['An ISO 639-1 code.', 'String', /^[a-z]{2}$/],
    ['JSON-encoded settings.', 'String', /^\{".+"\}$/],
    ["One of `draft`, `sent` or `void`. Not 'this'.", 'String', /^(?:draft|sent|void)$/],
  ])('of a field is obeyed: %s', async (description, type, judge) => {
    expect(refused(await valuesOf(`"${description}" it: ${type}`), judge)).toEqual([])
  })

  test.each([
    ['Orders from 7 to 30 days ago.', 'it: Int'],
    ['A number between 0 and 2^64.', 'it: Int'],
    ['Needs one of the following permissions: ADMIN, OWNER.', 'it: String'],
    ['Price in the store currency (ISO 4217).', 'price: String'],
    ['The next run of the cron schedule.', 'nextRunAt: String'],
    ['Used for ISO 8601 dates.', 'timezone: String'],
    ['Named export-YYYY-MM-DD.csv', 'fileName: String'],
    ['Such as DD/MM/YYYY.', 'dateFormat: String'],
    ['The full name, not the ISO 3166 code.', 'country: String'],
    ['Seconds until expiry, not a Unix timestamp.', 'ttl: Int'],
    ['Orders placed from 2019 to 2020.', 'orders: Int'],
    ['Number of successful responses (200-299).', 'okCount: Int'],
    ['The thickness, in mm.', 'it: String'],
    ['Where to get it as JSON.', 'exportUrl: String'],
    ['The day it began, in ISO 8601.', 'startDate: String'],
  ])('that is about something else changes nothing: %s', async (description, field) => {
    expect(await valuesOf(`"${description}" ${field}`)).toEqual(await valuesOf(field))
  })

  test.each([
    ['Money', 'An amount, as a signed double-precision value.', isNumber],
    ['Money', 'A floating amount, sent as a string.', (value) => typeof value === 'string'],
    ['Minute', 'A number of minutes.', Number.isInteger],
    ['Duration', 'Milliseconds, as an integer.', Number.isInteger],
    ['Span', 'An ISO 8601 duration.', /^PT/],
    ['Date', 'Milliseconds since the Unix epoch.', between(1.6e12, 1.8e12)],
    ['Date', 'A day, as DD.MM.YYYY.', /^\d\d\.\d\d\.\d{4}$/],
    ['DateTime', 'In the format `Y-m-d H:i:s`.', /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/],
    ['DateTime', 'ISO 8601, with an offset as hh:mm.', INSTANT],
  ])('of a scalar is obeyed: %s, %s', async (scalar, description, judge) => {
    const values = await valuesOf(`it: ${scalar}`, `"${description}" scalar ${scalar}`)
    expect(refused(values, judge)).toEqual([])
  })
})

test('every faker locale gives usable values', async () => {
  const judges = {
    slug: /^\w+(?:-\w+)+$/,
    url: /^https:\/\/example\.com\/\w+(?:-\w+)+$/,
    hostname: /^[a-z\d][a-z\d.-]+$/i,
    email: /^[\w.-]*\w[\w.-]*@example\.\w+$/,
    login: /^\S+$/,
    countryCode: /^[A-Z]{2}$/,
    stateCode: /^[A-Z]{2}$/,
    ...Object.fromEntries(
      'firstName fullName zipCode city country street phone company jobTitle title description other'
        .split(' ')
        .map((name) => [name, /^(?!.*(?:undefined|\{\{)).*[\p{L}\d]/u]),
    ),
  }
  const names = Object.keys(judges).join(' ')
  const base = mocker(
    `type Post { ${names.replace(/\w+/g, '$&: String!')} } type Query { posts: [Post!]! }`,
  )
  const faults = []
  for (const [code, locale] of Object.entries(allLocales)) {
    const { posts } = (
      await base.fork({ locale, listLength: 10 }).execute(`{ posts { ${names} } }`)
    ).data
    for (const [name, judge] of Object.entries(judges))
      faults.push(
        ...refused(
          posts.map((post) => post[name]),
          judge,
        ).map((it) => [code, name, it]),
      )
    if (new Set(posts.map(({ slug }) => slug)).size < 10) faults.push([code, 'slugs repeat'])
  }
  expect(faults).toEqual([])
})

test('a Time beside a DateTime is an instant if objects are created at one', async () => {
  const scalars = 'scalar Time scalar DateTime'

  const times = await valuesOf('closes: Time', scalars)
  const instants = await valuesOf('closes: Time', `${scalars} type Edit { created: Time! }`)

  expect(refused(times, /^\d\d:\d\d:\d\d/)).toEqual([])
  expect(refused(instants, /^\d{4}-\d\d-\d\dT/)).toEqual([])
})

test('a described URL and the value of a threshold have their formats', async () => {
  const urls = await valuesOf('"URL to the default logo." default: String')
  const { data } = mocker('type AlertThreshold { value: String } type Query { a: AlertThreshold }')

  expect(refused(urls, /^https:\/\//)).toEqual([])
  expect((await data('{ a { value } }')).a.value).toMatch(/^\d+(?:\.\d+)?$/)
})

describe.each(['any', 'typical'])('with %s values', (values) => {
  const schema = `type Query { poem: Poem!, stanza(id: ID!): Stanza!, prints: [Print!]! }
    type Poem { id: ID!, stanzas: [Stanza!]!, orders: [Order!]! } type Order { id: ID!, orderNumber: Int! }
    type Stanza { id: ID!, stanzaNumber: Int!, pageNumber: Int! } type Print { id: ID!, printNumber: Int! }`

  test('an item is numbered within its holder', async () => {
    const { poem, stanza } = await mocker(schema, { values }).data(
      '{ poem { stanzas { stanzaNumber } } stanza(id: 1) { stanzaNumber pageNumber } }',
    )

    expect(poem.stanzas).toEqual([{ stanzaNumber: 1 }, { stanzaNumber: 2 }])
    expect(refused(Object.values(stanza), between(1, 20))).toEqual([])
  })

  test('and a reference keeps its digits', async () => {
    const { poem, prints } = await mocker(schema, { values }).data(
      '{ poem { orders { number: orderNumber } } prints { number: printNumber } }',
    )

    expect([...poem.orders, ...prints].filter(({ number }) => number < 10_000)).toEqual([])
  })
})
