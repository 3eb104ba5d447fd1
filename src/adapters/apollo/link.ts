import type { ApolloClient, ApolloLink } from '@apollo/client/core/index.js'
import type { Core } from '../../automocker/Core'
import { formatAskedFor } from '../../execution/incremental'
import type { Incoming, Scope } from '../../mocks/transport'
import type { Dictionary } from '../../support/values'
import { readAsHttpLink } from './errors'
import { apollo, isApollo3 } from './installed'
import { forgetRequestsInFlight, forgetSuspendedQueries } from './internals'
import { senderOf } from './sender'

type Cache = ApolloClient['cache']
export type LinkOperation = Parameters<ApolloLink['request']>[0]

/** Apollo 3 tells a link of the cache, but not of the client. */
const clientsByCache = new WeakMap<Cache, ApolloClient>()

export function rememberClient(client: ApolloClient): void {
  clientsByCache.set(client.cache, client)
}

/** With `keepsCache`, a reset leaves the client's cache as it is. */
export function createLink(
  owner: Core,
  { scope, keepsCache }: { scope?: Scope; keepsCache?: boolean } = {},
): ApolloLink {
  const { ApolloLink, Observable } = apollo()
  return new ApolloLink(
    (operation) =>
      new Observable((observer) => {
        const core = owner.active
        const { client, cache, incoming } = readOperation(operation, scope)

        // Not `client.clearStore()`, which rejects the promises of queries in flight.
        if (cache && !keepsCache)
          core.cleanups.set(cache, () => cache.reset({ discardWatches: true }))
        if (client) core.cleanups.set(client, () => forgetSuspendedQueries(client))

        return core.receive(incoming, {
          next: (chunk) => observer.next(chunk),
          complete: () => observer.complete(),
          fail: (failure) => {
            const { result, error } = readAsHttpLink(failure, incoming.operationName)
            if (result) observer.next(result)
            if (error) observer.error(error)
            else observer.complete()
          },
          reject: (mistake) => observer.error(mistake),
          drop: (kind) => {
            if (kind === 'mutation') return
            const isForgotten = kind === 'query' && forgetRequestsInFlight(client)
            // Completing is the only other way out of Apollo 3's table, and rejects nothing there.
            if (kind === 'subscription' || (isApollo3 && !isForgotten)) observer.complete()
          },
        })
      }),
  )
}

export function readOperation(
  operation: LinkOperation,
  scope?: Scope,
): {
  client: ApolloClient | undefined
  cache: Cache | undefined
  incoming: Incoming
} {
  const { query: document, variables, operationName } = operation
  const context: Dictionary = { ...operation.getContext() }
  const ownClient = operation.client as ApolloClient | undefined
  const cache = ownClient?.cache ?? (context.cache as Cache | undefined)
  const client = ownClient ?? (cache && clientsByCache.get(cache))
  const incoming: Incoming = {
    document,
    operationName: operationName || undefined,
    variables,
    context,
    incremental: incrementalSupport(context),
    sender: senderOf(client, cache, document),
    operation,
    scope,
  }
  return { client, cache, incoming }
}

function incrementalSupport(context: Dictionary): Incoming['incremental'] {
  if (isApollo3) return { format: 'deferSpec=20220824', stream: false }
  const accept = (context.http as { accept?: string[] } | undefined)?.accept
  const format = accept && formatAskedFor(accept.join())
  return format && { format, stream: true }
}
