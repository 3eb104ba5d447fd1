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
import type { StoredObject } from '../store/objects'
import type { FieldRef } from '../store/refs'
import type { Draw } from './agree'
import { valueOnPath } from './paths'

const ATTEMPTS = 20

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
  const boundsOn = (side: 'floors' | 'ceilings', from: 'given' | 'any'): Leaf[] =>
    levels
      .flatMap(({ owner, neighbours, below }) =>
        neighbours[side].map((other) => valueOnPath(backend, owner, [other, ...below], from)),
      )
      .filter((bound): bound is Leaf => !Number.isNaN(magnitudeOf(bound)))
      .sort((a, b) => magnitudeOf(a) - magnitudeOf(b))

  const value = drawBetween(
    draw,
    boundsOn('floors', 'given').at(-1),
    boundsOn('ceilings', 'any')[0],
  )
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

function drawBetween(draw: Draw, floor: Leaf | undefined, ceiling: Leaf | undefined): Leaf {
  // No comparison with NaN is true, so a missing bound rules nothing out.
  const [min, max] = [magnitudeOf(floor), magnitudeOf(ceiling)]
  let value = draw()
  for (let attempt = 1; magnitudeOf(value) < min || magnitudeOf(value) > max; attempt++) {
    if (attempt <= ATTEMPTS) value = draw(attempt)
    else if (floor !== undefined && ceiling !== undefined)
      return magnitudeOf(value) < min ? floor : ceiling
    else return floor === undefined ? dayFrom(ceiling!, -1) : dayFrom(floor, 1)
  }
  return value
}
