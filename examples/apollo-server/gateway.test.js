import assert from 'node:assert/strict'
import { test } from 'node:test'
import { ApolloGateway, IntrospectAndCompose } from '@apollo/gateway'
import { ApolloServer } from '@apollo/server'
import { startStandaloneServer } from '@apollo/server/standalone'
import { mockSchema } from 'apollo-automock/schema'
import { startMockServer } from 'apollo-automock/server'

process.env.APOLLO_TELEMETRY_DISABLED = 'true'

const federated = (sdl) => `
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@external", "@requires"])
  ${sdl}`
const catalogue = federated(`
  type Book @key(fields: "isbn") { isbn: String!, title: String!, pages: Int! @mock(min: 100, max: 400) }
  type Query { books: [Book!]! }`)
const reviews = federated(`
  type Book @key(fields: "isbn") {
    isbn: String!
    pages: Int! @external
    minutes: Int! @requires(fields: "pages")
    reviews: [Review!]!
  }
  type Review { id: ID!, book: Book! }`)

test('a gateway composes two mocked subgraphs, and joins their books', async (t) => {
  // One is a mock server, and the other an Apollo Server with a mocked schema.
  const first = await startMockServer({ schema: catalogue, listLength: 3 })
  t.after(() => first.close())
  const schema = mockSchema(reviews, { resolvers: { Book: { minutes: ({ pages }) => pages * 2 } } })
  const second = new ApolloServer({ schema })
  const { url } = await startStandaloneServer(second, { listen: { port: 0, host: '127.0.0.1' } })
  t.after(() => second.stop())
  const subgraphs = [
    { name: 'catalogue', url: first.url },
    { name: 'reviews', url },
  ]
  const gateway = new ApolloServer({
    gateway: new ApolloGateway({ supergraphSdl: new IntrospectAndCompose({ subgraphs }) }),
  })
  t.after(() => gateway.stop())

  const { body } = await gateway.executeOperation({
    query: '{ books { title pages minutes reviews { book { title } } } }',
  })

  const { data, errors } = body.singleResult
  assert.equal(errors, undefined)
  assert.equal(data.books.length, 3)
  for (const { title, pages, minutes, reviews } of data.books) {
    assert.equal(minutes, pages * 2)
    assert.deepEqual(
      reviews.map(({ book }) => book.title),
      [title, title],
    )
  }
})
