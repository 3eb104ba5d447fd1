import type { ApolloClient, ApolloLink } from '@apollo/client/core/index.js'
import type { Core } from '../../automocker/Core'
import { formatAskedFor } from '../../execution/incremental'
import type { Incoming, Scope } from '../../mocks/transport'
import type { Dictionary } from '../../support/values'
import { readAsHttpLink } from './errors'
import { apollo, isApollo3 } from './installed'
import { senderOf } from './sender'

type Cache = ApolloClient['cache']

/** Apollo 3 tells a link of the cache, but not of the client. */
const clientsByCache = new WeakMap<Cache, ApolloClient>()

export function rememberClient(client: ApolloClient): void {
  clientsByCache.set(client.cache, client)
}

export function createLink(owner: Core, scope?: Scope): ApolloLink {
  const { ApolloLink, Observable } = apollo()
  return new ApolloLink(
    (operation) =>
      new Observable((observer) => {
        const core = owner.active
        const context: Dictionary = { ...operation.getContext() }
        const cache =
          (operation.client as ApolloClient | undefined)?.cache ??
          (context.cache as Cache | undefined)
        const client =
          (operation.client as ApolloClient | undefined) ?? (cache && clientsByCache.get(cache))
        if (cache && !core.cleanups.has(cache)) core.cleanups.set(cache, () => emptyCache(cache))

        const { query: document, variables, operationName } = operation
        const incoming: Incoming = {
          document,
          operationName: operationName || undefined,
          variables,
          context,
          incremental: incrementalSupport(context),
          scope,
          sender: senderOf(client, cache, document),
        }
        return core.receive(incoming, {
          next: (chunk) => observer.next(chunk),
          complete: () => observer.complete(),
          fail: (failure) => {
            const { result, error } = readAsHttpLink(failure, operationName)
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

function incrementalSupport(context: Dictionary): Incoming['incremental'] {
  if (isApollo3) return { format: 'deferSpec=20220824', stream: false }
  const accept = (context.http as { accept?: string[] } | undefined)?.accept
  const format = accept && formatAskedFor(accept.join())
  return format && { format, stream: true }
}

// Not `client.clearStore()`, which rejects the promises of queries in flight.
function emptyCache(cache: Cache): Promise<void> {
  return cache.reset({ discardWatches: true })
}

/**
 * Apollo would join the next test's identical query to the dropped one, and wait for ever. Every
 * public way to end a query settles its promise, so this empties the deduplication table itself,
 * and does nothing if Apollo no longer has one there.
 */
function forgetRequestsInFlight(client: ApolloClient | undefined): boolean {
  const manager = (client as { queryManager?: { inFlightLinkObservables?: object } } | undefined)
    ?.queryManager
  if (!manager?.inFlightLinkObservables) return false
  const Table = manager.inFlightLinkObservables.constructor as new (weak: boolean) => object
  manager.inFlightLinkObservables = new Table(false)
  return true
}
