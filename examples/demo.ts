import { createAutomocker } from 'apollo-automock'
import { print, type DocumentNode } from 'graphql'
import Organization from '../factories/Organization'
import Ticket from '../factories/Ticket'
import TicketPriority from '../factories/TicketPriority'
import User from '../factories/User'
import { TicketDocument, TicketUpdateDocument, TicketUpdatesDocument } from '../schema/operations'

const automocker = createAutomocker({
  schema: './schema/graphql_introspection.json',
  factories: { Organization, Ticket, TicketPriority, User },
  ids: 'gid://helpdesk/{type}/{id}',
})
const variables = { ticketId: '7' }

function show(title: string, cause: string | DocumentNode, answer: unknown): void {
  const text = typeof cause === 'string' ? cause : print(cause)
  console.log(`\n=== ${title} ===\n\n${text}\n\n${JSON.stringify(answer, null, 2)}`)
}

show(
  '1. An operation, and its generated answer',
  TicketDocument,
  await automocker.execute(TicketDocument, variables),
)

automocker.mockGraphQLResult(TicketDocument, { ticket: { title: 'Printer on fire' } })
show(
  '2. An override: one field changes, and the rest stay as they were',
  "mockGraphQLResult(TicketDocument, { ticket: { title: 'Printer on fire' } })",
  await automocker.execute(TicketDocument, variables),
)

show(
  '3. A mutation with no mock: it finds ticket 7 and applies { state: PENDING }',
  TicketUpdateDocument,
  await automocker.execute(TicketUpdateDocument, { ...variables, input: { state: 'PENDING' } }),
)

automocker
  .createMockClient()
  .subscribe({ query: TicketUpdatesDocument, variables })
  .subscribe(({ data }) =>
    show(
      '4. A subscription event, as Apollo Client receives it',
      "trigger({ ticketUpdates: { ticket: { state: 'CLOSED' } } })",
      data,
    ),
  )
await automocker
  .getGraphQLSubscriptionHandler(TicketUpdatesDocument)
  .trigger({ ticketUpdates: { ticket: { state: 'CLOSED' } } })
await automocker.reset()
