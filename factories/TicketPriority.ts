import { defineFactory, getIdFromGraphQLId } from 'apollo-automock'
import type { TicketPriority } from '../schema/types'

const PRIORITIES = [
  { id: 1, name: 'low', color: '#8a9ba8' },
  { id: 2, name: 'normal', color: '#2d72d2' },
  { id: 3, name: 'high', color: '#cd4246' },
]

// A fixed set of variants: each has its own id, so no fourth priority is ever generated.
export default defineFactory<TicketPriority>(({ faker, defaults }) => {
  const id = defaults.id && getIdFromGraphQLId(defaults.id)
  const named = PRIORITIES.find((priority) => priority.id === id || priority.name === defaults.name)
  return named ?? faker.helpers.arrayElement(PRIORITIES)
})
