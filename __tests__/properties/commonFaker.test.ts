import { en } from '@faker-js/faker'
import { createAutomocker } from 'apollo-automock'
import { expect, test } from 'vitest'

const schema = `
  scalar JSON
  type Tag { name: String }
  type Kite { name: String }
  type User {
    id: ID!, firstName: String, lastName: String, name: String, username: String, email: String
    title: String, description: String, html: String, slug: String, url: String, uuid: String
    version: String, other: String, settings: JSON, tag: Tag, kite: Kite
  }
  type Query { users: [User!]! }`

const query = `{ users { firstName lastName name username email title description html slug url uuid
  version other settings tag { name } kite { name } } }`

// With a locale, faker itself makes every value.
test.each(['any', 'typical'])(
  "common values are faker's own, though it is not asked for them (%s)",
  async (values) => {
    const options = { schema, values, listLength: 5000 }
    const { data } = await createAutomocker(options).execute(query)
    const byFaker = await createAutomocker({ ...options, locale: en }).execute(query)
    expect(data.users.some(({ lastName }) => lastName.includes("'"))).toBe(true)
    expect(data).toEqual(byFaker.data)
  },
)
