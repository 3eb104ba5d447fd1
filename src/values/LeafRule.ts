import type { Generator } from './Randomness'

/** How a leaf's values are made when nobody gives one. */
export interface LeafRule {
  generator: Generator
  /** Set when its values are numbers or moments, in whatever form they travel. */
  scale?: 'number' | 'time'
  /** Set when the schema says too little for the value to be more than a guess. */
  guess?: Guess
}

export type Guess = 'scalar' | 'json' | 'text'
