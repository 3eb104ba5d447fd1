import type { FieldInfo, TypeInfo } from '../schema/model'
import type { Dictionary } from '../support/values'
import type { Entries } from './entries'
import type { Comparison } from './operators'
import { Phrases } from './phrases'

/** What an argument, or an entry of a filter object, asks of an object. */
export type Filter = FilterKind & {
  /** What an explicit null asks, as a flag that is true. Else it asks nothing. */
  ifNull?: Filter
}

type FilterKind =
  | { kind: 'group'; logic: Logic; entries: Entries<Filter>; clause?: Clause | undefined }
  | CompareFilter
  /** Its filter is about the objects that `field` holds. */
  | { kind: 'relation'; field: FieldInfo; filter: Filter }
  /** Inside a relation: how many of its objects must pass. Without one, some must. */
  | { kind: 'quantifier'; quantifier: Quantifier; filter: Filter }
  /** Inside a relation: a boolean for whether it holds anything. */
  | { kind: 'exists'; isNegated: boolean }
  | { kind: 'search' }
  /** Its values name members of a union or an interface. */
  | { kind: 'member'; type: TypeInfo; isNegated: boolean }
  /** Prisma's `mode`, which can make the comparisons beside it ignore case. */
  | { kind: 'caseMode'; insensitive: string | undefined }
  | { kind: 'unknown' }

export interface CompareFilter extends Comparison {
  kind: 'compare'
  field: FieldInfo
  /** No operator was spelled out, so an empty value asks nothing. */
  isBare: boolean
  /** Many objects share each value, as with an enum, a boolean or a foreign key. */
  isCategory: boolean
  /** For an enum argument: the field's value for each of its own, and null for one like `ALL`. */
  values: ReadonlyMap<string, string | null> | undefined
}

/** Lighthouse's `{ column, operator, value }`, whose values say what is compared, and how. */
export interface Clause {
  entries: readonly string[]
  read(object: Dictionary): { filter: Filter; operand: unknown }
}

export type Logic = 'and' | 'or' | 'not'
export type Quantifier = 'some' | 'every' | 'none'

export const LOGIC = new Phrases<Logic>([
  ['and all_of', 'and'],
  ['or any_of', 'or'],
  ['not', 'not'],
])

export const UNKNOWN: Filter = { kind: 'unknown' }
