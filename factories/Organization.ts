import { defineFactory } from 'apollo-automock'
import type { Organization } from '../schema/types'

// The pinned id makes this the one organization that everybody belongs to.
export default defineFactory<Organization>(() => ({
  id: 1,
  name: 'Example Ltd',
  domain: 'example.com',
}))
