import { defineFactory } from 'apollo-automock'
import type { TicketArticle } from '../schema/types'

// Closing a cycle: an article reached through a ticket points back at that very ticket.
export default defineFactory<TicketArticle>(({ parent, variables }) => {
  const ticketId = parent?.__typename === 'Ticket' ? parent.id : variables.ticketId
  return { internal: false, ticket: typeof ticketId === 'string' ? { id: ticketId } : undefined }
})
