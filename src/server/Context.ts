import type { ServerResponse } from 'node:http'
import type { Automocker } from '../automocker/api'
import { coreOf, type Core } from '../automocker/Core'
import type { Call } from '../mocks/Call'
import { describeCall } from '../mocks/report'
import { messageOf } from '../support/errors'
import { isRecord } from '../support/values'
import type { Log } from './log'
import type { MockFiles } from './mockFiles/MockFiles'
import { Scenarios } from './mockFiles/Scenarios'

// A development server runs for days, so what it remembers is bounded.
const MAX_CALLS = 1000
const MAX_UPLOADED_BYTES = 50 * 1024 * 1024
const MAX_MISTAKES = 100

/** One isolated store with its mocks and calls. */
export class Context {
  readonly automocker: Automocker
  readonly core: Core
  readonly scenarios: Scenarios
  private readonly openResponses = new Set<ServerResponse>()
  private readonly logged = new WeakSet<Error>()

  constructor(
    base: Automocker,
    name: string,
    files: MockFiles | undefined,
    private readonly log: Log,
  ) {
    this.automocker = base.fork()
    this.core = coreOf(this.automocker)
    this.core.parent = undefined
    this.scenarios = new Scenarios(this.core, files)
    this.core.hooks.onCall = (call) => {
      log.info(`${name && `[${name}] `}${describeCall(call)}`)
      this.collectMistakes()
      this.forgetOldCalls(uploadedBytesOf(call) > 0)
    }
  }

  /** Has a reset cut a request off, since it will then never be answered. */
  track(response: ServerResponse): void {
    const { openResponses } = this
    openResponses.add(response)
    response.on('close', () => openResponses.delete(response))
    this.core.cleanups.set(openResponses, () => {
      for (const open of openResponses) if (!open.headersSent) open.destroy()
    })
  }

  /** Logs the new mistakes, and returns all that it still remembers. */
  collectMistakes(): string[] {
    const { mistakes } = this.core
    this.logNew(mistakes)
    mistakes.splice(0, mistakes.length - MAX_MISTAKES)
    return mistakes.map(messageOf)
  }

  /** Starts afresh, and ends what is open. Mistakes are only logged. */
  async reset(): Promise<void> {
    this.collectMistakes()
    this.logNew(await this.core.reset())
  }

  private logNew(mistakes: readonly Error[]): void {
    for (const mistake of mistakes) {
      if (!this.logged.has(mistake)) this.log.problem(`  ${messageOf(mistake)}`)
      this.logged.add(mistake)
    }
  }

  private forgetOldCalls(hasUploaded: boolean): void {
    const { calls } = this.core.session
    let bytes = hasUploaded ? calls.reduce((sum, call) => sum + uploadedBytesOf(call), 0) : 0
    while (calls.length > MAX_CALLS || bytes > MAX_UPLOADED_BYTES) {
      const oldest = calls.findIndex(({ state }) => state !== 'open')
      if (oldest < 0) return
      bytes -= uploadedBytesOf(calls.splice(oldest, 1)[0]!)
    }
  }
}

function uploadedBytesOf({ entry }: Call): number {
  let bytes = 0
  const values = new Set<unknown>([entry.variables])
  for (const value of values) {
    if (value instanceof Blob) bytes += value.size
    else if (isRecord(value) || Array.isArray(value))
      for (const part of Object.values(value)) values.add(part)
  }
  return bytes
}
