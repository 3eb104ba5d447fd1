import { de } from '@faker-js/faker'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { idsOf, mocker } from '../support'
import { library } from '../library'

const everything = '{ books { id title genre inPrint publishedAt tags } blocks { __typename } }'
const UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.000Z$/

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

describe('generated values', () => {
  test('enums, booleans, union members and list lengths are the same on every run', async () => {
    const run = (options) =>
      mocker(library, { listLength: [1, 9], now: '2030-01-01', ...options }).data(everything)
    expect(await run({})).toEqual(await run({}))
    expect(await run({ seed: 2 })).not.toEqual(await run({}))
  })

  test('dates follow the configured reference date and never the clock', async () => {
    const factories = { Book: ({ faker }) => ({ subtitle: faker.date.past().toISOString() }) }
    const on = (day, now) => {
      vi.useFakeTimers({ now: new Date(day) })
      return mocker(library, { factories, now }).data('{ featured { publishedAt subtitle } }')
    }
    expect(await on('2026-03-01', undefined)).toEqual(await on('2031-09-09', undefined))
    const { featured } = await on('2026-03-01', '2000-12-31')
    expect([featured.publishedAt.slice(0, 4), featured.subtitle.slice(0, 4)]).toEqual([
      '2000',
      '2000',
    ])
  })

  test('do not depend on what else is selected, or on the order of requests', async () => {
    const factories = { Book: ({ faker }) => ({ isbn: faker.commerce.isbn() }) }
    const [first, second] = [mocker(library, { factories }), mocker(library, { factories })]
    const { books } = await first.data('{ books { id title isbn } }')
    await second.data('{ featured { author { books { stock } } } }')
    expect((await second.data(`{ book(id: ${books[1].id}) { id title isbn } }`)).book).toEqual(
      books[1],
    )
    expect(
      (await second.data('{ books { tags id isbn cover { url } title } }')).books,
    ).toMatchObject(books)
  })

  test('differ by arguments', async () => {
    const { featured } = await mocker(library).data(
      '{ featured { a: blurb(max: 1) b: blurb(max: 2) c: blurb(max: 20) d: blurb } }',
    )
    expect(featured.a).not.toBe(featured.b)
    expect(featured.c).toBe(featured.d)
  })

  test('ids are unique across types and start at 10,000, and titles vary', async () => {
    const { books } = await mocker(library, { listLength: 200 }).data(
      '{ books { id title author { id books { id } } } }',
    )
    const ids = books.flatMap((book) => [book.id, book.author.id, ...idsOf(book.author.books)])
    expect(new Set(ids).size).toBe(200 * 202)
    expect(ids.every((id) => Number(id) >= 10_000 && Number(id) < 2 ** 31)).toBe(true)
    expect(new Set(books.map(({ title }) => title)).size).toBeGreaterThan(195)
  })

  test.each([
    ['DateTime', INSTANT],
    ['ISO8601DateTime', INSTANT],
    ['timestamptz', INSTANT],
    ['timestamp', INSTANT],
    ['Time', INSTANT],
    ['Date', /^\d{4}-\d\d-\d\d$/],
    ['AWSTime', /^\d\d:\d\d:\d\d$/],
    ['uuid', UUID],
    ['URL', /^https:\/\/example\.com\//],
    ['EmailAddress', /^\S+@example\.\w+$/],
    ['Decimal', /^\d+\.\d\d$/],
    ['BigInt', /^\d+$/],
    ['AWSJSON', /^\{".+":".+"\}$/],
    ['JSONString', /^\{".+":".+"\}$/],
    ['Duration', /^PT\d+H\d+M$/],
    ['ObjectID', /^[\da-f]{24}$/],
    ['HexColorCode', /^#[\da-f]{6}$/],
    ['Sku', /\w/],
  ])('the custom scalar %s gets a fitting string', async (scalar, pattern) => {
    expect(
      (await mocker(`scalar ${scalar} type Query { value: ${scalar}! }`).data('{ value }')).value,
    ).toMatch(pattern)
  })

  test('scalars that hold objects and numbers get those, going by their descriptions too', async () => {
    const data =
      await mocker(`scalar JSON scalar bigint scalar AWSTimestamp "An ISO-8601 date" scalar GitTimestamp
      type Query { a: JSON!, b: bigint!, c: AWSTimestamp!, d: GitTimestamp! }`).data('{ a b c d }')
    expect(data).toEqual({
      a: expect.any(Object),
      b: expect.any(Number),
      c: expect.any(Number),
      d: expect.stringMatching(INSTANT),
    })
    expect(new Date(data.c * 1000).getUTCFullYear()).toBe(2024)
  })

  test('field names pick the kind of text, and one person has one name', async () => {
    const fields = 'firstName last_name name email avatar_url createdAt updatedAt expiresAt'
    const { me } = await mocker(
      `type User { id: ID! ${fields.replace(/\w+/g, '$&: String!')} } type Query { me: User! }`,
    ).data(`{ me { ${fields} } }`)
    expect(me.name).toBe(`${me.firstName} ${me.last_name}`)
    expect(me.email).toMatch(/@example\./)
    expect(me.avatar_url).toMatch(/^https:.*\.png$/)
    expect([me.expiresAt, me.createdAt, me.updatedAt].sort()).toEqual([
      me.createdAt,
      me.updatedAt,
      me.expiresAt,
    ])
  })

  test('a foreign key agrees with its relation, whichever is given', async () => {
    const m = mocker(
      'type U { id: ID! } type T { id: ID!, ownerId: ID!, owner: U! } type Query { t(id: ID!): T! }',
    )
    m.store.set('T', 2, { ownerId: 9 })
    const { a, b } = await m.data(
      '{ a: t(id: 1) { ownerId owner { id } } b: t(id: 2) { owner { id } } }',
    )
    expect([a.ownerId, b.owner.id]).toEqual([a.owner.id, '9'])
    expect(m.store.set('T', 2, { owner: { id: 6 } }).ownerId).toBe('6')
    expect(m.store.set('T', 2, { ownerId: 7 }).owner.id).toBe('7')
  })

  test('a locale changes the language', async () => {
    const factories = { Query: ({ faker }) => ({ state: faker.location.state() }) }
    const { state } = await mocker('type Query { state: String! }', { factories, locale: de }).data(
      '{ state }',
    )
    expect(de.location.state).toContain(state)
  })

  test('AUTOMOCK_SEED overrides the seed, and `random` prints the one it picks', async () => {
    const withSeed = await mocker(library, { seed: 77 }).data(everything)
    vi.stubEnv('AUTOMOCK_SEED', '77')
    expect(await mocker(library, { seed: 1 }).data(everything)).toEqual(withSeed)

    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    vi.stubEnv('AUTOMOCK_SEED', 'random')
    const random = await mocker(library).data(everything)
    vi.stubEnv('AUTOMOCK_SEED', /AUTOMOCK_SEED=(\d+)/.exec(warn.mock.calls[0][0])[1])
    expect(await mocker(library).data(everything)).toEqual(random)
  })
})

describe('null fields', () => {
  const schema = `type U { id: ID! }
    type T { errors: [String!], userErrors: [String!]!, createdBy: U, updatedBy: U!, note: String } type Query { t: T! }`
  const query = '{ t { errors userErrors createdBy { id } updatedBy { id } note } }'

  test('are null unless given, empty as a non-null list, and otherwise generated', async () => {
    const m = mocker(schema)
    expect((await m.data(query)).t).toEqual({
      errors: null,
      userErrors: [],
      createdBy: null,
      updatedBy: { id: expect.any(String) },
      note: expect.any(String),
    })
    m.mockGraphQLResult('t', { t: { createdBy: {} } })
    expect((await m.data(query)).t.createdBy).toEqual({ id: expect.any(String) })
  })

  test('can be replaced, by name or by coordinate', async () => {
    const { t } = await mocker(schema, { nullFields: ['T.note'] }).data(query)
    expect(t).toMatchObject({ note: null, createdBy: { id: expect.any(String) } })
  })

  test('`nulls: "always"` nulls what nobody set, ids aside', async () => {
    const m = mocker(
      'type I { url: String } type B { id: ID, title: String, cover: I } type Query { book: B }',
      { nulls: 'always' },
    )
    m.mockGraphQLResult('book', { book: { title: 'Kept' } })
    expect(await m.data('{ book { id title cover { url } } }')).toEqual({
      book: { id: expect.any(String), title: 'Kept', cover: null },
    })
  })

  test('`nulls: "sometimes"` nulls some, repeatably', async () => {
    const run = () =>
      mocker(library, { nulls: 'sometimes', listLength: 40 }).data('{ books { subtitle } }')
    const { books } = await run()
    expect(new Set(books.map(({ subtitle }) => subtitle === null))).toEqual(new Set([true, false]))
    expect(await run()).toEqual({ books })
  })
})

describe('@mock', () => {
  const run = (field, options = {}) => mocker(`type T { id: ID! } type Query { ${field} }`, options)

  test('picks a faker method, a range, values or a count, and needs no declaration', async () => {
    const data = await run(`
      a: String! @mock(type: "internet.ipv4")
      b: [Int!]! @mock(count: 30, min: 1, max: 3)
      c: [String!]! @mock(count: 20, values: ["x", "y"])
      d: [T!]! @mock(count: 3)
      e: Float! @mock(type: "commerce.price", min: 5, max: 6)
      f: Int! @mock(type: "number.int")
      errors: String @mock(values: ["kept"])`).data('{ a b c d { id } e f errors }')
    expect(data.a).toMatch(/^\d+\.\d+\.\d+\.\d+$/)
    expect([new Set(data.b), new Set(data.c), data.d.length]).toEqual([
      new Set([1, 2, 3]),
      new Set(['x', 'y']),
      3,
    ])
    expect(data).toMatchObject({
      e: expect.closeTo(5.5, -0.1),
      f: expect.any(Number),
      errors: 'kept',
    })
  })

  test('works on ids, on text, and through interfaces', async () => {
    const { u } = await mocker(`interface N { tag: String @mock(values: ["x"]) } type Query { u: U }
      type U implements N { id: ID! @mock(type: "string.uuid"), tag: String, code: ID @mock(min: 1, max: 9), f: Float @mock(type: "number.float", min: 5) }`).data(
      '{ u { id tag code f } }',
    )
    expect(u).toEqual({
      id: expect.stringMatching(UUID),
      tag: 'x',
      code: expect.stringMatching(/^\d$/),
      f: expect.closeTo(5.5, 0),
    })
  })

  test("ranks below a type's factory and above a scalar's", async () => {
    const factories = { Query: { a: 1 }, Int: () => 3 }
    expect(
      await run('a: Int @mock(values: [2]) b: Int @mock(values: [2]) c: Int', { factories }).data(
        '{ a b c }',
      ),
    ).toEqual({ a: 1, b: 2, c: 3 })
  })

  test.each([
    ['type: "commerce.productNam"', 'Did you mean "commerce.productName"?'],
    ['type: "helpers.fake"', 'faker has no generator "helpers.fake"'],
    ['type: "person.constructor"', 'faker has no generator'],
    ['type: "person.faker"', 'faker has no generator'],
    ['type: "seed"', 'faker has no generator'],
    ['cuont: 3', 'Did you mean "count"?'],
    ['values: [1]', '1 is not a valid String'],
    ['min: 5, max: 1', '"min" must not be greater'],
  ])('refuses %s', async (args, message) => {
    const mistake = await run(`a: String @mock(${args})`).mistake('{ a }')
    expect(mistake).toContain('@mock on Query.a')
    expect(mistake).toContain(message)
  })
})

test("a locale in faker 8's shape is used", async () => {
  const locale = {
    person: {
      first_name: ['Anke'],
      last_name: ['Vogel'],
      last_name_pattern: [{ value: '{{person.last_name}}', weight: 1 }],
    },
    location: { city_pattern: ['{{person.last_name}}dorf'] },
  }
  const m = mocker(
    'type User { firstName: String, lastName: String, city: String } type Query { me: User }',
    { locale },
  )

  expect((await m.data('{ me { firstName lastName city } }')).me).toEqual({
    firstName: 'Anke',
    lastName: 'Vogel',
    city: 'Vogeldorf',
  })
})
