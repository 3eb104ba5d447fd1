import { list } from 'apollo-automock'
import { describe, expect, test } from 'vitest'
import { mocker } from '../support'
import { things, valuesOf } from '../things'

const scalars = 'scalar DateTime scalar Date scalar LocalTime scalar Decimal'
const money = 'type Money { amount: Float!, currency: String! }'
const one = (fields, types = '', options = {}) =>
  mocker(
    `${scalars} ${types} type Thing { id: ID! ${fields} } type Query { thing(id: ID!): Thing! }`,
    options,
  )
const ask = async (m, selection) => (await m.data(`{ thing(id: 1) { ${selection} } }`)).thing

describe('ordered neighbours', () => {
  test.each([
    ['minSpan maxSpan', 'Int'],
    ['positiveTestCount totalTestCount', 'Int'],
    ['price_min price_avg price_max', 'Float'],
    ['startLine endLine', 'Int'],
    ['minValue value maxValue', 'Int'],
    ['retryCount maxRetries', 'Int'],
    ['page pageCount', 'Int'],
    ['fromYear toYear', 'Int'],
    ['completedTaskCount totalTasks', 'Int'],
    ['amountPaid total totalWithTax', 'Decimal'],
    ['storageUsed storageLimit', 'Int'],
    ['priceExcludingTax priceIncludingTax', 'Float'],
    ['opensAt closesAt', 'DateTime'],
    ['validFrom validTo', 'String'],
    ['start end', 'LocalTime'],
  ])('%s rise, as %s', async (names, type) => {
    const found = await things(
      `${scalars} type Thing { ${names.replace(/\w+/g, `$&: ${type}!`)} }`,
      names,
    )
    const rises = (values) =>
      values.every((it, at) => at === 0 || (it >= 0 ? values[at - 1] <= +it : values[at - 1] <= it))
    expect(found.filter((thing) => !rises(Object.values(thing)))).toEqual([])
  })

  test('so do the amounts of two objects', async () => {
    const found = await things(
      `${money} type Thing { net: Money!, gross: Money! }`,
      'net { amount } gross { amount }',
    )
    expect(found.filter(({ net, gross }) => net.amount > gross.amount)).toEqual([])
  })

  test('and those two levels down', async () => {
    const types = `${money} type Taxed { gross: Money! } type Thing { subtotal: Taxed!, total: Taxed! }`
    const found = await things(types, 'subtotal { gross { amount } } total { gross { amount } }')
    expect(found.filter((it) => it.subtotal.gross.amount > it.total.gross.amount)).toEqual([])
  })

  test('an object is updated after its given creation', async () => {
    const m = one('createdAt: DateTime, updatedAt: DateTime')
    m.store.set('Thing', 1, { createdAt: '2030-05-01T10:00:00Z' })
    expect(await ask(m, 'updatedAt')).toEqual({ updatedAt: '2030-05-02T10:00:00Z' })
  })

  test('only a value that was out of order changes', async () => {
    const [mins, maxes] = [await valuesOf('min: Int'), await valuesOf('max: Int')]
    const both = await things('type Thing { id: ID! min: Int, max: Int }', 'min max')
    expect(both.map(({ max }) => max)).toEqual(maxes)
    expect(both.map(({ min }, at) => min === mins[at])).toEqual(
      mins.map((min, at) => min <= maxes[at]),
    )
  })

  test.each([
    'lowPriorityCount highPriorityCount',
    'fromPriority toPriority',
    'startPrice endPrice',
    'paidAmount totalCount',
  ])('%s are not ordered', async (names) => {
    const [first] = names.split(' ')
    const both = await things(`type Thing { id: ID! ${names.replace(/\w+/g, '$&: Int')} }`, first)
    expect(both.map((thing) => thing[first])).toEqual(await valuesOf(`${first}: Int`))
  })

  test('a generated value gives way to a given one, at either end', async () => {
    const m = one('min: Int, max: Int, startDate: Date, endDate: Date')
    m.mockGraphQLResult('thing', { thing: { max: 0, startDate: '2040-02-29' } })
    expect(await ask(m, 'min endDate')).toEqual({ min: 0, endDate: '2040-03-01' })
  })

  test('a value that has been read stays when its neighbour changes', async () => {
    const m = one('min: Int, max: Int')
    const { max } = await ask(m, 'max')
    m.store.set('Thing', 1, { min: 5000 })
    expect(await ask(m, 'min max')).toEqual({ min: 5000, max })
  })

  test.each(['factory', 'defaults'])(
    'a function in %s reads what the response shows',
    async (where) => {
      const values = { total: ({ self }) => self.subtotal - 1 }
      const m = one('subtotal: Int, total: Int', '', {
        factories: where === 'factory' ? { Thing: values } : {},
      })
      if (where === 'defaults') m.mockGraphQLResult('thing', { thing: values })
      const { subtotal, total } = await ask(m, 'subtotal total')
      expect(total).toBe(subtotal - 1)
    },
  )
})

describe('currencies', () => {
  const types = `${money} enum Currency { CHF EUR GBP USD JPY CAD AUD }
    type Line { price: Money! } type Taxed { net: Money!, gross: Money! }`
  const currenciesIn = (value) => new Set(JSON.stringify(value).match(/"[A-Z]{3}"/g))

  test.each([
    ['a: Money, b: Money', 'a { currency } b { currency }'],
    [
      'currency: Currency, feeCurrency: String, sum: Taxed',
      'currency feeCurrency sum { net { currency } }',
    ],
    ['lines: [Line!]', 'lines { price { currency } }'],
  ])('are one within an object: %s', async (fields, selection) => {
    const found = await things(`${types} type Thing { id: ID! ${fields} }`, selection)
    expect(found.filter((thing) => currenciesIn(thing).size !== 1)).toEqual([])
    expect(currenciesIn(found).size).toBeGreaterThan(1)
  })

  test('follow the one that is given', async () => {
    const m = one('a: Money, b: Money', money)
    m.mockGraphQLResult('thing', { thing: { b: { currency: 'NOK' } } })
    expect(await ask(m, 'a { currency } b { currency }')).toEqual({
      a: { currency: 'NOK' },
      b: { currency: 'NOK' },
    })
  })

  test('may differ where the names say that they do', async () => {
    const found = await things(
      `${money} type Thing { fromCurrency: String, toCurrency: String, prices: [Money!] }`,
      'fromCurrency toCurrency prices { currency }',
    )
    expect(found.some((it) => it.fromCurrency !== it.toCurrency)).toBe(true)
    expect(currenciesIn(found[0].prices).size).toBeGreaterThan(1)
  })
})

test("with typical values, a country's name is that of the code beside it", async () => {
  const names = new Intl.DisplayNames('en', { type: 'region' })
  const found = await things(
    'type Thing { country: String, countryCode: String }',
    'country countryCode',
    { values: 'typical' },
  )
  expect(found.filter((it) => it.country !== names.of(it.countryCode))).toEqual([])
})

describe('people', () => {
  const mentions = (address, name) =>
    address.replace(/[^a-z]/g, '').includes(
      name
        .split(' ')[0]
        .toLowerCase()
        .replace(/[^a-z]/g, ''),
    )

  test("the details that share a prefix are one person's", async () => {
    const names = 'authorName authorEmail reviewerName reviewerEmail'
    const found = await things(`type Thing { ${names.replace(/\w+/g, '$&: String')} }`, names)
    expect(found.filter((it) => !mentions(it.authorEmail, it.authorName))).toEqual([])
    expect(found.filter((it) => it.authorName === it.reviewerName)).toEqual([])
  })

  test('whatever has a first and a last name is a person', async () => {
    const names = 'firstName lastName name initials emailAddress'
    for (const it of await things(`type Thing { ${names.replace(/\w+/g, '$&: String')} }`, names)) {
      expect(it).toMatchObject({
        name: `${it.firstName} ${it.lastName}`,
        initials: it.firstName[0] + it.lastName[0],
      })
      expect(mentions(it.emailAddress, it.name)).toBe(true)
    }
  })

  test('a full name follows a given part', async () => {
    const m = one('firstName: String, lastName: String, fullName: String')
    const { lastName } = await ask(m, 'lastName')
    m.store.set('Thing', 1, { firstName: 'Ada' })
    expect(await ask(m, 'fullName')).toEqual({ fullName: `Ada ${lastName}` })
  })
})

describe('a list of enum values', () => {
  const size = 'enum Size { S M L }'

  test('has no repeats, and so ends with its enum', async () => {
    const found = await things(`${size} type Thing { sizes: [Size!]! }`, 'sizes', { listLength: 5 })
    expect(found.map(({ sizes }) => sizes.toSorted())).toEqual(Array(5).fill(['L', 'M', 'S']))
  })

  test('keeps the length and the values that a test gives', async () => {
    const m = one('a: [Size!], b: [Size!], c: [Size!]', size)
    m.mockGraphQLResult('thing', {
      thing: { a: [undefined, undefined, 'S'], b: ['S', 'S'], c: list(4) },
    })
    const { a, b, c } = await ask(m, 'a b c')
    expect([new Set(a).size, a[2], b, c.length]).toEqual([3, 'S', ['S', 'S'], 4])
  })
})
