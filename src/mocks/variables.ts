import type { Ids } from '../values/ids'
import { isIdName } from '../conventions/words'
import {
  isDate,
  isFunction,
  isPlainRecord,
  isRecord,
  own,
  show,
  type Dictionary,
} from '../support/values'

/** How a call's variables fail a matcher, or undefined when they match. */
export function findMismatch(
  ids: Ids,
  matcher: unknown,
  variables: Dictionary,
): string | undefined {
  if (matcher === undefined) return undefined
  if (!isFunction(matcher)) return compare(ids, matcher, variables, '', '')
  return matcher(variables) ? undefined : `the predicate refused ${show(variables)}`
}

export function isAsymmetricMatcher(
  value: unknown,
): value is { asymmetricMatch(other: unknown): boolean } {
  return typeof (value as { asymmetricMatch?: unknown } | null)?.asymmetricMatch === 'function'
}

function compare(
  ids: Ids,
  expected: unknown,
  actual: unknown,
  path: string,
  name: string,
): string | undefined {
  let entries: [string, unknown][] | undefined
  if (isAsymmetricMatcher(expected)) {
    if (expected.asymmetricMatch(actual)) return undefined
  } else if (Array.isArray(expected)) {
    if (Array.isArray(actual) && actual.length === expected.length)
      entries = Object.entries(expected)
  } else if (isPlainRecord(expected)) {
    if (isRecord(actual)) entries = Object.entries(expected)
  } else if (isSameValue(ids, expected, actual, name)) return undefined
  if (!entries) return `${path || 'variables'} was ${show(actual, 60)}, not ${show(expected, 60)}`

  for (const [key, value] of entries) {
    const inner = path ? `${path}.${key}` : key
    const mismatch = compare(
      ids,
      value,
      own(actual as Dictionary, key),
      inner,
      Array.isArray(expected) ? name : key,
    )
    if (mismatch) return mismatch
  }
  return undefined
}

function isSameValue(ids: Ids, expected: unknown, actual: unknown, name: string): boolean {
  if (Object.is(expected, actual)) return true
  if (isDate(expected) || isDate(actual)) return JSON.stringify(expected) === JSON.stringify(actual)
  const isId = (value: unknown): value is string | number =>
    typeof value === 'string' || typeof value === 'number'
  return isIdName(name) && isId(expected) && isId(actual) && ids.areSame(expected, actual)
}
