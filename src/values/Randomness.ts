import type { Faker, LocaleDefinition, Randomizer } from '@faker-js/faker'
import { AutomockError } from '../support/errors'
import { mix } from '../support/hash'
import { FakeContext } from './faker/FakeContext'

export type Generator = (context: FakeContext) => unknown

const MAX_REMEMBERED = 50_000

/** One faker that can be reseeded for each value at no cost. */
export class Randomness {
  totalDraws = 0
  private draws = 0
  private state = 0
  private readonly context: FakeContext
  private readonly remembered = new Map<Generator, Map<number, unknown>>()
  private rememberedCount = 0

  constructor(now: number, locales: readonly LocaleDefinition[]) {
    const randomizer: Randomizer = {
      next: () => {
        this.totalDraws++
        return (mix(this.state, ++this.draws) >>> 0) / 2 ** 32
      },
      seed: (seed) => {
        this.state = [seed].flat().reduce(mix, 0)
        this.draws = 0
      },
    }
    this.context = new FakeContext(randomizer, now, locales)
  }

  /** Asking for it may load it. */
  get faker(): Faker {
    return this.context.faker
  }

  /** Runs code under a seed, then lets the code around it go on with its own sequence. */
  seeded<Result>(seed: number, run: () => Result): Result {
    const { state, draws } = this
    this.state = seed
    this.draws = 0
    try {
      return run()
    } finally {
      this.state = state
      this.draws = draws
    }
  }

  run(generator: Generator, seed: number): unknown {
    const { state, draws, context } = this
    this.state = context.seed = context.english.seed = seed
    this.draws = 0
    try {
      return generator(context)
    } catch (error) {
      // faker throws where a locale has no such thing, as Hong Kong has no postcodes.
      if (context === context.english || error instanceof AutomockError) throw error
      return generator(context.english)
    } finally {
      this.state = state
      this.draws = draws
    }
  }

  /** As `run`, but remembered: tests ask for the same values over and over. */
  generate(generator: Generator, seed: number): unknown {
    let values = this.remembered.get(generator)
    const known = values?.get(seed)
    if (known !== undefined) return known

    const value = this.run(generator, seed)
    if (++this.rememberedCount > MAX_REMEMBERED) {
      this.remembered.clear()
      this.rememberedCount = 0
      return value
    }
    if (!values) this.remembered.set(generator, (values = new Map<number, unknown>()))
    values.set(seed, value)
    return value
  }
}
