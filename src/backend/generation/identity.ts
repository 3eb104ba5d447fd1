import type { TypeInfo } from '../../schema/model'
import { mistakeIn } from '../../support/errors'
import { hashText, mix } from '../../support/hash'
import { isError, own, type Dictionary, type Leaf } from '../../support/values'
import { hasNumberedIds, type Keys, type SomeKeys } from '../../values/ids'
import { describeWrongLeaf, toLeaf } from '../../values/leaves'
import type { Backend } from '../Backend'
import { Checker } from '../defaults/check'
import { hasUserValues, layersOf, runValueFactory, valueFactoryOf } from '../factories/factories'
import { callFieldFunction } from '../factories/userCode'
import { factoryStateOf, StoredObject, type Layer, type Place } from '../store/objects'
import { seedOf } from '../store/places'
import { wildcardRef } from '../store/refs'
import { assignRole } from '../store/roles'
import { keyText } from '../store/Tables'
import { recipeOf } from './recipes'

const FIRST_ID = 10_000
// Keeps the last item of the longest list within GraphQL's Int.
const ID_RANGE = 2 ** 31 - 3_000_000
const KEY_ATTEMPTS = 20

/** The entity with these keys, made if the test has not met it. */
export function entityFor(
  backend: Backend,
  type: TypeInfo,
  keys: Keys,
  place?: Place,
  defaults?: Dictionary,
): StoredObject {
  let object = backend.tables.find(type, keys)
  if (!object) backend.tables.add((object = newEntity(backend, type, keys, place)))
  if (!object.factories?.own && hasUserValues(backend)) {
    const named = type.keyFields.map(({ name }, index) => [name, keys[index]] as const)
    factoryStateOf(object).defaults = {
      ...factoryStateOf(object).defaults,
      ...defaults,
      ...Object.fromEntries(named),
    }
  }
  return meet(object, place)
}

/** The object that a place holds when nothing names one. It is the same on every visit. */
export function childAt(
  backend: Backend,
  place: Place,
  type: TypeInfo,
  defaults?: Dictionary,
  someKeys?: SomeKeys,
): StoredObject {
  if (type === backend.queryRoot.type) return backend.queryRoot
  const children = (place.owner.children ??= new Map<string, StoredObject>())
  const slot = type === place.ref.field.type ? place.path : `${place.path}/${type.name}`
  let child = someKeys ? undefined : children.get(slot)
  if (!child) {
    child = type.isEntity
      ? generateEntity(backend, place, type, defaults, someKeys)
      : new StoredObject(type, undefined, mix(seedOf(place), type.hash), place)
    if (defaults) factoryStateOf(child).defaults ??= defaults
    children.set(slot, child)
  }
  return meet(child, place)
}

function newEntity(backend: Backend, type: TypeInfo, keys: Keys, place?: Place): StoredObject {
  const hash = mix(mix(backend.settings.seed, type.hash), hashText(keyText(keys)))
  return new StoredObject(type, keys, hash, place)
}

function meet(object: StoredObject, place: Place | undefined): StoredObject {
  if (object.record) object.record.isRolledBack = false
  if (place) assignRole(object, place)
  return object
}

function generateEntity(
  backend: Backend,
  place: Place,
  type: TypeInfo,
  defaults: Dictionary | undefined,
  someKeys: SomeKeys | undefined,
): StoredObject {
  const { tables } = backend
  const keys = hasNumberedIds(type)
    ? [generateId(backend, place, type)]
    : generateNaturalKeys(backend, place, type, someKeys)
  const existing = tables.find(type, keys)
  if (existing) return existing

  const draft = newEntity(backend, type, keys, place)
  if (defaults) factoryStateOf(draft).defaults = defaults
  const pinned = hasUserValues(backend) ? pinnedKeys(backend, draft) : undefined
  const object = pinned
    ? (tables.find(type, pinned) ?? withPinnedKeys(backend, draft, pinned))
    : draft
  if (!pinned || !tables.find(type, pinned)) tables.add(object)
  return object
}

/**
 * The factories ran under the seed of an id that they then replaced. They run again under the
 * final one, so that the object is the same however it is reached. A factory that draws its id at
 * random would now name another, and keeps its first result.
 */
function withPinnedKeys(backend: Backend, draft: StoredObject, keys: Keys): StoredObject {
  const object = newEntity(backend, draft.type, keys, draft.place)
  const { sequence, defaults } = factoryStateOf(draft)
  Object.assign(factoryStateOf(object), { sequence, defaults })
  const usedFaker = layersOf(backend, draft).some((layer) => layer.usedFaker)
  if (usedFaker && keyText(pinnedKeys(backend, object) ?? []) === keyText(keys)) return object
  const { own, mocked } = factoryStateOf(draft)
  Object.assign(factoryStateOf(object), { own, mocked })
  return object
}

function pinnedKeys(backend: Backend, draft: StoredObject): Keys | undefined {
  const layers = layersOf(backend, draft)
  const pinned = draft.type.keyFields.map((field) => {
    const layer = layers.find(({ values }: Layer) => own(values, field.name) != null)
    if (!layer) return undefined
    let value = layer.values[field.name]
    if (typeof value === 'function') {
      value = callFieldFunction(backend, value, draft, wildcardRef(field), layer.source, field.name)
      new Checker(backend.settings.ids, layer.source).field(field, value, undefined, field.name)
    }
    return value == null || isError(value) ? undefined : toLeaf(backend.settings.ids, field, value)
  })
  if (pinned.every((key) => key === undefined)) return undefined
  return pinned.map((key, index) => key ?? draft.keys![index]!)
}

function generateId(backend: Backend, place: Place, type: TypeInfo): Leaf {
  const { ids } = backend.settings
  const field = type.keyFields[0]!
  const { mock } = recipeOf(backend, field)
  if (mock?.generator) {
    const value = backend.settings.randomness.generate(mock.generator, seedOf(place))
    const id = ids.toWire(type, value)
    if (id === undefined) throw mistakeIn(mock.source, '', describeWrongLeaf(field.type, value))
    return id
  }
  const scalar = field.type
  // A factory for all strings or all integers is not meant to make every object the same one.
  const factory = valueFactoryOf(backend, scalar)
  const isForIds = factory && !/^(?:String|Int|Float)$/.test(scalar.name)
  const custom = isForIds ? ids.toWire(type, runValueFactory(backend, factory, place)) : undefined
  if (custom !== undefined) return custom

  const { claimed } = backend.tables
  let hash = mix(place.listHash, type.hash)
  let id = FIRST_ID + ((hash >>> 0) % ID_RANGE) + place.index
  while (claimed.has(id)) {
    hash = mix(hash, 1)
    id = FIRST_ID + ((hash >>> 0) % ID_RANGE) + place.index
  }
  claimed.add(id)
  return ids.toWire(type, id)!
}

function generateNaturalKeys(
  backend: Backend,
  place: Place,
  type: TypeInfo,
  someKeys: SomeKeys | undefined,
): Keys {
  const { claimed } = backend.tables
  for (let attempt = 0; ; attempt++) {
    const keys = type.keyFields.map((field, index) => {
      const seed = mix(mix(seedOf(place), field.hash), attempt)
      const { mock, generator } = recipeOf(backend, field)
      const value =
        someKeys?.[index] ??
        backend.settings.randomness.generate(mock?.generator ?? generator!, seed)
      return toLeaf(backend.settings.ids, field, value) ?? (value as Leaf)
    })
    const claim = `${type.name}:${keyText(keys)}`
    // An enum or a boolean runs out of values, and then objects are shared.
    if (someKeys || !claimed.has(claim) || attempt === KEY_ATTEMPTS) {
      claimed.add(claim)
      return keys
    }
  }
}
