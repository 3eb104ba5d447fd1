import type { TypeInfo, Wrapping } from '../../schema/model'
import { pickInRange } from '../../support/hash'
import { hasNumberedIds } from '../../values/ids'
import type { Backend } from '../Backend'
import { addLayer, hasFactory, mayGive } from '../factories/factories'
import type { Place, Value } from '../store/objects'
import { itemPlace, seedOf } from '../store/places'
import { childAt } from './identity'
import { generateLeaf, withoutRepeatedValues } from './leaves'
import { generatedMember } from './members'
import { recipeOf } from './recipes'

/** A new value of any shape for a place that nothing else fills. */
export function generateValue(
  backend: Backend,
  place: Place,
  type: TypeInfo,
  wrapping: Wrapping,
): Value {
  if (wrapping.item) return generateList(backend, place, type, wrapping.item)
  if (type.isLeaf) return generateLeaf(backend, place, wrapping)
  if (type.isAbstract && !wrapping.nonNull && type.members().length === 0) return null
  if (!type.isAbstract) return childAt(backend, place, type)
  const { member, layer } = generatedMember(backend, place, type)
  const object = childAt(backend, place, member, layer?.values)
  if (layer) addLayer(backend, object, layer)
  return object
}

export function generatedLength(backend: Backend, place: Place): number {
  const { mock, grants } = recipeOf(backend, place.ref.field)
  return (
    mock?.count ?? grants?.values.length ?? pickInRange(seedOf(place), backend.settings.listLength)
  )
}

export function generateList(
  backend: Backend,
  place: Place,
  type: TypeInfo,
  item: Wrapping,
  length = generatedLength(backend, place),
): Value[] {
  if (type.isAbstract && type.members().length === 0) return []
  backend.request.countItems('generated', length)
  const items = new Array<Value>(length)
  for (let index = 0; index < length; index++) {
    items[index] = generateValue(backend, itemPlace(place, index), type, item)
  }
  if (type.kind === 'enum' && !item.item) return withoutRepeatedValues(backend, place, items)
  return mayRepeat(backend, type) ? [...new Set(items)] : items
}

/** Whether several places may get one object, as when a factory pins its id. A list holds it once. */
export function mayRepeat(backend: Backend, type: TypeInfo): boolean {
  if (!type.isEntity) return type.isAbstract
  const key = type.keyFields[0]!
  return (
    type.isAbstract ||
    !hasNumberedIds(type) ||
    mayGive(backend, key) ||
    hasFactory(backend, key.type) ||
    !!(recipeOf(backend, key).mock ?? recipeOf(backend, key).mockOfType)
  )
}
