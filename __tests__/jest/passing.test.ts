import { HttpLink } from '@apollo/client/core'
import * as globals from '@jest/globals'
import {
  AutomockError,
  createMockClient,
  execute,
  getAutomocker,
  getGraphQLMockCalls,
  mockGraphQLNetworkError,
  mockGraphQLResult,
  waitForGraphQLIdle,
} from 'apollo-automock'
import { KITE } from './documents'

const variables = { id: '1' }
const shared = getAutomocker()

afterEach(() => void jest.useRealTimers())

test('answers from mocks and from factory files, and has matchers', async () => {
  const mock = mockGraphQLResult(KITE, { kite: { title: 'Box' } })
  const { data } = await createMockClient().query({ query: KITE, variables })
  expect(data).toMatchObject({ kite: { title: 'Box', maker: { name: 'Gulls' } } })
  expect(KITE).toHaveBeenRequestedWith({ id: expect.any(String) })
  globals.expect(mock).toHaveBeenRequestedTimes(1)
  // @ts-expect-error The variables are typed
  expect(() => expect(KITE).toHaveBeenRequestedWith({ di: '1' })).toThrow('Did you mean "id"?')
})

describe('the reset', () => {
  const seen: number[] = []
  afterEach(() => void seen.push(getGraphQLMockCalls().length))
  afterAll(() => expect(seen).toEqual([1, 1]))
  test.each([1, 2])('comes after a describe block’s hooks (%i)', async () => {
    expect((await execute(KITE, variables)).data?.kite.title).not.toBe('Box')
  })
})

let callsAtEnd = 0
afterEach(() => void (callsAtEnd += getGraphQLMockCalls().length))
afterAll(() => expect(callsAtEnd).toBeGreaterThan(3))

test('fake timers hold a delay, and no wait', async () => {
  jest.useFakeTimers()
  mockGraphQLResult(KITE, {}, { delay: 5000 })
  void execute(KITE, variables)
  await expect(waitForGraphQLIdle({ timeout: 20 })).rejects.toThrow('Timers are fake')
  jest.advanceTimersByTime(5000)
  await waitForGraphQLIdle()
  expect(getGraphQLMockCalls()[0].result).toBeDefined()
})

test('HTTP statuses, fetch and Relay ids work without their globals', async () => {
  const fork = shared.fork({ ids: 'relay' })
  expect(fork.getIdFromGraphQLId(fork.convertToGraphQLId('Kite', 5))).toBe(5)
  const link = new HttpLink({ uri: '/graphql', fetch: shared.fetch })
  const overHttp = () => createMockClient({ link }).query({ query: KITE, variables })
  expect((await overHttp()).data).toMatchObject({ kite: { id: '1' } })
  mockGraphQLNetworkError(KITE, { status: 503, body: { reason: 'Maintenance' } })
  await expect(overHttp()).rejects.toThrow('503')
  await expect(execute(KITE, variables)).rejects.toMatchObject({ statusCode: 503 })
})

test('fetch can be aborted with the environment’s own signal', async () => {
  const controller = new AbortController()
  const body = JSON.stringify({ query: '{ kite(id: 1) { id } }' })
  const headers = { 'content-type': 'application/json' }
  const pending = shared.fetch('/graphql', {
    method: 'POST',
    headers,
    body,
    signal: controller.signal,
  })
  controller.abort()
  await expect(pending).rejects.toMatchObject({ name: 'AbortError' })
})

test('a second copy of the package shares the automocker', async () => {
  let copy!: typeof import('apollo-automock')
  jest.isolateModules(() => void (copy = jest.requireActual('apollo-automock')))
  expect(copy.AutomockError).not.toBe(AutomockError)
  copy.mockGraphQLResult(KITE, { kite: { title: 'Box' } })
  expect((await execute(KITE, variables)).data?.kite.title).toBe('Box')
  expect(() => mockGraphQLResult(KITE, { kite: { title: 7 as never } })).toThrow(copy.AutomockError)
})

test.concurrent.each(['Box', 'Delta'])('concurrent tests are told to fork: %s', async (title) => {
  expect(() => mockGraphQLResult(KITE)).toThrow('Concurrent tests cannot share')
  const automocker = shared.fork()
  automocker.mockGraphQLResult(KITE, { kite: { title } }, { delay: 5 })
  expect((await automocker.execute(KITE, variables)).data?.kite.title).toBe(title)
})

test.concurrent('a concurrent test may take its own mistake', async () => {
  const automocker = shared.fork()
  automocker.mockGraphQLResult('Kite', { misspelt: 1 })
  await automocker.execute(KITE, variables).catch(() => {})
  expect(automocker.takeAutomockErrors()).toHaveLength(1)
})

test.concurrent.failing("a fork's mistake fails its own concurrent test", async () => {
  const automocker = shared.fork()
  automocker.mockGraphQLResult('Kite', { misspelt: 1 })
  await automocker.execute(KITE, variables).catch(() => {})
})

test('and not the next one', () => expect(shared.takeAutomockErrors()).toEqual([]))

test.failing.each([true, false])('a mistake is a failure, caught (%s) or not', async (isCaught) => {
  mockGraphQLResult('Kite', { misspelt: 1 })
  const answer = execute(KITE, variables)
  await (isCaught ? answer.catch(() => {}) : answer)
})
