const PREFIX = '[apollo-automock] '
const BRAND = Symbol.for('apollo-automock.error')
const LIBRARY_FOLDER = /^(?:file:\/\/)?(.*\/(?:src|dist)\/)/.exec(import.meta.url)?.[1]

/** The stack at a call into the library, kept so that a later mistake can point back at it. */
export type CallSite = Error

/** Something the user wrote: a factory, a mock's defaults, a `store.set` call. */
export interface Source {
  label: string
  site?: CallSite | undefined
}

/**
 * A mistake in a mock, a factory, an option or an operation.
 *
 * @example
 * expect(() => mockGraphQLResult(TicketDocument, { tiket: {} })).toThrow(AutomockError)
 */
export class AutomockError extends Error {
  override name = 'AutomockError'

  constructor(message: string, options?: ErrorOptions) {
    super(PREFIX + message, options)
    Object.defineProperty(this, BRAND, { value: true })
  }

  /** Also true for the errors of another copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isBranded = typeof value === 'object' && value !== null && BRAND in value
    return this === AutomockError
      ? isBranded
      : Object.prototype.isPrototypeOf.call(this.prototype, value as object)
  }
}

const sites = new WeakMap<AutomockError, CallSite>()

export function captureSite(): CallSite {
  return new Error()
}

/** Builds an AutomockError whose stack starts in the user's code. */
export function mistake(message: string, site?: CallSite, cause?: unknown): AutomockError {
  const error = new AutomockError(message, cause === undefined ? undefined : { cause })
  if (site) sites.set(error, site)
  const frames = [userFrames(site), userFrames(captureDeepSite())].find((found) => found.length)
  if (frames) error.stack = [`${error.name}: ${error.message}`, ...frames].join('\n')
  return error
}

/** A mistake at a path inside something the user wrote. */
export function mistakeIn(source: Source, path: string, problem: string): AutomockError {
  return mistake(`${describePlace(source.label, path)}${problem}`, source.site)
}

/** Prefixes a mistake with the place in which it surfaced. Other errors pass through. */
export function locate<T>(error: T, source: Source, path = ''): T | AutomockError {
  if (!(error instanceof AutomockError)) return error
  const inner = error.message.slice(PREFIX.length)
  // In a cycle, the same place would be added a hundred times.
  if (source.label && inner.startsWith(source.label)) return error
  const place = describePlace(source.label, path)
  const message = (inner.startsWith('at ') && !path ? place.replace(/: $/, ', ') : place) + inner
  return mistake(message, sites.get(error) ?? source.site, error.cause)
}

/** The line of the test that is running, or else of whichever of the user's files is. */
export function placeInTest(): string | undefined {
  const frames = userFrames(captureDeepSite())
  const frame = frames.find((it) => /[./](?:test|spec|stories)\.|__tests__/.test(it)) ?? frames[0]
  return frame && /\(?(?:file:\/\/)?([^\s(][^(]*?)\)?$/.exec(frame.replace(/^\s*at /, ''))?.[1]
}

export function warn(message: string): void {
  console.warn(PREFIX + message)
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message.replace(PREFIX, '') : String(error)
}

function describePlace(label: string, path: string): string {
  const place = [label, path && `at ${shorten(path)}`].filter(Boolean).join(', ')
  return place && `${place}: `
}

function shorten(path: string): string {
  return path.length > 160 ? `${path.slice(0, 100)}...${path.slice(-40)}` : path
}

// A request reaches the link through more frames of Apollo and RxJS than a stack holds by default.
function captureDeepSite(): CallSite {
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = 100
  const site = captureSite()
  Error.stackTraceLimit = limit
  return site
}

function userFrames(site: CallSite | undefined): string[] {
  return (site?.stack ?? '')
    .split('\n')
    .filter((line) => /^\s+at .*:\d+/.test(line) && !/node_modules|\bnode:/.test(line))
    .filter((line) => !LIBRARY_FOLDER || !line.includes(LIBRARY_FOLDER))
    .slice(0, 10)
}
