import { defineFactory } from 'apollo-automock'
import type { User } from '../schema/types'

// Dependent fields: functions read the others through `self`, after any override or mutation.
export default defineFactory<User>(({ faker }) => ({
  firstname: faker.person.firstName(),
  lastname: faker.person.lastName(),
  fullname: ({ self }) => `${self.firstname} ${self.lastname}`,
  login: ({ self }) => `${self.firstname}.${self.lastname}`.toLowerCase(),
  email: ({ self }) => `${self.login}@example.com`,
  active: true,
}))
