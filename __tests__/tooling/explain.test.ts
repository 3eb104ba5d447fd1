import { expect, test } from 'vitest'
import { binary, CLI, node, project } from './processes'

const schema = `enum State { OPEN CLOSED } enum Order { TITLE_ASC RELEVANCE } input Text { eq: String, soundsLike: String }
  input Where { title: Text, or: [Where!] } input TicketInput { title: String, groupId: ID, captcha: String }
  type Ticket { id: ID!, title: String!, state: State!, group: Group, groupId: ID } type Group { id: ID!, tickets: [Ticket!]!, ticketCount: Int! }
  type Meta { totalCount: Int! } type TicketPage { data: [Ticket!]!, meta: Meta! }
  type Query { tickets(state: State, near: String, search: String, where: Where, orderBy: Order, page: Int): TicketPage!, ticket(id: ID!): Ticket }
  type Mutation { createTicket(input: TicketInput!): Ticket, addTicketToGroup(groupId: ID!, ticketId: ID!): Group, ping: Boolean }
  type Subscription { ticketDeleted: Ticket }`
const explain = (...args) =>
  node([CLI, 'explain', '--schema', 'schema.graphql', ...args], {
    cwd: project({ 'schema.graphql': schema }),
  })

test.each([
  [
    'Query.tickets',
    `Query.tickets: a page of Ticket
  has its items in data
  keeps in step meta.totalCount (total)
  filters by state, where.title, where.or
  searches by search
  sorts by orderBy
  pages by page
  gains each Ticket that is created
  ignores near, orderBy: RELEVANCE, the operator soundsLike`,
  ],
  [
    'Mutation.createTicket',
    `Mutation.createTicket: creates Ticket
  sets input.title, input.groupId
  ignores input.captcha`,
  ],
  [
    'Group',
    `Group
  id: identifies a Group
  tickets: a list of Ticket, the other end of Ticket.group
  ticketCount: counts tickets

Everything is understood.`,
  ],
])('explain tells what is recognised in %s', (target, text) => {
  expect(explain(target)).toMatchObject({ status: 0, stdout: `${text}\n` })
})

test('without a field, it sums up the root fields and what is not understood', () => {
  expect(explain().stdout).toBe(`Query
  tickets: a page of Ticket
  ticket: a lookup of Ticket

Mutation
  createTicket: creates Ticket
  addTicketToGroup: adds Ticket to Group.tickets
  ping: succeeds, and changes nothing

Subscription
  ticketDeleted: one Ticket, an event that deletes its object

Not understood
  Query.tickets: ignores near, orderBy: RELEVANCE
  Mutation.createTicket: ignores input.captcha
  Mutation.ping: what it does
  In filters, the operators soundsLike
`)
})

test.each([
  ['Query.tikets', 1, 'Query has no field "tikets". Did you mean "tickets"?'],
  ['Tiket.title', 1, 'Did you mean "Ticket"?'],
  ['tickets', 1, 'Did you mean "Query.tickets"?'],
  ['State', 1, 'State has no fields to explain'],
  ['Query.tickets.data', 2, 'is neither Type nor Type.field'],
])('%s is refused', (target, status, message) => {
  expect(explain(target)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})

test("a failed test's report names the arguments that were ignored", () => {
  const cwd = project({
    'schema.graphql': schema,
    'vitest.config.js': "export default { test: { setupFiles: ['./setup.js'] } }",
    'setup.js':
      "import { setupAutomocker } from 'apollo-automock/vitest'\nsetupAutomocker({ schema: './schema.graphql', data: { Ticket: [] } })",
    'a.test.js': `import { execute } from 'apollo-automock'
      import { test } from 'vitest'
      test('fails', async () => {
        await execute('query Near { tickets(state: OPEN, near: "Oslo", orderBy: RELEVANCE, where: { or: [{ title: { soundsLike: "a" } }] }) { data { id } } }')
        throw new Error('Not on screen')
      })`,
  })
  const [{ assertionResults }] = JSON.parse(
    node([binary('vitest/vitest.mjs'), 'run', '--reporter=json'], { cwd }).stdout,
  ).testResults
  expect(assertionResults[0].failureMessages[0]).toContain(`(see \`npx apollo-automock explain\`):
  Query.tickets(orderBy), in query Near
  Query.tickets(near), in query Near
  Query.tickets(where.or.title.soundsLike), in query Near`)
})

test('without --schema, it finds the schema as init does', () => {
  const cwd = project({ 'schema.graphql': 'type Kite { id: ID! } type Query { kites: [Kite!]! }' })

  expect(node([CLI, 'explain', 'Query.kites'], { cwd }).stdout).toContain('list of Kite')
})
