import type { FieldInfo } from '../../schema/model'
import type { Dictionary, Leaf } from '../../support/values'
import type { Guess } from '../../values/LeafRule'

export interface GuessedValue {
  field: FieldInfo
  guess: Guess
  value: Leaf
}

export type GuessedField = Omit<GuessedValue, 'value'> & { key: string }

/** The generated values of one answer that were mere guesses. */
export class Guesses {
  // Flat, since an object for each would slow every answer by a tenth, and only a failed test reads them.
  private readonly parts: unknown[] = []

  add(field: FieldInfo, guess: Guess, value: Leaf): void {
    this.parts.push(field, guess, value)
  }

  /** Adds what a result holds under the keys of some fields. */
  addAll(fields: readonly GuessedField[], result: Dictionary): void {
    this.parts.push(fields, undefined, result)
  }

  list(): GuessedValue[] {
    const values: GuessedValue[] = []
    for (let index = 0; index < this.parts.length; index += 3) {
      const [field, guess, value] = this.parts.slice(index, index + 3)
      if (guess) values.push({ field, guess, value } as GuessedValue)
      else
        for (const { key, ...about } of field as GuessedField[])
          values.push({ ...about, value: (value as Dictionary)[key] as Leaf })
    }
    return values
  }
}
