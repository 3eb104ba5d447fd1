import * as React from 'react'
import type { MockClient } from '../../automocker/api'
import { stopQuietly } from '../apollo/internals'

// StrictMode renders twice with the same props, and a second client would take the first one's place
// with whatever both connect to, such as a RefetchEventManager.
const uncommitted = new WeakMap<object, MockClient>()

// StrictMode rehearses the unmounting of all effects but this kind, which React 17 lacks.
const useRealLifetime = React.useInsertionEffect ?? React.useEffect

/** One client for as long as the dependencies stay, which is stopped when it is no longer in use. */
export function useOwnClient(
  props: object,
  dependencies: unknown[],
  create: () => MockClient,
): MockClient {
  const held = React.useMemo(() => {
    const client = uncommitted.get(props) ?? create()
    uncommitted.set(props, client)
    // A render that suspends is never committed, and its element may be rendered again by another test.
    void Promise.resolve().then(() => uncommitted.delete(props))
    return { client, props, isInUse: false }
  }, dependencies)

  useRealLifetime(() => {
    uncommitted.delete(held.props)
    held.isInUse = true
    return () => void (held.isInUse = false)
  }, [held])
  React.useEffect(() => () => void (held.isInUse || stopQuietly(held.client)), [held])
  return held.client
}
