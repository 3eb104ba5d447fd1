import type { ApolloLink, InMemoryCache } from '@apollo/client/core/index.js'
import type { MockClient, MockClientOptions } from '../../automocker/api'
import type { Core } from '../../automocker/Core'
import { refuseNearMisses } from '../../support/suggest'
import { apollo, isApollo3 } from './installed'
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
    ...devtoolsOptions(options.devtools ?? { enabled: false }),
    ...options,
    cache,
    link: options.link ? ApolloLink.from([options.link, link]) : link,
  })
  rememberClient(client)
  return client
}

/** Apollo reads only `connectToDevTools` up to 3.10, and warns of it from 3.14 on. */
export function devtoolsOptions(devtools: { enabled?: boolean }): object {
  const takesOldName = isApollo3 && !('prioritizeCacheValues' in apollo().ApolloClient.prototype)
  return takesOldName ? { devtools, connectToDevTools: devtools.enabled } : { devtools }
}
