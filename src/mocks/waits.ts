import { captureSite, mistake } from '../support/errors'
import { checkKeys, checkOption } from '../support/suggest'
import { isCount } from '../support/values'
import type { Call } from './Call'
import { fakeClock } from './Pacer'
import { describeCalls } from './report'
import type { Session } from './Session'
import type { MockCall, WaitOptions } from './types'

const DEFAULT_TIMEOUT = 1000

export function readTimeout(
  caller: string,
  options: WaitOptions | undefined,
  others: string[] = [],
): number {
  checkKeys(caller, options, ['timeout', ...others])
  const { timeout = DEFAULT_TIMEOUT } = options ?? {}
  checkOption('timeout', timeout, typeof timeout === 'number' && timeout >= 0, 'milliseconds')
  return timeout
}

export async function waitForCalls(
  session: Session,
  label: string,
  getCalls: () => readonly Call[],
  options: WaitOptions | undefined,
): Promise<MockCall[]> {
  const site = captureSite()
  const timeout = readTimeout('A wait for calls', options, ['count'])
  const { count = 1 } = options ?? {}
  checkOption('count', count, isCount(count), 'a whole number')
  if (
    await session.pacer.until(
      () => getCalls().length >= count,
      () => timeout,
    )
  ) {
    return getCalls().map(({ entry }) => entry)
  }
  throw mistake(
    `Waited ${timeout} ms for ${count} call${count === 1 ? '' : 's'} of ${label}, and saw ` +
      `${getCalls().length}. The calls made:\n${describeCalls(session.calls)}`,
    site,
  )
}

export async function waitForIdle(
  session: Session,
  options: { timeout?: number } | undefined,
): Promise<void> {
  const site = captureSite()
  const timeout = readTimeout('waitForGraphQLIdle()', options)
  const inFlight = () => [...session.exchanges, ...session.relays].filter((it) => it.isInFlight)
  let callCount = session.calls.length
  // Delays that run in real time will end by themselves, so they extend the default timeout.
  let longestDelay = 0
  const isIdle = (): boolean => {
    const isQuiet = callCount === session.calls.length
    callCount = session.calls.length
    const pending = inFlight()
    if (options?.timeout === undefined && !fakeClock()) {
      for (const { delay } of pending)
        if (delay < Infinity) longestDelay = Math.max(longestDelay, delay)
    }
    return isQuiet && pending.length === 0 && session.arriving === 0
  }
  if (await session.pacer.until(isIdle, () => timeout + longestDelay)) return
  const advice = fakeClock() ? '\nTimers are fake: advance them past any delay first.' : ''
  const calls = inFlight().map(({ call }) => call)
  const problem =
    calls.length > 0
      ? `GraphQL is still busy with:\n${describeCalls(calls)}${advice}`
      : `new requests keep coming, as with polling. The latest:\n${describeCalls(session.calls.slice(-1))}`
  throw mistake(`Waited ${timeout + longestDelay} ms, and ${problem}`, site)
}
