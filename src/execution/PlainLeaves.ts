import type { Backend, Settings } from '../backend/Backend'
import type { GuessedField } from '../backend/generation/Guesses'
import { drawPlainLeaf, plainLeafFor, type PlainLeaf } from '../backend/generation/leaves'
import type { StoredObject } from '../backend/store/objects'
import { memo } from '../support/memo'
import type { Dictionary } from '../support/values'
import type { Fields, PlannedField } from './Selection'

const MAX_REMEMBERED = 200

/**
 * The leaves of a selection that, in an untouched object, follow from its hash alone. Tests ask for
 * the same objects over and over, so these are remembered together.
 */
export class PlainLeaves {
  /** The selected fields that must be read one by one. */
  readonly others: PlannedField[] = []
  private readonly leaves: { key: string; leaf: PlainLeaf }[] = []
  private readonly guessed: GuessedField[] = []
  private readonly remembered = new Map<number, Dictionary>()

  constructor(
    backend: Backend,
    private readonly fields: Fields,
  ) {
    for (const planned of fields.withoutTypename) {
      const { field, responseKey: key } = planned
      const leaf = field && key !== '__proto__' && plainLeafFor(backend, field)
      const guess = leaf && leaf.recipe.guess
      if (leaf) this.leaves.push({ key, leaf })
      else this.others.push(planned)
      if (guess) this.guessed.push({ key, field, guess })
    }
  }

  /** A result with these leaves filled in. It is shared, and so must be copied. */
  of(backend: Backend, object: StoredObject): Dictionary {
    if (this.leaves.length === 0) return this.fields.blank
    let filled = this.remembered.get(object.hash)
    if (!filled) {
      filled = { ...this.fields.blank }
      for (const { key, leaf } of this.leaves) filled[key] = drawPlainLeaf(backend, object, leaf)
      if (this.remembered.size < MAX_REMEMBERED) this.remembered.set(object.hash, filled)
    }
    if (this.guessed.length > 0) backend.request.guesses.addAll(this.guessed, filled)
    return filled
  }
}

/** Those of each selection that has been answered under these settings. */
export const plainLeavesUnder = memo((_settings: Settings) => new WeakMap<Fields, PlainLeaves>())
