import type { Database } from '../backend/Database'
import { sortThrown } from '../backend/factories/userCode'
import { toChunks, wholeData } from '../execution/incremental'
import { respond, type Answer, type SharedEvent } from '../execution/respond'
import { AutomockError, messageOf, mistake, type CallSite } from '../support/errors'
import { isPromise, snapshot, type Dictionary } from '../support/values'
import type { Call, Reply } from './Call'
import type { Pacer } from './Pacer'
import type { Incoming, Sink } from './transport'
import type { NetworkFailure } from './types'

/** What an exchange needs of the session that it belongs to. */
export interface ExchangeHost {
  readonly isPaused: boolean
  readonly pacer: Pacer
  databaseFor(call: Call): Database
  recordMistake(error: AutomockError): void
  forget(exchange: Exchange): void
}

// The longest delay that timers can count. A longer one would fire at once.
const MAX_DELAY = 2 ** 31 - 1

/** One request, from its arrival until it is answered or, for a subscription, closed. */
export class Exchange {
  /** The coerced variables. */
  variables: Dictionary = {}
  delay = 0
  private isHeld = false
  private holdsDeferred = false
  private isReleased = false
  private isOver = false
  private timer: ReturnType<typeof setTimeout> | undefined
  private clearTimer = clearTimeout
  private isAwaitingReply = false
  /** The next thing to send, once nothing holds it back. */
  private step: (() => void) | undefined

  constructor(
    private readonly host: ExchangeHost,
    readonly call: Call,
    private readonly incoming: Incoming,
    private readonly sink: Sink,
  ) {}

  /** Whether an answer is on its way without the test doing anything more. */
  get isInFlight(): boolean {
    return this.call.state === 'starting' || this.timer !== undefined || this.isAwaitingReply
  }

  get isPaused(): boolean {
    return this.step !== undefined && this.host.isPaused && !this.isReleased
  }

  start(delay: number): void {
    const { call } = this
    const { answerer } = call
    const isSubscription = call.entry.kind === 'subscription'
    this.isHeld = answerer?.hold === true
    this.holdsDeferred = answerer?.hold === 'deferred'
    if (isSubscription) {
      call.state = 'open'
      if (!answerer && !this.incoming.wantsEventNow) return this.later(() => this.confirmOpen())
    }
    this.step = () => this.answer()
    this.delay = delay
    if (delay > 0 && delay <= MAX_DELAY) {
      this.clearTimer = clearTimeout
      this.timer = setTimeout(() => {
        this.timer = undefined
        this.advance()
      }, delay)
    }
    this.later(() => {
      if (call.state === 'starting') call.state = 'waiting'
      this.advance()
      this.confirmOpen()
    })
  }

  /** Ends the mock's hold. `pastPause` lets the answer through a pause as well. */
  release(pastPause: boolean): void {
    this.isHeld = this.holdsDeferred = false
    this.isReleased ||= pastPause
    this.later(() => this.advance())
  }

  advance(): void {
    const { step } = this
    if (!step || this.isHeld || this.isPaused || this.timer !== undefined || this.delay > MAX_DELAY)
      return
    this.step = undefined
    this.host.pacer.answer(step)
  }

  /** Sends one result, or a subscription's event. A mistake is thrown. */
  send(reply: Reply, site: CallSite | undefined, event?: SharedEvent): void {
    if (reply.failure) return this.fail(reply.failure)
    const { entry, operation } = this.call
    const { incremental, scope } = this.incoming
    const isSubscription = entry.kind === 'subscription'
    const answer: Answer = reply.withoutData
      ? { data: null, errors: [], patches: [] }
      : respond(this.host.databaseFor(this.call), {
          operation: operation!,
          variables: this.variables,
          context: entry.context,
          defaults: reply.defaults,
          written: reply.written,
          serializeScalar: this.call.sender?.serializeScalar,
          site,
          typeMocks: scope?.typeMocks,
          event,
          defer: !!incremental && !isSubscription,
          stream: !!incremental?.stream && !isSubscription,
        })
    this.call.ignored = answer.ignored
    this.call.guesses = answer.guesses
    answer.errors.push(...snapshot(reply.errors ?? []))
    const [first, ...rest] = toChunks(answer, incremental?.format)
    if (reply.omitsData) delete first!.data
    if (reply.extensions) first!.extensions = snapshot(reply.extensions)

    const log = (sent: Answer): void => {
      const errors = [sent, ...sent.patches].flatMap((part) => part.errors)
      entry.result = wholeData(sent)
      entry.errors = errors.length > 0 ? snapshot(errors) : undefined
    }
    log({ ...answer, patches: [] })
    if (reply.http) this.sink.head?.(reply.http)
    if (isSubscription) return this.sink.next(first!)
    if (rest.length === 0) return this.finish('answered', first)
    this.sink.next(first!)
    this.sendDeferred(rest, () => log(answer))
  }

  fail(failure: NetworkFailure): void {
    if (this.end('failed')) this.sink.fail(failure)
  }

  finish(state: Call['state'], last?: Dictionary): void {
    if (!this.end(state)) return
    if (last) this.sink.next(last)
    this.sink.complete()
  }

  /** Fails the operation and the test. */
  reject(thrown: unknown): void {
    const error =
      thrown instanceof AutomockError
        ? thrown
        : mistake(
            `${this.call.label} could not be answered: ${messageOf(thrown)}`,
            undefined,
            thrown,
          )
    this.host.recordMistake(error)
    if (this.call.state !== 'starting') {
      if (this.end('rejected')) this.sink.reject(error)
    } else this.later(() => this.end('rejected') && this.sink.reject(error))
  }

  /** The client has lost interest. A mutation is already with the server, and goes on. */
  cancel(): void {
    const { call } = this
    if (call.entry.kind === 'subscription') this.end('closed')
    else if (call.entry.kind === 'query' && call.state !== 'starting') this.end('cancelled')
  }

  drop(): void {
    // The state stays, since a failed test's report tells how things stood when the test ended.
    if (this.end(this.call.state)) this.sink.drop?.(this.call.entry.kind)
  }

  private answer(): void {
    const { answerer, label } = this.call
    const source = { label, site: answerer?.site }
    const attempt = (getReply: () => Reply): void => {
      try {
        this.send(getReply(), source.site)
      } catch (error) {
        this.reject(error)
      }
    }
    const failed = (thrown: unknown) => (): Reply => ({ defaults: sortThrown(thrown, source, '') })
    const resume = (getReply: () => Reply): void => {
      this.isAwaitingReply = false
      if (this.isOver) return
      this.step = () => attempt(getReply)
      this.advance()
    }

    let reply: Reply | Promise<Reply>
    try {
      reply = answerer?.reply(snapshot(this.call.entry.variables)) ?? {}
    } catch (thrown) {
      return attempt(failed(thrown))
    }
    if (!isPromise(reply)) return attempt(() => reply)
    this.isAwaitingReply = true
    reply.then(
      (resolved) => resume(() => resolved),
      (thrown) => resume(failed(thrown)),
    )
  }

  private sendDeferred(chunks: Dictionary[], log: () => void): void {
    this.isHeld = this.holdsDeferred
    this.step = () => {
      log()
      const last = chunks.pop()
      for (const chunk of chunks) if (!this.isOver) this.sink.next(chunk)
      this.finish('answered', last)
    }
    this.later(() => this.advance())
  }

  private confirmOpen(): void {
    if (!this.isOver && this.call.state === 'open') this.sink.open?.()
  }

  private later(work: () => unknown): void {
    this.host.pacer.soon(work)
  }

  private end(state: Call['state']): boolean {
    if (this.isOver) return false
    this.isOver = true
    this.call.state = state
    // Called without `this`, which browsers insist on.
    const { clearTimer } = this
    if (this.timer !== undefined) clearTimer(this.timer)
    this.step = this.timer = undefined
    this.isAwaitingReply = false
    this.host.forget(this)
    return true
  }
}
