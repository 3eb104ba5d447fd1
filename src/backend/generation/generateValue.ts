import type { TypeInfo, Wrapping } from '../../schema/model'
import { mistakeIn } from '../../support/errors'
import { mix, pickInRange } from '../../support/hash'
import type { Leaf } from '../../support/values'
import { hasNumberedIds } from '../../values/ids'
import { describeWrongLeaf, toLeaf } from '../../values/leaves'
import type { Backend, FieldRecipe } from '../Backend'
import { addLayer, hasFactory, runValueFactory, valueFactoryOf } from '../factories/factories'
import {
  factoryStateOf,
  type Computed,
  type Place,
  type StoredObject,
  type Value,
} from '../store/objects'
import { itemPlace, seedOf } from '../store/places'
import type { FieldRef } from '../store/refs'
import { childAt } from './identity'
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
  if (layer) addLayer(object, layer)
  return object
}

export function generatedLength(backend: Backend, place: Place): number {
  const count = recipeOf(backend, place.ref.field).mock?.count
  return count ?? pickInRange(seedOf(place), backend.settings.listLength)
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
  return mayRepeat(backend, type) ? [...new Set(items)] : items
}

/** Whether several places may get one object, as when a factory pins its id. A list holds it once. */
export function mayRepeat(backend: Backend, type: TypeInfo): boolean {
  if (!type.isEntity) return type.isAbstract
  const key = type.keyFields[0]!
  return (
    type.isAbstract ||
    !hasNumberedIds(type) ||
    hasFactory(backend, type) ||
    hasFactory(backend, key.type) ||
    recipeOf(backend, key).mock !== undefined
  )
}

/** The value of a leaf field that is no list, when only faker has a say. */
export function fakeLeaf(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  recipe: FieldRecipe,
): Value {
  const { randomness } = backend.settings
  const seed = mix(mix(owner.hash, recipe.isPersonal ? ref.argumentsHash : ref.hash), 0)
  const generator = recipe.generator!
  return (
    recipe.isArithmetic ? randomness.run(generator, seed) : randomness.generate(generator, seed)
  ) as Leaf
}

function generateLeaf(backend: Backend, place: Place, wrapping: Wrapping): Value {
  const { owner, ref } = place
  const { field } = ref
  const { randomness, ids } = backend.settings
  const recipe = recipeOf(backend, field)

  if (recipe.mock?.generator) {
    const value = randomness.generate(recipe.mock.generator, seedOf(place))
    const wire = value === null && !wrapping.nonNull ? null : toLeaf(ids, field, value)
    if (wire !== undefined) return wire
    throw mistakeIn(recipe.mock.source, '', describeWrongLeaf(field.type, value))
  }

  const factory = valueFactoryOf(backend, field.type)
  if (factory) {
    const computed = (factoryStateOf(owner).computed ??= new Map<string, Computed>())
    const slot = `scalar ${place.path}`
    if (computed.get(slot)?.token !== factory) {
      computed.set(slot, {
        token: factory,
        value: runValueFactory(backend, factory, place) as Value | undefined,
      })
    }
    const { value } = computed.get(slot)!
    if (value === null && wrapping.nonNull) {
      throw mistakeIn(factory.source, '', `it returned null, which ${field.toString()} forbids.`)
    }
    if (value !== undefined) return value
  }

  return field.isList
    ? (randomness.generate(recipe.generator!, seedOf(place)) as Leaf)
    : fakeLeaf(backend, owner, ref, recipe)
}
