import type { Faker, LocaleDefinition, Randomizer } from '@faker-js/faker'
import { standInFor, type CommonFaker } from './CommonFaker'
import { loadFaker } from './loadFaker'

/** What a generator draws from. All of it draws from one sequence. */
export class FakeContext {
  seed = 0
  /** To be used wherever it has the method, since asking for `faker` may load it. */
  readonly common: CommonFaker
  /** For values that must be in Latin letters. */
  readonly english: FakeContext
  private whole: Faker | undefined

  constructor(
    private readonly randomizer: Randomizer,
    /** The reference date, in milliseconds. */
    readonly now: number,
    private readonly locales: readonly LocaleDefinition[],
  ) {
    const isEnglish = locales.length === 0
    this.common = isEnglish ? standInFor(randomizer) : this.faker
    this.english = isEnglish ? this : new FakeContext(randomizer, now, [])
  }

  get faker(): Faker {
    if (this.whole) return this.whole
    const { constructor, rawDefinitions } = loadFaker()
    this.whole = new (constructor as typeof Faker)({
      locale: [...this.locales, rawDefinitions],
      randomizer: this.randomizer,
    })
    this.whole.setDefaultRefDate(this.now)
    return this.whole
  }
}
