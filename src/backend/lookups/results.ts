import { notFoundMemberOf } from '../../conventions/members'
import type { FieldInfo } from '../../schema/model'
import type { Backend } from '../Backend'
import { allOf, partsIn } from '../conditions/Condition'
import { equalitiesIn, variantsOf } from '../conditions/equalities'
import { valuesToFit } from '../conditions/fit'
import { viewedObject } from '../factories/views'
import { childAt } from '../generation/identity'
import { Overlay, type Place, type StoredObject, type Value } from '../store/objects'
import { conditionOfValues, type Input } from './input'
import { echoOfHolder } from './underHolder'

/** What a lookup gives for no object. One that cannot be null fails only if its object was deleted. */
export function notFound(backend: Backend, place: Place, wasDeleted: boolean): Value | undefined {
  const { type, wrapping } = place.ref.field
  const member = notFoundMemberOf(type)
  if (member) return childAt(backend, place, member)
  if (!wrapping.nonNull) return null
  return wasDeleted
    ? Object.assign(new Error(`${type.name} not found.`), { extensions: { code: 'NOT_FOUND' } })
    : undefined
}

/** Has an object repeat the other arguments that name its fields. */
export function withEcho(
  backend: Backend,
  object: StoredObject,
  input: Input,
  place: Place,
): Value {
  const { field } = place.ref
  const echo = new Map<FieldInfo, Value>(echoOfHolder(backend, place, object))
  const values = [...input.values.values()].filter(
    ({ slot }) => slot.field && !object.type.keyFields.includes(slot.field),
  )
  if (values.length === 0 && !input.selector && echo.size === 0) return object
  const equalities = equalitiesIn(
    allOf([conditionOfValues(field, values).condition, input.selector?.condition]),
  )
  for (const part of partsIn(equalities && variantsOf(equalities)[0])) {
    for (const [name, value] of Object.entries(valuesToFit(backend, part) ?? {})) {
      const echoed = object.type.field(name)!
      const shown = echoed.type.isLeaf ? (value as Value) : viewedObject(value)
      if (shown !== undefined && !object.type.keyFields.includes(echoed)) echo.set(echoed, shown)
    }
  }
  return echo.size > 0 ? new Overlay(object, undefined, echo) : object
}
