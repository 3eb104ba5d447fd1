import { mistake } from '../../support/errors'
import { pickInRange } from '../../support/hash'
import { MAX_VALUES, tooManyValues } from '../../support/limits'
import { isCount, isFunction, isRange, show, type Range } from '../../support/values'

const SHORTEST = Symbol.for('apollo-automock.shortest')

// Lists nested through item functions multiply, so they share one budget.
let openLists = 0
let itemsInOpenLists = 0

/**
 * A list of a given length, or of a seeded length within `[min, max]`. What the item leaves out is
 * generated.
 *
 * @example
 * mockGraphQLResult(TicketsDocument, { tickets: list(25, (index) => ({ number: index + 1 })) })
 */
export function list<const Item = undefined>(
  length: Range,
  item?: Item | ((index: number) => Item),
): Item[] {
  if (!isRange(length, isCount)) {
    throw mistake(`list() takes a whole number or [min, max], but got ${show(length)}.`)
  }
  const [min, max] = typeof length === 'number' ? [length, length] : length
  itemsInOpenLists = (openLists > 0 ? itemsInOpenLists : 0) + max
  if (itemsInOpenLists > MAX_VALUES) throw tooManyValues(`list(${show(length)})`)
  openLists++
  try {
    const items = Array.from(
      { length: max },
      (_, index) => (isFunction(item) ? item(index) : item) as Item,
    )
    return min < max ? Object.defineProperty(items, SHORTEST, { value: min }) : items
  } finally {
    openLists--
  }
}

/** How many of a given list's items to use. A ranged list is cut only once its seed is known. */
export function lengthOf(items: readonly unknown[], seed: number): number {
  return pickInRange(seed, [shortestOf(items), items.length])
}

export function shortestOf(items: readonly unknown[]): number {
  return (items as { [SHORTEST]?: number })[SHORTEST] ?? items.length
}

/** As `map`, but a ranged list stays ranged. */
export function mapList(items: readonly unknown[], convert: (item: unknown) => unknown): unknown[] {
  const value = (items as { [SHORTEST]?: number })[SHORTEST]
  return Object.defineProperty(Array.from(items, convert), SHORTEST, { value })
}
