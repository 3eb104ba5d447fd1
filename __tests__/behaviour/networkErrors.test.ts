import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client/core'
import { expect, test } from 'vitest'
import { mocker, networkErrorOf, rejection } from '../support'

const schema = 'type Query { a: Int } type Mutation { m: Int } type Subscription { s: Int }'
const query = gql`
  query A {
    a
  }
`

test.each([
  { status: 200, body: '<html>Sign in</html>' },
  { status: 200, body: { message: 'Not GraphQL' } },
  { status: 200, body: { data: { a: 1 } } },
  { status: 204 },
  { status: 400, body: '{"errors":[{"message":"Bad"}]}' },
  { status: 500, body: { data: { a: 1 }, errors: [{ message: 'Partly' }] } },
  new DOMException('Timed out', 'TimeoutError'),
])('the link gives what HttpLink gives for %j', async (failure) => {
  const m = mocker(schema)
  m.mockGraphQLNetworkError(query, failure)
  const http = new ApolloClient({
    cache: new InMemoryCache(),
    link: new HttpLink({ uri: '/graphql', fetch: m.fetch }),
  })
  const outcomeOf = (client) =>
    client.query({ query }).then(
      ({ data }) => data,
      (error) => {
        const { name, message, statusCode, bodyText, result } = networkErrorOf(error)
        return { name, message, statusCode, bodyText, result }
      },
    )
  expect(await outcomeOf(m.createMockClient())).toEqual(await outcomeOf(http))
})

test("another realm's DOMException, such as jsdom's, is a network error", async () => {
  const m = mocker(schema)
  const failure = { [Symbol.toStringTag]: 'DOMException', name: 'AbortError', message: 'Aborted' }
  m.mockGraphQLNetworkError(query, failure)
  expect(await rejection(m.execute(query))).toBe(failure)
})

test('a refused batch runs none of its operations', async () => {
  const m = mocker(schema)
  const body = JSON.stringify([
    { query: 'mutation { m }' },
    { query: '{' },
    { query: 'subscription { s }' },
  ])
  const response = await m.fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  })
  expect([response.status, m.getGraphQLMockCalls(), m.takeAutomockErrors()]).toEqual([406, [], []])
})
