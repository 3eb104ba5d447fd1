import { expect, test } from 'vitest'
import { idsOf, mocker } from '../support'

const schema = `scalar DateTime enum Size { SMALL LARGE } enum Dir { ASC DESC } enum Field { NAME SPAN RELEVANCE }
  enum Way { asc desc asc_nulls_first desc_nulls_last } enum Joint { NATURAL NAME_ASC SPAN_DESC SIZE_ASC PRIMARY_KEY_DESC NEWEST CLUB_NAME_DESC }
  type Club { id: ID!, name: String! } type Kite { id: ID!, name: String!, span: Int, size: Size!, order: Int!, createdAt: DateTime!, club: Club! }
  input Pair { field: Field!, direction: Dir } input ClubOrder { name: Way } input Deep { sort: Dir, nulls: Nulls } enum Nulls { first last }
  input ByField { name: Way, span: Way, order: Way, club: ClubOrder, createdAt: Deep }
  type Query {
    kites(orderBy: [Joint!], order: Pair, order_by: [ByField!], sort: [String!], sortBy: Field, sortDir: Dir, reverse: Boolean, limit: Int): [Kite!]!
    newest(direction: Dir = DESC): [Kite!]!, named(orderBy: Pair = { field: NAME, direction: DESC }): [Kite!]!
  }`
const Kite = [
  {
    id: 10,
    name: 'Box',
    span: 20,
    size: 'LARGE',
    order: 3,
    createdAt: '2024-01-01T09:00:00+09:00',
    club: { id: 1, name: 'Gulls' },
  },
  {
    id: 9,
    name: 'arch',
    span: null,
    size: 'SMALL',
    order: 1,
    createdAt: '2024-01-01T01:00:00Z',
    club: { id: 2, name: 'Terns' },
  },
  {
    id: 11,
    name: 'Delta',
    span: 100,
    size: 'LARGE',
    order: 2,
    createdAt: '2023-01-01T00:00:00Z',
    club: { id: 1 },
  },
]

test.each([
  ['orderBy: NATURAL', 'BaD'],
  ['orderBy: NAME_ASC', 'aBD'],
  ['orderBy: SPAN_DESC', 'aDB'],
  ['orderBy: [SIZE_ASC, SPAN_DESC]', 'aDB'],
  ['orderBy: PRIMARY_KEY_DESC', 'DBa'],
  ['orderBy: NEWEST', 'aBD'],
  ['orderBy: CLUB_NAME_DESC', 'aBD'],
  ['order: { field: SPAN }', 'BDa'],
  ['order: { field: NAME, direction: DESC }', 'DBa'],
  ['order_by: { span: asc_nulls_first }', 'aBD'],
  ['order_by: { span: desc_nulls_last }', 'DBa'],
  ['order_by: { order: asc }', 'aDB'],
  ['order_by: [{ club: { name: asc } }, { name: desc }]', 'DBa'],
  ['order_by: { createdAt: { sort: ASC } }', 'DBa'],
  ['sort: ["size:desc", "name:desc"]', 'DBa'],
  ['sort: "-order"', 'BDa'],
  ['sortBy: NAME, sortDir: DESC', 'DBa'],
  ['sortBy: NAME, reverse: true, limit: 1', 'D'],
  ['sortDir: DESC', 'DaB'],
  ['sortBy: RELEVANCE', 'BaD'],
])('rows under %s come as %s', async (args, initials) => {
  const { kites } = await mocker(schema, { data: { Kite } }).data(`{ kites(${args}) { name } }`)
  expect(kites.map(({ name }) => name[0]).join('')).toBe(initials)
})

test('a sort keeps the objects of a generated list, even one that is not understood', async () => {
  const { plain, up, down, unknown } = await mocker(schema, { listLength: 6 }).data(`{
    plain: kites { id name } unknown: kites(sortBy: RELEVANCE) { id name }
    up: kites(order_by: { name: asc }) { id name } down: kites(sortBy: NAME, sortDir: DESC) { id name }
  }`)
  expect(up).toEqual(plain.toSorted((a, b) => a.name.localeCompare(b.name, 'en')))
  expect([down, unknown]).toEqual([up.toReversed(), plain])
})

test('a default order holds, and a default direction is the usual order', async () => {
  const { named, newest, oldest } = await mocker(schema, { data: { Kite } }).data(
    '{ named { id } newest { id } oldest: newest(direction: ASC) { id } }',
  )
  expect([named, newest, oldest].map((list) => idsOf(list).join())).toEqual([
    '11,10,9',
    '10,9,11',
    '11,9,10',
  ])
})
