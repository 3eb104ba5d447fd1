import assert from 'node:assert/strict'
import { test } from 'node:test'
import { ApolloClient, gql, InMemoryCache } from '@apollo/client'
import { SchemaLink } from '@apollo/client/link/schema'
import { ApolloServer } from '@apollo/server'
import { startStandaloneServer } from '@apollo/server/standalone'
import { mockSchema } from 'apollo-automock/schema'
import { createSchema, createYoga } from 'graphql-yoga'

const typeDefs = `
  type Author { id: ID!, name: String! }
  type Book { id: ID!, title: String!, lentTo: String!, author: Author! }
  type Query { book(id: ID!): Book! }`

// Books are built. Their authors are not yet.
const resolvers = {
  Query: { book: async (_, { id }) => ({ id, title: 'Emma' }) },
  Book: { lentTo: (book, _, { reader }) => `${reader} has ${book.title}` },
}
const options = { factories: { Author: { name: 'Jane Austen' } } }
const query = '{ book(id: 1) { title lentTo author { name } } }'
const context = async () => ({ reader: 'Ada' })
const request = {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ query }),
}

function assertPartlyReal({ data: { book } }) {
  assert.deepEqual(
    [book.title, book.lentTo, book.author.name],
    ['Emma', 'Ada has Emma', 'Jane Austen'],
  )
}

test('Apollo Server runs the resolvers, and mocks the rest', async (t) => {
  const server = new ApolloServer({ schema: mockSchema(typeDefs, { resolvers, ...options }) })
  const { url } = await startStandaloneServer(server, {
    context,
    listen: { port: 0, host: '127.0.0.1' },
  })
  t.after(() => server.stop())

  assertPartlyReal(await (await fetch(url, request)).json())
})

test("Yoga keeps a schema's own resolvers", async () => {
  const real = createSchema({ typeDefs, resolvers })
  const yoga = createYoga({
    schema: mockSchema(real, { preserveResolvers: true, ...options }),
    context,
  })

  assertPartlyReal(await (await yoga.fetch('http://localhost/graphql', request)).json())
})

test('SchemaLink takes the same schema', async () => {
  const link = new SchemaLink({ schema: mockSchema(typeDefs, { resolvers, ...options }), context })

  assertPartlyReal(
    await new ApolloClient({ cache: new InMemoryCache(), link }).query({ query: gql(query) }),
  )
})
