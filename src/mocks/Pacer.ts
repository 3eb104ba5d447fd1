import { realTime } from '../support/platform'

/** React's `act`, or anything else that wraps work which updates components. */
export type Act = (work: () => Promise<void>) => unknown

// A turn that takes longer was spent rendering, which is no time spent waiting.
const LONGEST_IDLE_TURN = 25

// A component that asks anew on each render would starve every timer, the test's timeout too.
const MOST_IN_A_ROW = 1000
const MOST_IN_A_ROW_AFTER_THAT = 10

interface FakeClock {
  tick(milliseconds: number): unknown
}

/** Vitest's and Jest's fake timers both hang their clock on the faked function. */
export function fakeClock(): FakeClock | undefined {
  return (globalThis.setTimeout as { clock?: FakeClock }).clock
}

/** Lets Apollo and the UI catch up, in real time and inside `act`. */
export class Pacer {
  private turn: Promise<void> | undefined
  private isStopped = false
  private isAnswering = false
  /** While a turn is about to enter `act`, the work that waits to run inside it. */
  private entering: (() => unknown)[] | undefined

  private leftInARow = MOST_IN_A_ROW
  /** While timers get their turn, the work that waits for it to end. */
  private parked: (() => unknown)[] | undefined

  constructor(private readonly act: Act | undefined) {}

  /** Runs work after one microtask, or if a wait has begun by then, as soon as that is inside `act`. */
  soon(work: () => unknown): void {
    if (this.parked) return void this.parked.push(work)
    if (--this.leftInARow < 0) return this.park(work)
    // A promise, because fake timers can be set to freeze queueMicrotask.
    void Promise.resolve().then(() => (this.entering ? this.entering.push(work) : work()))
  }

  /** Makes and sends an answer, in the course of which a resolver may call `perform`. */
  answer(work: () => void): void {
    const wasAnswering = this.isAnswering
    this.isAnswering = true
    try {
      work()
    } finally {
      this.isAnswering = wasAnswering
    }
  }

  /** Does something, and resolves once what it set off has been delivered. */
  async perform(action: () => void): Promise<void> {
    let failure: { error: unknown } | undefined
    const attempt = (): void => {
      try {
        action()
      } catch (error) {
        failure = { error }
      }
    }
    const { isAnswering } = this
    if (isAnswering || this.turn) {
      // It joins the turn under way, which may not end without it.
      await new Promise<void>((resolve) => this.soon(() => resolve(attempt())))
      await this.turn
      // A resolver cannot await, so an `act` of its own would outlast one that the test is in.
      await (isAnswering ? this.letTimersRun() : this.settle())
    } else await this.settle(attempt)
    if (failure) throw failure.error
  }

  /**
   * Resolves true once the condition has held before and after a turn, or false on timeout. React
   * renders only when `act` ends, so the wait is made of many short turns and not one long one.
   */
  async until(isMet: () => boolean, timeout: () => number): Promise<boolean> {
    for (let waited = 0; ;) {
      const wasMet = isMet()
      const start = realTime.now()
      await this.settle()
      waited += Math.min(realTime.now() - start, LONGEST_IDLE_TURN)
      // Nobody awaits a wait that outlives its test, and a rejection would fail another.
      if (this.isStopped) return new Promise(() => {})
      const isMetNow = isMet()
      if (wasMet && isMetNow) return true
      if (waited > timeout() && !isMetNow) return false
    }
  }

  /** Resolves once no `act` is open, since one that outlives its test swallows the next one's renders. */
  async stop(): Promise<void> {
    this.isStopped = true
    await this.turn
  }

  private park(first: () => unknown): void {
    const parked = (this.parked = [first])
    // A zero timeout lasts a millisecond, which is as long as the answers between two turns take.
    const { setTimeout, setImmediate = setTimeout } = realTime
    setImmediate(() => {
      this.parked = undefined
      this.leftInARow = parked.length + MOST_IN_A_ROW_AFTER_THAT
      parked.forEach((work) => this.soon(work))
    })
  }

  /** Apollo defers some notifications by a zero timeout, which may be set within the first. */
  private async letTimersRun(): Promise<void> {
    for (let round = 0; round < 2; round++) {
      await new Promise((resolve) => realTime.setTimeout(resolve, 0))
      fakeClock()?.tick(0)
    }
  }

  private settle(action?: () => void): Promise<void> {
    const work = async (): Promise<void> => {
      action?.()
      await this.letTimersRun()
    }
    const run = async (): Promise<void> => {
      this.entering = []
      // Not at once: the caller may be in an `act` of its own, or about to render.
      await Promise.resolve()
      const waiting = this.entering
      this.entering = undefined
      // These run a microtask from now, when `act` is open.
      waiting.forEach((next) => this.soon(next))
      await (this.act && !this.isStopped ? this.act(work) : work())
    }
    return (this.turn ??= run().finally(() => (this.turn = undefined)))
  }
}
