import type { FieldInfo } from '../../schema/model'
import type { Dictionary, Leaf } from '../../support/values'
import type { Guess } from '../../values/LeafRule'

export interface GuessedValue {
  field: FieldInfo
  guess: Guess
  value: Leaf
}

export type GuessedField = Omit<GuessedValue, 'value'> & { key: string }

/** The generated values of one answer that were mere guesses. Only a failed test reads them. */
export class Guesses {
  private readonly values: (
    GuessedValue | { fields: readonly GuessedField[]; result: Dictionary }
  )[] = []

  add(field: FieldInfo, guess: Guess, value: Leaf): void {
    this.values.push({ field, guess, value })
  }

  /** Adds what a result holds under the keys of some fields. */
  addAll(fields: readonly GuessedField[], result: Dictionary): void {
    this.values.push({ fields, result })
  }

  list(): GuessedValue[] {
    return this.values.flatMap((it) =>
      'field' in it
        ? it
        : it.fields.map(({ key, ...about }) => ({ ...about, value: it.result[key] as Leaf })),
    )
  }
}
