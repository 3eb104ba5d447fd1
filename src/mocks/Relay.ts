import type { GraphQLFormattedError } from 'graphql'
import type { Dictionary } from '../support/values'
import type { Call } from './Call'
import type { MockCall } from './types'

/** A request that another link answers. The session only keeps its log, and waits for it. */
export class Relay {
  constructor(
    readonly call: Call,
    /** When its answer is due, as far as that is known. */
    readonly delay: number,
  ) {
    call.state = call.entry.kind === 'subscription' ? 'open' : 'waiting'
  }

  get isInFlight(): boolean {
    return this.call.state === 'waiting' && this.delay !== Infinity
  }

  /** The result is logged as it is, since it may be anything. */
  noteResult(result: unknown): void {
    const { data, errors, hasNext } = (result ?? {}) as Dictionary
    const { entry } = this.call
    entry.result = (data as MockCall['result']) ?? entry.result ?? (data as null | undefined)
    entry.errors = errors as GraphQLFormattedError[] | undefined
    if (entry.kind !== 'subscription' && !hasNext) this.end('answered')
  }

  end(state: 'answered' | 'failed' | 'cancelled'): void {
    const { call } = this
    if (call.state === 'waiting') call.state = state
    else if (call.state === 'open') call.state = state === 'failed' ? state : 'closed'
  }
}
