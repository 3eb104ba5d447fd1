import type { ApolloClient } from '@apollo/client/core/index.js'
import { tagOf } from '../../support/values'

// What Apollo has no public way to do. Each does nothing if Apollo no longer keeps things there.

interface Internals {
  queryManager?: { inFlightLinkObservables?: object; fetchCancelFns?: Map<unknown, unknown> }
}

/**
 * Apollo would join the next test's identical query to the dropped one, and wait for ever. Every
 * public way to end a query settles its promise, so this empties the deduplication table itself.
 */
export function forgetRequestsInFlight(client: ApolloClient | undefined): boolean {
  const manager = (client as Internals | undefined)?.queryManager
  if (!manager?.inFlightLinkObservables) return false
  // A Map up to Apollo 3.8, and then a trie, which is told not to be weak.
  const Table = manager.inFlightLinkObservables.constructor as new (isWeak?: boolean) => object
  manager.inFlightLinkObservables =
    tagOf(manager.inFlightLinkObservables) === 'Map' ? new Table() : new Table(false)
  return true
}

/** Suspense hooks keep their queries on the client, for up to 30 seconds after they unmount. */
export function forgetSuspendedQueries(client: ApolloClient): void {
  Reflect.deleteProperty(client, Symbol.for('apollo.suspenseCache'))
}

/** `stop` alone would reject the queries that are pending, which nobody is left to catch. */
export function stopQuietly(client: ApolloClient): void {
  ;(client as unknown as Internals).queryManager?.fetchCancelFns?.clear()
  client.stop()
}
