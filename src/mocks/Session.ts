import type { Settings } from '../backend/Backend'
import { Database } from '../backend/Database'
import { sortThrown } from '../backend/factories/userCode'
import { operationFor } from '../execution/Operation'
import { mistake, warn, type AutomockError } from '../support/errors'
import { hashText, mix, pickInRange } from '../support/hash'
import { show, type Range } from '../support/values'
import type { Answerer, Call } from './Call'
import { Exchange, type ExchangeHost } from './Exchange'
import type { Mock } from './Mock'
import { newCall } from './newCall'
import { Pacer, type Act } from './Pacer'
import { Relay } from './Relay'
import { describeMiss, type Expectation } from './report'
import type { Incoming, Scope, Sink } from './transport'
import type { NetworkFailure } from './types'
import { VariablesIndex } from './VariablesIndex'

export type Strictness = 'ignore' | 'warn' | 'error'

export interface SessionSettings extends Settings {
  delay: Range
  act: Act | undefined
  onUnmocked: Strictness
  onUnusedMock: Strictness
}

/** How a server takes part in its automocker's sessions. */
export interface SessionHooks {
  /** Told of each call when it ends, and of a subscription also when it opens. */
  onCall?(call: Call): void
  /** Answers a call that no mock takes. */
  fallbackFor?(call: Call): Answerer | undefined
  /** A store for a call, in place of the session's own. */
  databaseFor?(call: Call, session: Session): Database | undefined
}

/** Everything that happens between two resets: the store, the mocks and the calls. */
export class Session implements ExchangeHost {
  readonly pacer: Pacer
  readonly mocks: Mock[] = []
  private readonly mocksByVariables: VariablesIndex<Mock>
  readonly calls: Call[] = []
  readonly exchanges = new Set<Exchange>()
  readonly relays: Relay[] = []
  private readonly scopes = new Set<Scope>()
  /** Mocks that another link hands out. A report names the unused ones, but `onUnusedMock` does not apply. */
  readonly foreignMocks = new Set<() => readonly Expectation[]>()
  isPaused = false
  /** How many HTTP requests have been sent to it, and are still being read. */
  arriving = 0
  private isOver = false
  private madeDatabase: Database | undefined

  constructor(
    readonly settings: SessionSettings,
    readonly recordMistake: (error: AutomockError) => void,
    private readonly hooks: SessionHooks,
  ) {
    // At once: with no store alive, a full collection would drop the code that was optimised for one.
    this.madeDatabase = new Database(settings)
    this.pacer = new Pacer(settings.act)
    this.mocksByVariables = new VariablesIndex(settings.ids)
  }

  /** An ended session makes another only if something still asks for it. */
  get database(): Database {
    return (this.madeDatabase ??= new Database(this.settings))
  }

  set database(database: Database) {
    this.madeDatabase = database
  }

  addMock(mock: Mock): void {
    this.mocks.push(mock)
    this.mocksByVariables.add(mock, mock.variables)
  }

  /** Logs a request and sees to its answer, which never comes synchronously. Returns its cancel. */
  receive(incoming: Incoming, sink: Sink): () => void {
    if (this.isOver) return () => {}
    const call = newCall(incoming, () => this.pacer.perform(() => exchange.release(true)))
    this.calls.push(call)
    const exchange: Exchange = new Exchange(this, call, incoming, sink)
    this.exchanges.add(exchange)
    if (incoming.scope) this.scopes.add(incoming.scope)
    try {
      const { document, operationName, variables } = incoming

      call.operation = operationFor(this.settings.model, document, operationName)
      exchange.variables = call.operation.coerceVariables(variables)
      call.answerer =
        incoming.scope?.answererFor(call, incoming) ??
        this.takeMock(call) ??
        this.hooks.fallbackFor?.(call)
      if (!call.answerer && call.entry.kind !== 'subscription') this.noteUnmocked(call)
      exchange.start(this.delayFor(call))
      if (call.state === 'open') this.hooks.onCall?.(call)
    } catch (error) {
      exchange.reject(error)
    }
    return () => exchange.cancel()
  }

  /** Logs a request that another link answers. */
  relay(incoming: Incoming, origin: string, delay: number): Relay {
    const call = newCall(incoming, async () => {})
    call.origin = origin
    this.calls.push(call)
    const relay = new Relay(call, delay)
    this.relays.push(relay)
    return relay
  }

  /** Whether one of the test's mocks would take a request. */
  hasMockFor(incoming: Incoming): boolean {
    if (this.mocks.length === 0) return false
    const call = newCall(incoming, async () => {})
    try {
      return this.mocksByVariables.candidatesFor(call).some((mock) => mock.accepts(call))
    } catch {
      // A predicate threw, which `receive` reports as a mistake.
      return true
    }
  }

  databaseFor(call: Call): Database {
    return this.hooks.databaseFor?.(call, this) ?? this.database
  }

  forget(exchange: Exchange): void {
    this.exchanges.delete(exchange)
    this.hooks.onCall?.(exchange.call)
  }

  resume(failure: NetworkFailure | undefined): void {
    const paused = [...this.exchanges].filter((exchange) => exchange.isPaused)
    this.isPaused = false
    for (const exchange of paused) {
      if (failure) exchange.fail(failure)
      else exchange.advance()
    }
  }

  unusedMocks(): Expectation[] {
    const scoped = [...this.scopes].flatMap((scope) => scope.expectations)
    return [...this.mocks, ...scoped].filter((mock) => mock.isUnused)
  }

  /** Drops what is pending, and applies `onUnusedMock`. */
  end(): void {
    this.isOver = true
    for (const exchange of this.exchanges) exchange.drop()
    // Calls and handles point at their session, and must not keep its store alive.
    this.madeDatabase = undefined
    const { onUnusedMock } = this.settings
    for (const mock of onUnusedMock === 'ignore' ? [] : this.unusedMocks()) {
      const message = `The mock for ${mock.target.label} was never used: ${describeMiss(mock, this.calls)}.`
      if (onUnusedMock === 'warn') warn(message)
      else this.recordMistake(mistake(message, mock.site))
    }
  }

  private takeMock(call: Call): Answerer | undefined {
    if (this.mocks.length === 0) return undefined
    const mock = this.mocksByVariables.candidatesFor(call).findLast((candidate) => {
      try {
        return candidate.accepts(call)
      } catch (thrown) {
        const source = { label: `${call.label}: the mock's "variables"`, site: candidate.site }
        throw sortThrown(thrown, source, '')
      }
    })
    mock?.calls.push(call)
    return mock
  }

  private noteUnmocked({ label, entry }: Call): void {
    const { onUnmocked } = this.settings
    if (onUnmocked === 'ignore') return
    const message = `No mock matches ${label} with ${show(entry.variables)}.`
    if (onUnmocked === 'warn') return warn(`${message} Its answer is generated.`)
    throw mistake(`${message} Add one with mockGraphQLResult(), or change "onUnmocked".`)
  }

  private delayFor({ answerer, label }: Call): number {
    const delay = answerer?.delay ?? this.settings.delay
    if (typeof delay === 'number') return delay
    const occurrence = this.database.state.count(`delay ${label}`)
    return pickInRange(mix(mix(this.settings.seed, hashText(label)), occurrence), delay)
  }
}
