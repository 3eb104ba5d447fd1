import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client/core'
import { list } from 'apollo-automock'
import { describe, expect, onTestFinished, test } from 'vitest'
import { graphQLErrorsOf, isApollo3, mocker } from '../support'
import { library } from '../library'

const incrementalModule = '@apollo/client/incremental'
const handlers = isApollo3 ? {} : await import(/* @vite-ignore */ incrementalModule)
const formats = isApollo3
  ? ['Apollo 3']
  : ['Defer20220824Handler', 'GraphQL17Alpha9Handler'].filter((name) => name in handlers)
// Apollo learnt to merge streamed items in the release that brought the newer handler.
const canStream = 'GraphQL17Alpha9Handler' in handlers

const deferred = gql`
  query Deferred {
    book(id: 1) {
      id
      title
      ... @defer {
        stock
        author {
          id
          ... @defer(label: "inner") {
            name
          }
        }
      }
    }
  }
`
const defaults = { book: { title: 'Emma', stock: 3, author: { name: 'Jane' } } }

describe.each(
  formats.flatMap((format) => [
    [format, 'link'],
    [format, 'fetch'],
  ]),
)('%s through the %s', (format, transport) => {
  function watch(m, query, options = {}) {
    const client = new ApolloClient({
      cache: new InMemoryCache(),
      link: transport === 'link' ? m.link : new HttpLink({ fetch: m.fetch }),
      ...(!isApollo3 && { incrementalHandler: new handlers[format]() }),
    })
    const results = []
    const subscription = client
      .watchQuery({ query, ...options })
      .subscribe((result) => result.data && results.push(result))
    onTestFinished(() => subscription.unsubscribe())
    return () => results.at(-1)
  }

  test('a test can hold back the deferred part', async () => {
    const m = mocker(library)
    const mock = m.mockGraphQLResult(deferred, defaults, { hold: 'deferred' })
    const latest = watch(m, deferred)
    await expect
      .poll(() => latest()?.data.book)
      .toEqual({ __typename: 'Book', id: '1', title: 'Emma' })
    expect(mock.getCalls()[0].result.book.stock).toBeUndefined()
    await mock.release()
    await expect.poll(() => latest().data).toMatchObject(defaults)
    expect(mock.getCalls()[0].result).toMatchObject(defaults)
  })

  test('an error in a deferred part leaves the rest standing', async () => {
    const m = mocker(library)
    m.mockGraphQLResult(deferred, { book: { title: 'Emma', stock: new Error('No stock') } })
    const latest = watch(m, deferred, { errorPolicy: 'all' })
    await expect
      .poll(() => graphQLErrorsOf(latest() ?? {}))
      .toEqual([{ message: 'No stock', path: ['book', 'stock'] }])
    // Apollo 3 merges the part's null over the object that it belongs to.
    expect(latest().data.book?.title).toBe(isApollo3 ? undefined : 'Emma')
  })

  test.runIf(canStream)('@stream sends the first items first', async () => {
    const m = mocker(library)
    const query = gql`
      query Streamed {
        books @stream(initialCount: 1) {
          id
          title
          ... @defer {
            stock
          }
        }
      }
    `
    const books = list(3, (index) => ({ title: `No. ${index}`, stock: index }))
    const mock = m.mockGraphQLResult(query, { books }, { hold: 'deferred' })
    const latest = watch(m, query)
    await expect.poll(() => latest()?.data.books.length).toBe(1)
    await mock.release()
    await expect.poll(() => latest().data).toMatchObject({ books })
  })
})

test('without a format, or with `if: false`, the answer comes in one piece', async () => {
  const m = mocker(library)
  m.mockGraphQLResult(deferred, defaults)
  expect(await m.data(deferred)).toMatchObject(defaults)
  const response = await m.fetch('/graphql?query={ ... @defer(if: false) { unread } }', {
    headers: { accept: 'multipart/mixed;deferSpec=20220824' },
  })
  expect(await response.json()).toEqual({ data: { unread: expect.any(Number) } })
})
