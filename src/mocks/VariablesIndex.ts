import { MAX_DEPTH } from '../support/limits'
import { getOrCreate } from '../support/memo'
import { isPlainRecord, own, type Dictionary } from '../support/values'
import type { Ids } from '../values/ids'
import type { Call } from './Call'
import { isAsymmetricMatcher } from './variables'

type Path = readonly string[]

const FEW = 10

/** The items whose matchers have plain values at the same paths, each as its place among all items. */
interface Group {
  paths: readonly Path[]
  all: number[]
  byValues: Map<string, number[]>
}

/** Spares comparing a call with each of many mocks. It leaves out only those that cannot match. */
export class VariablesIndex<Item> {
  private readonly items: Item[] = []
  private readonly groups = new Map<string, Group>()

  constructor(private readonly ids: Ids) {}

  add(item: Item, matcher: unknown): void {
    const paths = plainPathsIn(matcher, [])
    const group = getOrCreate(this.groups, JSON.stringify(paths), (): Group => {
      return { paths, all: [], byValues: new Map() }
    })
    const position = this.items.push(item) - 1
    group.all.push(position)
    getOrCreate(group.byValues, this.keyOf(matcher, paths)!, () => []).push(position)
  }

  /** Oldest first. */
  candidatesFor({ entry, sender }: Call): Item[] {
    // A client's own scalars may send a plain value in any form.
    if (sender?.serializeVariables || this.items.length <= FEW) return this.items
    return [...this.groups.values()]
      .flatMap(({ paths, all, byValues }) => {
        const key = this.keyOf(entry.variables, paths)
        return key === undefined ? all : (byValues.get(key) ?? [])
      })
      .sort((a, b) => a - b)
      .map((position) => this.items[position]!)
  }

  /** Undefined where an object, such as a Date, stands at a path: it may match a plain value. */
  private keyOf(variables: unknown, paths: readonly Path[]): string | undefined {
    const values = paths.map((path) =>
      path.reduce(
        (value, key) => own((value ?? undefined) as Dictionary | undefined, key),
        variables,
      ),
    )
    if (values.some((value) => typeof value === 'object' && value !== null)) return undefined
    // An id matches in any of its spellings.
    return values.map((value) => this.ids.decode(String(value))?.id ?? String(value)).join()
  }
}

function plainPathsIn(matcher: unknown, path: Path): Path[] {
  if (typeof matcher === 'string' || typeof matcher === 'boolean' || Number.isFinite(matcher))
    return [path]
  const hasParts = Array.isArray(matcher) || isPlainRecord(matcher)
  if (!hasParts || isAsymmetricMatcher(matcher) || path.length > MAX_DEPTH) return []
  return Object.entries(matcher).flatMap(([key, part]) => plainPathsIn(part, [...path, key]))
}
