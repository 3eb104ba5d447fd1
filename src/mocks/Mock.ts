import type { Settings } from '../backend/Backend'
import { findDefinition, isReadyToSend, operationFor } from '../execution/Operation'
import { checkDefaults } from '../execution/respond'
import { captureSite, mistakeIn } from '../support/errors'
import { suggest } from '../support/suggest'
import {
  isFunction,
  isPlainRecord,
  isPromise,
  type Dictionary,
  type Range,
} from '../support/values'
import type { Answerer, Call, Reply } from './Call'
import type { Expectation } from './report'
import { matchesTarget, type CallTarget } from './targets'
import type { MockOptions } from './types'
import { findMismatch, isAsymmetricMatcher } from './variables'

/** Resolves defaults that may be a function of the variables, and may be asynchronous. */
export function replyWith(reply: Reply, variables: Dictionary): Reply | Promise<Reply> {
  const { defaults } = reply
  const given: unknown = isFunction(defaults) ? defaults(variables) : defaults
  if (!isPromise(given)) return { ...reply, defaults: given }
  return given.then((resolved) => ({ ...reply, defaults: resolved }))
}

/** Refuses a matcher that names a variable which the document does not declare. */
export function checkVariableNames({ document, label }: CallTarget, matcher: unknown): void {
  if (!document || !isPlainRecord(matcher) || isAsymmetricMatcher(matcher)) return
  const declared =
    findDefinition(document).variableDefinitions?.map(({ variable }) => variable.name.value) ?? []
  const unknown = Object.keys(matcher).find((name) => !declared.includes(name))
  if (unknown === undefined) return
  throw mistakeIn({ label }, '', `there is no variable "${unknown}".${suggest(unknown, declared)}`)
}

export class Mock implements Answerer, Expectation {
  site = captureSite()
  readonly delay: Range | undefined
  hold: Answerer['hold']
  readonly calls: Call[] = []
  isRemoved = false
  private content: Reply = {}

  constructor(
    private readonly settings: Settings,
    readonly target: CallTarget,
    private readonly options: MockOptions,
    readonly callsBefore: number,
  ) {
    this.delay = options.delay
    this.hold = options.hold
    checkVariableNames(target, options.variables)
  }

  /** Literal defaults for a document are checked now, so that the mistake is thrown at its line. */
  setReply(given: Reply): void {
    const site = captureSite()
    const { document } = this.target
    const reply = { ...given, written: document }
    if (document && isReadyToSend(this.settings.model, document)) {
      const operation = operationFor(this.settings.model, document)
      const isLiteral = typeof reply.defaults !== 'function' && !isPromise(reply.defaults)
      if (isLiteral) checkDefaults(this.settings, operation, reply, site)
    }
    this.site = site
    this.content = reply
  }

  reply(variables: Dictionary): Reply | Promise<Reply> {
    return replyWith(this.content, variables)
  }

  get variables(): unknown {
    return this.options.variables
  }

  get isUnused(): boolean {
    return this.calls.length === 0 && !this.isRemoved
  }

  accepts(call: Call): boolean {
    if (this.isRemoved || this.calls.length >= (this.options.times ?? Infinity)) return false
    return matchesTarget(this.target, call) && !this.mismatchWith(call)
  }

  mismatchWith(call: Call): string | undefined {
    return findMismatch(this.settings.ids, this.options.variables, call)
  }
}
