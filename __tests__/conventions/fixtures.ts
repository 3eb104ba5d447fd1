import { mocker } from '../support'

export const base = `
  type Team { id: ID!, name: String! }
  type User { id: ID!, name: String!, age: Int, team: Team, boss: User!, teams: [Team!]! }
  input UserInput { id: ID, name: String, age: String, teamId: ID, teamIds: [ID!] }
  type Query { user(id: ID!): User, users: [User!]!, admins: [User!]! }`

export const kite = 'type Kite { id: ID!, name: String!, span: Int! }'

export const clubs = `${kite} type Club { id: ID!, name: String!, kites: [Kite!]!, spareKites: [Kite!]! } type Query { club(id: ID!): Club, kite(id: ID!): Kite, kites: [Kite!]! }`

export const data = {
  Kite: [
    { id: 1, name: 'Box', span: 10 },
    { id: 2, name: 'Arch', span: 30 },
  ],
}

export const withClub = (mutations) => {
  const m = mocker(`${clubs} type Mutation { ${mutations} }`)
  m.store.set('Club', 1, { name: 'Gulls', kites: [{ id: 1 }], spareKites: [] })
  return m
}
