import { ApolloClient, ApolloLink, gql, InMemoryCache } from '@apollo/client/core'
import { createFragmentRegistry } from '@apollo/client/cache'
import {
  createMockClient,
  getAutomocker,
  getGraphQLMockCalls,
  mockGraphQLResult,
  waitForGraphQLMockCalls,
} from 'apollo-automock'
import { parse } from 'graphql'
import { afterEach, describe, expect, test, vi } from 'vitest'
import {
  mockLoginMutation,
  mockLoginMutationError,
  waitForLoginMutationCalls,
} from '../../schema/mocks'
import { LoginDocument, TicketDocument } from '../../schema/operations'
import { isApollo3, mocker, rejection } from '../support'
import { library } from '../library'

afterEach(() => void vi.restoreAllMocks())

const input = { login: 'ada', password: 'secret' }
const login = async () =>
  (await createMockClient().mutate({ mutation: LoginDocument, variables: { input } })).data.login

describe('which mock answers', () => {
  const unread = async (m) => (await m.data('query Count { unread }')).unread

  test('a mock answers every call, unless `times` limits it', async () => {
    const m = mocker(library)
    m.mockGraphQLResult('Count', { unread: 4 })
    m.mockGraphQLResult('Count', { unread: 9 }, { times: 2 })
    expect([
      await unread(m),
      await unread(m),
      await unread(m),
      await unread(m),
      await unread(m),
    ]).toEqual([9, 9, 4, 4, 4])
  })

  test('the newest wins until it is removed', async () => {
    const m = mocker(library)
    const older = m.mockGraphQLResult('Count', { unread: 1 })
    const newer = m.mockGraphQLResult('Count', { unread: 2 })
    expect(await unread(m)).toBe(2)
    newer.remove()
    expect([await unread(m), older.getCalls().length, newer.getCalls().length]).toEqual([1, 1, 1])
  })

  test.each(['Count', 'unread', 'count', 'UNREAD'])('the name %s matches', async (name) => {
    const m = mocker(library)
    m.mockGraphQLResult(name, { unread: -1 })
    expect(await unread(m)).toBe(-1)
  })

  test("an operation's name is a closer match than a root field's", async () => {
    const m = mocker(library)
    await m.data('query unread { featured { id } }')
    await m.data('query Other { unread }')
    expect(m.getGraphQLMockCalls('unread').map(({ operationName }) => operationName)).toEqual([
      'unread',
    ])
  })

  test('a document matches whatever the order of its definitions, but not another of the same name', async () => {
    const m = mocker(library)
    m.mockGraphQLResult(parse('fragment F on Book { title } query Q { featured { ...F } }'), {
      featured: { title: 'Mocked' },
    })
    await m.data('query Q { featured { id } }')
    await m.data('query Q { featured { ...F __typename } } fragment F on Book { title }')
    expect(m.getGraphQLMockCalls().map(({ result }) => result.featured.title)).toEqual([
      undefined,
      'Mocked',
    ])
  })

  test('client-side directives do not break matching, and local fields stay with Apollo', async () => {
    const m = mocker(library)
    const query = gql`
      query Local($flag: Boolean) {
        books @connection(key: "all") {
          id
          title @nonreactive
          starred(flag: $flag) @client
          ...Mine
          ...Rest @unmask
        }
      }
      fragment Mine on Book {
        mine @client
      }
      fragment Rest on Book {
        isbn
      }
    `
    m.mockGraphQLResult(query, { books: [{ title: 'Mocked' }] })
    const cache = new InMemoryCache({
      typePolicies: { Book: { fields: { starred: () => true, mine: () => 1 } } },
    })
    const localStateModule = '@apollo/client/local-state'
    const local = isApollo3
      ? {}
      : { localState: new (await import(/* @vite-ignore */ localStateModule)).LocalState() }
    const { data } = await m
      .createMockClient({ cache, ...local })
      .query({ query, variables: { flag: true } })
    expect(data.books).toMatchObject([{ title: 'Mocked', starred: true, mine: 1 }])
  })

  test("a document matches when its fragments come from Apollo's registry", async () => {
    const m = mocker(library)
    const query = gql`
      query Registered {
        featured {
          id
          ...Titled
        }
      }
    `
    m.mockGraphQLResult(query, { featured: { title: 'Mocked' } })
    const cache = new InMemoryCache({
      fragments: createFragmentRegistry(gql`
        fragment Titled on Book {
          title
        }
      `),
    })
    expect((await m.createMockClient({ cache }).query({ query })).data.featured.title).toBe(
      'Mocked',
    )
  })

  test.each([
    [undefined, true],
    [{ term: 'cats' }, true],
    [{ term: expect.stringContaining('ca'), since: expect.any(Date) }, true],
    [expect.objectContaining({ term: 'cats' }), true],
    [{ file: { inner: 1 }, tag: undefined }, true],
    [({ term }) => term.length === 4, true],
    [{ term: 'dogs' }, false],
    [{ file: { inner: 2 } }, false],
    [() => false, false],
  ])('variables need not match exactly: %o', async (variables, matches) => {
    const m = mocker(library)
    const mock = m.mockGraphQLResult('search', { search: [] }, { variables })
    await m.data(
      'query ($term: String!, $since: DateTime, $tag: String, $file: JSON) { search(term: $term, since: $since, tag: $tag, file: $file) { id } }',
      { term: 'cats', since: new Date(), tag: undefined, file: { inner: 1, other: 2 } },
    )
    expect(mock.getCalls()).toHaveLength(Number(matches))
  })

  test('an id in `variables` matches in any of its spellings', async () => {
    const mock = mockGraphQLResult(TicketDocument, {}, { variables: { ticketId: '7' } })
    for (const ticketId of ['gid://helpdesk/Ticket/7', 7, '8'])
      await getAutomocker().execute(TicketDocument, { ticketId })
    expect(mock.getCalls()).toHaveLength(2)
  })

  test('updateDefaults replaces the defaults', async () => {
    const mock = mockGraphQLResult(LoginDocument, {
      login: { twoFactorRequired: { recoveryCodesAvailable: false } },
    })
    expect(await login()).toMatchObject({
      session: null,
      twoFactorRequired: { recoveryCodesAvailable: false },
    })
    mock.updateDefaults(({ input }) => ({ login: { session: { token: input.password } } }))
    expect(await login()).toMatchObject({ session: { token: 'secret' }, twoFactorRequired: null })
  })

  test('the generated helpers mock and wait', async () => {
    mockLoginMutation({ login: { session: { token: 'typed' } } })
    mockLoginMutationError('Locked', { times: 1 })
    expect((await rejection(login())).message).toBe('Locked')
    expect((await login()).session.token).toBe('typed')
    expect(await waitForLoginMutationCalls({ count: 2 })).toHaveLength(2)
  })
})

describe('calls', () => {
  test('a mutation without a mock is logged once, and can be filtered and awaited', async () => {
    expect(getGraphQLMockCalls(LoginDocument)).toEqual([])
    setTimeout(login, 20)
    const calls = await waitForGraphQLMockCalls('mutation', 'Login')
    expect(calls).toMatchObject([
      {
        kind: 'mutation',
        operationName: 'Login',
        variables: { input },
        errors: undefined,
        result: { login: { errors: null } },
      },
    ])
    expect([
      await waitForGraphQLMockCalls(LoginDocument),
      getGraphQLMockCalls(),
      getGraphQLMockCalls('query', 'Login'),
    ]).toEqual([calls, calls, []])
  })

  test('variables and results are snapshots, and Files stay themselves', async () => {
    const m = mocker(library)
    const variables = { file: { upload: new File(['x'], 'a.txt'), note: 'before' } }
    const data = await m.data(
      'query ($file: JSON) { search(term: "", file: $file) { title } }',
      variables,
    )
    variables.file.note = data.search[0].title = 'after'
    const [call] = m.getGraphQLMockCalls()
    expect([call.variables.file.note, call.result.search[0].title === 'after']).toEqual([
      'before',
      false,
    ])
    expect(call.variables.file.upload).toBe(variables.file.upload)
  })

  test('a wait that times out lists the calls that were made', async () => {
    const m = mocker(library)
    await m.data('query Other($id: ID!) { book(id: $id) { id } }', { id: '8' })
    const error = await rejection(m.waitForGraphQLMockCalls('Missing', { timeout: 20 }))
    expect(error.message).toBe(
      '[apollo-automock] Waited 20 ms for 1 call of "Missing", and saw 0. The calls made:\n  query Other { id: "8" }: generated',
    )
    expect(error.stack.split('\n').find((line) => /^\s+at /.test(line))).toContain('mocks.test.ts')
  })

  test("the app's own link goes in front, and its context is logged", async () => {
    const link = new ApolloLink((operation, forward) => {
      operation.setContext({ headers: { authorization: 'Bearer 1' } })
      return forward(operation)
    })
    await createMockClient({ link }).query({ query: TicketDocument, variables: { ticketId: '1' } })
    expect(getGraphQLMockCalls()[0].context.headers).toEqual({ authorization: 'Bearer 1' })
  })

  test("a client of one's own works on the link, and is emptied at reset", async () => {
    const m = mocker(library)
    const client = new ApolloClient({ cache: new InMemoryCache(), link: m.link })
    expect(
      (
        await client.query({
          query: gql`
            {
              book(id: 1) {
                id
              }
            }
          `,
        })
      ).data.book.id,
    ).toBe('1')
    await m.reset()
    expect(client.cache.extract()).toEqual({})
  })
})

describe('strictness', () => {
  test('onUnmocked warns or fails', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    await mocker(library, { onUnmocked: 'warn' }).data('query Count { unread }')
    expect(warn).toHaveBeenCalledExactlyOnceWith(
      expect.stringContaining('No mock matches query Count'),
    )
    expect(
      await mocker(library, { onUnmocked: 'error' }).mistake('query Count { unread }'),
    ).toContain('No mock matches query Count')
  })

  const query = 'query Book($id: ID!) { book(id: $id) { id } }'
  test.each([
    ['id was "8", not "7"', (m) => m.mockGraphQLResult(query, {}, { variables: { id: '7' } })],
    ['no such operation was sent (did you mean "Book"?)', (m) => m.mockGraphQLResult('Bok')],
    [
      'an operation of that name was sent, but with a different document',
      (m) => m.mockGraphQLResult('query Book { unread }'),
    ],
    [
      'another mock answered instead',
      (m) => [m.mockGraphQLResult(query), m.mockGraphQLResult(query)],
    ],
  ])('an unused mock is reported with why it missed: %s', async (reason, arrange) => {
    const m = mocker(library, { onUnusedMock: 'error' })
    arrange(m)
    await m.data(query, { id: '8' })
    await expect(m.reset()).rejects.toThrow(`was never used: ${reason}.`)
  })

  test('a mock that comes too late is reported as such', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const m = mocker(library, { onUnusedMock: 'warn' })
    await m.data(query, { id: '8' })
    m.mockGraphQLResult(query)
    await m.reset()
    expect(warn).toHaveBeenCalledExactlyOnceWith(
      expect.stringContaining('it was set up after the operation had been sent'),
    )
  })
})
