import type { Automocker } from '../automocker/api'
import { coreOf } from '../automocker/Core'
import { Context } from './Context'
import { Contexts } from './Contexts'
import type { Allowed } from './guards'
import type { Log } from './log'
import { checkContent } from './mockFiles/answers'
import { MockFiles } from './mockFiles/MockFiles'

/** What all of a server's connections share. */
export class Site {
  readonly contexts: Contexts
  private readonly files: MockFiles | undefined

  constructor(
    base: Automocker,
    readonly allowed: Allowed,
    readonly log: Log,
    { maxContexts, mocks }: { maxContexts: number; mocks: string | undefined },
  ) {
    const check = (name: string, content: unknown): void =>
      checkContent(coreOf(base).settings, name, content)
    this.files = mocks === undefined ? undefined : new MockFiles(mocks, check, log)
    this.contexts = new Contexts((name) => new Context(base, name, this.files, log), maxContexts)
  }

  /** The context for a request, with the mock files as they are now. */
  contextFor(name: string): Context {
    this.reloadFiles()
    return this.contexts.open(name)
  }

  /** The stores still hold what the files said before, so a change clears them. */
  reloadFiles(): void {
    if (!this.files?.refresh()) return
    for (const { scenarios } of this.contexts.all()) scenarios.clearStores()
  }
}
