import type { ApolloLink } from '@apollo/client/core/index.js'
import {
  Children,
  cloneElement,
  Component,
  createElement,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from 'react'
import type { Automocker, MockClient, MockClientOptions } from '../../automocker/api'
import { coreOf } from '../../automocker/Core'
import { automockerIfAny } from '../../automocker/current'
import { devtoolsOptions } from '../apollo/client'
import { apollo, isApollo3 } from '../apollo/installed'
import { rememberClient } from '../apollo/link'
import { ApolloProvider, MockLink } from './apolloModules'
import { FaultWarner } from './FaultWarner'
import { checkRequest, type MockedResponse } from './mockedResponses'
import { relayingLink } from './relayingLink'

/**
 * The props of Apollo's own MockedProvider, in whichever major version, and an `automocker`.
 *
 * @example
 * const props: MockedProviderProps = { mocks: [], showWarnings: false }
 */
export interface MockedProviderProps extends Pick<
  MockClientOptions,
  Extract<keyof MockClientOptions, ClientProp>
> {
  mocks?: readonly MockedResponse[] | undefined
  children?: ReactNode
  childProps?: object | undefined
  /** Answers in place of `mocks`. */
  link?: ApolloLink | undefined
  /** `false` silences Apollo's warnings, and those about mocks that contradict the schema. */
  showWarnings?: boolean | undefined
  /** Apollo 3 only. */
  addTypename?: boolean | undefined
  /** Apollo 4 only. */
  mockLinkDefaultOptions?: { delay?: MockedResponse['delay'] } | undefined
  /** The current one by default. Pass one in concurrent tests. */
  automocker?: Automocker | undefined
}

type ClientProp =
  'cache' | 'defaultOptions' | 'devtools' | 'connectToDevTools' | 'localState' | 'resolvers'

/**
 * Apollo's MockedProvider, with its calls logged and its mocks checked against the schema. What
 * `mocks` does not answer, `mockGraphQLResult` and its kin can.
 *
 * @example
 * render(
 *   <MockedProvider mocks={mocks}>
 *     <TicketDetail id="7" />
 *   </MockedProvider>,
 * )
 */
export class MockedProvider extends Component<MockedProviderProps, { client: MockClient }> {
  override state = { client: clientFor(this.props) }

  // Like Apollo's, it renders one element or nothing.
  override render(): ReactElement | null {
    const { children, childProps } = this.props
    if (!isValidElement(children)) return null
    const child = cloneElement(Children.only(children), { ...childProps })
    return createElement(ApolloProvider, { client: this.state.client, children: child })
  }

  override componentWillUnmount(): void {
    this.state.client.stop()
  }
}

function clientFor(props: MockedProviderProps): MockClient {
  const { ApolloClient, InMemoryCache } = apollo()
  const { cache, defaultOptions, devtools, localState, addTypename = true } = props
  const { resolvers, connectToDevTools = false } = props as {
    resolvers?: object
    connectToDevTools?: boolean
  }
  const client = new ApolloClient({
    // Apollo 3.14 warns of this option whenever it is passed.
    cache:
      cache ||
      new InMemoryCache(isApollo3 && !addTypename ? ({ addTypename } as object) : undefined),
    link: linkFor(props),
    defaultOptions,
    ...(isApollo3
      ? { resolvers, ...devtoolsOptions(devtools ?? { enabled: connectToDevTools }) }
      : { localState, devtools }),
  })
  rememberClient(client)
  return client
}

function linkFor(props: MockedProviderProps): ApolloLink {
  const { link, showWarnings, addTypename = true, mockLinkDefaultOptions } = props
  const mocks = props.mocks || []
  if (!link) mocks.forEach(checkRequest)
  const options = isApollo3
    ? [addTypename, { showWarnings }]
    : [{ showWarnings, defaultOptions: mockLinkDefaultOptions }]
  const answering =
    link || new (MockLink as new (...args: unknown[]) => ApolloLink)(mocks, ...options)
  // Without an automocker, as in a concurrent test, it is just Apollo's provider.
  const automocker = props.automocker ?? automockerIfAny()
  if (!automocker) return answering

  const core = coreOf(automocker)
  const warner = link || showWarnings === false ? undefined : new FaultWarner(core, mocks)
  warner?.checkAll()
  return relayingLink(core, answering, warner)
}
