import type { ApolloLink } from '@apollo/client/core/index.js'
import type { Core } from '../../automocker/Core'
import type { Expectation } from '../../mocks/report'
import { readTarget } from '../../mocks/targets'
import { findMismatch } from '../../mocks/variables'
import { captureSite } from '../../support/errors'
import { show } from '../../support/values'
import { apollo, isApollo3 } from '../apollo/installed'
import { createLink, readOperation } from '../apollo/link'
import type { FaultWarner } from './FaultWarner'
import type { MockedResponse } from './mockedResponses'

/** What is read here of Apollo's MockLink, which has no public way to tell whether it has a mock. */
interface MockLinkState {
  mockedResponsesByKey?: Record<string, MockedResponse[]>
  showWarnings?: boolean
}

/**
 * Logs what goes through MockedProvider's link, and hands the automocker what that link has no mock
 * for, if the test has one. It inherits from the link, which tests get at through `client.link`.
 */
export function relayingLink(
  core: Core,
  link: ApolloLink,
  warner: FaultWarner | undefined,
): ApolloLink {
  const { Observable } = apollo()
  const automockLink = createLink(core, { keepsCache: true })
  const used = new Set<MockedResponse>()
  const unusedMocks = (): Expectation[] =>
    mocksOf(link)
      .filter((mock) => !used.has(mock))
      .map((mock) => expectationOf(core, mock))

  const request: ApolloLink['request'] = (operation, forward) => {
    const { session } = core.active
    const { incoming } = readOperation(operation)
    const isMockLink = !!(link as MockLinkState).mockedResponsesByKey
    const hasStandIn = isMockLink && session.hasMockFor(incoming)
    const { results, mock } = requestFrom(link, hasStandIn, () => link.request(operation, forward))
    session.foreignMocks.add(unusedMocks)
    if (mock) used.add(mock)
    else if (hasStandIn) return automockLink.request(operation, forward)
    if (!results) return results

    const origin = mock ? 'mocked' : isMockLink ? 'no mock matched' : "from the provider's link"
    const relay = session.relay(incoming, origin, typeof mock?.delay === 'number' ? mock.delay : 0)
    return new Observable((observer) => {
      const subscription = results.subscribe({
        next: (result) => {
          relay.noteResult(result)
          if (mock) warner?.checkResult(mock, result)
          observer.next(result)
        },
        error: (error: unknown) => {
          relay.end('failed')
          observer.error(error)
        },
        complete: () => {
          relay.end('answered')
          observer.complete()
        },
      })
      return () => {
        relay.end('cancelled')
        subscription.unsubscribe()
      }
    })
  }
  return new Proxy(Object.assign(Object.create(link) as ApolloLink, { request }), {
    // What a method such as `onSetup` sets must reach the link that answers.
    set: (own, key, value) => Reflect.set(key === 'request' ? own : link, key, value),
  })
}

function mocksOf(link: ApolloLink): MockedResponse[] {
  return Object.values((link as MockLinkState).mockedResponsesByKey ?? {}).flat()
}

/** Runs a request, and finds the mock that it used by which one has changed. */
function requestFrom<Results>(
  link: ApolloLink,
  isQuiet: boolean,
  request: () => Results,
): { results: Results; mock: MockedResponse | undefined } {
  const state = link as MockLinkState
  const { showWarnings } = state
  const before = mocksOf(link).map((mock) => {
    const { maxUsageCount, result, newData } = mock
    // An endless count would not go down, and `newData` may give the same result again.
    const isEndless = maxUsageCount! > Number.MAX_SAFE_INTEGER
    if (isEndless) mock.maxUsageCount = Number.MAX_SAFE_INTEGER
    if (newData && isApollo3) mock.result = undefined
    const marked = { uses: mock.maxUsageCount, result: mock.result }
    const restore = (): void => {
      if (isEndless) mock.maxUsageCount = maxUsageCount
      if (newData) mock.result ??= result
    }
    return { mock, ...marked, restore }
  })
  if (isQuiet) state.showWarnings = false
  try {
    const results = request()
    const left = new Set(mocksOf(link))
    const changed = before.find(
      ({ mock, uses, result }) =>
        !left.has(mock) || mock.maxUsageCount !== uses || mock.result !== result,
    )
    return { results, mock: changed?.mock }
  } finally {
    if (isQuiet) state.showWarnings = showWarnings
    // In reverse, since Apollo 3 may list one mock twice.
    for (const { restore } of before.reverse()) restore()
  }
}

function expectationOf({ settings }: Core, { request }: MockedResponse): Expectation {
  const { query, variables = {} } = request
  return {
    target: readTarget(query),
    site: captureSite(),
    callsBefore: 0,
    isUnused: true,
    mismatchWith: (call) => {
      if (call.origin !== 'no mock matched')
        return findMismatch(
          settings.ids,
          typeof variables === 'function' ? undefined : variables,
          call,
        )
      if (typeof variables === 'function')
        return `the predicate refused ${show(call.entry.variables)}`
      return `the variables were ${show(call.entry.variables)}, not ${show(variables)}`
    },
  }
}
