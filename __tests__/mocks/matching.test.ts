import * as Apollo from '@apollo/client/core'
import { list } from 'apollo-automock'
import { print, visit } from 'graphql'
import { describe, expect, test } from 'vitest'
import { mocker, rejection } from '../support'

// A mock is written with the app's documents and values, and a link sees what the client made of them.

const { ApolloClient, DocumentTransform, gql, HttpLink, InMemoryCache, Scalar } = Apollo
const schema = `scalar Day scalar BigInt scalar Money input Filter { days: [Day!], note: String }
  type Tool { id: ID!, name: String!, price: Money!, bought: Day!, parts: [Tool!]! }
  type Query { tool(day: Day, n: BigInt, max: Money, filter: Filter): Tool! }`

describe.skipIf(!DocumentTransform)(
  "after a client's documentTransform, a document matches",
  () => {
    const query = gql`
      query Tool {
        tool {
          name @lowercase
        }
      }
    `
    const id = { kind: 'Field', name: { kind: 'Name', value: 'id' } }
    const documentTransform = () =>
      new DocumentTransform((document) =>
        visit(document, {
          Directive: () => null,
          Field: {
            leave: (node) =>
              node.name.value === 'tool' && !/\bid\b/.test(print(node))
                ? {
                    ...node,
                    selectionSet: {
                      ...node.selectionSet,
                      selections: [...node.selectionSet.selections, id],
                    },
                  }
                : undefined,
          },
        }),
      )
    const clientOn = (link) =>
      new ApolloClient({ cache: new InMemoryCache(), link, documentTransform: documentTransform() })

    test.each([
      ['a mock client', (m) => m.createMockClient({ documentTransform: documentTransform() })],
      ["the app's own client", (m) => clientOn(m.link)],
      ['HTTP', (m) => clientOn(new HttpLink({ uri: '/graphql', fetch: m.fetch }))],
    ])('through %s', async (_, newClient) => {
      const m = mocker(schema)
      m.mockGraphQLResult(query, { tool: { name: 'Chisel' } })
      m.mockGraphQLResult('query Tool { tool { name price } }', {
        tool: { name: 'Another document' },
      })
      expect((await newClient(m).query({ query })).data.tool.name).toBe('Chisel')
      expect(m.getGraphQLMockCalls(query)).toHaveLength(1)
    })
  },
)

test.each([
  [
    '{ tool { name parts { id } } }',
    'Only the mock selects tool.parts; only the request selects tool.id',
  ],
  ['{ tool(n: 1) { id name } }', 'Only the mock selects tool(n: 1); only the request selects tool'],
  ['{ tool { name id } }', 'It has the same fields, in another order'],
])('an unused mock of the same name is told how it differs: %s', async (selection, difference) => {
  const m = mocker(schema).fork({ onUnusedMock: 'error' })
  m.mockGraphQLResult(`query Tool ${selection}`)
  await m.execute('query Tool { tool { id name } }')
  expect((await rejection(m.reset())).message).toContain(`with a different document. ${difference}`)
})

describe('@client fields', () => {
  const query = gql`
    query Local {
      tool {
        name
        isOpen @client
        parts {
          ...Row
        }
      }
    }
    fragment Row on Tool {
      ...Picked
      ... on Tool {
        ...Picked
      }
    }
    fragment Picked on Tool {
      picked: isPicked @client
    }
  `
  const tool = { name: 'Saw', isOpen: true, parts: list(2, { picked: false }) }
  const parts = Array(2).fill({ __typename: 'Tool', picked: false })

  test('keep no document from matching, and may be in defaults', async () => {
    const m = mocker(schema)
    m.mockGraphQLResult(query, { tool })
    const sent =
      'query Local { tool { name parts { ...Row __typename } __typename } } fragment Row on Tool { __typename }'
    expect((await m.data(sent)).tool).toEqual({ ...tool, __typename: 'Tool', parts })
  })

  test('stay in generated data as they were given', () => {
    const m = mocker(schema)
    expect(m.generateOperationData(query, { tool }).tool).toEqual({
      ...tool,
      __typename: 'Tool',
      parts,
    })
    expect(
      m.generateFragmentData('fragment F on Tool { name isOpen @client }', {
        name: 'Saw',
        isOpen: false,
      }),
    ).toEqual({
      __typename: 'Tool',
      name: 'Saw',
      isOpen: false,
    })
    expect(() => m.generateOperationData(query, { tool: { picked: true } })).toThrow(
      'no field "picked"',
    )
  })
})

class Money {
  constructor(cents) {
    this.cents = cents
  }
}
const query = gql`
  query Tool($day: Day, $n: BigInt, $max: Money, $filter: Filter) {
    tool(day: $day, n: $n, max: $max, filter: $filter) {
      id
      price
      bought
    }
  }
`

test.each([
  [{ day: new Date('2024-03-01') }, { day: '2024-03-01' }, { day: '2024-03-02' }],
  [{ day: '2024-03-01T00:00:00Z' }, { day: new Date('2024-03-01') }, { day: new Date(0) }],
  [{ n: 5n }, { n: '5' }, { n: 6 }],
  [{ n: '5' }, { n: 5n }, { n: 50n }],
  [{ max: new Money(5) }, { max: new Money(5) }, { max: new Money(6) }],
  [
    { max: 'https://example.com/' },
    { max: new URL('https://example.com') },
    { max: new URL('https://example.org') },
  ],
])(
  'variables match in their parsed form and as they are sent: %o',
  async (variables, same, other) => {
    const m = mocker(schema)
    const mock = m.mockGraphQLResult(query, {}, { variables })
    await m.data(query, other)
    await m.data(query, same)
    expect(mock.getCalls().map((call) => call.variables)).toEqual([same])
  },
)

describe.skipIf(!Scalar)("with the cache's own scalars", () => {
  const newClient = (m) =>
    m.createMockClient({
      cache: new InMemoryCache({
        scalars: {
          Day: new Scalar({
            parse: (text) => new Date(text.split('.').reverse().join('-')),
            serialize: (day) => day.toISOString().slice(0, 10).split('-').reverse().join('.'),
          }),
          Money: new Scalar({
            parse: (text) => new Money(text * 100),
            serialize: ({ cents }) => (cents / 100).toFixed(2),
          }),
        },
        inputObjects: { Filter: { fields: { days: '[Day]' } } },
        typePolicies: {
          Tool: { fields: { price: { scalar: 'Money' }, bought: { scalar: 'Day' } } },
        },
      }),
    })
  const day = new Date('2024-03-01T10:00:00Z')

  test('variables match in either form, beside asymmetric matchers', async () => {
    const m = mocker(schema)
    const mock = m.mockGraphQLResult(
      query,
      {},
      { variables: { day: expect.any(String), filter: { days: [day] } } },
    )
    await newClient(m).query({
      query,
      variables: { day, max: new Money(50), filter: { days: [day], note: 'x' } },
    })
    expect(mock).toHaveBeenRequestedWith({ day, max: new Money(50) })
    expect(mock).toHaveBeenRequestedWith({ day: '01.03.2024', max: '0.50' })
    expect(mock).not.toHaveBeenRequestedWith({ max: new Money(51) })
  })

  test('parsed values work in defaults and factories', async () => {
    const m = mocker(schema, { factories: { Tool: { bought: day } } })
    m.mockGraphQLResult(query, { tool: { price: new Money(1250) } })
    expect((await newClient(m).query({ query })).data.tool).toMatchObject({
      price: new Money(1250),
      bought: new Date('2024-03-01'),
    })
  })
})

describe('among many mocks', () => {
  const many = `scalar Day input Where { ownerId: ID, tags: [String], day: Day }
    type Query { kite(id: ID, where: Where): String }`
  const query = 'query Kite($id: ID, $where: Where) { kite(id: $id, where: $where) }'
  const day = '2025-01-02T00:00:00.000Z'

  test.each([
    ['an id in another spelling', { id: 7 }, { id: 'gid://shop/Kite/7' }],
    ['some nested variables', { where: { ownerId: '7' } }, { id: 1, where: { ownerId: 7 } }],
    ['a list', { where: { tags: ['a', expect.any(String)] } }, { where: { tags: ['a', 'b'] } }],
    ['the text of a Date', { where: { day } }, { where: { day: new Date(day) } }],
    ['a predicate', ({ id }) => id === 'a', { id: 'a' }],
  ])('the newest that matches by %s answers', async (_, variables, sent) => {
    const m = mocker(many, { ids: 'gid://shop/{type}/{id}' })
    const mock = (kite, options) => m.mockGraphQLResult(query, { kite }, options)
    mock('oldest')
    mock('older', { variables, times: 1 })
    mock('newer', { variables, times: 1 })
    for (let id = 100; id < 130; id++) mock('other', { variables: { id } })

    for (const kite of ['newer', 'older', 'oldest'])
      expect(await m.data(query, sent)).toEqual({ kite })
  })
})
