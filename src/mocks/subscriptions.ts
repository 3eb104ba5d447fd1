import { checkDefaults, type SharedEvent } from '../execution/respond'
import { captureSite, mistake, type CallSite } from '../support/errors'
import { isPromise, show, snapshot } from '../support/values'
import type { Call, Reply } from './Call'
import type { Exchange } from './Exchange'
import { checkVariablesMatcher, readFailure, readSomeErrors } from './inputs'
import { checkVariableNames, replyWith } from './Mock'
import { describeCalls } from './report'
import type { Session } from './Session'
import { callsFor, readTarget } from './targets'
import type { SubscriptionHandler } from './types'
import { findMismatch } from './variables'
import { readTimeout } from './waits'

/** The subscriptions that a target and some variables pick out, now and later. */
export class Subscriptions {
  private readonly target
  private readonly label: string

  constructor(
    private readonly session: Session,
    target: unknown,
    private readonly variables: unknown,
  ) {
    this.target = readTarget(target, 'subscription')
    checkVariablesMatcher(variables)
    checkVariableNames(this.target, variables)
    this.label = this.target.label + (variables ? ` with ${show(variables)}` : '')
  }

  handler(): SubscriptionHandler {
    if (this.established().length === 0)
      throw this.missing(`No ${this.label} has been established.`)
    return {
      trigger: (defaults) => this.trigger({ defaults, written: this.target.document }) as never,
      triggerErrors: async (errors) => {
        await this.trigger({ withoutData: true, errors: readSomeErrors(errors) })
      },
      error: async (error) => {
        const failure = readFailure(error)
        await this.forEachOpen((exchange) => exchange.fail(failure))
      },
      complete: () => this.forEachOpen((exchange) => exchange.finish('closed')),
      closed: () => this.open().length === 0,
    }
  }

  async waitForHandler(options: { timeout?: number } | undefined): Promise<SubscriptionHandler> {
    const site = captureSite()
    const timeout = readTimeout('waitForGraphQLSubscription()', options)
    const isOpen = await this.session.pacer.until(
      () => this.open().length > 0,
      () => timeout,
    )
    if (isOpen || this.established().length > 0) return this.handler()
    throw this.missing(`Waited ${timeout} ms, and no ${this.label} was established.`, site)
  }

  private async trigger(reply: Reply): Promise<unknown> {
    const site = captureSite()
    const { session } = this
    const exchanges = this.requireOpen(site)
    const given = exchanges.map(({ call }) => replyWith(reply, snapshot(call.entry.variables)))
    // No `await` without need: an answer that is about to arrive must still fall inside `act`.
    const replies = given.some(isPromise)
      ? await Promise.all(given.map(async (it) => it))
      : (given as Reply[])
    exchanges.forEach(({ call }, index) =>
      checkDefaults(session.settings, call.operation!, replies[index]!, site),
    )

    const event: SharedEvent = new Map()
    let data: unknown
    await session.pacer.perform(() => {
      exchanges.forEach((exchange, index) => {
        if (exchange.call.state !== 'open') return
        exchange.send(replies[index]!, site, event)
        data ??= exchange.call.entry.result
      })
    })
    return data
  }

  private async forEachOpen(action: (exchange: Exchange) => void): Promise<void> {
    const exchanges = this.requireOpen(captureSite())
    await this.session.pacer.perform(() => exchanges.forEach(action))
  }

  private requireOpen(site: CallSite): Exchange[] {
    const exchanges = this.open()
    if (exchanges.length === 0) throw this.missing(`No ${this.label} is open any more.`, site)
    return exchanges
  }

  private established(): Call[] {
    const { calls, settings } = this.session
    return callsFor(this.target, calls).filter(
      (call) => call.operation && !findMismatch(settings.ids, this.variables, call),
    )
  }

  private open(): Exchange[] {
    const established = new Set(this.established())
    return [...this.session.exchanges].filter(
      ({ call }) => call.state === 'open' && established.has(call),
    )
  }

  private missing(problem: string, site?: CallSite): Error {
    const others = this.session.calls.filter(({ entry }) => entry.kind === 'subscription')
    const advice =
      others.length > 0 ? '' : '\nIf it is about to be, await waitForGraphQLSubscription().'
    return mistake(`${problem} Subscriptions so far:\n${describeCalls(others)}${advice}`, site)
  }
}
