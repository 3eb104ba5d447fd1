import {
  cloneElement,
  createElement,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from 'react'
import type { Automocker, MockClient, MockClientOptions } from '../../automocker/api'
import { coreOf } from '../../automocker/Core'
import { getAutomocker } from '../../automocker/current'
import type { Factories } from '../../backend/factories/readFactories'
import type { Defaults, Factory } from '../../backend/types'
import type { Answerer } from '../../mocks/Call'
import { readFailure, readSomeErrors } from '../../mocks/inputs'
import type { Scope } from '../../mocks/transport'
import type { ErrorsInput, NetworkFailure } from '../../mocks/types'
import { MAX_DEPTH, tooDeep } from '../../support/limits'
import { refuseNearMisses } from '../../support/suggest'
import { isDate, isError } from '../../support/values'
import { CLIENT_OPTIONS, createClient } from '../apollo/client'
import { createLink } from '../apollo/link'
import { ApolloProvider } from './apolloModules'
import { MockedResponses, type MockedResponse } from './mockedResponses'
import { useOwnClient } from './useOwnClient'

type Registered = ApolloAutomock.Types

type TypeMocks = [keyof Registered] extends [never]
  ? Factories
  : { [Name in keyof Registered]?: Factory<Registered[Name]> | Defaults<Registered[Name]> } & {
      '*'?: Factory | Defaults<unknown>
    }

/**
 * The props of `AutomockProvider`. It also takes the options of Apollo's client, such as `cache`.
 *
 * @example
 * const props: AutomockProviderProps = { types: { User: { active: false } } }
 */
export interface AutomockProviderProps extends MockClientOptions {
  children?: ReactNode
  /** The current one by default. Pass one in stories and in concurrent tests. */
  automocker?: Automocker
  /** Type name to a factory or a partial, layered over the type's factory for these children. */
  types?: TypeMocks
  /** Keeps every operation loading. */
  loading?: boolean
  /** Answers every operation with these GraphQL errors. */
  errors?: ErrorsInput
  /** Fails every operation with this network error, or with a default one. */
  networkError?: NetworkFailure | boolean
  /** The `mocks` of Apollo's MockedProvider. */
  mocks?: readonly MockedResponse[]
  /** As MockedProvider's. */
  childProps?: object
  /** As MockedProvider's. */
  mockLinkDefaultOptions?: { delay?: MockedResponse['delay'] }
  /** Accepted for MockedProvider's sake, and ignored. */
  showWarnings?: boolean
  /** Accepted for MockedProvider's sake, and ignored. */
  addTypename?: boolean
}

const OWN_PROPS = (
  'children automocker types loading errors networkError mocks childProps mockLinkDefaultOptions ' +
  'showWarnings addTypename'
).split(' ')

/**
 * An ApolloProvider whose client is answered by the automocker.
 *
 * @example
 * render(
 *   <AutomockProvider types={{ Ticket: { title: 'Printer on fire' } }}>
 *     <TicketDetail id="7" />
 *   </AutomockProvider>,
 * )
 */
export function AutomockProvider(props: AutomockProviderProps): ReactElement {
  const { automocker, children, childProps, types, loading, errors, networkError } = props
  // Inline props are new objects on each render, so the client is replaced only when they read
  // differently, as when a story's controls change.
  const scenario = fingerprint([types, loading, errors, networkError])
  const client = useOwnClient(props, [automocker, scenario], () => clientFor(props))
  const content =
    childProps && isValidElement(children) ? cloneElement(children, childProps) : children
  return createElement(ApolloProvider, { client, children: content })
}

function clientFor(props: AutomockProviderProps): MockClient {
  refuseNearMisses('<AutomockProvider>', props, [...OWN_PROPS, ...CLIENT_OPTIONS])
  const core = coreOf(props.automocker ?? getAutomocker())
  const { ids } = core.settings
  const forced = forcedAnswerer(props)
  const mocks = new MockedResponses(ids, props.mocks || [], props.mockLinkDefaultOptions?.delay)
  const scope: Scope = {
    typeMocks: core.readTypeMocks(props.types),
    expectations: mocks.entries,
    answererFor: (call, { operation }) => forced ?? mocks.take(call, operation!),
  }
  const options = Object.entries(props).filter(
    ([name, value]) => !OWN_PROPS.includes(name) && value !== undefined,
  )
  return createClient(core, createLink(core, { scope }), Object.fromEntries(options))
}

function forcedAnswerer({
  loading,
  errors,
  networkError,
}: AutomockProviderProps): Answerer | undefined {
  if (loading) return { delay: Infinity, reply: () => ({}) }
  if (!networkError && errors === undefined) return undefined
  const reply = networkError
    ? { failure: readFailure(networkError) }
    : { withoutData: true, errors: readSomeErrors(errors) }
  return { reply: () => reply }
}

function fingerprint(value: unknown, depth = 0): string {
  if (typeof value !== 'object' || value === null || isError(value)) return String(value)
  if (depth > MAX_DEPTH) throw tooDeep('A prop of <AutomockProvider>')
  if (isDate(value)) return value.toJSON()
  return `{${Object.entries(value)
    .map(([key, part]) => `${key}:${fingerprint(part, depth + 1)}`)
    .join()}}`
}
