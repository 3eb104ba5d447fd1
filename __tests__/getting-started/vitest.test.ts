import {
  convertToGraphQLId,
  execute,
  getAutomocker,
  getGraphQLMockCalls,
  mockGraphQLResult,
} from 'apollo-automock'
import { test } from 'apollo-automock/vitest'
import { describe, expect, test as plainTest } from 'vitest'
import { TicketDocument } from '../../schema/operations'

describe('the automocker fixture', () => {
  test('is the current automocker in an ordinary test', ({ automocker }) => {
    expect(automocker).toBe(getAutomocker())
  })

  test.for([1, 2])('state does not outlive a test (%i)', async () => {
    expect([
      getGraphQLMockCalls(),
      (await execute('{ currentUser { id } }')).data.currentUser === null,
    ]).toEqual([[], false])
    mockGraphQLResult('currentUser', { currentUser: null })
    await execute('{ currentUser { id } }')
  })
})

describe('concurrent tests', () => {
  for (const [title, delay] of [
    ['Slow', 30],
    ['Quick', 5],
    ['Middling', 15],
  ]) {
    test.concurrent(`are isolated: ${title}`, async ({ automocker, expect }) => {
      const mock = automocker.mockGraphQLResult(TicketDocument, { ticket: { title } }, { delay })
      const { data } = await automocker
        .createMockClient()
        .query({ query: TicketDocument, variables: { ticketId: '1' } })
      expect([data.ticket.title, automocker.store.get('Ticket', 1).title]).toEqual([title, title])
      expect(mock).toHaveBeenRequestedTimes(1)
      expect(automocker.getGraphQLMockCalls()).toHaveLength(1)
    })
  }

  test.concurrent(
    'cannot use the module-level functions, which point to the fixture',
    ({ expect }) => {
      expect(() => mockGraphQLResult(TicketDocument)).toThrow(
        "Import `test` from 'apollo-automock/vitest' and use its `automocker` fixture",
      )
      expect(convertToGraphQLId('User', 1)).toBe('gid://helpdesk/User/1')
    },
  )
})

describe('matchers', () => {
  const failure = (assert) => {
    try {
      assert()
    } catch (error) {
      return error
    }
    return expect.unreachable()
  }

  test('work on a document, a name and a mock', async () => {
    const mock = mockGraphQLResult(TicketDocument, {}, { variables: { ticketId: '1' } })
    expect(TicketDocument).not.toHaveBeenRequested()
    for (const ticketId of ['1', '2']) await execute(TicketDocument, { ticketId })
    expect('Ticket').toHaveBeenRequested()
    expect(TicketDocument).toHaveBeenRequestedTimes(2)
    expect(mock).toHaveBeenRequestedTimes(1)
    expect(TicketDocument).toHaveBeenRequestedWith({ ticketId: expect.stringMatching('2') })
    expect(mock).not.toHaveBeenRequestedWith({ ticketId: '2' })
  })

  test('refuse a variable that the document does not have, also when negated', () => {
    expect(() => expect(TicketDocument).not.toHaveBeenRequestedWith({ tiketId: '7' })).toThrow(
      'Did you mean "ticketId"?',
    )
  })

  test('fail with the calls that were made, and a diff', async () => {
    await execute(TicketDocument, { ticketId: '8' })
    expect(
      failure(() => expect(TicketDocument).toHaveBeenRequestedWith({ ticketId: '7' })),
    ).toMatchObject({
      message:
        'Expected query Ticket to have been requested with { ticketId: "7" }. It was requested once.\nThe calls made:\n  query Ticket { ticketId: "8" }: generated',
      actual: { ticketId: '8' },
      expected: { ticketId: '7' },
    })
    expect(failure(() => expect(TicketDocument).not.toHaveBeenRequested()).message).toContain(
      'not to have been requested',
    )
    expect(failure(() => expect(TicketDocument).toHaveBeenRequestedTimes(2))).toMatchObject({
      actual: 1,
      expected: 2,
    })
  })
})

test.concurrent("a matcher on a name finds the fixture's calls", async ({ automocker, expect }) => {
  await automocker.execute('query Mine { currentUser { id } }')
  expect('Mine').toHaveBeenRequestedTimes(1)
})

describe('tests that take turns in concurrent suites', () => {
  const inTurn = { concurrent: false, sequential: true }

  for (const login of ['ada', 'bob']) {
    describe.concurrent(login, () => {
      test(
        'are isolated by the fixture, and refused the shared automocker',
        inTurn,
        async ({ automocker, expect }) => {
          expect(getAutomocker).toThrow('Concurrent tests cannot share')
          automocker.mockGraphQLResult('currentUser', { currentUser: { login } }, { delay: 10 })
          expect((await automocker.execute('{ currentUser { login } }')).data.currentUser).toEqual({
            login,
          })
        },
      )
    })
  }

  describe('with no such neighbour', () => {
    describe.concurrent('alone', () => {
      // Vitest 3 drops the options of a test that has fixtures.
      plainTest('share it as usual', inTurn, () => expect(getAutomocker).not.toThrow())
    })
  })
})

test.fails.each([true, false])('a mistake is a failure, caught (%s) or not', async (isCaught) => {
  const automocker = getAutomocker()
  automocker.mockGraphQLResult('Me', { misspelt: 1 })
  const answer = automocker.execute('query Me { __typename }')
  await (isCaught ? answer.catch(() => {}) : answer)
})
