import type { Automocker } from './api'
import { getAutomocker, getSharedAutomocker } from './current'

type Method = Exclude<keyof Automocker, 'link' | 'store'>

function onCurrent<Name extends Method>(name: Name, getInstance = getAutomocker): Automocker[Name] {
  const call = (...args: unknown[]): unknown => Reflect.apply(getInstance()[name], undefined, args)
  return call as Automocker[Name]
}

/**
 * Runs an operation without a client. Mocks apply, and the call is logged.
 *
 * @example
 * const { data } = await execute(TicketDocument, { ticketId: '7' })
 */
export const execute: Automocker['execute'] = onCurrent('execute')

/**
 * A new ApolloClient on the mock link, with `possibleTypes` from the schema. It takes Apollo's
 * options; a `link` is put in front of the mock link.
 *
 * @example
 * render(<ApolloProvider client={createMockClient()}><Ticket id="7" /></ApolloProvider>)
 */
export const createMockClient: Automocker['createMockClient'] = onCurrent('createMockClient')

/**
 * Answers every matching call with these defaults and generates the rest. The newest mock wins.
 *
 * @example
 * const ticket = mockGraphQLResult(TicketDocument, { ticket: { title: 'Printer on fire' } })
 */
export const mockGraphQLResult: Automocker['mockGraphQLResult'] = onCurrent('mockGraphQLResult')

/**
 * Answers every matching call with GraphQL errors and `data: null`.
 *
 * @example
 * mockGraphQLError(TicketDocument, { message: 'No access', extensions: { code: 'FORBIDDEN' } })
 */
export const mockGraphQLError: Automocker['mockGraphQLError'] = onCurrent('mockGraphQLError')

/**
 * Fails every matching call as a broken connection or an HTTP status would.
 *
 * @example
 * mockGraphQLNetworkError(TicketDocument, { status: 503 })
 */
export const mockGraphQLNetworkError: Automocker['mockGraphQLNetworkError'] =
  onCurrent('mockGraphQLNetworkError')

/**
 * Layers a factory or a partial over a type's own factory, for the current test.
 *
 * @example
 * mockGraphQLType<User>('User', { active: false })
 */
export const mockGraphQLType: Automocker['mockGraphQLType'] = onCurrent('mockGraphQLType')

/**
 * The calls so far, mocked or not: all of them, a target's, or those of a kind and a name.
 *
 * @example
 * expect(getGraphQLMockCalls('mutation', 'Login')).toHaveLength(1)
 */
export const getGraphQLMockCalls: Automocker['getGraphQLMockCalls'] =
  onCurrent('getGraphQLMockCalls')

/**
 * Resolves with a target's calls once there are `count` of them.
 *
 * @example
 * const [call] = await waitForGraphQLMockCalls(LoginDocument)
 */
export const waitForGraphQLMockCalls: Automocker['waitForGraphQLMockCalls'] =
  onCurrent('waitForGraphQLMockCalls')

/**
 * The server's end of a subscription. Throws unless one has been established.
 *
 * @example
 * await getGraphQLSubscriptionHandler(TicketUpdatesDocument, { ticketId: '7' }).trigger()
 */
export const getGraphQLSubscriptionHandler: Automocker['getGraphQLSubscriptionHandler'] = onCurrent(
  'getGraphQLSubscriptionHandler',
)

/**
 * Resolves with a subscription's handler once it is established.
 *
 * @example
 * const updates = await waitForGraphQLSubscription(TicketUpdatesDocument)
 */
export const waitForGraphQLSubscription: Automocker['waitForGraphQLSubscription'] = onCurrent(
  'waitForGraphQLSubscription',
)

/**
 * Resolves when nothing is in flight, follow-up requests included and held answers aside.
 *
 * @example
 * await waitForGraphQLIdle()
 */
export const waitForGraphQLIdle: Automocker['waitForGraphQLIdle'] = onCurrent(
  'waitForGraphQLIdle',
  getSharedAutomocker,
)

/**
 * Holds every answer until `resumeGraphQL()`.
 *
 * @example
 * pauseGraphQL()
 */
export const pauseGraphQL: Automocker['pauseGraphQL'] = onCurrent('pauseGraphQL')

/**
 * Sends the answers that `pauseGraphQL()` held, or fails them all with a network error.
 *
 * @example
 * await resumeGraphQL({ networkError: new Error('Offline') })
 */
export const resumeGraphQL: Automocker['resumeGraphQL'] = onCurrent('resumeGraphQL')

/**
 * A new object of a type, with every field. It neither reads nor writes the store.
 *
 * @example
 * const ticket = generateObjectData<Ticket>('Ticket', { number: 100 })
 */
export const generateObjectData: Automocker['generateObjectData'] = onCurrent('generateObjectData')

/**
 * The data of an operation, with `__typename`. It neither reads nor writes the store.
 *
 * @example
 * const data = generateOperationData(TicketDocument, {}, { variables: { ticketId: '7' } })
 */
export const generateOperationData: Automocker['generateOperationData'] =
  onCurrent('generateOperationData')

/**
 * The data of a fragment, with `__typename`. It neither reads nor writes the store.
 *
 * @example
 * const user = generateFragmentData(UserSummaryFragmentDoc, { fullname: 'Ada Lovelace' })
 */
export const generateFragmentData: Automocker['generateFragmentData'] =
  onCurrent('generateFragmentData')

/**
 * A number as an id of a type, in the configured format. Any other id stays as it is.
 *
 * @example
 * convertToGraphQLId('User', 1) // 'gid://helpdesk/User/1'
 */
export const convertToGraphQLId: Automocker['convertToGraphQLId'] = onCurrent(
  'convertToGraphQLId',
  getSharedAutomocker,
)

/**
 * The number inside an id. An id that holds none stays as it is.
 *
 * @example
 * getIdFromGraphQLId('gid://helpdesk/User/1') // 1
 */
export const getIdFromGraphQLId: Automocker['getIdFromGraphQLId'] = onCurrent(
  'getIdFromGraphQLId',
  getSharedAutomocker,
)

/**
 * Returns the mistakes found while answering, so that they no longer fail the test.
 *
 * @example
 * expect(takeAutomockErrors()[0].message).toContain('titel')
 */
export const takeAutomockErrors: Automocker['takeAutomockErrors'] = onCurrent('takeAutomockErrors')

/**
 * Clears the store, mocks, calls and Apollo caches, and drops pending answers. It then rejects if
 * a mistake was found and not taken. `setupAutomocker` calls it after each test.
 *
 * @example
 * afterEach(() => reset())
 */
export const reset: Automocker['reset'] = onCurrent('reset')
