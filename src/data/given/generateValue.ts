import { foreignKeyOf, relationOfForeignKey } from '../../schema/conventions/objects'
import { scalarKindOf } from '../../schema/conventions/scalars'
import type { FieldInfo, TypeInfo, Wrapping } from '../../schema/model'
import { mistakeIn } from '../../support/errors'
import { mix, pickInRange } from '../../support/hash'
import { MAX_VALUES, tooManyValues } from '../../support/limits'
import { memo } from '../../support/memo'
import type { Backend, Settings } from '../backend'
import { generatorFor, isPersonalField } from '../fake/byFieldName'
import { readMockDirective, type MockDirective } from '../fake/mockDirective'
import type { Generator } from '../fake/Randomness'
import {
  itemPlace,
  seedOf,
  type Computed,
  type Place,
  type StoredObject,
  type Value,
} from '../store/objects'
import type { FieldRef } from '../store/refs'
import { addLayer, runValueFactory, valueFactoryOf } from './factories'
import { childAt } from './identity'
import { describeWrongLeaf, toLeaf } from './leaves'
import { generatedMember } from './members'

/** How a field is generated under one automocker's settings. */
export interface FieldRecipe {
  mock: MockDirective | undefined
  generator: Generator | undefined
  isPersonal: boolean
  isNullField: boolean
  /** One of a pair such as `owner` and `ownerId`. */
  isLinked: boolean
  /** Never made null by the `nulls` option. */
  isId: boolean
}

const recipesOf = memo((settings: Settings) =>
  memo((field: FieldInfo): FieldRecipe => {
    const { nullFields, randomness } = settings
    const { type, name, parent } = field
    return {
      mock: readMockDirective(field, randomness.faker),
      generator: type.isLeaf ? generatorFor(field) : undefined,
      isPersonal: type.isLeaf && isPersonalField(field),
      isNullField:
        nullFields.has(`${parent.name}.${name}`) ||
        (nullFields.has(name) && !parent.rootKind()) ||
        (type.kind === 'scalar' && scalarKindOf(type) === 'void') ||
        // A token for ever would send an app that loads every page into a loop.
        /^next_?(?:page_?)?(?:token|cursor)$/i.test(name),
      isLinked: (type.isLeaf ? relationOfForeignKey(field) : foreignKeyOf(field)) !== undefined,
      isId: name === 'id' || name === '_id',
    }
  }),
)

export function recipeOf(backend: Backend, field: FieldInfo): FieldRecipe {
  return recipesOf(backend.settings)(field)
}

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
  countValues(backend, length)
  const items: Value[] = []
  for (let index = 0; index < length; index++) {
    items.push(generateValue(backend, itemPlace(place, index), type, item))
  }
  // A factory that pins an id gives one object for several places, and a list holds it once.
  return type.isLeaf || length < 2 ? items : [...new Set(items)]
}

/** Bounds the lists made for one request, which exist before the response counts their items. */
export function countValues(backend: Backend, count: number): void {
  // Defaults and the response may each make a list, hence the room beyond the limit.
  if ((backend.request.valuesGiven += count) > MAX_VALUES * 2) throw tooManyValues('The response')
}

/** The seed of a leaf field that is no list. */
export function leafSeed(owner: StoredObject, ref: FieldRef, recipe: FieldRecipe): number {
  return mix(mix(owner.hash, recipe.isPersonal ? ref.argumentsHash : ref.hash), 0)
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
    const computed = (owner.computed ??= new Map<string, Computed>())
    const slot = `scalar ${place.path}`
    if (computed.get(slot)?.token !== factory) {
      computed.set(slot, { token: factory, value: runValueFactory(backend, factory, place) })
    }
    const { value } = computed.get(slot)!
    if (value === null && wrapping.nonNull) {
      throw mistakeIn(factory.source, '', `it returned null, which ${field.toString()} forbids.`)
    }
    if (value !== undefined) return value
  }

  const seed = field.isList ? seedOf(place) : leafSeed(owner, ref, recipe)
  return randomness.generate(recipe.generator!, seed)
}
