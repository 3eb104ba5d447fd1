import { lookUpName, snakeCase, type NameTable } from './words'

export type Operator = (typeof OPERATORS)[number][0]

export interface Comparison {
  operator: Operator
  isNegated: boolean
  ignoresCase: boolean
}

// In snake case, and without the words that negate an operator or make it ignore case.
const OPERATORS = [
  ['equals', /^(?:eq|equals?|equal_to|exact|is|has|any_equal_to)$/],
  ['in', /^(?:in|one_of|any_of|has_(?:some|any)|contains_(?:some|any)|overlaps?)$/],
  ['above', /^(?:gt|greater_than|after)$/],
  ['atLeast', /^(?:gte?|ge|gteq|greater_than_or_equals?(?:_to)?|min|from|since|start|lower)$/],
  ['below', /^(?:lt|less_than|before)$/],
  ['atMost', /^(?:lte|le|lteq|less_than_or_equals?(?:_to)?|max|to|until|end|upper)$/],
  ['between', /^(?:between|range)$/],
  ['contains', /^(?:contains?|includes|cont|has_(?:every|all)|contains_all)$/],
  ['startsWith', /^(?:starts|begins)_?with$/],
  ['endsWith', /^ends_?with$/],
  ['like', /^like$/],
  ['matches', /^regexp?$/],
  ['isNull', /^(?:is_?)?null$/],
  ['isEmpty', /^(?:is_)?empty$/],
] as const

// Operators that are another's opposite, and are not spelled with "not".
const OPPOSITES: NameTable<Operator> = [
  ['equals', /^(?:ne|not|is_not|distinct_from)$/],
  ['in', /^(?:contains_none|none_of)$/],
  ['isNull', /^(?:exists|attribute_exists|is_set|is_not_null)$/],
]

const IGNORES_CASE = /_(?:insensitive|ignore_case(?:_and_accent)?)$/

/** Reads `_eq`, `notIn`, `nstartsWith`, `_nilike`, `containsi`, `includesInsensitive` and their kin. */
export function comparisonNamed(name: string): Comparison | undefined {
  const snake = snakeCase(name)
  const bare = snake.replace(IGNORES_CASE, '')
  const withoutNot = [bare, bare.replace(/^(?:not_|n_?)/, '')]
  for (const [negations, text] of withoutNot.entries()) {
    for (const spelling of [text, text.replace(/^i_?/, ''), text.replace(/_?i$/, '')]) {
      const opposite = lookUpName(OPPOSITES, spelling)
      const operator = opposite ?? lookUpName(OPERATORS, spelling)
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
