import { createAutomocker, generateObjectData, list } from 'apollo-automock'
import { describe, expect, test, vi } from 'vitest'
import { mocker } from '../support'

const schema =
  'scalar JSON input In { next: In } type T { id: ID!, a: Int, b: Int, json: JSON, next: T!, all: [T!]! } type Query { t(in: In): T! }'

const nested = (levels) => `{ t ${'{ next '.repeat(levels - 2)} { id } ${'}'.repeat(levels - 1)}`

const fragments = (count, body) =>
  `{ t { ...F0 } } ${Array.from({ length: count }, (_, index) => `fragment F${index} on T { ${body(`...F${index + 1}`)} }`).join(' ')} fragment F${count} on T { id }`

function cycle(key) {
  const value = {}
  return Object.assign(value, { [key]: value })
}

const parts = `
  scalar Stamp
  type Part { id: ID!, stamp: Stamp, size: Int, isSpare: Boolean, tags: [String!], parts(isSpare: Boolean, size_gt: Int): [Part!], more(first: Int, size: Int): Parts! }
  type Edge { node: Part! }
  type Parts { edges: [Edge!]!, nodes: [Part!]!, totalCount: Int! }
  type Query { part: Part, all(limit: Int): [Part!]! }
  type Mutation { assemble: Part }`

const nestedParts = (depth, args = '') =>
  `${`parts${args} { stamp `.repeat(depth)}${'}'.repeat(depth)}`

const query = '{ all { parts { id } } }'

describe('a limit is refused by name, and the automocker stays usable', () => {
  const recurse = () => recurse() + 1
  test.each([
    ['101 levels', {}, nested(101), '100 levels'],
    ['50,000 levels', {}, nested(50_000), '100 levels'],
    [
      'fragments that multiply',
      {},
      fragments(60, (next) => `a1: next { ${next} } a2: next { ${next} }`),
      '1,000,000 values',
    ],
    ['spreads that multiply', {}, fragments(60, (next) => `${next} ${next}`), '1,000,000 values'],
    ['a chain of 20,000 fragments', {}, fragments(20_000, (next) => next), '100 levels'],
    [
      'lists that multiply',
      { listLength: 200 },
      '{ t { all { all { all { all { a b } } } } } }',
      '1,000,000 values',
    ],
    [
      'fields that read each other',
      { factories: { T: { a: ({ self }) => self.b, b: ({ self }) => self.a } } },
      '{ t { a } }',
      '100 levels',
    ],
    [
      'a field that reads ever further',
      { factories: { T: { a: ({ self }) => self.next.a + self.all[0].a } } },
      '{ t { a } }',
      '100 levels',
    ],
    [
      'a factory that calls itself',
      {
        factories: { T: ({ defaults }) => (defaults.id ? {} : { next: generateObjectData('T') }) },
      },
      '{ t { a } }',
      '100 levels',
    ],
    [
      'a factory that returns a cycle',
      { factories: { T: () => cycle('next') } },
      '{ t { a } }',
      '100 levels',
    ],
    ['cyclic JSON', { factories: { JSON: () => cycle('a') } }, '{ t { json } }', '100 levels'],
    [
      'a function that overflows the stack',
      { factories: { T: { a: recurse } } },
      '{ t { a } }',
      'call stack',
    ],
  ])('%s', async (_, options, operation, limit) => {
    const m = mocker(schema, options)
    const message = await m.mistake(operation)
    expect(message).toContain(limit)
    expect(message.length).toBeLessThan(600)
    expect(await m.data('{ __typename }')).toEqual({ __typename: 'Query' })
  })

  test('exactly 100 levels are answered', async () => {
    expect(JSON.stringify(await mocker(schema).data(nested(100)))).toContain('"id"')
  })

  test('cyclic variables, huge lists and a huge schema', async () => {
    const m = mocker(schema)
    expect(
      await m.mistake('query ($in: In) { t(in: $in) { id } }', { in: cycle('next') }),
    ).toContain('100 levels')
    expect(() => list(1e9)).toThrow('1,000,000 values')
    expect(() => list(1000, () => list(1000, () => list(1000)))).toThrow('1,000,000 values')
    expect(() =>
      m.mockGraphQLResult('{ t { id } }', { t: { all: list(2000, { all: list(2000, {}) }) } }),
    ).toThrow('1,000,000 values')
    expect(() => m.generateObjectData('T', {}, { depth: 40 })).toThrow('1,000,000 values')
    expect(() => createAutomocker({ schema: ' '.repeat(65 * 1024 * 1024) })).toThrow('64 MB')
  })
})

test.each([
  ['one long list', 600_000, '{ all { stamp } }'],
  ['nested lists', 200, `{ part { ${nestedParts(3)} } }`],
  ['lists of a ranged length', [100, 300], `{ part { ${nestedParts(3)} } }`],
  ['short lists, nested deeply', 2, `{ part { ${nestedParts(20)} } }`],
  ['lists of leaves', 1100, '{ all { stamp tags } }'],
  [
    'connections',
    200,
    '{ all { stamp more(first: 100) { edges { node { more { nodes { id } } } } } } }',
  ],
  [
    'lists under a filter that tops them up',
    2,
    `{ part { ${nestedParts(20, '(isSpare: true)')} } }`,
  ],
  ["a mutation's result", 200, `mutation { assemble { ${nestedParts(3)} } }`],
  ['lists below a mocked object', 200, `{ part { ${nestedParts(3)} } }`, { size: 1 }],
])('too many values in %s are refused before any is made', async (_, listLength, query, part) => {
  const Stamp = vi.fn(() => 'stamp')
  const m = mocker(parts, { listLength, factories: { Stamp } })
  if (part) m.mockGraphQLResult('part', { part })

  expect(await m.mistake(query)).toContain('limit of 1,000,000 values')
  expect(Stamp).not.toHaveBeenCalled()
})

test.each([
  ['a plain factory', { Part: { size: 1 } }],
  ['a factory that draws ids', { Part: ({ faker }) => ({ id: faker.string.uuid() }) }],
  ['a factory for every type', { '*': () => ({ size: 1 }) }],
  ['a range', {}, `{ part { ${nestedParts(3, '(size_gt: 500)')} } }`],
  ['a union', {}, '{ things { ... on Part { stamp things { ... on Part { stamp tags } } } } }'],
])('with %s, they are refused after a few', async (_, factories, query) => {
  const Stamp = vi.fn(() => 'stamp')
  const things =
    'union Thing = Part extend type Query { things: [Thing!]! } extend type Part { things: [Thing!]! }'
  const m = mocker([parts, things], { listLength: 200, factories: { ...factories, Stamp } })

  expect(await m.mistake(query ?? `{ part { ${nestedParts(3)} } }`)).toContain('1,000,000 values')
  expect(Stamp.mock.calls.length).toBeLessThan(10_000)
})

test.each([
  ['cuts its deepest lists', ({ parent }) => (parent ? { tags: [] } : {})],
  ['cuts them only after a while', ({ sequence }) => (sequence > 400 ? { tags: [] } : {})],
  ['repeats its ids', ({ sequence }) => ({ id: sequence % 60 })],
])(
  'a large response is answered when a factory that %s keeps it within the limit',
  async (_, Part) => {
    const m = mocker(parts, { listLength: 120, factories: { Part } })

    expect((await m.data('{ all { parts { size tags } } }')).all.length).toBeGreaterThan(50)
  },
)

test('an object that is too large is refused after a few of its leaves', () => {
  const Stamp = vi.fn(() => 'stamp')
  const m = mocker(parts, { factories: { Stamp } })

  expect(() => m.generateObjectData('Part', {}, { depth: 50 })).toThrow('1,000,000 values')
  expect(Stamp.mock.calls.length).toBeLessThan(10_000)
})

test('given lists that multiply are refused where they are given', () => {
  const all = list(600, { parts: list(600, {}) })

  expect(() => mocker(parts).mockGraphQLResult('{ all { parts { id size } } }', { all })).toThrow(
    'limit of 1,000,000 values',
  )
})

test.each([
  ['a limit', {}, '{ all(limit: 2) { parts { id } } }'],
  ['a page size', {}, '{ part { more(first: 2) { nodes { parts { id } } } } }'],
  ['a skipped field', {}, '{ all { id parts @skip(if: true) { id } } }'],
  ['nullFields', { nullFields: ['parts'] }, query],
  ['nulls', { nulls: 'always' }, query],
  ['a factory', { factories: { Part: () => ({ parts: [] }) } }, query],
  ['rows', { data: { Part: [{ id: 1 }] } }, query],
  ['a mock', {}, query, (m) => m.mockGraphQLResult('all', { all: [{}] })],
  ['a type mock', {}, query, (m) => m.mockGraphQLType('Query', { all: [] })],
  ['the store', {}, query, (m) => m.store.set('Query', null, { all: [] })],
])('long lists are answered when %s keeps the response small', async (_, options, text, setUp) => {
  const m = mocker(parts, { listLength: 1000, ...options })
  setUp?.(m)

  expect(JSON.stringify(await m.data(text)).length).toBeLessThan(100_000)
})

test.each([
  ['a factory', '', { Query: () => ({ blog: { tags: [] } }) }],
  ['a filter', '(where: { tags: ["a"] })', {}],
])(
  'long lists are answered when their items point back at what %s made small',
  async (_, args, factories) => {
    const blogs = `type Blog { id: ID!, tags: [String!]!, posts: [Post!]! } type Post { id: ID!, blog: Blog! }
    input Where { tags: [String!] } type Query { blog(where: Where): Blog }`
    const m = mocker(blogs, { listLength: 1000, factories })

    expect((await m.data(`{ blog${args} { posts { blog { tags } } } }`)).blog.posts).toHaveLength(
      1000,
    )
  },
)

test('more rows than the limit are refused, though they are empty', () => {
  const rows = Array(1_000_001).fill({})

  expect(() => mocker(parts).store.setRows('Part', rows)).toThrow('1,000,000')
  expect(() => mocker(parts, { data: { Part: rows } })).toThrow('1,000,000')
})
