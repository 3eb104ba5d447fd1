import type { ApolloLink, InMemoryCache } from '@apollo/client/core/index.js'
import type { MockClient, MockClientOptions } from '../api'
import type { Core } from '../Core'
import { apollo } from './installed'
import { rememberClient } from './link'

export function createClient(
  core: Core,
  link: ApolloLink,
  options: MockClientOptions = {},
): MockClient {
  const { ApolloClient, ApolloLink, InMemoryCache } = apollo()
  const cache = options.cache ?? new InMemoryCache()
  const { policies } = cache as Partial<InMemoryCache>
  policies?.addPossibleTypes(core.settings.model.schema.possibleTypeNames())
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
