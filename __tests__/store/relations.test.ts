import { list } from 'apollo-automock'
import { describe, expect, test } from 'vitest'
import { idsOf, mocker } from '../support'

const clubs = (kites = '[Kite!]!', back = 'club: Club, clubId: ID') => `
  type Club { id: ID!, name: String!, kites: ${kites}, brokenKites: [Kite!]! } type Kite { id: ID!, ${back} }
  type Edge { node: Kite! } type KiteConnection { edges: [Edge!]! } type KitePage { data: [Kite!]!, total: Int! }
  type Query { club(id: ID!): Club, clubs: [Club!]!, kite(id: ID!): Kite }
  type Mutation { updateKite(id: ID!, clubId: ID): Kite!, deleteClub(id: ID!): Boolean! }`
const kitesOf = async (m, id) =>
  idsOf((await m.data(`{ club(id: ${id}) { kites { id } } }`)).club.kites)
const clubOf = async (m, id) => (await m.data(`{ kite(id: ${id}) { clubId } }`)).kite.clubId

describe('a child points back at its holder', () => {
  test.each([
    ['a list', '[Kite!]!', 'club { id } clubId'],
    ['a connection', 'KiteConnection!', 'edges { node { club { id } clubId } }'],
    ['a page', 'KitePage!', 'data { club { id } clubId }'],
  ])('in %s', async (_, type, selection) => {
    const { club } = await mocker(clubs(type)).data(`{ club(id: 1) { kites { ${selection} } } }`)
    expect(JSON.stringify(club).match(/"club":{"id":"1"},"clubId":"1"/g)).toHaveLength(2)
  })

  test.each([
    ['store.set', {}, (m) => m.store.set('Club', 1, { kites: [{ id: 5 }] })],
    ['a mock', {}, (m) => m.mockGraphQLResult('club', { club: { kites: [{ id: 5 }] } })],
    ['a factory', { factories: { Club: { kites: [{ id: 5 }] } } }],
    ["its holder's row", { data: { Club: [{ id: 1, kites: [{ id: 5 }] }, { id: 2 }] } }],
    ['rows that name no holder', { data: { Kite: [{ id: 5 }] } }],
  ])('when %s put it there', async (_, options, give = () => {}) => {
    const m = mocker(clubs(), options)
    give(m)
    expect([await kitesOf(m, 1), await clubOf(m, 5)]).toEqual([['5'], '1'])
  })

  test('by a foreign key alone, which also moves it', async () => {
    const m = mocker(clubs(undefined, 'clubId: Int!'))
    const [moved, kept] = await kitesOf(m, 1)
    expect(await clubOf(m, moved)).toBe(1)
    await m.data(`mutation { updateKite(id: ${moved}, clubId: 2) { id } }`)
    expect([await kitesOf(m, 1), (await kitesOf(m, 2)).at(-1), await clubOf(m, moved)]).toEqual([
      [kept],
      moved,
      2,
    ])
  })

  test('and shows what its lookup repeats', async () => {
    const m = mocker(clubs().replace('club(id: ID!)', 'club(id: ID!, name: String)'))
    const { club } = await m.data('{ club(id: 1, name: "Gulls") { kites { club { name } } } }')
    expect(club.kites[0].club.name).toBe('Gulls')
  })

  test('unless its key was shown before it had one', async () => {
    const m = mocker(clubs(undefined, 'clubId: ID!'), { data: { Kite: [{ id: 5 }] } })
    const before = await clubOf(m, 5)
    await kitesOf(m, 1)
    expect(await clubOf(m, 5)).toBe(before)
  })

  test('but not from a selection, nor where a factory or defaults describe another', async () => {
    const query = '{ club(id: 1) { name kites { club { id } } brokenKites { club { id } } } }'
    const holders = (items) => items.map(({ club }) => club.id)
    expect(holders((await mocker(clubs()).data(query)).club.brokenKites)).not.toContain('1')
    const pinned = mocker(clubs(), { factories: { Kite: { club: { id: 9 } } } })
    expect(holders((await pinned.data(query)).club.kites)).toEqual(['9', '9'])
    const m = mocker(clubs())
    m.mockGraphQLResult(query, {
      club: { name: 'Gulls', kites: [{ club: { name: 'Gulls' } }, { club: { name: 'Terns' } }] },
    })
    expect(holders((await m.data(query)).club.kites)).toEqual([
      '1',
      expect.not.stringMatching(/^1$/),
    ])
    expect(m.store.get('Club', 1).name).toBe('Gulls')
  })
})

test('a generated holder has the object that it was generated for', async () => {
  const { kite } = await mocker(clubs()).data('{ kite(id: 5) { club { kites { id } } } }')
  expect(idsOf(kite.club.kites)).toContain('5')
})

test('a moved child leaves one list and joins the other, generated or given', async () => {
  const m = mocker(clubs())
  m.store.set('Club', 2, { kites: [] })
  const [[moved, kept], third] = [await kitesOf(m, 1), await kitesOf(m, 3)]
  const moveTo = async (id) => {
    await m.data(`mutation { updateKite(id: ${moved}, clubId: ${id}) { id } }`)
    return [await kitesOf(m, 1), await kitesOf(m, 2), await kitesOf(m, 3)]
  }
  expect(await moveTo(2)).toEqual([[kept], [moved], third])
  expect(await moveTo(3)).toEqual([[kept], [], [...third, moved]])
  expect(await moveTo(null)).toEqual([[kept], [], third])
  expect(await moveTo(1)).toEqual([[moved, kept], [], third])
})

test('a list that is set takes its items from other holders, and lets go of its old ones', async () => {
  const m = mocker(clubs())
  m.store.set('Club', 1, { kites: [{ id: 5 }, { id: 6 }] })
  m.store.set('Club', 2, { kites: [{ id: 7 }] })
  m.store.set('Club', 2, { kites: [{ id: 5 }] })
  expect([await kitesOf(m, 1), await clubOf(m, 5), await clubOf(m, 7)]).toEqual([['6'], '2', null])
})

test('a write that is refused leaves both ends as they were', async () => {
  const m = mocker(clubs())
  m.store.set('Club', 1, { kites: [{ id: 5 }] })
  expect(() => m.store.set('Club', 2, { kites: [{ id: 5 }], name: () => 7 })).toThrow(
    'not a valid String',
  )
  expect([await kitesOf(m, 1), await clubOf(m, 5)]).toEqual([['5'], '1'])
})

test('a foreign key is null, as its relation is, once the holder is deleted', async () => {
  const m = mocker(clubs(), { data: { Kite: [{ id: 5, club: { id: 1 } }] } })
  await m.data('mutation { deleteClub(id: 1) }')
  expect((await m.data('{ kite(id: 5) { clubId club { id } } }')).kite).toEqual({
    clubId: null,
    club: null,
  })
})

test('rows add up from both ends, in either order', async () => {
  const [Club, Kite] = [[{ id: 1, kites: [{ id: 5 }] }], [{ id: 5 }, { id: 6, club: { id: 1 } }]]
  for (const data of [
    { Club, Kite },
    { Kite, Club },
  ]) {
    const m = mocker(clubs(), { data })
    expect([await kitesOf(m, 1), await clubOf(m, 5), await clubOf(m, 6)]).toEqual([
      ['5', '6'],
      '1',
      '1',
    ])
  }
})

describe('other shapes', () => {
  const schema = `type Flyer { id: ID!, badge: Badge, shows: [Show!]!, club: Club } type Badge { id: ID!, flyer: Flyer }
    type Show { id: ID!, flyers: [Flyer!]! } type Club { id: ID!, members: [Flyer!]! }
    type Query { flyers: [Flyer!]!, badges: [Badge!]!, shows: [Show!]!, clubs: [Club!]! }`
  const pairs = (objects, field, isTurned = false) =>
    objects
      .flatMap(({ id, [field]: held }) =>
        [held ?? []].flat().map((other) => (isTurned ? `${other.id}-${id}` : `${id}-${other.id}`)),
      )
      .sort()

  test.each([
    ['leave them open', list(4)],
    [
      'give some',
      [{ badge: { id: 3 }, shows: [{ id: 1 }], club: { id: 2 } }, { shows: [] }, {}, {}],
    ],
  ])('agree from both sides on rows that %s', async (_, Flyer) => {
    const numbered = list(4, (index) => ({ id: index + 1 }))
    const { flyers, badges, shows, clubs } = await mocker(schema, {
      data: { Flyer, Badge: numbered, Show: numbered, Club: numbered },
    }).data(
      '{ flyers { id badge { id } shows { id } club { id } } badges { id flyer { id } } shows { id flyers { id } } clubs { id members { id } } }',
    )
    const fromFlyers = ['badge', 'shows', 'club'].map((field) => pairs(flyers, field))
    expect(fromFlyers).toEqual([
      pairs(badges, 'flyer', true),
      pairs(shows, 'flyers', true),
      pairs(clubs, 'members', true),
    ])
    expect(Math.min(...fromFlyers.map(({ length }) => length))).toBeGreaterThan(2)
  })

  test('agree from both sides when generated', async () => {
    const [{ id, badge, shows }] = (
      await mocker(schema).data('{ flyers { id badge { flyer { id } } shows { flyers { id } } } }')
    ).flyers
    expect([badge.flyer.id, ...shows.map(({ flyers }) => flyers.at(-1).id)]).toEqual([id, id, id])
  })

  test('one to one: giving a badge to another takes it from the first', () => {
    const { store } = mocker(schema)
    const { id } = store.set('Flyer', 1, {}).badge
    store.set('Badge', id, { flyer: { id: 2 } })
    expect([store.get('Flyer', 1).badge, store.get('Flyer', 2).badge.id]).toEqual([null, id])
  })

  test('many to many: emptying one end takes it out of the others', () => {
    const { store } = mocker(schema)
    const [first, second] = store.set('Show', 1, {}).flyers
    store.set('Flyer', first.id, { shows: [] })
    expect(idsOf(store.get('Show', 1).flyers)).toEqual([second.id])
  })
})

test.each([
  ['assignee: User, creator: User', 'assignedIssues', 'createdIssues: [Issue!]!', 'assignee', true],
  [
    'userByAuthorId: User, userByEditorId: User',
    'issuesByAuthorId',
    'issuesByEditorId: [Issue!]!',
    'userByAuthorId',
    true,
  ],
  ['reporter: User', 'backlog', '', 'reporter', true],
  ['reporter: User, createdBy: User', 'issues', 'latestIssue: Issue', 'reporter', true],
  ['reporter: User', 'favoriteIssues', '', 'reporter', false],
  ['reporter: User, owner: User', 'issues', '', 'owner', false],
])(
  'with %s, the items of %s (%s) point back by %s: %s',
  async (ends, field, others, back, expected) => {
    const m = mocker(
      `type Issue { id: ID!, ${ends} } type User { id: ID!, ${field}: [Issue!]!, ${others} } type Query { user(id: ID!): User }`,
    )
    const { user } = await m.data(`{ user(id: 1) { items: ${field} { back: ${back} { id } } } }`)
    expect(user.items.map(({ back }) => back.id === '1')).toEqual([expected, expected])
  },
)

test('many people may have one company, which has one owner', () => {
  const { store } = mocker(
    'type Company { id: ID!, owner: Person } type Person { id: ID!, company: Company } type Query { a: Int }',
  )
  for (const id of [1, 2]) store.set('Person', id, { company: { id: 1 } })
  expect(store.get('Person', 1).company.id).toBe('1')
})

describe('a tree', () => {
  const schema =
    'type Box { id: ID!, parent: Box, children: [Box!]! } type Query { box(id: ID!): Box }'

  test('of rows has a top', async () => {
    const m = mocker(schema, {
      data: { Box: [{ id: 1 }, { id: 2, parent: { id: 1 } }, { id: 3, parent: { id: 1 } }] },
    })
    expect(
      (await m.data('{ box(id: 1) { parent { id } children { id children { id } } } }')).box,
    ).toEqual({
      parent: null,
      children: [
        { id: '2', children: [] },
        { id: '3', children: [] },
      ],
    })
  })

  test('that is generated has one too', () => {
    let [box, height] = [mocker(schema).store.set('Box', 1, {}), 0]
    for (; box.parent && height < 50; height++) {
      expect(idsOf(box.parent.children)).toContain(box.id)
      box = box.parent
    }
    expect(height).toBe(10)
  })
})

describe('a one-to-one child with a key alone', () => {
  const schema = `type Boat { id: ID!, hull: Hull } type Hull { id: ID!, boatId: ID }
    type Query { boat(id: ID!): Boat, hull(id: ID!): Hull }`
  const hullOf = async (m) => (await m.data('{ boat(id: 7) { hull { id boatId } } }')).boat.hull

  test('points back when it is generated', async () => {
    expect((await hullOf(mocker(schema))).boatId).toBe('7')
  })

  test.each([
    ['the holder', (store) => store.set('Boat', 7, { hull: { id: 3 } })],
    ['the key', (store) => store.set('Hull', 3, { boatId: 7 })],
    [
      'a row',
      (store) =>
        store.setRows('Hull', [
          { id: 2, boatId: 1 },
          { id: 3, boatId: 7 },
        ]),
    ],
  ])('agrees at both ends once %s is set', async (_, set) => {
    const m = mocker(schema)
    set(m.store)

    expect(await hullOf(m)).toEqual({ id: '3', boatId: '7' })
  })
})

describe('key fields that are foreign keys', () => {
  const schema = `type Kite { id: ID!, entries: [Entry!]! } type Show { id: ID! }
    type Entry { kiteId: ID!, showId: ID!, kite: Kite!, show: Show! }
    type Query { kite(id: ID!): Kite, entries: [Entry!]!, entry(kiteId: ID!, showId: ID!): Entry }`
  const keyFields = { Entry: ['kiteId', 'showId'] }
  const ENTRY = '{ kiteId showId kite { id } show { id } }'
  const entry = (kiteId, showId) => ({ kiteId, showId, kite: { id: kiteId }, show: { id: showId } })

  test.each([
    ['keys', { kiteId: 3, showId: 9 }],
    ['relations', { kite: { id: 3 }, show: { id: 9 } }],
  ])('agree with their relations in a row that gives its %s', async (_, row) => {
    const m = mocker(schema, { keyFields, data: { Entry: [{ kiteId: 1, showId: 8 }, row] } })

    expect(
      await m.data(`{ kite(id: 3) { entries ${ENTRY} } entry(kiteId: 3, showId: 9) ${ENTRY} }`),
    ).toEqual({ kite: { entries: [entry('3', '9')] }, entry: entry('3', '9') })
  })

  test('name the holder and a row when they are generated', async () => {
    const m = mocker(schema, { keyFields, data: { Show: [{ id: 8 }, { id: 9 }] } })
    const { entries } = (await m.data(`{ kite(id: 3) { entries ${ENTRY} } }`)).kite

    expect(entries.toSorted((a, b) => a.showId - b.showId)).toEqual([
      entry('3', '8'),
      entry('3', '9'),
    ])
  })
})

describe.each([
  ['[Label!]!', 'labels { id }', (labels) => labels],
  ['LabelConnection!', 'labels { nodes { id } }', (labels) => labels.nodes],
])('labelIds agrees with labels: %s', (type, selection, itemsIn) => {
  const schema = `type Label { id: ID! } type LabelConnection { nodes: [Label!]! }
    type Issue { id: ID!, labelIds: [ID!]!, labels: ${type} } type Query { issue(id: ID!): Issue }
    type Mutation { updateIssue(id: ID!, labelIds: [ID!], addedLabelIds: [ID!]): Issue
      issueRemoveLabel(id: ID!, labelId: ID!): Issue, deleteLabel(id: ID!): ID }`
  const both = async (m) => {
    const { issue } = await m.data(`{ issue(id: 1) { labelIds ${selection} } }`)
    expect(idsOf(itemsIn(issue.labels))).toEqual(issue.labelIds)
    return issue.labelIds
  }

  test('when both are generated, or a factory gives either', async () => {
    expect(await both(mocker(schema))).toHaveLength(2)
    for (const Issue of [{ labelIds: ['a'] }, { labels: [{ id: 'a' }] }])
      expect(await both(mocker(schema, { factories: { Issue } }))).toEqual(['a'])
  })

  test('unless an option empties it', async () => {
    const m = mocker(schema, { nullFields: ['labelIds'] })
    expect(await m.data('{ issue(id: 1) { labelIds } }')).toEqual({ issue: { labelIds: [] } })
  })

  test("when a factory's ids have been changed since", async () => {
    const m = mocker(schema, { factories: { Issue: { labelIds: ['a', 'b'] } } })
    await m.data('mutation { issueRemoveLabel(id: 1, labelId: "a") { id } }')
    expect(await both(m)).toEqual(['b'])
    m.store.set('Issue', 1, { labels: [{ id: 'd' }] })
    expect(await both(m)).toEqual(['d'])
  })

  test('after a label is deleted', async () => {
    const m = mocker(schema)
    await m.data(
      'mutation { updateIssue(id: 1, labelIds: ["a", "b"]) { id } deleteLabel(id: "a") }',
    )
    expect(await both(m)).toEqual(['b'])
  })

  test('after each change to either', async () => {
    const m = mocker(schema)
    for (const [call, ids] of [
      ['updateIssue(id: 1, labelIds: ["a", "b"])', ['a', 'b']],
      ['updateIssue(id: 1, addedLabelIds: ["c"])', ['a', 'b', 'c']],
      ['issueRemoveLabel(id: 1, labelId: "a")', ['b', 'c']],
      ['updateIssue(id: 1, labelIds: [])', []],
    ]) {
      await m.data(`mutation { ${call} { id } }`)
      expect(await both(m)).toEqual(ids)
    }
    m.store.set('Issue', 1, { labels: [{ id: 'd' }] })
    expect(await both(m)).toEqual(['d'])
  })
})

test.each(['clubId club { id } showIds shows { id }', 'club { id } clubId shows { id } showIds'])(
  'a function may give a key from its relation: %s',
  async (selection) => {
    const Kite = {
      clubId: ({ self }) => self.club.id,
      showIds: ({ self }) => idsOf(self.shows),
    }
    const { kite } = await mocker(
      `type Club { id: ID! } type Show { id: ID! } type Query { kite: Kite }
      type Kite { id: ID!, club: Club!, clubId: ID!, shows: [Show!]!, showIds: [ID!]! }`,
      { factories: { Kite } },
    ).data(`{ kite { ${selection} } }`)

    expect([kite.clubId, kite.showIds]).toEqual([kite.club.id, idsOf(kite.shows)])
  },
)

test('a list of UUIDs does not repeat ids that are numbers', async () => {
  const { kite } = await mocker(`scalar UUID type Show { id: Int! } type Query { kite: Kite }
    type Kite { shows: [Show!]!, showIds: [UUID!]! }`).data('{ kite { showIds } }')

  expect(kite.showIds).toEqual(Array(2).fill(expect.stringMatching(/^[\da-f-]{36}$/)))
})
