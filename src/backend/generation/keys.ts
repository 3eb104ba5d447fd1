import { relationOfForeignKey } from '../../conventions/foreignKeys'
import { inverseOf } from '../../conventions/relations'
import { isGeneralScalar } from '../../conventions/scalars'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { mistakeIn } from '../../support/errors'
import { mix, pick } from '../../support/hash'
import type { Leaf } from '../../support/values'
import { roomierThan } from '../../values/generators'
import { hasNumberedIds, type Keys, type SomeKeys } from '../../values/ids'
import { describeWrongLeaf, toForeignKey, toLeaf } from '../../values/leaves'
import type { Backend } from '../Backend'
import { valueFactoryOf } from '../factories/factories'
import { runValueFactory } from '../factories/runFactory'
import type { Place, StoredObject } from '../store/objects'
import { seedOf } from '../store/places'
import { holdingOf } from '../store/roles'
import { keyText } from '../store/Tables'
import { recipeOf } from './recipes'

const FIRST_ID = 10_000
// Keeps the last item of the longest list within GraphQL's Int.
const ID_RANGE = 2 ** 31 - 3_000_000
const KEY_ATTEMPTS = 20

export function generateId(backend: Backend, place: Place, type: TypeInfo): Leaf {
  const { ids } = backend.settings
  const field = type.keyFields[0]!
  const recipe = recipeOf(backend, field)
  const scalar = field.type
  const factory = valueFactoryOf(backend, scalar)
  const mock = recipe.mock?.generator || factory ? recipe.mock : recipe.mockOfType
  if (mock?.generator) {
    const value = backend.settings.randomness.generate(mock.generator, seedOf(place))
    const id = ids.toWire(type, value)
    if (id === undefined) throw mistakeIn(mock.source, '', describeWrongLeaf(field.type, value))
    return id
  }
  // A factory for all strings or all integers is not meant to make every object the same one.
  const isForIds = factory && !isGeneralScalar(scalar)
  const custom = isForIds
    ? ids.toWire(type, runValueFactory(backend, factory, place, field))
    : undefined
  return custom ?? unusedId(backend, place, type)
}

function unusedId(backend: Backend, place: Place, type: TypeInfo): Leaf {
  const { claimed } = backend.tables
  let hash = mix(place.listHash, type.hash)
  let id = FIRST_ID + ((hash >>> 0) % ID_RANGE) + place.index
  while (claimed.has(id)) {
    hash = mix(hash, 1)
    id = FIRST_ID + ((hash >>> 0) % ID_RANGE) + place.index
  }
  reserve(backend, id)
  return backend.settings.ids.toWire(type, id)!
}

export function generateNaturalKeys(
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
        relatedId(backend, place, field, seed) ??
        backend.settings.randomness.generate(mock?.generator ?? generator!, seed)
      return toLeaf(backend.settings.ids, field, value) ?? (value as Leaf)
    })
    const text = `${type.name}:${keyText(keys)}`
    // An enum or a boolean runs out of values, and then objects are shared.
    if (someKeys || !claimed.has(text) || attempt === KEY_ATTEMPTS) {
      reserve(backend, text)
      return keys
    }
  }
}

/** For a key such as `kiteId` beside `kite`: the id of the kite that holds the object, or of a row. */
function relatedId(backend: Backend, place: Place, key: FieldInfo, seed: number): Leaf | undefined {
  const relation = relationOfForeignKey(key)
  if (!relation) return undefined
  const { holder, field } = holdingOf(place)
  const related =
    inverseOf(relation) && inverseOf(field) === relation
      ? holder
      : pick<StoredObject | undefined>(seed, backend.tables.rows.given(relation.type))
  return related && (toForeignKey(backend.settings.ids, key, related.keys) ?? undefined)
}

/** Keys that no factory has a say in, drawn from more values with each attempt. */
export function spareKeys(backend: Backend, place: Place, type: TypeInfo, attempt: number): Keys {
  if (hasNumberedIds(type)) return [unusedId(backend, place, type)]
  return type.keyFields.map((field) => {
    const seed = mix(mix(seedOf(place), field.hash), -1 - attempt)
    const generator = recipeOf(backend, field).generator!
    const value = backend.settings.randomness.run(roomierThan(generator), seed) as Leaf
    if (attempt < KEY_ATTEMPTS * 10 || field.type.kind === 'enum') return value
    return typeof value === 'string'
      ? `${value}-${seed >>> 8}`
      : typeof value === 'number'
        ? seed >>> 1
        : value
  })
}

function reserve({ tables: { claimed, journal } }: Backend, key: number | string): void {
  claimed.add(key)
  journal.onUndo(() => claimed.delete(key))
}
