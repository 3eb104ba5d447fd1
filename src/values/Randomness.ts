import type { Faker, LocaleDefinition, Randomizer } from '@faker-js/faker'
// The package's root entry loads every locale, which takes five times as long.
import { faker as englishFaker } from '@faker-js/faker/locale/en'
import { AutomockError } from '../support/errors'
import { mix } from '../support/hash'

export interface FakeContext {
  faker: Faker
  /** Draws from the same sequence, for values that must be in Latin letters. */
  english: Faker
  /** The reference date, in milliseconds. */
  now: number
  seed: number
}

export type Generator = (context: FakeContext) => unknown

const MAX_REMEMBERED = 50_000

/** One faker that can be reseeded for each value at no cost. */
export class Randomness {
  readonly faker: Faker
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
    const newFaker = (preferred: readonly LocaleDefinition[]): Faker => {
      const FakerClass = englishFaker.constructor as typeof Faker
      const faker = new FakerClass({
        locale: [...preferred, englishFaker.rawDefinitions],
        randomizer,
      })
      faker.setDefaultRefDate(now)
      return faker
    }
    this.faker = newFaker(locales)
    const english = locales.length > 0 ? newFaker([]) : this.faker
    this.context = { faker: this.faker, english, now, seed: 0 }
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
    this.state = context.seed = seed
    this.draws = 0
    try {
      return generator(context)
    } catch (error) {
      // faker throws where a locale has no such thing, as Hong Kong has no postcodes.
      if (context.faker === context.english || error instanceof AutomockError) throw error
      return generator({ ...context, faker: context.english })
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
