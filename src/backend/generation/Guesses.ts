import type { FieldInfo } from '../../schema/model'
import type { Leaf } from '../../support/values'
import type { Guess } from '../../values/LeafRule'

export interface GuessedValue {
  field: FieldInfo
  guess: Guess
  value: Leaf
}

/** The generated values of one answer that were mere guesses. */
export class Guesses {
  // Flat, since an object for each would slow every answer by a tenth, and only a failed test reads them.
  private readonly parts: unknown[] = []

  add(field: FieldInfo, guess: Guess, value: Leaf): void {
    this.parts.push(field, guess, value)
  }

  list(): GuessedValue[] {
    return Array.from({ length: this.parts.length / 3 }, (_, index) => {
      const [field, guess, value] = this.parts.slice(index * 3, index * 3 + 3)
      return { field, guess, value } as GuessedValue
    })
  }
}
