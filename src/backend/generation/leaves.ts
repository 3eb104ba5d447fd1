import type { Wrapping } from '../../schema/model'
import { mistakeIn } from '../../support/errors'
import { between, mix } from '../../support/hash'
import type { Leaf } from '../../support/values'
import type { MockDirective } from '../../values/directive/mockDirective'
import { usableValuesOf } from '../../values/enums'
import { describeWrongLeaf, toLeaf } from '../../values/leaves'
import type { Backend, FieldRecipe, RegisteredFactory } from '../Backend'
import { hasUserValues, valueFactoryOf } from '../factories/factories'
import { runValueFactory } from '../factories/runFactory'
import { agreeingLeaf } from '../neighbours/agree'
import type { Draw } from '../neighbours/order'
import {
  factoryStateOf,
  type Computed,
  type Place,
  type StoredObject,
  type Value,
} from '../store/objects'
import { seedOf } from '../store/places'
import type { FieldRef } from '../store/refs'
import { recipeOf } from './recipes'

/** The value of a leaf field that is no list, when only faker has a say. */
export function fakeLeaf(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  recipe: FieldRecipe,
): Value {
  const { neighbours } = recipe
  const seed = mix(owner.hash, hashOf(ref, recipe))
  const needsNoLook = agreesByDefault(backend, recipe) && !owner.record && !owner.factories
  if (!neighbours || needsNoLook) return drawLeaf(backend, ref, recipe, mix(seed, 0))
  return agreeingLeaf(backend, owner, ref, neighbours, drawFor(backend, ref, recipe, seed))
}

function agreesByDefault(backend: Backend, { neighbours }: FieldRecipe): boolean {
  return (
    !neighbours ||
    (neighbours.kind === 'order' && neighbours.isMetByDefault && !hasUserValues(backend))
  )
}

function hashOf({ hash, argumentsHash }: FieldRef, { seededBy }: FieldRecipe): number {
  if (!seededBy) return hash
  return seededBy === 'own' ? argumentsHash : mix(seededBy.hash, argumentsHash)
}

// Apart, since a closure in `fakeLeaf` would cost every leaf an allocation.
function drawFor(backend: Backend, ref: FieldRef, recipe: FieldRecipe, seed: number): Draw {
  return (attempt = 0) => drawLeaf(backend, ref, recipe, mix(seed, attempt))
}

function drawLeaf(backend: Backend, { field }: FieldRef, recipe: FieldRecipe, seed: number): Leaf {
  const { randomness } = backend.settings
  const { generator, isArithmetic, guess } = recipe
  const value = (
    isArithmetic ? randomness.run(generator!, seed) : randomness.generate(generator!, seed)
  ) as Leaf
  if (guess) backend.request.guesses.push({ field, guess, value })
  return value
}

export function generateLeaf(backend: Backend, place: Place, wrapping: Wrapping): Value {
  const { owner, ref } = place
  const { field } = ref
  const recipe = recipeOf(backend, field)
  if (recipe.mock?.generator) return leafByDirective(backend, place, wrapping, recipe.mock)
  const factory = valueFactoryOf(backend, field.type)
  const given = factory && leafByFactory(backend, place, wrapping, factory)
  if (given !== undefined) return given
  if (recipe.mockOfType) return leafByDirective(backend, place, wrapping, recipe.mockOfType)
  return field.isList
    ? drawLeaf(backend, ref, recipe, seedOf(place))
    : fakeLeaf(backend, owner, ref, recipe)
}

function leafByDirective(
  backend: Backend,
  place: Place,
  wrapping: Wrapping,
  { items, generator, source }: MockDirective,
): Value {
  const { field } = place.ref
  const { randomness, ids } = backend.settings
  const value = items ? items[place.index] : randomness.generate(generator!, seedOf(place))
  const wire = value === null && !wrapping.nonNull ? null : toLeaf(ids, field, value)
  if (wire !== undefined) return wire
  throw mistakeIn(source, '', describeWrongLeaf(field.type, value))
}

function leafByFactory(
  backend: Backend,
  place: Place,
  wrapping: Wrapping,
  factory: RegisteredFactory,
): Value | undefined {
  const computed = (factoryStateOf(place.owner).computed ??= new Map<string, Computed>())
  const slot = `scalar ${place.path}`
  if (computed.get(slot)?.token !== factory) {
    backend.tables.journal.onUndo(() => computed.delete(slot))
    computed.set(slot, {
      token: factory,
      value: runValueFactory(backend, factory, place) as Value | undefined,
    })
  }
  const { value } = computed.get(slot)!
  if (value !== null || !wrapping.nonNull) return value
  throw mistakeIn(
    factory.source,
    '',
    `it returned null, which ${place.ref.field.toString()} forbids.`,
  )
}

/**
 * A list of enum values with others in place of the generated repeats. It ends when the enum does,
 * unless a test has said how long it is: `given` then has a value, or undefined, for each item.
 */
export function withoutRepeatedValues(
  backend: Backend,
  list: Place,
  items: Value[],
  given?: readonly unknown[],
): Value[] {
  const { field } = list.ref
  const { mock, mockOfType, grants } = recipeOf(backend, field)
  if (mock?.generator || mockOfType || valueFactoryOf(backend, field.type)) return items
  const unused = ((!given && grants?.values) || usableValuesOf(field.type)).filter(
    (value) => !items.includes(value),
  )
  const seen = new Set(items.filter((_, index) => given?.[index] !== undefined))
  return items.flatMap((item, index) => {
    if (given?.[index] !== undefined || seen.size < seen.add(item).size) return [item]
    const [other] = unused.splice(between(mix(seedOf(list), index), 0, unused.length - 1), 1)
    return other ?? (given || mock?.count ? [item] : [])
  })
}
