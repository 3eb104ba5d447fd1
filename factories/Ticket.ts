import { defineFactory } from 'apollo-automock'
import type { Ticket } from '../schema/types'

// Predictable fields: tickets are numbered in the order in which a test meets them.
export default defineFactory<Ticket>(({ faker, sequence }) => ({
  number: 1000 + sequence,
  title: `${faker.commerce.productName()} ${faker.helpers.arrayElement(['is broken', 'never arrived', 'needs a refund'])}`,
}))
