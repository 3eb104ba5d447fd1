import type { Backend, Settings } from '../backend/Backend'
import type { GuessedField } from '../backend/generation/Guesses'
import { plainLeafFor } from '../backend/generation/leaves'
import { recipeOf } from '../backend/generation/recipes'
import type { StoredObject } from '../backend/store/objects'
import type { Dictionary, Leaf } from '../support/values'
import type { Fields, PlannedField } from './Selection'

const MAX_REMEMBERED = 200

/**
 * The leaves of a selection that, in an untouched object, follow from its hash alone. Tests ask for
 * the same objects over and over, so these are remembered together.
 */
class PlainLeaves {
  readonly settings: Settings
  /** The selected fields that must be read one by one. */
  readonly others: PlannedField[] = []
  private readonly leaves: { key: string; draw: (hash: number) => Leaf }[] = []
  private readonly guessed: GuessedField[] = []
  private readonly remembered = new Map<number, Dictionary>()

  constructor(
    backend: Backend,
    private readonly fields: Fields,
  ) {
    this.settings = backend.settings
    for (const planned of fields.selected) {
      const { field, responseKey: key } = planned
      const draw = field && key !== '__proto__' && plainLeafFor(backend, field)
      const guess = draw && recipeOf(backend, field).guess
      if (draw) this.leaves.push({ key, draw })
      else this.others.push(planned)
      if (guess) this.guessed.push({ key, field, guess })
    }
  }

  /** A result with these leaves filled in. It is shared, and so must be copied. */
  of(backend: Backend, { hash }: StoredObject): Dictionary {
    if (this.leaves.length === 0) return this.fields.blank
    let filled = this.remembered.get(hash)
    if (!filled) {
      filled = { ...this.fields.blank }
      for (const { key, draw } of this.leaves) filled[key] = draw(hash)
      if (this.remembered.size < MAX_REMEMBERED) this.remembered.set(hash, filled)
    }
    if (this.guessed.length > 0) backend.request.guesses.addAll(this.guessed, filled)
    return filled
  }
}

export function plainLeavesOf(backend: Backend, fields: Fields): PlainLeaves {
  const known = fields.plainLeaves as PlainLeaves | undefined
  if (known?.settings === backend.settings) return known
  return (fields.plainLeaves = new PlainLeaves(backend, fields))
}
