import type { ApolloLink, InMemoryCache } from '@apollo/client/core/index.js'
import { refuseNearMisses } from '../../support/suggest'
import type { MockClient, MockClientOptions } from '../../automocker/api'
import type { Core } from '../../automocker/Core'
import { apollo } from './installed'
import { rememberClient } from './link'

export const CLIENT_OPTIONS = (
  'cache link defaultOptions defaultContext localState resolvers typeDefs devtools connectToDevTools ' +
  'dataMasking documentTransform incrementalHandler queryDeduplication assumeImmutableResults ' +
  'ssrMode ssrForceFetchDelay clientAwareness enhancedClientAwareness experiments name version'
).split(' ')

export function createClient(
  core: Core,
  link: ApolloLink,
  options: MockClientOptions = {},
): MockClient {
  refuseNearMisses('createMockClient()', options, CLIENT_OPTIONS)
  const { ApolloClient, ApolloLink, InMemoryCache } = apollo()
  const cache = options.cache ?? new InMemoryCache()
  const { policies } = cache as Partial<InMemoryCache>
  policies?.addPossibleTypes(core.settings.model.index.possibleTypeNames())
  const client = new ApolloClient({
    // Otherwise each client sets a ten-second timer to advertise the browser extension.
    devtools: { enabled: false },
    ...options,
    cache,
    link: options.link ? ApolloLink.from([options.link, link]) : link,
  })
  rememberClient(client)
  return client
}
