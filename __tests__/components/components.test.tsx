import { ApolloProvider } from '@apollo/client/react'
import { act, fireEvent, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import {
  createMockClient,
  generateObjectData,
  getGraphQLSubscriptionHandler,
  list,
  mockGraphQLError,
  mockGraphQLResult,
  pauseGraphQL,
  reset,
  resumeGraphQL,
  takeAutomockErrors,
  waitForGraphQLIdle,
  waitForGraphQLMockCalls,
  waitForGraphQLSubscription,
} from 'apollo-automock'
import { StrictMode } from 'react'
import { describe, expect, test, vi } from 'vitest'
import {
  LoginDocument,
  TicketDocument,
  TicketsDocument,
  TicketUpdatesDocument,
} from '../../schema/operations'
import { LoginForm, TicketCard, TicketDetail, TicketList, TicketScreen, UserBadge } from './app'

const show = (element, client = createMockClient()) =>
  render(<ApolloProvider client={client}>{element}</ApolloProvider>)
const textsOf = (role) => screen.queryAllByRole(role).map((element) => element.textContent)
const press = (name) => userEvent.click(screen.getByRole('button', { name }))

describe('a list', () => {
  test('loads, and then shows generated tickets', async () => {
    show(<TicketList />)
    expect(screen.getByText('Loading tickets')).toBeTruthy()
    const [{ result }] = await waitForGraphQLMockCalls(TicketsDocument)
    expect(textsOf('listitem')).toEqual(result.tickets.edges.map(({ node }) => node.title))
    expect(textsOf('listitem')).toHaveLength(2)
  })

  test('pages through 25 tickets', async () => {
    mockGraphQLResult(TicketsDocument, { tickets: list(25) })
    show(<TicketList />)
    await screen.findByText('25 tickets')
    for (const length of [20, 25]) {
      await press('More')
      await waitForGraphQLIdle()
      expect(textsOf('listitem')).toHaveLength(length)
    }
    expect(screen.queryByText('More')).toBeNull()
  })

  test('shows an error', async () => {
    mockGraphQLError(TicketsDocument, 'No access')
    show(<TicketList />)
    expect((await screen.findByRole('alert')).textContent).toBe('No access')
  })
})

describe('a detail view', () => {
  test('shows the one field that the test names', async () => {
    const ticket = mockGraphQLResult(TicketDocument, { ticket: { title: 'Printer on fire' } })
    show(
      <StrictMode>
        <TicketDetail id="7" />
      </StrictMode>,
    )
    await screen.findByText('Printer on fire')
    expect(ticket.getCalls()[0].variables).toEqual({ ticketId: '7' })
  })

  test('stays loading while GraphQL is paused', async () => {
    pauseGraphQL()
    show(<TicketDetail id="7" />)
    await waitForGraphQLIdle()
    expect(screen.getByText('Loading ticket')).toBeTruthy()
    await resumeGraphQL()
    expect(textsOf('heading')).toHaveLength(1)
  })

  test('follows a delay under fake timers', async () => {
    vi.useFakeTimers()
    mockGraphQLResult(TicketDocument, { ticket: null }, { delay: 500 })
    show(<TicketDetail id="7" />)
    await waitForGraphQLMockCalls(TicketDocument)
    expect(screen.getByText('Loading ticket')).toBeTruthy()
    await act(() => vi.advanceTimersByTimeAsync(500))
    await waitForGraphQLIdle()
    expect(screen.getByText('No such ticket')).toBeTruthy()
  })

  test('cannot swallow a mistake', async () => {
    mockGraphQLResult('Ticket', { ticket: { titel: 'x' } })
    show(<TicketDetail id="7" />)
    await screen.findByRole('alert')
    expect(takeAutomockErrors()).toMatchObject([
      { message: expect.stringContaining('Did you mean "title"?') },
    ])
  })

  test('can be fed by generateObjectData, with no client', () => {
    const ticket = generateObjectData('Ticket', { number: 100 })
    render(<TicketCard ticket={ticket} />)
    expect(screen.getByText(`#100 from ${ticket.customer.fullname}`)).toBeTruthy()
  })
})

describe('a login form', () => {
  test('sends what was typed, and is disabled until the answer comes', async () => {
    const login = mockGraphQLResult(
      LoginDocument,
      { login: { session: { user: { firstname: 'Ada', lastname: 'Byron' } } } },
      { hold: true },
    )
    show(<LoginForm />)
    await userEvent.type(screen.getByLabelText('Login'), 'ada')
    await press('Sign in')
    expect(login).toHaveBeenRequestedWith({ input: { login: 'ada' } })
    expect(screen.getByRole('button').disabled).toBe(true)
    await login.release()
    expect(screen.getByText('Welcome, Ada Byron')).toBeTruthy()
  })

  test('shows a refusal, and then asks for the second factor', async () => {
    const login = mockGraphQLResult(LoginDocument, {
      login: { errors: [{ message: 'Wrong password' }] },
    })
    show(<LoginForm />)
    await press('Sign in')
    await screen.findByText('Wrong password')
    login.updateDefaults({ login: { twoFactorRequired: { recoveryCodesAvailable: false } } })
    await press('Sign in')
    expect(await screen.findByText('Enter your code')).toBeTruthy()
  })
})

describe('act', () => {
  test('a wait may start before the render that it waits for', async () => {
    const calls = waitForGraphQLMockCalls(TicketDocument)
    show(<TicketDetail id="7" />)
    expect(screen.getByText('Loading ticket')).toBeTruthy()
    await Promise.all([calls, waitForGraphQLIdle()])
    expect(textsOf('heading')).toHaveLength(1)
  })

  test('a trigger may be wrapped in a synchronous act', async () => {
    show(<UserBadge />)
    const updates = await waitForGraphQLSubscription('userUpdates')
    let sent
    act(() => void (sent = updates.trigger({ userUpdates: { user: { fullname: 'New Name' } } })))
    await sent
    expect(screen.getByText('New Name')).toBeTruthy()
  })

  test('a wait that is left running does not outlive the reset', async () => {
    void waitForGraphQLMockCalls('Never')
    await new Promise((resolve) => setTimeout(resolve, 5))
    await reset()
    expect(render(<b>Rendered</b>).container.textContent).toBe('Rendered')
  })
})

test.each(['real', 'fake'])('a badge follows live updates, with %s timers', async (timers) => {
  if (timers === 'fake') vi.useFakeTimers()
  const { unmount } = show(<UserBadge />)
  const updates = await waitForGraphQLSubscription('userUpdates')
  await updates.trigger({ userUpdates: { user: { fullname: 'New Name' } } })
  expect(screen.getByTestId('badge').textContent).toBe('New Name')
  unmount()
  // Apollo 3 unsubscribes from a timer within a timer, which a fake clock puts a millisecond later.
  if (timers === 'fake') await vi.advanceTimersByTimeAsync(1)
  await waitForGraphQLIdle()
  expect(updates.closed()).toBe(true)
})

test('a whole screen works with no mocks: list, page, open, edit, live update, delete, create', async () => {
  show(<TicketScreen pageSize={1} />)
  await screen.findByText('2 tickets')
  await press('More')
  await waitForGraphQLIdle()
  const [first, second] = textsOf('listitem')

  await userEvent.click(screen.getByText(first))
  expect((await screen.findByRole('heading')).textContent).toBe(first)

  await userEvent.type(screen.getByLabelText('Title'), 'Printer on fire')
  await press('Save')
  await waitForGraphQLIdle()
  expect([textsOf('heading'), textsOf('listitem')]).toEqual([
    ['Printer on fire'],
    ['Printer on fire', second],
  ])

  await getGraphQLSubscriptionHandler(TicketUpdatesDocument).trigger({
    ticketUpdates: { ticket: { title: 'Put out' } },
  })
  const { ticketArticleAdded } = await getGraphQLSubscriptionHandler('ticketArticleAdded').trigger()
  expect([textsOf('heading'), textsOf('article').slice(2)]).toEqual([
    ['Put out'],
    [ticketArticleAdded.body],
  ])

  await press('Delete')
  await waitForGraphQLIdle()
  expect([textsOf('heading'), textsOf('listitem')]).toEqual([[], [second]])

  fireEvent.click(screen.getByText('New'))
  await waitForGraphQLIdle()
  await press('More')
  await waitForGraphQLIdle()
  expect(textsOf('listitem')).toEqual([second, 'Untitled'])
})
