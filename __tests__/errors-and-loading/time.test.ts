import { ApolloClient, ApolloLink, gql, InMemoryCache } from '@apollo/client/core'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { mocker, networkErrorOf, rejection, track } from '../support'
import { library } from '../library'

const query = gql`
  query Book($id: ID! = 1) {
    book(id: $id) {
      id
      title
    }
  }
`

afterEach(() => void vi.useRealTimers())

describe.each(['real', 'fake'])('with %s timers', (timers) => {
  beforeEach(() => void (timers === 'fake' && vi.useFakeTimers()))

  test('an answer is never synchronous, and needs no timer', async () => {
    const m = mocker(library)
    let isAnswered = false
    const client = m.createMockClient()
    ApolloLink.execute(m.link, { query }, { client }).subscribe(() => (isAnswered = true))
    expect([isAnswered, m.getGraphQLMockCalls()[0].result]).toEqual([false, undefined])
    expect((await client.query({ query })).data.book.id).toBe('1')
    expect(isAnswered).toBe(true)
  })

  test('a held mock loads until it is released, and then holds no more', async () => {
    const m = mocker(library)
    const mock = m.mockGraphQLResult(query, { book: { title: 'Old' } }, { hold: true })
    const request = track(m.createMockClient().query({ query }))
    await mock.waitForCalls()
    await m.waitForGraphQLIdle()
    expect(request.state).toBe('pending')
    mock.updateDefaults({ book: { title: 'New' } })
    await mock.release()
    expect(request.value.data.book.title).toBe('New')
    await m.data(query)
  })

  test('calls can be released one by one, out of order', async () => {
    const m = mocker(library)
    const mock = m.mockGraphQLResult(query, {}, { hold: true })
    const requests = ['1', '2'].map((id) => track(m.execute(query, { id })))
    const calls = await mock.waitForCalls({ count: 2 })
    await calls[1].release()
    expect(requests.map(({ state }) => state)).toEqual(['pending', 'resolved'])
  })

  test('a promise as defaults holds the answer', async () => {
    const m = mocker(library)
    let resolve
    m.mockGraphQLResult(query, () => new Promise((done) => (resolve = done)))
    const request = track(m.execute(query))
    await m.waitForGraphQLMockCalls(query)
    expect(request.state).toBe('pending')
    resolve({ book: { title: 'Late' } })
    await m.waitForGraphQLIdle()
    expect(request.value.data.book.title).toBe('Late')
  })

  test('a pause holds every answer, to be released or failed', async () => {
    const m = mocker(library)
    m.pauseGraphQL()
    const first = track(m.execute(query))
    await m.waitForGraphQLIdle()
    expect(first.state).toBe('pending')
    await m.resumeGraphQL()
    expect(first.state).toBe('resolved')

    m.pauseGraphQL()
    const second = track(m.createMockClient().query({ query }))
    await m.resumeGraphQL({ networkError: new Error('Offline') })
    expect(networkErrorOf(second.value).message).toBe('Offline')
    await m.data(query)
  })

  test('idle waits for follow-up requests', async () => {
    const m = mocker(library)
    const client = m.createMockClient()
    const chain = async () => {
      for (const id of ['1', '2', '3']) {
        await client.query({ query, variables: { id } })
        await new Promise((resolve) => setTimeout(resolve))
      }
    }
    void chain()
    await m.waitForGraphQLIdle()
    expect(m.getGraphQLMockCalls().map(({ result }) => result.book.id)).toEqual(['1', '2', '3'])
  })

  test.each([
    ['createMockClient', (m) => m.createMockClient()],
    ["one's own", (m) => new ApolloClient({ cache: new InMemoryCache(), link: m.link })],
  ])(
    'a reset drops a pending answer without a rejection, and a client from %s can ask again',
    async (_, makeClient) => {
      const m = mocker(library)
      const client = makeClient(m)
      m.mockGraphQLResult(query, { book: { title: 'Dropped' } }, { delay: Infinity })
      const dropped = track(client.query({ query }))
      await m.waitForGraphQLIdle()
      await m.reset()
      expect((await client.query({ query })).data.book.title).not.toBe('Dropped')
      expect([dropped.state === 'rejected', dropped.value?.data]).toEqual([false, undefined])
    },
  )
})

describe('delays', () => {
  test('follow the fake clock, and an infinite one never fires', async () => {
    vi.useFakeTimers()
    const m = mocker(library, { delay: 500 })
    m.mockGraphQLResult(query, {}, { variables: { id: '2' }, delay: Infinity })
    m.mockGraphQLResult(query, {}, { variables: { id: '3' }, delay: [600, 700] })
    const client = m.createMockClient()
    const requests = ['1', '2', '3'].map((id) => track(client.query({ query, variables: { id } })))
    const statesAfter = async (milliseconds) => {
      await vi.advanceTimersByTimeAsync(milliseconds)
      return requests.map(({ state }) => state[0]).join('')
    }
    expect([
      await statesAfter(499),
      await statesAfter(1),
      await statesAfter(99),
      await statesAfter(101),
      await statesAfter(2 ** 33),
    ]).toEqual(['ppp', 'rpp', 'rpp', 'rpr', 'rpr'])
  })

  test('a wait for calls does not wait for the delay, and idle does', async () => {
    const m = mocker(library, { delay: 200 })
    const request = track(m.execute(query))
    const [call] = await m.waitForGraphQLMockCalls(query)
    await m.waitForGraphQLIdle()
    expect([request.state, call.result.book.id]).toEqual(['resolved', '1'])
  })

  test('idle says so when fake timers hold a delay up', async () => {
    vi.useFakeTimers()
    const m = mocker(library, { delay: 5 })
    void m.execute(query)
    expect((await rejection(m.waitForGraphQLIdle({ timeout: 10 }))).message).toMatch(
      /query Book.*not answered yet\nTimers are fake/,
    )
    await m.reset()
    expect(vi.getTimerCount()).toBe(0)
  })
})

test('a wait does not count the time that rendering takes', async () => {
  const m = mocker(library, {
    act: async (work) => {
      await work()
      const page = m.getGraphQLMockCalls().length
      for (const end = performance.now() + 150; page < 3 && performance.now() < end;);
      if (page < 3) void m.execute(query, { id: page })
    },
  })
  await m.waitForGraphQLIdle({ timeout: 200 })
  expect(m.getGraphQLMockCalls()).toHaveLength(3)
})

test('a wait that polling keeps from ending says so, and calls no answered request busy', async () => {
  const m = mocker(library, { act: (work) => m.execute(query).then(work) })
  const { message } = await rejection(m.waitForGraphQLIdle({ timeout: 30 }))
  expect(message).toMatch(
    /new requests keep coming, as with polling\. The latest:\n {2}query Book: generated$/,
  )
})

test('an undelayed answer comes after one microtask', async () => {
  const m = mocker(library)
  const results = []
  ApolloLink.execute(m.link, { query }, { client: m.createMockClient() }).subscribe((it) =>
    results.push(it),
  )
  expect(results).toHaveLength(0)
  await Promise.resolve()
  expect(results).toHaveLength(1)
})

// As from a component whose variables change on each render.
test('timers still run while each answer sets off another request', async () => {
  const m = mocker('type Query { wind: Int }')
  let hasTimerRun = false
  setTimeout(() => (hasTimerRun = true), 0)

  for (let count = 0; count < 3000 && !hasTimerRun; count++) await m.execute('{ wind }')

  expect(hasTimerRun).toBe(true)
})

test('a great many requests at once are answered in order', async () => {
  const m = mocker('type Query { wind: Int }')
  const sent = Array.from({ length: 1500 }, (_, index) => index)
  const answered = []

  await Promise.all(sent.map((index) => m.execute('{ wind }').then(() => answered.push(index))))

  expect(answered).toEqual(sent)
})
