import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client/core'
import * as Apollo from '@apollo/client/core'
import { GraphQLError } from 'graphql'
import { describe, expect, test } from 'vitest'
import { graphQLErrorsOf, isApollo3, mocker, networkErrorOf, rejection } from '../support'
import { library } from '../library'

const query = Apollo.gql`query Featured { featured { title rating } }`

const schema = 'type Query { a: Int } type Mutation { m: Int } type Subscription { s: Int }'

const aQuery = gql`
  query A {
    a
  }
`

describe('GraphQL errors', () => {
  test('mockGraphQLError sends errors and no data', async () => {
    const m = mocker(library)
    const errors = [{ message: 'No', extensions: { code: 'FORBIDDEN' }, path: ['featured'] }]
    const mock = m.mockGraphQLError(query, errors)
    expect(graphQLErrorsOf(await rejection(m.createMockClient().query({ query })))).toEqual(errors)
    expect(mock.getCalls()).toMatchObject([{ result: null, errors }])
  })

  test('`errors` go beside the data', async () => {
    const m = mocker(library)
    m.mockGraphQLResult(query, { featured: { title: 'Emma' } }, { errors: 'Partly stale' })
    expect(await m.execute(query)).toMatchObject({
      data: { featured: { title: 'Emma' } },
      errors: [{ message: 'Partly stale' }],
    })
  })

  test('a failing field gives partial data, a path and extensions, and is not stored', async () => {
    const m = mocker(library)
    const rating = new GraphQLError('Down', { extensions: { code: 'UNAVAILABLE' } })
    m.mockGraphQLResult(query, { featured: { title: 'Emma', rating } }, { times: 1 })
    const result = await m.createMockClient().query({ query, errorPolicy: 'all' })
    expect(result.data.featured).toMatchObject({ title: 'Emma', rating: null })
    expect(graphQLErrorsOf(result)).toEqual([
      { message: 'Down', path: ['featured', 'rating'], extensions: { code: 'UNAVAILABLE' } },
    ])
    expect((await m.data(query)).featured.rating).toEqual(expect.any(Number))
  })

  test.each([
    [
      '{ featured { a: author { name } } }',
      { featured: { a: { name: new Error('No') } } },
      { featured: null },
      ['featured', 'a', 'name'],
    ],
    [
      '{ books { title } }',
      { books: [{}, { title: new Error('No') }] },
      null,
      ['books', 1, 'title'],
    ],
    [
      '{ featured { tags } }',
      { featured: { tags: ['a', new Error('No')] } },
      { featured: null },
      ['featured', 'tags', 1],
    ],
    [
      'mutation { archiveBook(id: 1) }',
      { archiveBook: new Error('No') },
      { archiveBook: null },
      ['archiveBook'],
    ],
  ])('null bubbles in %s', async (operation, defaults, data, path) => {
    const m = mocker(library)
    m.mockGraphQLResult(operation, defaults)
    expect(await m.execute(operation)).toEqual({ data, errors: [{ message: 'No', path }] })
  })

  test('an Error that a function throws is a GraphQL error', async () => {
    const fail = () => {
      throw Object.assign(new Error('No'), { extensions: { code: 'X' } })
    }
    const m = mocker(library, {
      factories: { Book: { rating: fail, subtitle: ({ self }) => `${self.rating}` } },
    })
    expect(
      (await m.execute('{ featured { rating subtitle } }')).errors.map(({ path }) => path[1]),
    ).toEqual(['rating', 'subtitle'])
    m.mockGraphQLResult(query, fail)
    expect(await m.execute(query)).toEqual({
      data: null,
      errors: [{ message: 'No', extensions: { code: 'X' } }],
    })
    m.mockGraphQLResult(query, async () => fail())
    expect((await m.execute(query)).errors[0].message).toBe('No')
  })
})

describe('network errors', () => {
  test('an Error fails the link', async () => {
    const m = mocker(library)
    const offline = new Error('Offline')
    m.mockGraphQLNetworkError(query, offline)
    m.mockGraphQLNetworkError(query, undefined, { times: 1 })
    const fail = async () => networkErrorOf(await rejection(m.createMockClient().query({ query })))
    expect((await fail()).message).toBe('Failed to fetch')
    expect(await fail()).toBe(offline)
  })

  test("a status gives the installed Apollo's own ServerError", async () => {
    const m = mocker(library)
    m.mockGraphQLNetworkError(query, { status: 503, body: { reason: 'Busy' } })
    const thrown = await rejection(m.createMockClient().query({ query }))
    const error = networkErrorOf(thrown)
    expect(error).toMatchObject({ name: 'ServerError', statusCode: 503, response: { status: 503 } })
    expect(isApollo3 ? error.result : JSON.parse(error.bodyText)).toEqual({ reason: 'Busy' })
    expect(isApollo3 ? thrown instanceof Apollo.ApolloError : Apollo.ServerError.is(error)).toBe(
      true,
    )
  })

  test('a mutation that fails on the way changes nothing', async () => {
    const m = mocker(library)
    m.mockGraphQLNetworkError('renameBook')
    await rejection(m.execute('mutation { renameBook(id: 1, title: "x") { id } }'))
    expect(m.store.list('Book')).toEqual([])
  })
})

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
  m.mockGraphQLNetworkError(aQuery, failure)
  const http = new ApolloClient({
    cache: new InMemoryCache(),
    link: new HttpLink({ uri: '/graphql', fetch: m.fetch }),
  })
  const outcomeOf = (client) =>
    client.query({ query: aQuery }).then(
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
  m.mockGraphQLNetworkError(aQuery, failure)
  expect(await rejection(m.execute(aQuery))).toBe(failure)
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
