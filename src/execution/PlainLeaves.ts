import type { Backend, Settings } from '../backend/Backend'
import type { GuessedField } from '../backend/generation/Guesses'
import { plainLeafFor } from '../backend/generation/leaves'
import { recipeOf } from '../backend/generation/recipes'
import type { StoredObject } from '../backend/store/objects'
import { memo } from '../support/memo'
import type { Dictionary, Leaf } from '../support/values'
import type { Fields, PlannedField } from './Selection'

const MAX_REMEMBERED = 200

/**
 * The leaves of a selection that, in an untouched object, follow from its hash alone. Tests ask for
 * the same objects over and over, so these are remembered together.
 */
class PlainLeaves {
  /** The selected fields that must be read one by one. */
  readonly others: PlannedField[] = []
  private readonly leaves: { key: string; draw: (hash: number) => Leaf }[] = []
  private readonly guessed: GuessedField[] = []
  private readonly remembered = new Map<number, Dictionary>()

  constructor(
    backend: Backend,
    private readonly fields: Fields,
  ) {
    for (const planned of fields.withoutTypename) {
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

const known = memo((_settings: Settings) => new WeakMap<Fields, PlainLeaves>())

/** Finds those of each selection, under one automocker's settings. */
export function plainLeavesIn(backend: Backend): (fields: Fields) => PlainLeaves {
  const byFields = known(backend.settings)
  return (fields) => {
    let leaves = byFields.get(fields)
    if (!leaves) byFields.set(fields, (leaves = new PlainLeaves(backend, fields)))
    return leaves
  }
}
