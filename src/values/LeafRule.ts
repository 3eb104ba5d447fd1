import type { Generator } from './Randomness'
import type { Bounds } from './rules/numbers'

/** How a leaf's values are made when nobody gives one. */
export interface LeafRule {
  generator: Generator
  /** Set when its values are numbers or moments, in whatever form they travel. */
  scale?: 'number' | 'time'
  /** For those: values of the same form within other bounds, which for moments are days from now. */
  between?: (bounds: Bounds) => Generator
  /** Set when the schema says too little for the value to be more than a guess. */
  guess?: Guess
}

/** A `code` has a fitting form, so it is a suspect only if an error names it. */
export type Guess = 'scalar' | 'json' | 'text' | 'code'

/** A rule whose values are another's, converted. */
export function converted(rule: LeafRule, convert: (value: number) => unknown): LeafRule {
  const wrap =
    (generator: Generator): Generator =>
    (context) =>
      convert(generator(context) as number)
  return {
    ...rule,
    generator: wrap(rule.generator),
    between: (bounds) => wrap(rule.between!(bounds)),
  }
}
