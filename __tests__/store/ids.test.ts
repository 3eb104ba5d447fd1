import { gql, InMemoryCache } from '@apollo/client/core'
import {
  convertToGraphQLId,
  execute,
  getIdFromGraphQLId,
  list,
  mockGraphQLResult,
} from 'apollo-automock'
import { describe, expect, test } from 'vitest'
import { TicketArticlesDocument } from '../../schema/operations'
import { idsOf, mocker } from '../support'
import { library } from '../library'

describe('ids', () => {
  test('a number, its string and its global id are one object', async () => {
    mockGraphQLResult(TicketArticlesDocument, {
      articles: [
        { createdBy: { id: convertToGraphQLId('User', 1) } },
        { createdBy: { id: '1' } },
        { createdBy: { id: 1 } },
      ],
    })
    const { articles } = (await execute(TicketArticlesDocument, { ticketId: '7' })).data
    expect(articles[0].createdBy.id).toBe('gid://helpdesk/User/1')
    expect(articles.map(({ createdBy }) => createdBy)).toEqual(Array(3).fill(articles[0].createdBy))
    expect(getIdFromGraphQLId(articles[0].createdBy.id)).toBe(1)
  })

  test.each([
    ['plain', /^7$/],
    ['relay', /^Qm9vazo3$/],
    ['uuid', /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-8[\da-f]{3}-000000000007$/],
    ['{type}.{id}($)', /^Book\.7\(\$\)$/],
    [{ encode: (type, id) => `${type}#${id}`, decode: (id) => id.split('#')[1] }, /^Book#7$/],
  ])('the format %o converts both ways and leaves other ids as typed', async (ids, pattern) => {
    const m = mocker(library, { ids })
    const { a, b, featured } = await m.data(
      '{ a: book(id: 7) { id } b: book(id: "abc") { id } featured { id } }',
    )
    expect(a.id).toMatch(pattern)
    expect([m.convertToGraphQLId('Book', 7), m.getIdFromGraphQLId(a.id)]).toEqual([a.id, 7])
    expect([b.id, m.convertToGraphQLId('Book', 'abc'), m.getIdFromGraphQLId('abc')]).toEqual([
      'abc',
      'abc',
      'abc',
    ])
    expect(m.convertToGraphQLId('Book', m.getIdFromGraphQLId(featured.id))).toBe(featured.id)
  })

  test("an id has its field's scalar type", async () => {
    const m = mocker(
      'scalar uuid type A { id: Int! } type B { id: uuid! } type C { _id: ID! } type Query { a(id: ID!): A, b: B, c(id: ID!): C }',
      { ids: 'x/{id}' },
    )
    const { a, b, c } = await m.data('{ a(id: "4") { id } b { id } c(id: 5) { _id } }')
    expect([a.id, c._id, m.convertToGraphQLId('A', '4')]).toEqual([4, 'x/5', 4])
    expect(m.convertToGraphQLId('B', m.getIdFromGraphQLId(b.id))).toMatch(/^[\da-f-]{36}$/)
  })

  test('a global id tells `node` its type', async () => {
    const m = mocker(library, { ids: 'relay' })
    for (const type of ['Book', 'Author']) {
      const id = m.convertToGraphQLId(type, 1)
      expect((await m.data(`{ node(id: "${id}") { __typename id } }`)).node).toEqual({
        __typename: type,
        id,
      })
    }
  })

  test('keyFields name other keys, several keys, or none', async () => {
    const m = mocker(
      `type B { isbn: String!, title: String! } type Seat { row: Int!, number: Int!, holder: String! } type Note { id: ID!, text: String! }
       type Query { book(isbn: String!): B, books: [B!]!, seat(row: Int!, number: Int!): Seat, notes: [Note!]! }`,
      { keyFields: { B: 'isbn', Seat: ['row', 'number'], Note: false } },
    )
    const { books } = await m.data('{ books { isbn title } }')
    expect((await m.data(`{ book(isbn: "${books[1].isbn}") { isbn title } }`)).book).toEqual(
      books[1],
    )
    m.store.set('Seat', { row: 1, number: 2 }, { holder: 'Ada' })
    expect((await m.data('{ seat(row: 1, number: 2) { holder } }')).seat.holder).toBe('Ada')
    m.mockGraphQLResult('notes', { notes: [{ id: 1, text: 'a' }, { id: 1 }] })
    expect((await m.data('{ notes { text } }')).notes[1].text).not.toBe('a')
  })
})

describe('given items are never merged', () => {
  const tabs =
    'type Tab { id: ID!, label: String! } type Query { tabs: [Tab!]!, left: Tab, right: Tab }'

  test.each([{ Tab: { id: 1 } }, { ID: () => '1' }])(
    'under the factories %o, call after call',
    async (factories) => {
      const m = mocker(tabs, { factories })
      m.mockGraphQLResult('tabs', { tabs: [{ label: 'a' }, { label: 'b' }, {}] })
      const first = await m.data('{ tabs { id label } }')
      expect([first.tabs[0].id, new Set(idsOf(first.tabs)).size]).toEqual(['1', 3])
      expect(await m.data('{ tabs { id label } }')).toEqual(first)
    },
  )

  test.each([
    ['a', 1],
    ['b', 2],
  ])('in two fields, as far as they differ: a and %s', async (label, count) => {
    const m = mocker(tabs, { factories: { Tab: { id: 1 } } })
    m.mockGraphQLResult('left', { left: { label: 'a' }, right: { label } })
    expect(
      new Set(idsOf(Object.values(await m.data('{ left { id label } right { id label } }')))).size,
    ).toBe(count)
  })

  test('as rows', async () => {
    const m = mocker(tabs, {
      factories: { Tab: { id: 1 } },
      data: { Tab: [{ label: 'a' }, { label: 'b' }] },
    })
    expect((await m.data('{ tabs { label } }')).tabs).toEqual([{ label: 'a' }, { label: 'b' }])
  })

  test("under a key with few usual values, so Apollo's cache keeps them apart", async () => {
    const m = mocker(
      'type Rate { currency: String!, value: Float! } type Query { rates: [Rate!]! }',
      { keyFields: { Rate: 'currency' } },
    )
    m.mockGraphQLResult('rates', { rates: list(20, (value) => ({ value })) })
    const cache = new InMemoryCache({ typePolicies: { Rate: { keyFields: ['currency'] } } })
    const { data } = await m
      .createMockClient({ cache })
      .query({ query: gql('{ rates { currency value } }') })
    expect(data.rates).toMatchObject(
      list(20, (value) => ({ value, currency: expect.stringMatching(/^[A-Z]{3}$/) })),
    )
  })

  test('or it is a mistake, when the key has run out', async () => {
    const m = mocker(
      'enum Side { LEFT RIGHT } type Door { side: Side! } type Query { doors: [Door!]! }',
      { keyFields: { Door: 'side' } },
    )
    m.mockGraphQLResult('doors', { doors: list(3) })
    expect(await m.mistake('{ doors { side } }')).toContain(
      'at doors.2: there are more Door objects than values of their key (side)',
    )
  })
})
