import { compare, orderIn } from '../../values/ordering'
import type { Backend } from '../Backend'
import { valueAt } from '../conditions/matcher'
import { objectIn, type Value } from '../store/objects'
import { defaultRef, type FieldRef } from '../store/refs'
import { listRequestOf, type ListRequest } from './request'

/** The third step. Ties keep their order, and nulls count as the highest values, as in Postgres. */
export function sort(backend: Backend, items: Value[], ref: FieldRef): Value[] {
  const { order, isDescending } = listRequestOf(ref)
  if (items.length < 2) return items
  if (order.length === 0) {
    // A direction alone can only say whether the usual order is turned round.
    const isUsual =
      isDescending === undefined ||
      isDescending === (listRequestOf(defaultRef(ref.field)).isDescending ?? false)
    return isUsual ? items : items.toReversed()
  }
  return sortedBy(backend, items, order)
}

function sortedBy(backend: Backend, items: Value[], order: ListRequest['order']): Value[] {
  const columns = order.map(({ path, isDescending = false, nullsFirst = isDescending }) => {
    const comparable = orderIn(backend.settings.ids, path!.at(-1)!)
    const values = items.map((item) => {
      const value = valueAt(backend, objectIn(item), path!)
      const result = value === null ? null : comparable(value)
      return Number.isNaN(result) ? null : result
    })
    return (first: number, second: number): number => {
      const a = values[first] ?? null
      const b = values[second] ?? null
      if (a === null || b === null) return a === b ? 0 : (a === null) === nullsFirst ? -1 : 1
      return isDescending ? compare(b, a) : compare(a, b)
    }
  })
  const byColumns = (first: number, second: number): number => {
    for (const column of columns) {
      const difference = column(first, second)
      if (difference !== 0) return difference
    }
    return 0
  }
  return [...items.keys()].sort(byColumns).map((index) => items[index]!)
}
