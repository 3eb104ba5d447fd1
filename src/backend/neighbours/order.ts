import type { FieldInfo } from '../../schema/model'
import type { Leaf } from '../../support/values'
import { dayFrom } from '../../values/dates'
import {
  isAmount,
  orderedNeighboursOf,
  type OrderedNeighbours,
} from '../../values/neighbours/order'
import { magnitudeOf } from '../../values/ordering'
import type { Backend } from '../Backend'
import type { StoredObject, Value } from '../store/objects'
import type { FieldRef } from '../store/refs'
import { valueOnPath } from './paths'

const ATTEMPTS = 20

/** Makes a leaf's own value under its usual seed, or with an `attempt`, under another. */
export type Draw = (attempt?: number) => Leaf

interface Bound {
  value: Leaf
  size: number
}

// No comparison with NaN is true, so this rules nothing out.
const NO_BOUND: Bound = { value: NaN, size: NaN }

/**
 * A number or a date in order with its neighbours. The lower of two generated ones gives way, and
 * either does to a given one. Once it has been read it stays, as it would in a database.
 */
export function orderedLeaf(
  backend: Backend,
  object: StoredObject,
  ref: FieldRef,
  draw: Draw,
): Leaf | undefined {
  const { field } = ref
  const settled = object.settled?.get(ref.key)
  if (settled !== undefined) return settled

  const levels = orderedLevels(object, field)
  if (levels.length === 0) return undefined
  let [floor, ceiling] = [NO_BOUND, NO_BOUND]
  for (const { owner, neighbours, below } of levels) {
    for (const other of neighbours.floors) {
      const bound = boundOf(valueOnPath(backend, owner, [other, ...below], 'given'))
      if (bound && !(bound.size < floor.size)) floor = bound
    }
    for (const other of neighbours.ceilings) {
      const bound = boundOf(valueOnPath(backend, owner, [other, ...below], 'any'))
      if (bound && !(bound.size >= ceiling.size)) ceiling = bound
    }
  }
  const value = drawBetween(draw, floor, ceiling)
  ;(object.settled ??= new Map()).set(ref.key, value)
  return value
}

/** A leaf's own neighbours, and for `total { gross { amount } }`, those of `gross` and of `total`. */
function orderedLevels(object: StoredObject, leaf: FieldInfo) {
  const levels: { owner: StoredObject; neighbours: OrderedNeighbours; below: FieldInfo[] }[] = []
  let [owner, field, below] = [object, leaf, [] as FieldInfo[]]
  for (;;) {
    const neighbours = orderedNeighboursOf(field)
    if (neighbours) levels.push({ owner, neighbours, below })
    if (!isAmount(leaf) || owner.keys || !owner.origin || field.isList) return levels
    ;[owner, field, below] = [owner.origin.owner, owner.origin.ref.field, [field, ...below]]
  }
}

function boundOf(value: Value | undefined): Bound | undefined {
  const size = magnitudeOf(value)
  return Number.isNaN(size) ? undefined : { value: value as Leaf, size }
}

function drawBetween(draw: Draw, floor: Bound, ceiling: Bound): Leaf {
  if (floor === NO_BOUND && ceiling === NO_BOUND) return draw()
  for (let attempt = 0; ; attempt++) {
    const value = draw(attempt)
    const size = magnitudeOf(value)
    if (!(size < floor.size || size > ceiling.size)) return value
    if (attempt < ATTEMPTS) continue
    if (floor === NO_BOUND) return dayFrom(ceiling.value, -1)
    if (ceiling === NO_BOUND) return dayFrom(floor.value, 1)
    return (size < floor.size ? floor : ceiling).value
  }
}
