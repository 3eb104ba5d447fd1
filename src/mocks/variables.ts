import { isIdName } from '../conventions/words'
import {
  isDate,
  isFunction,
  isPlainRecord,
  isRecord,
  isSameData,
  own,
  show,
  toWire,
  type Dictionary,
} from '../support/values'
import type { Ids } from '../values/ids'
import { instantOf } from '../values/ordering'
import type { Call } from './Call'

/** How a call's variables fail a matcher, or undefined when they match. */
export function findMismatch(
  ids: Ids,
  matcher: unknown,
  { entry, sender }: Call,
): string | undefined {
  const { variables } = entry
  if (matcher === undefined) return undefined
  if (isFunction(matcher))
    return matcher(variables) ? undefined : `the predicate refused ${show(variables)}`
  const serialized = isPlainRecord(matcher)
    ? sender?.serializeVariables?.(withoutMatchers(matcher) as Dictionary)
    : undefined
  return compareVariables(ids, matcher, variables, serialized)
}

/** A scalar would take an asymmetric matcher for a value to serialize. */
function withoutMatchers(value: unknown): unknown {
  if (isAsymmetricMatcher(value)) return undefined
  if (Array.isArray(value)) return value.map(withoutMatchers)
  if (!isPlainRecord(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, withoutMatchers(part)]),
  )
}

export function isAsymmetricMatcher(
  value: unknown,
): value is { asymmetricMatch(other: unknown): boolean } {
  return typeof (value as { asymmetricMatch?: unknown } | null)?.asymmetricMatch === 'function'
}

/** `serialized` is what the client would send for `expected`, if it has scalars of its own. */
export function compareVariables(
  ids: Ids,
  expected: unknown,
  actual: unknown,
  serialized?: unknown,
  path = '',
  name = '',
): string | undefined {
  let entries: [string, unknown][] | undefined
  const isSameOnWire = (): boolean => serialized !== undefined && isSameData(serialized, actual)
  if (isAsymmetricMatcher(expected)) {
    if (expected.asymmetricMatch(actual)) return undefined
  } else if (Array.isArray(expected)) {
    if (Array.isArray(actual) && actual.length === expected.length)
      entries = Object.entries(expected)
  } else if (isPlainRecord(expected)) {
    if (isRecord(actual)) entries = Object.entries(expected)
  } else if (isSameValue(ids, expected, actual, name)) return undefined
  if (!entries) {
    return isSameOnWire()
      ? undefined
      : `${path || 'variables'} was ${show(actual, 60)}, not ${show(expected, 60)}`
  }

  for (const [key, value] of entries) {
    const mismatch = compareVariables(
      ids,
      value,
      own(actual as Dictionary, key),
      typeof serialized === 'object'
        ? own((serialized ?? undefined) as Dictionary, key)
        : undefined,
      path ? `${path}.${key}` : key,
      Array.isArray(expected) ? name : key,
    )
    if (mismatch) return mismatch
  }
  return undefined
}

/** Either side may be in its parsed form or in the one that is sent. */
function isSameValue(ids: Ids, expected: unknown, actual: unknown, name: string): boolean {
  if (Object.is(expected, actual)) return true
  const [a, b] = [toWire(expected), toWire(actual)]
  if (isDate(expected) || isDate(actual)) return a === b || instantIn(a) === instantIn(b)
  if (typeof a === 'bigint' || typeof b === 'bigint')
    return typeof a !== 'object' && typeof b !== 'object' && String(a) === String(b)
  // An instance that shows nothing of itself, with private fields say, is equal to itself alone.
  if (typeof expected === 'object' || typeof actual === 'object')
    return isSameData(a, b) && !isSameData(a, {})
  const isId = (value: unknown): value is string | number =>
    typeof value === 'string' || typeof value === 'number'
  return isIdName(name) && isId(a) && isId(b) && ids.areSame(a, b)
}

function instantIn(wire: unknown): number {
  return typeof wire === 'number' ? wire : typeof wire === 'string' ? instantOf(wire) : NaN
}
