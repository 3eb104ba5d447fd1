import { Phrases } from './phrases'
import { snakeCase } from './words'

export type Operator =
  | 'equals'
  | 'in'
  | 'above'
  | 'atLeast'
  | 'below'
  | 'atMost'
  | 'between'
  | 'contains'
  | 'startsWith'
  | 'endsWith'
  | 'like'
  | 'matches'
  | 'isNull'
  | 'isEmpty'

export interface Comparison {
  operator: Operator
  isNegated: boolean
  ignoresCase: boolean
}

// In snake case, and without the words that negate an operator or make it ignore case.
const OPERATORS = new Phrases<Operator>([
  ['eq equal equals equal_to exact is has any_equal_to', 'equals'],
  ['in one_of any_of has_some has_any contains_some contains_any overlap overlaps', 'in'],
  ['gt greater_than after', 'above'],
  ['gte ge gteq min from since start lower', 'atLeast'],
  [
    'greater_than_or_equal greater_than_or_equals greater_than_or_equal_to greater_than_or_equals_to',
    'atLeast',
  ],
  ['lt less_than before', 'below'],
  ['lte le lteq max to until end upper', 'atMost'],
  ['less_than_or_equal less_than_or_equals less_than_or_equal_to less_than_or_equals_to', 'atMost'],
  ['between range', 'between'],
  ['contain contains includes cont has_every has_all contains_all', 'contains'],
  ['starts_with begins_with', 'startsWith'],
  ['ends_with', 'endsWith'],
  ['like', 'like'],
  ['regex regexp', 'matches'],
  ['null is_null', 'isNull'],
  ['empty is_empty', 'isEmpty'],
])

// Operators that are another's opposite, and are not spelled with "not".
const OPPOSITES = new Phrases<Operator>([
  ['ne not is_not distinct_from', 'equals'],
  ['contains_none none_of', 'in'],
  ['exists attribute_exists is_set is_not_null', 'isNull'],
])

const IGNORES_CASE = /_(?:insensitive|ignore_case(?:_and_accent)?)$/

/** Reads `_eq`, `notIn`, `nstartsWith`, `_nilike`, `containsi`, `includesInsensitive` and their kin. */
export function comparisonNamed(name: string): Comparison | undefined {
  const snake = snakeCase(name)
  const bare = snake.replace(IGNORES_CASE, '')
  const withoutNot = [bare, bare.replace(/^(?:not_|n_?)/, '')]
  for (const [negations, text] of withoutNot.entries()) {
    for (const spelling of [text, text.replace(/^i_?/, ''), text.replace(/_?i$/, '')]) {
      const opposite = OPPOSITES.exactly(spelling)
      const operator = opposite ?? OPERATORS.exactly(spelling)
      const ignoresCase = bare !== snake || spelling !== text
      if (operator) return { operator, isNegated: (negations === 1) !== !!opposite, ignoresCase }
    }
  }
  return undefined
}

/** `is:open` and `title:kite` belong to a query language of the server's own. */
export function isSearchQualifier(word: string): boolean {
  return /^-?[a-z_.]+:[^/]/.test(word)
}
