import { isIdField } from '../conventions/identity'
import { scalarKindOf } from '../conventions/scalars'
import type { FieldInfo } from '../schema/model'
import { fact, once } from '../support/memo'
import { stableText } from '../support/values'
import type { Ids } from './ids'

/** A value in the form in which it is compared with others of its field. */
export type Comparable = number | string

const collator = once(() => new Intl.Collator('en'))

export function compare(a: Comparable, b: Comparable): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b
  if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1
  return a === b ? 0 : collator().compare(a as string, b as string)
}

/**
 * Dates become instants, decimals numbers, and enum values their place in the schema. The result is
 * NaN for a value that the field's type cannot hold.
 */
export const comparableIn = fact((field: FieldInfo): ((value: unknown) => Comparable) => {
  const { type } = field
  if (type.kind === 'enum') {
    const places = new Map<unknown, number>(
      type.enumValues().map(({ name }, index) => [name, index]),
    )
    return (value) => places.get(value) ?? NaN
  }
  switch (scalarKindOf(type)) {
    case 'date':
    case 'dateTime':
    case 'timestamp':
    case 'seconds':
      return (value) => (typeof value === 'number' ? value : instantOf(String(value)))
    case 'int':
    case 'float':
    case 'decimal':
    case 'bigInt':
    case 'negative':
    case 'latitude':
    case 'longitude':
    case 'boolean':
      return Number
    default:
      return (value) =>
        typeof value === 'string' || typeof value === 'number' ? value : stableText(value)
  }
})

// Without a zone, `Date.parse` would take the machine's.
export function instantOf(text: string): number {
  if (!/^\d{4}-\d\d-\d\d/.test(text)) return NaN
  return Date.parse(/[T ][\d:.]+$/.test(text) ? `${text}Z` : text)
}

/** As `comparableIn`, but ids go by the numbers in them. */
export function orderIn(ids: Ids, field: FieldInfo): (value: unknown) => Comparable {
  if (!isIdField(field)) return comparableIn(field)
  return (value) => {
    const local = ids.decode(String(value))?.id ?? String(value)
    return /^-?\d+$/.test(local) ? Number(local) : local
  }
}

/** A number, an ISO date or a time of day as a number, whatever its field. NaN for anything else. */
export function magnitudeOf(value: unknown): number {
  if (typeof value !== 'string') return typeof value === 'number' ? value : NaN
  if (/^-?\d+(?:\.\d+)?$/.test(value)) return Number(value)
  return instantOf(/^\d\d:\d\d/.test(value) ? `1970-01-01T${value}` : value)
}
