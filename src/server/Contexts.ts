import type { ServerResponse } from 'node:http'
import type { Automocker } from '../automocker/api'
import { coreOf } from '../automocker/Core'
import { Refusal } from '../adapters/http/Refusal'
import { describeCall } from '../mocks/report'
import { messageOf } from '../support/errors'

export const CONTEXT_HEADER = 'x-automock-context'

// A development server runs for days, so what it remembers is bounded.
const MAX_CALLS = 1000
const MAX_MISTAKES = 100

/** One isolated store with its mocks and calls. */
export class Context {
  readonly automocker: Automocker
  readonly openResponses = new Set<ServerResponse>()
  private readonly mistakes: string[] = []

  constructor(
    base: Automocker,
    name: string,
    private readonly log: (line: string) => void,
  ) {
    this.automocker = base.fork()
    const core = coreOf(this.automocker)
    core.parent = undefined
    const { calls } = core.session
    core.session.onCall = (call) => {
      log(`${name && `[${name}] `}${describeCall(call)}`)
      this.collectMistakes()
      const oldest =
        calls.length > MAX_CALLS ? calls.findIndex(({ state }) => state !== 'open') : -1
      if (oldest >= 0) calls.splice(oldest, 1)
    }
  }

  /** Logs the new mistakes, and returns all that it still remembers. */
  collectMistakes(): string[] {
    for (const mistake of this.automocker.takeAutomockErrors()) {
      this.log(`  ${messageOf(mistake)}`)
      this.mistakes.push(messageOf(mistake))
    }
    this.mistakes.splice(0, this.mistakes.length - MAX_MISTAKES)
    return this.mistakes
  }

  /** Ends its subscriptions, and cuts off the requests that it will now never answer. */
  async close(): Promise<void> {
    this.collectMistakes()
    await this.automocker.reset()
    for (const response of this.openResponses) if (!response.headersSent) response.destroy()
  }
}

export class Contexts {
  private readonly byName = new Map<string, Context>()

  constructor(
    private readonly base: Automocker,
    private readonly limit: number,
    private readonly log: (line: string) => void,
  ) {}

  find(name: string): Context | undefined {
    return this.byName.get(name)
  }

  /** The default context, whose name is empty, does not count against the limit. */
  open(name: string): Context {
    let context = this.byName.get(name)
    if (context) return context
    if (name.length > 200)
      throw new Refusal(400, `The ${CONTEXT_HEADER} header is limited to 200 characters.`)
    if (name && this.byName.size - Number(this.byName.has('')) >= this.limit) {
      throw new Refusal(
        429,
        `The limit of ${this.limit} contexts is reached. POST /automock/reset frees one, and --max-contexts raises the limit.`,
      )
    }
    this.byName.set(name, (context = new Context(this.base, name, this.log)))
    return context
  }

  async remove(name: string): Promise<void> {
    const context = this.byName.get(name)
    this.byName.delete(name)
    await context?.close()
  }

  async removeAll(): Promise<void> {
    for (const name of [...this.byName.keys()]) await this.remove(name)
  }
}
