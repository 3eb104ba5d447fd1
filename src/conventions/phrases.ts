import { once } from '../support/memo'
import { flatten, wordsOf } from './words'

/** Phrases in snake case with spaces between them, and what a name that has one of them means. */
export type PhraseRows<Meaning> = readonly (readonly [phrases: string, meaning: Meaning])[]

const LONGEST_PHRASE = 4

/** Finds phrases in names by whole words, in any case style, with or without a final s. */
export class Phrases<Meaning> {
  // Without word breaks, so that `firstname` is `first_name` too.
  private readonly index = once(() => {
    const index = new Map<string, Meaning>()
    for (const [phrases, meaning] of this.rows)
      for (const phrase of flatten(phrases).split(/\s+/)) index.set(phrase, meaning)
    return index
  })

  constructor(private readonly rows: PhraseRows<Meaning>) {}

  /** The meaning of the longest phrase that a name ends in. */
  atEnd(name: string): Meaning | undefined {
    const words = wordsOf(name)
    return this.endingAt(words, words.length)
  }

  /** The meaning of the last phrase that stands anywhere in a name. */
  anywhere(name: string): Meaning | undefined {
    const words = wordsOf(name)
    for (let end = words.length; end > 0; end--) {
      const meaning = this.endingAt(words, end)
      if (meaning !== undefined) return meaning
    }
    return undefined
  }

  /** The meaning of the phrase that is all of a name. */
  whole(name: string): Meaning | undefined {
    return this.find(flatten(name))
  }

  /** As `whole`, but a final s counts: `likes` is not the operator `like`. */
  exactly(name: string): Meaning | undefined {
    return this.index().get(flatten(name))
  }

  private endingAt(words: readonly string[], end: number): Meaning | undefined {
    for (let start = Math.max(0, end - LONGEST_PHRASE); start < end; start++) {
      const meaning = this.find(words.slice(start, end).join(''))
      if (meaning !== undefined) return meaning
    }
    return undefined
  }

  private find(phrase: string): Meaning | undefined {
    const index = this.index()
    return index.get(index.has(phrase) || !phrase.endsWith('s') ? phrase : phrase.slice(0, -1))
  }
}

/** A table that only tells whether a name has one of its phrases. */
export function phraseSet(phrases: string): Phrases<true> {
  return new Phrases([[phrases, true]])
}
