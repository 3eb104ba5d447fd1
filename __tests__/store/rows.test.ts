import { list } from 'apollo-automock'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { idsOf, mocker } from '../support'
import { library } from '../library'

const schema = `enum Wind { CALM GALE } type Club { id: ID!, kites: [Kite!]! } type Kite { id: ID!, name: String!, wind: Wind!, club: Club }
  type Query { kites(wind: Wind): [Kite!]!, kite(id: ID!): Kite, club(id: ID!): Club } type Mutation { createKite: Kite! }`

const rows = [
  { id: 1, name: 'Box', wind: 'CALM' },
  { id: 2, name: 'Arch', wind: 'GALE' },
]

const listed = async (m) => idsOf((await m.data('{ kites { id } }')).kites)

afterEach(() => void vi.restoreAllMocks())

describe('data rows', () => {
  const data = {
    Author: [
      { id: 1, name: 'Ada' },
      { id: 2, name: 'Grace' },
    ],
    Book: [
      { id: 1, genre: 'CRIME', author: { id: 2 } },
      { id: 2, genre: 'POETRY', author: { id: 1 } },
      { id: 3, genre: 'CRIME', author: { id: 2 } },
    ],
  }
  const listed = async (m, args = '') => idsOf((await m.data(`{ books${args} { id } }`)).books)

  test('are the root lists, filtered and cut by their arguments', async () => {
    const m = mocker(library, { data })
    expect([
      await listed(m),
      await listed(m, '(genre: CRIME)'),
      await listed(m, '(limit: 1, offset: 1)'),
      await listed(m, '(ids: [3, 9])'),
    ]).toEqual([['1', '2', '3'], ['1', '3'], ['2'], ['3']])
  })

  test('close the type: other ids are null, and relations stay among the rows', async () => {
    const { book, bookBySlug, author, featured } = await mocker(library, { data }).data(
      '{ book(id: 9) { id } bookBySlug(slug: "none") { id } author(id: 2) { books { id } } featured { editor { id } } }',
    )
    expect([book, bookBySlug, idsOf(author.books)]).toEqual([null, null, ['1', '3']])
    expect(['1', '2']).toContain(featured.editor.id)
  })

  test('are filtered and cut beside `ids` too', async () => {
    const m = mocker(library, { data })
    expect([
      await listed(m, '(ids: [2, 3], genre: CRIME)'),
      await listed(m, '(ids: [3, 1], limit: 1)'),
    ]).toEqual([['3'], ['3']])
  })

  test('gain no object from an id that an input mentions, and a result union says NotFound', async () => {
    const m = mocker(
      `${library} type NotFound { message: String } union Found = Author | NotFound extend type Query { find(id: ID!): Found! }`,
      { data },
    )
    await m.data('mutation { updateBook(id: 1, input: { authorId: 77 }) { success } }')
    expect(
      await m.data(
        '{ author(id: 77) { id } a: find(id: 9) { __typename } b: find(id: 1) { __typename } }',
      ),
    ).toEqual({ author: null, a: { __typename: 'NotFound' }, b: { __typename: 'Author' } })
  })

  test('follow creation, change and deletion, and come back after a reset', async () => {
    const m = mocker(library, { data })
    const { createBook } = await m.data(
      'mutation { createBook(input: { title: "New" }) { book { id } } deleteBook(id: 1) { success } }',
    )
    m.store.set('Book', 2, { genre: 'SCIENCE' })
    expect([await listed(m), await listed(m, '(genre: POETRY)')]).toEqual([
      ['2', '3', createBook.book.id],
      expect.not.arrayContaining(['2']),
    ])
    await m.reset()
    expect(await listed(m)).toEqual(['1', '2', '3'])
  })
})

test('store.setRows closes a type until the reset', async () => {
  const m = mocker(schema)
  m.store.setRows('Kite', rows)
  const query = '{ kites(wind: GALE) { id } kite(id: 3) { id } }'
  expect(await m.data(query)).toEqual({ kites: [{ id: '2' }], kite: null })
  const { createKite } = await m.data('mutation { createKite { id } }')
  expect(idsOf(m.store.list('Kite'))).toEqual(['1', '2', createKite.id])
  await m.reset()
  expect((await m.data(query)).kite).toEqual({ id: '3' })
})

test('it replaces the rows of the data option, for one test', async () => {
  const m = mocker(schema, { data: { Kite: rows } })
  m.store.setRows('Kite', [{ id: 2 }, { id: 3 }])
  expect([await listed(m), m.store.get('Kite', 1), m.store.get('Kite', 2).name === 'Arch']).toEqual(
    [['2', '3'], undefined, false],
  )
  m.store.setRows('Kite', [])
  expect(await listed(m)).toEqual([])
  await m.reset()
  expect(await listed(m)).toEqual(['1', '2'])
})

test('it replaces what the test had met and set before', async () => {
  const m = mocker(schema)
  m.store.set('Query', '', { kites: [{ id: 8 }] })
  m.store.set('Club', 1, { kites: [{ id: 8 }, { id: 1 }] })
  m.store.setRows('Kite', rows)
  expect([await listed(m), idsOf(m.store.get('Club', 1).kites)]).toEqual([['1', '2'], ['1']])
})

test('the rows of two types refer to each other, in either order', async () => {
  const tables = [
    ['Club', [{ id: 1, kites: [{ id: 2 }] }, { id: 2 }]],
    ['Kite', rows],
  ]
  for (const order of [tables, tables.toReversed()]) {
    const { store } = mocker(schema)
    for (const [type, given] of order) store.setRows(type, given)
    expect(store.list('Kite').map(({ club }) => club.id)).toEqual(['2', '1'])
  }
})

test('rows need no ids', async () => {
  const m = mocker(schema)
  m.store.setRows('Kite', list(30, { wind: 'GALE' }))
  expect(new Set(await listed(m)).size).toBe(30)
})

test.each([
  [
    'Kite',
    [{ nmae: 'x' }],
    'store.setRows("Kite"), at 0.nmae: Kite has no field "nmae" (given "x"). Did you mean "name"?',
  ],
  [
    'Kite',
    [{ id: 5 }, { id: '5' }],
    'store.setRows("Kite"), at 1: an earlier row has the id "5" too. Give each row its own.',
  ],
  ['Kite', [{ id: 5, name: () => 5 }], '5 is not a valid String'],
  ['Kite', { id: 1 }, 'the rows must be a list, but are { id: 1 }'],
  ['Kit', [], 'Did you mean "Kite"?'],
  ['Query', [], 'Only object types below the root can have rows.'],
])('setRows(%j, %j) is refused, and changes nothing', async (type, given, message) => {
  const m = mocker(schema, { data: { Kite: rows } })
  expect(() => m.store.setRows(type, given)).toThrow(message)
  expect((await m.data('{ kites { name } }')).kites).toEqual([{ name: 'Box' }, { name: 'Arch' }])
})

test('two rows of the data option with one id are merged, with a warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  expect(await listed(mocker(schema, { data: { Kite: [{ id: 1 }, { id: 1 }] } }))).toEqual(['1'])
  expect(warn).toHaveBeenCalledWith(
    expect.stringContaining('the data for Kite, at 1: an earlier row has the id "1" too'),
  )
})

test('an id that is set again after a deletion is a new object', async () => {
  const { store } = mocker(schema)
  store.set('Kite', 1, { name: 'Old', club: { id: 1 } })
  store.delete('Kite', 1)
  expect(store.set('Kite', 1, { wind: 'GALE' }).name).not.toBe('Old')
  expect(idsOf(store.get('Club', 1).kites)).not.toContain('1')
})

describe('rows inside rows', () => {
  const schema = `enum Wind { CALM GALE } type Kite { id: ID!, wind: Wind!, club: Club }
    type Club { id: ID!, kites(wind: Wind): [Kite!]! } type Query { clubs: [Club!]! }`
  const Kite = [
    { id: 1, wind: 'CALM' },
    { id: 2, wind: 'GALE' },
  ]

  test('are filtered exactly', async () => {
    const m = mocker(schema, { data: { Club: [{ kites: [{ id: 1 }, { id: 2 }] }], Kite } })
    expect(await m.data('{ clubs { kites(wind: GALE) { id } } }')).toEqual({
      clubs: [{ kites: [{ id: '2' }] }],
    })
  })

  test('are forgotten with the row that gave them', () => {
    const { store } = mocker(schema)
    store.setRows('Kite', [{ id: 1, club: { id: 77 } }])
    store.setRows('Kite', [{ id: 1 }])
    expect(store.get('Kite', 1).club.id).not.toBe('77')
  })
})

test('a root list of a union has the rows of those members that have any', async () => {
  const m = mocker(
    `type Kite { id: ID!, name: String! } type Club { id: ID!, name: String! } union Hit = Kite | Club
    type Query { all: [Hit!]!, search(term: String!): [Hit!]! }`,
    { listLength: 8 },
  )
  const hit = '{ __typename ... on Kite { name } }'
  m.store.setRows('Kite', [{ name: 'Box' }, { name: 'Arch' }])
  const { all, search } = await m.data(`{ all ${hit} search(term: "box") ${hit} }`)

  expect(all.flatMap(({ name }) => name ?? [])).toEqual(['Box', 'Arch'])
  expect(all).toContainEqual({ __typename: 'Club' })
  expect(search).toEqual([{ __typename: 'Kite', name: 'Box' }])
})

describe('what was asked of rows before follows their changes', () => {
  const schema = `type Club { id: ID!, kites: [Kite!]!, kiteCount: Int! } type Kite { id: ID!, slug: String!, club: Club }
    type Query { club(id: ID!): Club, kiteBySlug(slug: String!): Kite }
    type Mutation { updateKite(id: ID!, slug: String, clubId: ID): Kite, createKite(slug: String, clubId: ID): Kite }`
  const data = {
    Club: [{ id: 1 }, { id: 2 }],
    Kite: ['box', 'arch', 'sled'].map((slug, id) => ({ id, slug, club: { id: 1 } })),
  }
  const seen = async (m) => {
    const { club, kiteBySlug } = await m.data(
      '{ club(id: 1) { kiteCount kites { slug } } kiteBySlug(slug: "box") { id } }',
    )
    return [club.kiteCount, club.kites.map(({ slug }) => slug).join(), kiteBySlug?.id]
  }
  const mutate = (text) => (m) => m.data(`mutation { ${text} { id } }`)

  test.each([
    ['a move', mutate('updateKite(id: 1, clubId: 2)'), [2, 'box,sled', '0']],
    ['a new slug', mutate('updateKite(id: 0, slug: "cube")'), [3, 'cube,arch,sled', undefined]],
    ['a new row', mutate('createKite(slug: "fan", clubId: 1)'), [4, 'box,arch,sled,fan', '0']],
    ['a deletion', (m) => m.store.delete('Kite', 0), [2, 'arch,sled', undefined]],
    [
      'other rows',
      (m) => m.store.setRows('Kite', [{ id: 7, slug: 'box' }]),
      expect.arrayContaining(['7']),
    ],
    [
      'a move and back',
      async (m) => {
        await mutate('updateKite(id: 0, clubId: 2)')(m)
        await seen(m)
        await mutate('updateKite(id: 0, clubId: 1)')(m)
      },
      [3, 'box,arch,sled', '0'],
    ],
    [
      'a mutation that is rolled back',
      (m) => {
        m.mockGraphQLResult('updateKite', { updateKite: { club: { kiteCount: () => 'many' } } })
        return m.mistake(
          'mutation { updateKite(id: 0, slug: "cube", clubId: 2) { club { kiteCount } } }',
        )
      },
      [3, 'box,arch,sled', '0'],
    ],
  ])('%s', async (_, change, after) => {
    const m = mocker(schema, { data })
    expect(await seen(m)).toEqual([3, 'box,arch,sled', '0'])
    await change(m)
    expect(await seen(m)).toEqual(after)
  })

  test('a type mock whose functions give other values each time', async () => {
    const m = mocker(schema, { data: { Club: data.Club, Kite: [{ id: 0 }] } })
    await seen(m)
    let [slug, id] = ['box', 1]
    m.mockGraphQLType('Kite', { slug: () => slug, club: () => ({ id }) })
    expect(await seen(m)).toEqual([1, 'box', '0'])
    ;[slug, id] = ['cube', 2]
    expect(await seen(m)).toEqual([0, '', undefined])
  })
})

test.each([
  ['', {}],
  [', though a factory describes one', { factories: { Kite: { club: { name: 'Gulls' } } } }],
])('rows that name no holder are the same in its list and under its id%s', async (_, options) => {
  const m = mocker(
    `type Club { id: ID!, name: String, kites: [Kite!]! } type Kite { id: ID!, club: Club! }
    type Query { club(id: ID!): Club, kites(clubId: ID!): [Kite!]! }`,
    { data: { Kite: list(3) }, ...options },
  )
  const lengths = []
  for (const id of ['7', '8', '9']) {
    const { kites, club } = await m.data(
      `{ kites(clubId: ${id}) { id club { id } } club(id: ${id}) { kites { id club { id } } } }`,
    )
    expect(kites).toEqual(club.kites)
    expect(kites).toMatchObject(club.kites.map(() => ({ club: { id } })))
    lengths.push(kites.length)
  }
  expect(lengths[0]).toBe(2)
})

test('the option `nulls` leaves the lists that rows have set', async () => {
  const m = mocker(
    `type Club { id: ID!, kites: [Kite!] } type Kite { id: ID!, club: Club } type Page { nodes: [Kite!], totalCount: Int }
    type Query { kites: [Kite!], kitePage: Page, club(id: ID!): Club, clubs: [Club!] }`,
    { nulls: 'always', data: { Kite: [{ id: 1, club: { id: 7 } }] } },
  )
  const kites = [{ id: '1' }]

  expect(
    await m.data(
      '{ kites { id } kitePage { nodes { id } } club(id: 7) { kites { id } } clubs { id } }',
    ),
  ).toEqual({ kites, kitePage: { nodes: kites }, club: { kites }, clubs: null })
})

describe('rows of a type that relates to itself', () => {
  const schema = `type Query { topics: [Topic!]! }
    type Topic { id: ID!, parents: [Topic!]!, children: [Topic!]!, related: [Topic!]!, twin: Topic }`
  const topicsOf = async (Topic) => {
    const query = '{ topics { id parents { id } children { id } related { id } twin { id } } }'
    return (await mocker(schema, { data: { Topic } }).data(query)).topics
  }

  test.each([1, 2, 8])('never hold themselves, and form no cycle: %i rows', async (count) => {
    const topics = await topicsOf(list(count, (id) => ({ id })))

    for (const { id, parents, children, related, twin } of topics) {
      expect([...idsOf(related), twin?.id]).not.toContain(id)
      expect(parents.filter((it) => it.id >= id)).toEqual([])
      expect(idsOf(children)).toEqual(
        expect.arrayContaining(idsOf(topics.filter((it) => idsOf(it.parents).includes(id)))),
      )
      expect(children.filter((it) => it.id <= id)).toEqual([])
    }
  })

  test('have the children that name them as a parent', async () => {
    const topics = await topicsOf([
      { id: 1, parents: [] },
      { id: 2, parents: [{ id: 1 }] },
    ])

    expect(topics.map(({ children }) => idsOf(children))).toEqual([['2'], []])
  })
})

test("a factory that changes its `defaults` does not change the next test's rows", async () => {
  const m = mocker(
    'type Size { width: Int } type Kite { id: ID!, tags: [String!]!, size: Size } type Query { kites: [Kite!]! }',
    { data: { Kite: [{ tags: ['b', 'a'], size: { width: 1 } }] } },
  )
  const kites = async () => (await m.data('{ kites { tags size { width } } }')).kites
  m.mockGraphQLType('Kite', ({ defaults }) => {
    defaults.tags.sort()
    defaults.size.width++
    return {}
  })
  await kites()
  await m.reset()

  expect(await kites()).toEqual([{ tags: ['b', 'a'], size: { width: 1 } }])
})
