import { getOrCreate } from '../../support/memo'

/** What is recognised about one field, in words. */
export interface Explanation {
  what: string
  details: string[]
  /** The arguments, and parts of arguments, that have no effect. */
  ignored: string[]
  /** The operators that have no effect, which most of a schema's filters share. */
  operators?: string[]
  /** Set for a mutation whose effect is not recognised. */
  isUnclear?: boolean
}

/** Gathers names under headings, such as `filters by state, title`. */
export class Findings {
  private readonly byHeading = new Map<string, Set<string>>()
  private readonly unknown = new Set<string>()
  private readonly operators = new Set<string>()

  add(heading: string, name: string): void {
    getOrCreate(this.byHeading, heading, () => new Set<string>()).add(name)
  }

  ignore(name: string): void {
    this.unknown.add(name)
  }

  ignoreOperator(name: string): void {
    this.operators.add(name)
  }

  namesUnder(heading: string): string[] {
    return [...(this.byHeading.get(heading) ?? [])]
  }

  explain(what: string, more: (string | false | undefined)[] = []): Explanation {
    const lines = [...this.byHeading].map(
      ([heading, names]) => `${heading} ${[...names].join(', ')}`,
    )
    return {
      what,
      details: [...lines, ...more.filter((line) => typeof line === 'string')],
      ignored: [...this.unknown],
      operators: [...this.operators],
    }
  }
}
