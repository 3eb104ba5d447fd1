import { relationOfForeignKey } from '../../conventions/foreignKeys'
import { hasIdentity } from '../../conventions/identity'
import { plainTypeOf } from '../../conventions/shared'
import type { TypeInfo } from '../../schema/model'
import { hashText, mix } from '../../support/hash'
import { isError, own, type Dictionary } from '../../support/values'
import { hasNumberedIds, type Keys, type SomeKeys } from '../../values/ids'
import { toLeaf } from '../../values/leaves'
import type { Backend } from '../Backend'
import { Checker } from '../defaults/check'
import { forgetFactories, hasFactory, hasUserValues, layersOf } from '../factories/factories'
import { callFieldFunction } from '../factories/userCode'
import { factoryStateOf, StoredObject, type Layer, type Place } from '../store/objects'
import { itemPlace, seedOf } from '../store/places'
import { wildcardRef } from '../store/refs'
import { assignRole } from '../store/roles'
import { keyText } from '../store/Tables'
import { generateId, generateNaturalKeys, spareKeys } from './keys'

const SPARE_ATTEMPTS = 2000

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
  return meet(backend, object, place)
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
  const slot = slotOf(place, type)
  let child = someKeys ? undefined : children.get(slot)
  if (!child || child.record?.isRolledBack) {
    child = type.isEntity
      ? generateEntity(backend, place, type, defaults, someKeys)
      : new StoredObject(type, undefined, mix(seedOf(place), type.hash), place)
    if (!type.isEntity) {
      child.origin = place
      if (hasIdentity(type)) backend.tables.add(child)
    }
    if (defaults) factoryStateOf(child).defaults ??= defaults
    children.set(slot, child)
  }
  return meet(backend, child, place)
}

function slotOf(place: Place, type: TypeInfo): string {
  return type === place.ref.field.type ? place.path : `${place.path}/${type.name}`
}

/** The objects that have been generated so far for the items of a list. */
export function madeItems(list: Place, type: TypeInfo, length: number): StoredObject[] {
  const { children } = list.owner
  if (!children) return []
  return Array.from({ length }, (_, index) =>
    children.get(slotOf(itemPlace(list, index), type)),
  ).filter((item) => item !== undefined)
}

/** An entity for a place whose usual one is taken. Undefined if its key has no value left. */
export function distinctEntity(
  backend: Backend,
  place: Place,
  type: TypeInfo,
  defaults: Dictionary,
  isFree: (object: StoredObject) => boolean,
): StoredObject | undefined {
  for (let attempt = 0; attempt < SPARE_ATTEMPTS; attempt++) {
    const keys = spareKeys(backend, place, type, attempt)
    const existing = backend.tables.find(type, keys)
    if (existing && !isFree(existing)) continue
    const object = entityFor(backend, type, keys, place, defaults)
    if (!existing) object.origin = place
    return object
  }
  return undefined
}

function newEntity(backend: Backend, type: TypeInfo, keys: Keys, place?: Place): StoredObject {
  const { seed, isTypical } = backend.settings
  // Under one seed, two types that show one object generate the same values.
  const hash = mix(mix(seed, (isTypical ? plainTypeOf(type) : type).hash), hashText(keyText(keys)))
  return new StoredObject(type, keys, hash, place)
}

function meet({ tables }: Backend, object: StoredObject, place: Place | undefined): StoredObject {
  if (object.record?.isRolledBack) {
    object.record.isRolledBack = false
    tables.indexes.touch(object)
  }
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
  const keys =
    hasNumberedIds(type) && !relationOfForeignKey(type.keyFields[0]!)
      ? [generateId(backend, place, type)]
      : generateNaturalKeys(backend, place, type, someKeys)
  const existing = tables.known(type, keys)
  if (existing) return existing

  const draft = newEntity(backend, type, keys, place)
  if (defaults) factoryStateOf(draft).defaults = defaults
  const pinned = hasFactory(backend, type) ? pinnedKeys(backend, draft) : undefined
  const object = pinned
    ? (tables.known(type, pinned) ?? withPinnedKeys(backend, draft, pinned))
    : draft
  if (!pinned) object.origin = place
  if (!pinned || !tables.known(type, pinned)) tables.add(object)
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
  backend.tables.journal.onUndo(() => forgetFactories(object))
  const usedFaker = layersOf(backend, draft).some((layer) => layer.usedFaker)
  if (usedFaker && keyText(pinnedKeys(backend, object) ?? []) === keyText(keys)) return object
  if (usedFaker) object.origin = draft.place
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
