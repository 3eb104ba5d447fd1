import { mockSchema } from 'apollo-automock/schema'
import { createRequire } from 'node:module'
import * as inlined from 'graphql'
import { describe, expect, test } from 'vitest'
import { mocker } from '../support'

const sdl = `
  scalar Day
  enum Wind { CALM GALE }
  interface Node { id: ID! }
  type Club implements Node { id: ID!, name: String!, kites(first: Int, wind: Wind = GALE): KitePage! }
  type Kite implements Node { id: ID!, name: String!, shout: String!, wind: Wind!, builtOn: Day!, club: Club!, tags: [String!] }
  type KitePage { nodes: [Kite!]!, totalCount: Int! }
  type Lamp { watts: Int! }
  union Thing = Kite | Lamp
  input KiteInput { name: String!, wind: Wind, builtOn: Day }
  type Payload { kite: Kite!, success: Boolean! }
  type Query { kite(id: ID!): Kite, kites(wind: Wind): [Kite!]!, club: Club!, things: [Thing!]!, node(id: ID!): Node }
  type Mutation { createKite(input: KiteInput!): Payload!, deleteKite(id: ID!): Boolean }
  type Subscription { kiteLaunched: Kite! }`

// A test file and an installed package get different copies of graphql, and a schema needs its own.
const graphqlFor = (schema) =>
  schema instanceof Object &&
  Object.prototype.isPrototypeOf.call(inlined.GraphQLSchema.prototype, schema)
    ? inlined
    : createRequire(import.meta.url)('graphql')

async function run(schema, source, variableValues = undefined, contextValue = undefined) {
  const result = await graphqlFor(schema).graphql({ schema, source, variableValues, contextValue })
  return JSON.parse(JSON.stringify(result))
}
async function dataOf(...args) {
  const { data, errors } = await run(...args)
  expect(errors).toBeUndefined()
  return data
}

test('with no resolvers, it answers as the link does', async () => {
  const [schema, m] = [mockSchema(sdl), mocker(sdl)]
  const operations = [
    `query ($wind: Wind) {
      kites(wind: $wind) { ...Parts club { name } }
      club { a: kites(first: 1) { totalCount nodes { id } } b: kites(wind: CALM) { totalCount nodes { wind } } }
      things { __typename ... on Lamp { watts } }
      node(id: 3) { ... on Kite { name } }
    } fragment Parts on Kite { id name wind builtOn tags }`,
    'mutation { createKite(input: { name: "Delta" }) { success kite { id name } } deleteKite(id: 3) }',
    '{ kites { name } kite(id: 3) { id } }',
  ]

  for (const text of operations)
    expect(await dataOf(schema, text, { wind: 'CALM' })).toEqual(
      await m.data(text, { wind: 'CALM' }),
    )
})

describe('resolvers', () => {
  test('run with their four arguments, and what they leave out comes from the store', async () => {
    const resolvers = {
      Query: {
        kite: async (_, { id }, { owner }, info) => ({
          id,
          name: `${owner}'s ${info.fieldName}`,
          tags: null,
        }),
      },
    }
    const schema = mockSchema(sdl, { resolvers, factories: { Club: { name: 'Flyers' } } })
    schema.automocker.store.set('Kite', 7, { name: 'Stored', wind: 'CALM' })

    const data = await dataOf(
      schema,
      '{ kite(id: 7) { name wind tags club { name } } }',
      {},
      { owner: 'Ada' },
    )

    expect(data.kite).toEqual({
      name: "Ada's kite",
      wind: 'CALM',
      tags: null,
      club: { name: 'Flyers' },
    })
  })

  test('can read a mocked parent, hand it on, or return undefined', async () => {
    const resolvers = {
      Kite: { shout: (kite) => kite.name.toUpperCase(), name: async () => undefined },
      Query: { club: () => schema.automocker.store.get('Kite', 1).club },
    }
    const schema = mockSchema(sdl, { resolvers })

    const { kite } = await dataOf(schema, '{ kite(id: 1) { name shout club { id } } }')

    expect(kite.shout).toBe(kite.name.toUpperCase())
    expect((await dataOf(schema, '{ club { id } }')).club).toEqual(kite.club)
  })

  test('find undefined where a mocked parent has no such field, and parsed values elsewhere', async () => {
    const Day = new inlined.GraphQLScalarType({
      name: 'Day',
      serialize: (date) => date.getUTCFullYear(),
      parseValue: (text) => new Date(text),
    })
    const resolvers = [
      {
        Day,
        Wind: { CALM: 0, GALE: 8 },
        Kite: { club: (kite) => kite.clubId && { id: kite.clubId } },
      },
      { Kite: { shout: (kite) => `${kite.wind} ${kite.builtOn.getUTCFullYear()}` } },
      { Payload: { kite: ({ kite }) => ({ ...kite, name: 'Copy' }) } },
    ]

    const { createKite } = await dataOf(
      mockSchema(sdl, { resolvers }),
      'mutation { createKite(input: { name: "A", wind: GALE, builtOn: "2020-05-05" }) { kite { name wind builtOn shout club { id } } } }',
    )

    expect(createKite.kite).toMatchObject({
      name: 'Copy',
      wind: 'GALE',
      builtOn: 2020,
      shout: '8 2020',
    })
  })

  test('that only wrap the default one, as middleware does, change nothing', async () => {
    const wrapped = inlined.buildSchema(sdl)
    for (const name of ['Query', 'Mutation', 'Payload', 'Club', 'Kite', 'KitePage'])
      for (const field of Object.values(wrapped.getType(name).getFields()))
        field.resolve = async (...args) => inlined.defaultFieldResolver(...args)
    const text = `mutation { createKite(input: { name: "A" }) {
      kite { name builtOn club { kites(first: 1, wind: CALM) { totalCount nodes { id wind } } } }
    } }`

    const data = await dataOf(mockSchema(wrapped, { preserveResolvers: true }), text)

    expect(data).toEqual(await dataOf(mockSchema(sdl), text))
  })

  test.each(['success kite { name }', 'kite { name } success'])(
    'that answer a mutation in part leave the store alone, for { %s }',
    async (selection) => {
      const resolvers = {
        Mutation: { createKite: () => ({ kite: { id: { toJSON: () => '1' } } }) },
      }
      const schema = mockSchema(sdl, { resolvers, data: { Kite: [{ id: 1, name: 'Old' }] } })

      const data = await dataOf(
        schema,
        `mutation { createKite(input: { name: "New" }) { ${selection} } }`,
      )

      expect(data.createKite).toEqual({ success: true, kite: { name: 'Old' } })
      expect(await dataOf(schema, '{ kites { name } }')).toEqual({ kites: [{ name: 'Old' }] })
    },
  )

  test('may give lists of partial objects, promises and errors, and may throw', async () => {
    const resolvers = {
      Query: {
        kites: () => new Set([{ name: 'A' }, Promise.resolve({ id: 5 }), {}]),
        kite: () => Promise.reject(new Error('Lost')),
        node: () => new Error('Gone'),
      },
    }

    const { data, errors } = await run(
      mockSchema(sdl, { resolvers }),
      '{ kites { id name } kite(id: 1) { id } node(id: 1) { id } }',
    )

    expect(data.kites).toMatchObject([{ name: 'A' }, { id: '5' }, { name: expect.any(String) }])
    expect(new Set(data.kites.map(({ id }) => id)).size).toBe(3)
    expect(errors.map(({ message }) => message).sort()).toEqual(['Gone', 'Lost'])
  })

  test.each([
    ['a __typename', [{ __typename: 'Lamp' }], {}],
    ['__resolveType', [{}], { Thing: { __resolveType: async () => 'Lamp' } }],
    ['__isTypeOf', [{ watts: 3 }], { Lamp: { __isTypeOf: (it) => 'watts' in it } }],
  ])('name a member by %s', async (_, things, others) => {
    const schema = mockSchema(sdl, { resolvers: { Query: { things: () => things }, ...others } })

    const data = await dataOf(schema, '{ things { ... on Lamp { watts } } }')

    expect(data.things).toEqual([{ watts: expect.any(Number) }])
  })

  test('of a mutation replace it, unless they return undefined', async () => {
    const createKite = (_, { input }) =>
      input.name === 'Real' ? { kite: { id: 1, ...input }, success: true } : undefined
    const schema = mockSchema(sdl, { resolvers: { Mutation: { createKite } }, data: { Kite: [] } })

    for (const name of ['Real', 'Mocked'])
      await dataOf(
        schema,
        `mutation { createKite(input: { name: "${name}" }) { success kite { name } } }`,
      )

    expect(await dataOf(schema, '{ kites { name } }')).toEqual({ kites: [{ name: 'Mocked' }] })
  })

  test('see parsed scalars and enums, while the store has them as they are sent', async () => {
    const seen = []
    const resolvers = {
      Day: new inlined.GraphQLScalarType({
        name: 'Day',
        serialize: (date) => date.toISOString().slice(0, 10),
        parseValue: (text) => new Date(text),
      }),
      Wind: { CALM: 0, GALE: 8 },
      Mutation: { createKite: (_, { input }) => void seen.push(input) },
      Club: { kites: (_, { wind }) => void seen.push(wind) },
    }
    const input = { name: 'Delta', wind: 'CALM', builtOn: '2020-01-02' }

    const { createKite } = await dataOf(
      mockSchema(sdl, { resolvers }),
      'mutation ($input: KiteInput!) { createKite(input: $input) { kite { name wind builtOn club { kites { totalCount } } } } }',
      { input },
    )

    expect(seen).toEqual([{ name: 'Delta', wind: 0, builtOn: new Date('2020-01-02') }, 8])
    expect(createKite.kite).toMatchObject(input)
  })

  test("resolve a subgraph's references, where a type has one for that", async () => {
    const subgraph =
      'type A @key(fields: "id") { id: ID!, n: Int! } type B @key(fields: "k") { k: String!, n: Int! }'
    class A {
      #id
      constructor(id) {
        this.#id = id
      }
      get n() {
        return this.#id * 2
      }
    }
    const resolvers = { A: { __resolveReference: async ({ id }) => new A(id) } }
    const representations = [
      { __typename: 'B', k: 'x' },
      { __typename: 'A', id: '4' },
    ]

    const { _entities } = await dataOf(
      mockSchema(subgraph, { resolvers }),
      'query ($representations: [_Any!]!) { _entities(representations: $representations) { ... on A { id n } ... on B { k } } }',
      { representations },
    )

    expect(_entities).toEqual([{ k: 'x' }, { id: '4', n: 8 }])
  })
})

test.each([
  [true, 'Real'],
  [false, 'Mocked'],
])(
  'preserveResolvers: %s gives %s, and leaves the schema as it was',
  async (preserveResolvers, name) => {
    const original = inlined.buildSchema(sdl)
    const resolve = () => ({ name: 'Real' })
    original.getQueryType().getFields().club.resolve = resolve

    const schema = mockSchema(original, {
      preserveResolvers,
      factories: { Club: { name: 'Mocked' } },
    })

    expect(await dataOf(schema, '{ club { id name } }')).toEqual({
      club: { id: expect.any(String), name },
    })
    expect(original.getQueryType().getFields().club.resolve).toBe(resolve)
    expect(inlined.printSchema(schema)).toBe(inlined.printSchema(original))
  },
)

test('a subscription sends one generated event, or those of its resolver', async () => {
  const eventsOf = async (schema) => {
    const { subscribe, parse } = graphqlFor(schema)
    const events = []
    const document = parse('subscription { kiteLaunched { id name } }')
    for await (const { data } of await subscribe({ schema, document }))
      events.push({ ...data.kiteLaunched })
    return events
  }
  async function* subscribe() {
    yield { kiteLaunched: { name: 'A' } }
    yield {}
  }

  const own = await eventsOf(
    mockSchema(sdl, { resolvers: { Subscription: { kiteLaunched: { subscribe } } } }),
  )

  expect(await eventsOf(mockSchema(sdl))).toEqual([
    { id: expect.any(String), name: expect.any(String) },
  ])
  expect(own).toMatchObject([{ name: 'A' }, { name: expect.any(String) }])
  expect(own[0].id).not.toBe(own[1].id)
})

test("a factory's mistake fails its field and the next reset, which clears the store", async () => {
  const schema = mockSchema(sdl)
  schema.automocker.mockGraphQLType('Club', () => ({ name: 7 }))

  const { errors } = await run(schema, '{ club { name } }')

  expect(errors[0].message).toContain('7 is not a valid String')
  await expect(schema.automocker.reset()).rejects.toThrow('7 is not a valid String')
  expect((await dataOf(schema, '{ club { name } }')).club.name).toBeTypeOf('string')
})

test.each([
  [{ resolvers: { Kyte: {} } }, 'Did you mean "Kite"?'],
  [{ resolvers: { Kite: { nmae: () => 1 } } }, 'Did you mean "name"?'],
  [{ resolvers: { Kite: { name: 'Delta' } } }, 'must be a function'],
  [{ resolvers: { Day: {} } }, 'must be a GraphQLScalarType'],
  [{ preserveResolvers: true }, 'needs a GraphQLSchema'],
  [{ delay: 5 }, 'no option "delay"'],
])('%j is refused', (options, message) => {
  expect(() => mockSchema(sdl, options)).toThrow(message)
})

test('its automocker offers no mock of an operation, which would never answer', () => {
  const { automocker } = mockSchema('type Query { wind: Int }')

  expect(automocker).toHaveProperty('mockGraphQLType')
  expect(automocker).not.toHaveProperty('mockGraphQLResult')
})
