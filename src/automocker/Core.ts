import type { RegisteredFactory } from '../backend/Backend'
import { readFactories, type Factories } from '../backend/factories/readFactories'
import { faultsIn, type WrittenExchange } from '../execution/faults'
import { Session, type SessionHooks } from '../mocks/Session'
import type { Incoming, Sink } from '../mocks/transport'
import { mistake, type AutomockError } from '../support/errors'
import type { Automocker } from './api'
import type { AutomockerSettings } from './options'

const CORE = Symbol.for('apollo-automock.core')

/** What an automocker's adapters share: its current session and what outlasts a session. */
export class Core {
  session: Session
  /** Run once at the next reset, after pending answers are dropped. */
  readonly cleanups = new Map<object, () => unknown>()
  /** The automocker that this one was forked from, whose tests this one's mistakes also fail. */
  parent: Core | undefined
  /** Who answers instead, once this automocker's test file is over. */
  successor: (() => Core) | undefined
  /** Asked of each mistake here or in a fork. True if a concurrent test will answer for it. */
  claimsMistake: ((core: Core, error: AutomockError) => boolean) | undefined
  readonly hooks: SessionHooks = {}
  /** Those that nobody has taken yet. */
  readonly mistakes: AutomockError[] = []
  private readonly forksWithMistakes = new Set<Core>()

  constructor(readonly settings: AutomockerSettings) {
    this.session = this.newSession()
  }

  /** A client kept in a module can outlive its test file when test files are not isolated. */
  get active(): Core {
    return this.successor?.() ?? this
  }

  receive(incoming: Incoming, sink: Sink): () => void {
    return this.session.receive(incoming, sink)
  }

  // A method, like all that adapters do with the schema: the package may be loaded twice, and only the
  // copy that made this core can read its model.
  readTypeMocks(types: Factories | undefined): RegisteredFactory[] {
    const { model, ids } = this.settings
    return [...readFactories(model, ids, types, 'type mock').values()]
  }

  faultsIn(exchange: WrittenExchange): string[] {
    return faultsIn(this.settings, exchange)
  }

  recordMistake(error: AutomockError): void {
    this.mistakes.push(error)
    this.claimsMistake?.(this, error)
    for (
      let above = this.parent;
      above && !above.claimsMistake?.(this, error);
      above = above.parent
    )
      above.forksWithMistakes.add(this)
  }

  takeMistakes(): AutomockError[] {
    return this.mistakes.splice(0)
  }

  takeMistakesOfForks(): AutomockError[] {
    const mistakes = [...this.forksWithMistakes].flatMap((fork) => fork.takeMistakes())
    this.forksWithMistakes.clear()
    return mistakes
  }

  /** Starts afresh at once, and resolves with the mistakes that nobody took. */
  async reset(): Promise<AutomockError[]> {
    const ended = this.session
    this.session = this.newSession()
    ended.end()
    const mistakes = this.takeMistakes()
    const cleanups = [...this.cleanups.values()]
    this.cleanups.clear()
    await Promise.all([ended.pacer.stop(), ...cleanups.map((cleanup) => cleanup())])
    return mistakes
  }

  private newSession(): Session {
    return new Session(this.settings, (error) => this.recordMistake(error), this.hooks)
  }
}

/** One error for a test's mistakes: the first, which tells of the others. */
export function combineMistakes(mistakes: readonly AutomockError[]): AutomockError | undefined {
  const [first] = mistakes
  const others = [...new Set(mistakes.map(({ message }) => message))].slice(1)
  if (first && others.length > 0) {
    const more = others.length > 4 ? [`... and ${others.length - 4} more.`] : []
    appendToError(first, ['Also:', ...others.slice(0, 4), ...more].join('\n'))
  }
  return first
}

/** Some reporters print an error's message and others its stack, so both get the text. */
export function appendToError(
  error: { message: string; stack?: string | undefined },
  text: string,
): void {
  const { message, stack } = error
  error.message = `${message}\n\n${text}`
  if (!stack) return
  // Testing Library's `findBy` gives its error the stack of another, with another message.
  error.stack =
    message && stack.includes(message)
      ? stack.replace(message, () => error.message)
      : stack.replace(/(?=\n\s+at )|$/, () => `\n\n${text}`)
}

export function attachCore(automocker: Automocker, core: Core): void {
  Object.defineProperty(automocker, CORE, { value: core })
}

export function coreOf(automocker: Automocker): Core {
  const core = (automocker as { [CORE]?: Core } | undefined)?.[CORE]
  if (!core) throw mistake('Expected an automocker, as createAutomocker() returns it.')
  return core
}
