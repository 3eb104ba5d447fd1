import { createAutomocker } from 'apollo-automock'
import { describe, expect, test } from 'vitest'
import { mocker } from '../support'
import { between, refused, things, valuesOf } from '../things'

const typical = { values: 'typical' }
const types = `scalar BigInt scalar Decimal scalar DateTime scalar JSON scalar FilterValues type Person { id: ID! }
  enum State { ACTIVE DELETED PENDING } enum Stage { ARCHIVED BUILD TEST UNKNOWN }
  enum Currency { EUR USD } enum Permission { READ WRITE } enum Role { ADMIN BANNED EDIT VOTE }`
const is = (expected) => (value) => JSON.stringify(value) === JSON.stringify(expected)
const isYearsAhead = (value) => new Date(value) > new Date('2034-01-01')

test.each([
  ['deletedAt: DateTime', is(null)],
  ['archivedBy: Person', is(null)],
  ['cancellationReason: String', is(null)],
  ['errorMessage: String', is(null)],
  ['lastError: String!', is('')],
  ['warnings: [String!]!', is([])],
  ['errorCount: Int!', is(0)],
  ['hidden: Boolean', is(false)],
  ['isReadOnly: Boolean', is(false)],
  ['maintenanceModeEnabled: Boolean', is(false)],
  ['needsSetup: Boolean', is(false)],
  ['isNotAvailable: Boolean', is(false)],
  ['hasNextPage: Boolean', is(false)],
  ['isActive: Boolean', is(true)],
  ['viewerCanEditArchived: Boolean', is(true)],
  ['editable: Boolean', is(true)],
  ['state: State', is('ACTIVE')],
  ['stage: Stage', /^(?:BUILD|TEST)$/],
  ['permissions: [Permission!]!', is(['READ', 'WRITE'])],
  ['roles: [Role!]', (roles) => roles.toSorted().join() === 'ADMIN,EDIT,VOTE'],
  ['createdBy: Person', (person) => !!person?.id],
  ['merged_into_id: ID', is(null)],
  ['deathDate: String', is(null)],
  ['name: String', /^\p{Lu}\S+ \p{Lu}\S+$/u],
  ['featureFlags: [Stage!]!', (flags) => flags.length === 4],
  ['disputeLostAt: DateTime', is(null)],
  ['values: FilterValues!', is({})],
  ['parent: Thing', is(null)],
  ['parentId: ID', is(null)],
  ['visitCount: BigInt', between(1, 20)],
  ['price: Decimal', between(5, 200)],
  ['taxRate: Float', between(1, 25)],
  ['fractionDigits: Int', is(2)],
  ['httpStatus: Int', is(200)],
  ['birthYear: Int', between(1990, 2024)],
  ['"From 200 to 300." level: Int', between(200, 300)],
  ['expiresAt: DateTime', isYearsAhead],
  ['validUntil: String', isYearsAhead],
  ['expiresAt: Int', (value) => isYearsAhead(value * 1000)],
  ['expiryYear: String', between(2035, 2037)],
  ['currency: Currency', is('USD')],
  ['currencyCode: String', is('USD')],
  ['dateDeleted: String', is(null)],
  ['notFound: Boolean', is(false)],
  ['endDate: String', isYearsAhead],
  ['settings: JSON', is({})],
  ['status: String', /^\w+$/],
  ['provider: String', /^\w+$/],
  [`"The service (e.g., 'chat', 'mail')." service: String`, /^(?:chat|mail)$/],
  ['caption: String', / .+\.$/],
  ['repoName: String', /^[a-z-]+$/],
])('a healthy account has a fitting %s', async (field, judge) => {
  const [, name, type] = /(\w+): (\S+)$/.exec(field)
  const selection = /Person|Thing/.test(type) ? `${name} { id }` : name
  const found = await things(`${types} type Thing { id: ID! ${field} }`, selection, typical)
  expect(
    refused(
      found.map((thing) => thing[name]),
      judge,
    ),
  ).toEqual([])
})

test.each([
  ['Permissions', 'invoicesVoid: Boolean', is(true)],
  ['Permissions', 'readOnly: Boolean', is(false)],
  ['DeletedItem', 'deletedAt: String', /^\d{4}-/],
  ['SyncError', 'errorMessage: String', / /],
  ['UserSettings', 'locale: String', is('en-US')],
  ['Tag', 'name: String', /^\p{Lu}\S+$/u],
  ['Attachment', 'name: String', /\.pdf$/],
  ['Repository', 'name: String', /^[a-z-]+$/],
])('a type has its say: %s { %s }', async (type, field, judge) => {
  const [name] = field.split(':')
  const found = await things(
    `type ${type} { id: ID! ${field} } type Thing { it: ${type} }`,
    `it { ${name} }`,
    typical,
  )
  expect(
    refused(
      found.map(({ it }) => it[name]),
      judge,
    ),
  ).toEqual([])
})

test('permissions that are objects are all granted too', async () => {
  const grants = `${types} type UserPermission { code: Permission!, name: String } type Thing { userPermissions: [UserPermission!] }`
  const [{ userPermissions }] = await things(grants, 'userPermissions { code }', typical)
  expect(userPermissions).toEqual([{ code: 'READ' }, { code: 'WRITE' }])
})

test('values that tell items apart still do', async () => {
  const keyFields = { Thing: 'currencyCode' }
  const found = await things('type Thing { currencyCode: String!, locale: String }', 'locale', {
    ...typical,
    keyFields,
    listLength: 5,
  })
  expect([found.length, new Set(found.map(({ locale }) => locale)).size > 1]).toEqual([5, true])
})

test('what no rule knows still varies, and the default is as it was', async () => {
  expect(new Set(await valuesOf('isSquare: Boolean', '', typical)).size).toBe(2)
  expect(await valuesOf('hidden: Boolean', '', { values: 'any' })).toContain(true)
  expect(() => createAutomocker({ schema: 'type Query { a: Int }', values: 'typcal' })).toThrow(
    /"typical"/,
  )
})

test('filters, holders and factories beat typical values', async () => {
  const m = mocker(
    `${types} type Folder { id: ID!, hidden: Boolean, state: State, deletedAt: DateTime, parent: Folder, children: [Folder!]! }
     type Query { folders(hidden: Boolean, state: State): [Folder!]! }`,
    { ...typical, factories: { Folder: { deletedAt: '2024-01-01' } } },
  )
  const { folders } = await m.data(
    '{ folders(hidden: true, state: DELETED) { id hidden state deletedAt children { parent { id } } } }',
  )
  const [{ id }] = folders
  expect(folders[0]).toEqual({
    id,
    hidden: true,
    state: 'DELETED',
    deletedAt: '2024-01-01',
    children: [{ parent: { id } }, { parent: { id } }],
  })
})

describe('a list of a union', () => {
  const schema = `${['A', 'B', 'C', 'D'].map((name) => `type ${name} { id: ID! }`).join(' ')}
    union Item = A | B | C | D
    type Edge { node: Item! } type ItemConnection { edges: [Edge!]!, totalCount: Int! }
    type Board { id: ID!, items: [Item!]!, itemCount: Int!, feed(first: Int): ItemConnection!, pinned: Item }
    type Query { board: Board! }`
  const item = '{ __typename ... on B { id } ... on D { id } }'
  const typesIn = (data) => [...new Set(JSON.stringify(data).match(/(?<=")[A-D](?=")/g))].sort()

  test.each([
    `items ${item}`,
    `itemCount items ${item}`,
    `feed(first: 20) { totalCount edges { node ${item} } }`,
  ])('holds the members that the operation selects: %s', async (selection) => {
    const m = mocker(schema, { ...typical, listLength: 20 })
    expect(typesIn(await m.data(`{ board { ${selection} } }`))).toEqual(['B', 'D'])
  })

  test('keeps its objects for an operation that selects others', async () => {
    const m = mocker(schema, { ...typical, listLength: 20 })
    const selecting = (member) =>
      m.data(
        `{ board { items { __typename ... on ${member} { id } } pinned { __typename ... on ${member} { id } } } }`,
      )
    expect([typesIn(await selecting('C')), typesIn(await selecting('A'))]).toEqual([['C'], ['C']])
  })
})

test("a few factories hold an app's shell together", async () => {
  const m = mocker(
    `type Organization { id: ID!, name: String!, viewerCanEdit: Boolean! } type Membership { id: ID!, organization: Organization! }
     type User { id: ID!, login: String!, memberships: [Membership!]! }
     type Query { currentUser: User, user(id: ID!): User, organization: Organization! }`,
    {
      ...typical,
      factories: {
        Query: { currentUser: { id: 1 } },
        User: ({ defaults }) => (defaults.id === '1' ? { login: 'ada' } : {}),
        Organization: { id: 1, name: 'Acme' },
      },
    },
  )
  const acme = { id: '1', name: 'Acme', viewerCanEdit: true }
  const organization = 'organization { id name viewerCanEdit }'
  expect(
    await m.data(
      `{ user(id: 1) { login } currentUser { login memberships { ${organization} } } ${organization} }`,
    ),
  ).toEqual({
    user: { login: 'ada' },
    currentUser: { login: 'ada', memberships: [{ organization: acme }, { organization: acme }] },
    organization: acme,
  })
  m.mockGraphQLType('*', { viewerCanEdit: false })
  expect((await m.data(`{ ${organization} }`)).organization.viewerCanEdit).toBe(false)
})

describe('objects that screens join', () => {
  const schema = `
    type Organization { id: ID!, slug: String! }
    type CurrentOrganization { id: ID!, slug: String!, plan: String }
    type Membership { id: ID!, organization: Organization! }
    type Channel { id: ID!, name: String! }
    type Listing { id: ID!, channel: Channel! }
    type Query {
      organization: CurrentOrganization
      memberships: [Membership!]!
      channels: [Channel!]!
      listings: [Listing!]!
    }
    type Mutation { createChannel(name: String!): Channel! }`
  const listings = '{ listings { channel { id name } } channels { id name } }'

  test("the user's organization is the current one", async () => {
    const { memberships, organization } = await mocker(schema, typical).data(
      '{ memberships { organization { id slug } } organization { id slug } }',
    )

    expect(memberships).toEqual([{ organization }, { organization }])
  })

  test('unless a factory pins another', async () => {
    const m = mocker(schema, { ...typical, factories: { Organization: { id: 3 } } })

    const { memberships } = await m.data('{ memberships { organization { id } } }')

    expect(memberships[0].organization.id).toBe('3')
  })

  test('a list with no arguments holds all that relations point at, and they stay', async () => {
    const m = mocker(schema, { ...typical, listLength: 3 })

    const before = await m.data(listings)
    await m.data('mutation { createChannel(name: "Web") { id } }')

    expect(before.listings.map(({ channel }) => channel)).toEqual(before.channels)
    expect((await m.data(listings)).listings).toEqual(before.listings)
  })

  test('objects that a mock describes stay apart', async () => {
    const m = mocker(schema, { ...typical, listLength: 1 })
    await m.data(listings)
    const given = ['A', 'B'].map((name) => ({ channel: { name } }))
    m.mockGraphQLResult('listings', { listings: given })

    expect((await m.data(listings)).listings).toMatchObject(given)
  })
})
