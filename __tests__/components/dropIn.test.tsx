import { gql, InMemoryCache } from '@apollo/client/core'
import { useApolloClient, useQuery } from '@apollo/client/react'
import { cleanup, render, screen } from '@testing-library/react'
import {
  getAutomocker,
  getGraphQLMockCalls,
  mockGraphQLError,
  mockGraphQLResult,
  reset,
  waitForGraphQLIdle,
  waitForGraphQLMockCalls,
} from 'apollo-automock'
import * as ours from 'apollo-automock/react'
import { StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { isApollo3 } from '../support'

const testingModule = '@apollo/client/testing'
const { MockLink, MockSubscriptionLink } = await import(/* @vite-ignore */ testingModule)
const providerModule = isApollo3 ? testingModule : `${testingModule}/react`
const apollos = await import(/* @vite-ignore */ providerModule)

const query = gql`
  query User($id: ID!) {
    user(id: $id) {
      id
      firstname
      active
    }
  }
`
const ada = { __typename: 'User', id: '1', firstname: 'Ada', active: true }
const request = { query, variables: { id: '1' } }
const mockOf = (user) => ({ request, result: { data: { user } } })

let client
function User({ variables = request.variables, document = query }) {
  client = useApolloClient()
  const { data, error, loading } = useQuery(document, { variables })
  return loading ? null : <output>{error ? error.message : JSON.stringify(data.user)}</output>
}

function Client() {
  client = useApolloClient()
  return null
}

let warn
beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockImplementation(() => {})))
afterEach(() => warn.mockRestore())
const ourWarnings = () =>
  warn.mock.calls.map(([text]) => text).filter((text) => /^\[apollo-automock/.test(text))

const showing =
  (Provider) =>
  async (props, element = <User />) => {
    const { findByRole, container } = render(<Provider {...props}>{element}</Provider>)
    await findByRole('status', {}, { container })
    return container.textContent
  }

describe.each([
  ["Apollo's", apollos.MockedProvider],
  ['our', ours.MockedProvider],
])('%s MockedProvider', (_, Provider) => {
  const show = showing(Provider)

  test.each([{ __typename: 'Users' }, { firstname: 7 }, { firstname: null }, { id: 1 }])(
    'sends %j as written',
    async (wrong) => {
      expect(JSON.parse(await show({ mocks: [mockOf({ ...ada, ...wrong })] }))).toEqual({
        ...ada,
        ...wrong,
      })
    },
  )

  test.each([
    ['has no mock', <User key="a" variables={{ id: '2' }} />],
    ['lacks a variable', <User key="b" variables={{}} />],
    [
      'is invalid',
      <User
        key="c"
        document={gql`
          query Wrong {
            nothing
          }
        `}
      />,
    ],
  ])('fails a request that %s, and not the test', async (_, element) => {
    expect(await show({ mocks: [mockOf(ada)] }, element)).toMatch(/^No more mocked responses/)
  })

  test('leaves a given cache alone', async () => {
    const cache = new InMemoryCache()
    await show({ cache, mocks: [mockOf(ada)] })
    cleanup()
    await reset()
    expect([cache.readQuery(request), cache.policies.usingPossibleTypes]).toEqual([
      { user: ada },
      false,
    ])
  })

  test.runIf(isApollo3)('leaves __typename out when told to', async () => {
    const user = { id: '1', firstname: 'Ada', active: true }
    expect(JSON.parse(await show({ addTypename: false, mocks: [mockOf(user)] }))).toEqual(user)
  })

  test('takes `false` for a link, a cache or mocks that are not given', async () => {
    expect(await show({ link: false, cache: false, mocks: [mockOf(ada)] })).toContain('Ada')
    expect(await show({ mocks: false })).toMatch(/^No more mocked responses/)
  })

  test('lets a test reach its own link through the client', () => {
    const link = new MockSubscriptionLink()
    const { rerender } = render(
      <Provider link={link}>
        <Client />
      </Provider>,
    )
    const setUp = vi.fn()
    client.link.onSetup(setUp)
    const spy = vi.spyOn(client.link, 'request')
    rerender(
      <Provider link={link}>
        <User />
      </Provider>,
    )

    expect([setUp.mock.calls.length, spy.mock.calls.length]).toEqual([1, 1])
  })

  test('has a MockLink that tests can add to, or a link of their own, and stops its client', async () => {
    await show({ link: new MockLink([mockOf(ada)]), mocks: [mockOf(null)] })
    expect(client.link).toBeInstanceOf(MockLink)
    client.link.addMockedResponse(mockOf({ ...ada, firstname: 'Grace' }))
    expect((await client.query({ ...request, fetchPolicy: 'no-cache' })).data.user.firstname).toBe(
      'Grace',
    )
    const stop = vi.spyOn(client, 'stop')
    cleanup()
    expect(stop).toHaveBeenCalledOnce()
  })
})

describe('our MockedProvider also', () => {
  const show = showing(ours.MockedProvider)

  test('logs its calls, for waits and matchers', async () => {
    const mocks = [
      { ...mockOf(ada), delay: 40 },
      { request: { query, variables: { id: '2' } }, delay: Infinity, result: {} },
    ]
    render(
      <ours.MockedProvider mocks={mocks}>
        <>
          <User />
          <User variables={{ id: '2' }} />
        </>
      </ours.MockedProvider>,
    )
    await waitForGraphQLMockCalls(query, { count: 2 })
    await waitForGraphQLIdle()
    expect(screen.getAllByRole('status')[0].textContent).toContain('Ada')
    expect(query).toHaveBeenRequestedWith({ id: '2' })
    expect(getGraphQLMockCalls()[0].result).toEqual({ user: ada })
  })

  const result = { data: { user: ada } }
  test.each([
    ['has no end of uses', { result, maxUsageCount: Infinity }],
    ...(isApollo3 ? [['gives the same new data', { newData: () => result }]] : []),
  ])("prefers its own mock that %s to the test's", async (_, mock) => {
    mockGraphQLResult(query, { user: { firstname: 'Generated' } })
    expect(await show({ mocks: [{ request, ...mock }] })).toContain('Ada')

    const { data } = await client.query({ ...request, fetchPolicy: 'no-cache' })
    expect(data.user.firstname).toBe('Ada')
  })

  test('does not wait for a reusable mock that loads for ever', async () => {
    render(
      <ours.MockedProvider mocks={[{ request, delay: Infinity, maxUsageCount: Infinity }]}>
        <User />
      </ours.MockedProvider>,
    )
    await waitForGraphQLIdle({ timeout: 200 })

    expect(getGraphQLMockCalls()).toMatchObject([{ result: undefined }])
  })

  test("lets the test's mocks answer what its own do not", async () => {
    const cache = new InMemoryCache()
    mockGraphQLResult(query, { user: { firstname: 'Generated' } })
    expect(await show({ cache, mocks: [mockOf(ada)] })).toContain('Ada')
    const again = () => client.query({ ...request, fetchPolicy: 'no-cache' })
    expect((await again()).data.user.firstname).toBe('Generated')
    mockGraphQLError(query, 'Forbidden')
    await expect(again()).rejects.toThrow('Forbidden')
    expect([warn.mock.calls, getGraphQLMockCalls().length]).toEqual([[], 3])
    await reset()
    expect(cache.readQuery(request)).toEqual({ user: ada })
  })

  test('is not held to onUnmocked or onUnusedMock', async () => {
    const automocker = getAutomocker().fork({ onUnmocked: 'error', onUnusedMock: 'error' })
    await show({ automocker, mocks: [mockOf(ada)] }, <User variables={{ id: '2' }} />)
    expect(automocker.getGraphQLMockCalls()).toHaveLength(1)
    await expect(automocker.reset()).resolves.toBeUndefined()
  })

  test('warns once of a mock that contradicts the schema, with all its faults and its place', async () => {
    const mocks = [
      mockOf(ada),
      {
        request: { query, variables: { id: true } },
        result: { data: { user: { ...ada, __typename: 'Users', firstname: 7, activ: true } } },
      },
    ]
    render(
      <StrictMode>
        <ours.MockedProvider mocks={mocks}>
          <p />
        </ours.MockedProvider>
      </StrictMode>,
    )
    await reset()
    await show({ mocks })
    expect(ourWarnings().map((text) => text.split('\n'))).toEqual([
      [
        '[apollo-automock] mocks[1], for query User, contradicts the schema:',
        expect.stringMatching(/^- The variables of query User are invalid: .*\$id/),
        expect.stringMatching(/^- at user.__typename: "Users" is not a possible type for User/),
        '- at user.firstname: 7 is not a valid String.',
        expect.stringMatching(/^- at user.activ: .*Did you mean "active"/),
        expect.stringMatching(/^It is sent as written. .* at \S+dropIn.test.tsx:\d+:\d+\.$/),
      ],
    ])
  })

  test('warns once of a mock that a helper builds anew for each test', async () => {
    for (let round = 0; round < 3; round++) {
      await show({ mocks: [mockOf({ ...ada, active: 'often' })] })
      cleanup()
      await reset()
    }
    expect(ourWarnings()).toEqual([expect.stringContaining('"often" is not a valid Boolean')])
  })

  test("checks a function's result when it has one, and is silent if told to be", async () => {
    const mocks = () => [{ request, result: () => ({ data: { user: { ...ada, active: 'yes' } } }) }]
    await show({ mocks: mocks(), showWarnings: false })
    cleanup()
    expect(ourWarnings()).toEqual([])
    await show({ mocks: mocks() })
    expect(ourWarnings()).toEqual([
      expect.stringMatching(/"yes" is not a valid Boolean[^]*dropIn.test.tsx/),
    ])
  })
})

test.each(['MockedProvider', 'AutomockProvider'])("%s says what a mock's request lacks", (name) => {
  const Provider = ours[name]
  const rendering = (request) => () => renderToString(<Provider mocks={[{ request }]} />)

  expect(rendering({ mutation: query })).toThrow(/mocks\[0\].*Rename "mutation" to "query"/)
  expect(rendering({ query: undefined })).toThrow(/mocks\[0\] has no "request.query"/)
})
