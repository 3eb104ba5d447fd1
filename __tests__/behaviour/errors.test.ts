import * as Apollo from '@apollo/client/core'
import { GraphQLError } from 'graphql'
import { describe, expect, test } from 'vitest'
import { graphQLErrorsOf, isApollo3, mocker, networkErrorOf, rejection } from '../support'
import { library } from './library'

const query = Apollo.gql`query Featured { featured { title rating } }`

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
