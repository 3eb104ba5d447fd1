import { list } from 'apollo-automock'
import { expect, test, vi } from 'vitest'
import { mocker } from '../support'

const schema = `
  scalar Stamp
  type Part { id: ID!, stamp: Stamp, size: Int, isSpare: Boolean, tags: [String!], parts(isSpare: Boolean, size_gt: Int): [Part!], more(first: Int, size: Int): Parts! }
  type Edge { node: Part! }
  type Parts { edges: [Edge!]!, nodes: [Part!]!, totalCount: Int! }
  type Query { part: Part, all(limit: Int): [Part!]! }
  type Mutation { assemble: Part }`

const nested = (depth, args = '') => `${`parts${args} { stamp `.repeat(depth)}${'}'.repeat(depth)}`

test.each([
  ['one long list', 600_000, '{ all { stamp } }'],
  ['nested lists', 200, `{ part { ${nested(3)} } }`],
  ['lists of a ranged length', [100, 300], `{ part { ${nested(3)} } }`],
  ['short lists, nested deeply', 2, `{ part { ${nested(20)} } }`],
  ['lists of leaves', 1100, '{ all { stamp tags } }'],
  [
    'connections',
    200,
    '{ all { stamp more(first: 100) { edges { node { more { nodes { id } } } } } } }',
  ],
  ['lists under a filter that tops them up', 2, `{ part { ${nested(20, '(isSpare: true)')} } }`],
  ["a mutation's result", 200, `mutation { assemble { ${nested(3)} } }`],
  ['lists below a mocked object', 200, `{ part { ${nested(3)} } }`, { size: 1 }],
])('too many values in %s are refused before any is made', async (_, listLength, query, part) => {
  const Stamp = vi.fn(() => 'stamp')
  const m = mocker(schema, { listLength, factories: { Stamp } })
  if (part) m.mockGraphQLResult('part', { part })

  expect(await m.mistake(query)).toContain('limit of 1,000,000 values')
  expect(Stamp).not.toHaveBeenCalled()
})

test.each([
  ['a plain factory', { Part: { size: 1 } }],
  ['a factory that draws ids', { Part: ({ faker }) => ({ id: faker.string.uuid() }) }],
  ['a factory for every type', { '*': () => ({ size: 1 }) }],
  ['a range', {}, `{ part { ${nested(3, '(size_gt: 500)')} } }`],
  ['a union', {}, '{ things { ... on Part { stamp things { ... on Part { stamp tags } } } } }'],
])('with %s, they are refused after a few', async (_, factories, query) => {
  const Stamp = vi.fn(() => 'stamp')
  const things =
    'union Thing = Part extend type Query { things: [Thing!]! } extend type Part { things: [Thing!]! }'
  const m = mocker([schema, things], { listLength: 200, factories: { ...factories, Stamp } })

  expect(await m.mistake(query ?? `{ part { ${nested(3)} } }`)).toContain('1,000,000 values')
  expect(Stamp.mock.calls.length).toBeLessThan(10_000)
})

test.each([
  ['cuts its deepest lists', ({ parent }) => (parent ? { tags: [] } : {})],
  ['cuts them only after a while', ({ sequence }) => (sequence > 400 ? { tags: [] } : {})],
  ['repeats its ids', ({ sequence }) => ({ id: sequence % 60 })],
])(
  'a large response is answered when a factory that %s keeps it within the limit',
  async (_, Part) => {
    const m = mocker(schema, { listLength: 120, factories: { Part } })

    expect((await m.data('{ all { parts { size tags } } }')).all.length).toBeGreaterThan(50)
  },
)

test('an object that is too large is refused after a few of its leaves', () => {
  const Stamp = vi.fn(() => 'stamp')
  const m = mocker(schema, { factories: { Stamp } })

  expect(() => m.generateObjectData('Part', {}, { depth: 50 })).toThrow('1,000,000 values')
  expect(Stamp.mock.calls.length).toBeLessThan(10_000)
})

test('given lists that multiply are refused where they are given', () => {
  const all = list(600, { parts: list(600, {}) })

  expect(() => mocker(schema).mockGraphQLResult('{ all { parts { id size } } }', { all })).toThrow(
    'limit of 1,000,000 values',
  )
})

const query = '{ all { parts { id } } }'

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
  const m = mocker(schema, { listLength: 1000, ...options })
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
