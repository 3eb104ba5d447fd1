import { connectionAt, holdsMany } from '../conventions/objects'
import { isError, own } from '../support/values'
import type { Backend, Expected } from './Backend'
import type { Fallback } from './defaults/Materializer'
import { layersOf } from './factories/factories'
import { readLayers } from './factories/layers'
import { generateField } from './generateField'
import { pageOf } from './lists/givenPages'
import { cut, fromRows } from './lists/rows'
import { search } from './lookups/byFields'
import { findLookup, type Lookup } from './lookups/byId'
import { withCreated } from './mutations/creation'
import { living, withoutDeleted } from './store/deletion'
import { objectIn, type Layer, type StoredObject, type Value } from './store/objects'
import type { FieldRef } from './store/refs'
import { isMutationPayload, isMutationRoot, isPayload, isRoot } from './store/roles'

// The order of precedence, in one place. A mock's defaults come before all of it: they are written
// to the store, and shown through an Overlay, before any field is read.

const nothing: Fallback = () => undefined

export function read(backend: Backend, object: StoredObject, ref: FieldRef): Value {
  const given = readGiven(backend, object, ref)
  const value = given === undefined ? generateField(backend, object, ref) : given
  return ref.field.type.isLeaf ? value : present(backend, object, ref, value)
}

export function readGiven(
  backend: Backend,
  object: StoredObject,
  ref: FieldRef,
  expected?: Expected,
): Value | undefined {
  const { field } = ref
  const keyIndex = object.keys ? object.type.keyFields.indexOf(field) : -1
  if (keyIndex >= 0) return object.keys![keyIndex]

  const { pending, given } = backend.request
  if (pending.size > 0)
    (pending.get(object)?.get(ref.key) ?? pending.get(object)?.get(field.name))?.()
  if (!field.type.isLeaf) {
    const justGiven = object.role && given.size > 0 ? given.get(object)?.get(ref.key) : undefined
    if (justGiven !== undefined && !(expected && isError(justGiven))) return justGiven
    return readRelation(backend, object, ref, expected)
  }

  const written = backend.tables.written(object, ref)
  if (written !== undefined) return written
  const layers = layersOf(backend, object)
  return layers.length > 0 ? readLayers(backend, object, ref, layers, nothing, false) : undefined
}

function readRelation(
  backend: Backend,
  object: StoredObject,
  ref: FieldRef,
  expected?: Expected,
): Value | undefined {
  const mayBeNamed = ref.field.hasArguments || isRoot(object) || isPayload(object)
  const lookup = mayBeNamed ? findLookup(backend, object, ref) : undefined
  if (!lookup) {
    const written = writtenRelation(backend, object, ref)
    if (Array.isArray(written)) {
      const items = withCreated(backend, object, ref, written)
      // A list that was set for any arguments is the whole list, which these may page.
      const isWhole = ref.field.isList && !object.record!.written!.has(ref.key)
      return isWhole ? cut(living(items), ref) : items
    }
    const isUsable =
      !expected ||
      (written !== null && (!expected.type || objectIn(written)?.type === expected.type))
    if (written !== undefined && isUsable) return written
  }

  const layers = layersOf(backend, object)
  if (layers.length > 0) return readLayeredRelation(backend, object, ref, layers, lookup, expected)
  return lookup ? lookup(expected) : byOtherArguments(backend, object, ref, expected)
}

function readLayeredRelation(
  backend: Backend,
  object: StoredObject,
  ref: FieldRef,
  layers: readonly Layer[],
  lookup: Lookup | undefined,
  expected: Expected | undefined,
): Value | undefined {
  const bottom = lookup ?? ((asked?: Expected) => byOtherArguments(backend, object, ref, asked))
  // An object that is gone stays gone, unless a resolver function says otherwise.
  const isResolved = layers.some(({ values }) => typeof own(values, ref.field.name) === 'function')
  if (lookup && !expected && !isResolved && lookup() === null) return null
  const layered = readLayers(backend, object, ref, layers, bottom, lookup !== undefined)
  return layered === undefined || (expected && !isObjectOrList(layered))
    ? bottom(expected)
    : layered
}

function isObjectOrList(value: Value): boolean {
  return Array.isArray(value) || objectIn(value) !== undefined
}

function writtenRelation(backend: Backend, object: StoredObject, ref: FieldRef): Value | undefined {
  if (!object.record?.written || !connectionAt(ref.field))
    return backend.tables.written(object, ref)
  const page = object.record.written.get(ref.key)
  return page === undefined ? backend.tables.written(object, ref.list) : page
}

function byOtherArguments(
  backend: Backend,
  object: StoredObject,
  ref: FieldRef,
  expected?: Expected,
): Value | undefined {
  const { field } = ref
  if (field.hasArguments && !holdsMany(field) && !isMutationRoot(object)) {
    const found = search(backend, object, ref, expected?.type)
    if (found !== undefined) return found
  }
  // Defaults for a closed type's root field describe its rows. Elsewhere they describe new objects.
  if (!expected || object !== backend.queryRoot) return undefined
  const rows = fromRows(backend, object, ref)
  return field.isList && Array.isArray(rows) ? cut(rows, ref) : rows
}

/** Shapes a relation for a response: pages a connection, and leaves out what was deleted. */
export function present(backend: Backend, owner: StoredObject, ref: FieldRef, value: Value): Value {
  if (value === null) return null
  if (connectionAt(ref.field)) {
    if (Array.isArray(value)) return pageOf(backend, owner, ref, value)
    const page = objectIn(value)
    if (page) pageOf(backend, owner, ref, undefined, page)
    return value
  }
  // A mutation still returns the object that it deleted.
  if (!backend.tables.hasDeletions || isMutationRoot(owner) || isMutationPayload(owner))
    return value
  return withoutDeleted(value, ref.field.wrapping)
}
