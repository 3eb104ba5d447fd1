import { isEntitiesField } from '../conventions/federation'
import { holdsMany, pageAt } from '../conventions/pages'
import { liveQueryOf } from '../conventions/roots'
import type { FieldInfo } from '../schema/model'
import { isError } from '../support/values'
import type { Backend, Expected } from './Backend'
import type { Fallback } from './defaults/Materializer'
import { hasResolver, layersOf } from './factories/factories'
import { readLayers } from './factories/layers'
import { generateField } from './generateField'
import { recipeOf } from './generation/recipes'
import { pageFor } from './lists/givenPages'
import { unpagedRefOf } from './lists/identity'
import { followedTotal, pageItems } from './lists/pageFields'
import { listBelowDefaults, readList } from './lists/pipeline'
import { sameArgumentsOn } from './lists/source'
import { lookUpByFields } from './lookups/byFields'
import { findLookup, type Lookup } from './lookups/byId'
import { rowOfEvent } from './mutations/events'
import { currentIds, isDangling } from './relations/foreignKeys'
import { rowHeldBy } from './relations/onRows'
import { withoutDeleted } from './store/deletion'
import { objectIn, type Layer, type StoredObject, type Value } from './store/objects'
import { defaultRef, type FieldRef } from './store/refs'
import {
  isDeletionEvent,
  isItemsField,
  isMutationPayload,
  isMutationRoot,
  isPayload,
  isPayloadEdge,
  isRoot,
} from './store/roles'

// The order of precedence, in one place. A mock's defaults come before all of it: they are written
// to the store, and shown through an Overlay, before any field is read.

const nothing: Fallback = () => undefined

export function read(backend: Backend, object: StoredObject, ref: FieldRef): Value {
  const { field } = ref
  const given = readGiven(backend, object, ref)
  const { factories } = object
  if (factories && !backend.request.isPeeking && !factories.read.includes(field))
    factories.read.push(field)
  if (field.type.isLeaf) {
    const value = given === undefined ? generateField(backend, object, ref) : given
    if (typeof given === 'number' && object.role)
      return followedTotal(backend, object, field, given)
    if (field.isList && Array.isArray(given)) return currentIds(backend, object, ref, given)
    return backend.tables.hasDeletions && isDangling(backend, field, value) ? null : value
  }
  if (
    object.role?.kind === 'page' &&
    isItemsField(object, field) &&
    !recipeOf(backend, field).isNullField
  ) {
    return present(backend, object, ref, pageItems(backend, object, field, given))
  }
  if (given === undefined) return present(backend, object, ref, generateField(backend, object, ref))
  const isList =
    field.isList &&
    Array.isArray(given) &&
    !showsDeleted(object, ref) &&
    !(isRoot(object) && (liveQueryOf(field) ?? isEntitiesField(field)))
  return present(backend, object, ref, isList ? readList(backend, object, ref, given) : given)
}

export function readGiven(
  backend: Backend,
  object: StoredObject,
  ref: FieldRef,
  expected?: Expected,
): Value | undefined {
  const { field } = ref
  const keyIndex = object.keys ? object.type.keyFields.indexOf(field) : -1
  // A payload's `id` may be made to repeat that of the mutation's subject.
  if (keyIndex >= 0)
    return (object.role && backend.tables.written(object, ref)) ?? object.keys![keyIndex]

  const { pending, given } = backend.request
  if (pending.size > 0)
    (pending.get(object)?.get(ref.key) ?? pending.get(object)?.get(field.name))?.()
  if (!field.type.isLeaf) {
    const justGiven = object.role && given.size > 0 ? given.get(object)?.get(ref.key) : undefined
    const isUsable = justGiven !== undefined && !(expected && isError(justGiven))
    const value = isUsable ? justGiven : readRelation(backend, object, ref, expected)
    if (
      !expected ||
      !holdsMany(field) ||
      object.role?.kind === 'page' ||
      isMutationRoot(object) ||
      isMutationPayload(object)
    )
      return value
    return value === undefined || Array.isArray(value)
      ? listBelowDefaults(backend, object, ref, value)
      : value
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
  const mayBeNamed =
    ref.field.hasArguments || isRoot(object) || isPayload(object) || isPayloadEdge(object)
  const lookup = mayBeNamed ? findLookup(backend, object, ref) : undefined
  if (!lookup) {
    const written = writtenRelation(backend, object, ref)
    const isUsable =
      !expected ||
      Array.isArray(written) ||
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
  const gone =
    lookup && !expected && !hasResolver(backend, object, ref.field) ? lookup() : undefined
  if (gone === null || isError(gone)) return gone
  const layered = readLayers(backend, object, ref, layers, bottom, lookup !== undefined)
  return layered === undefined || (expected && !isObjectOrList(layered))
    ? bottom(expected)
    : layered
}

function isObjectOrList(value: Value): boolean {
  return Array.isArray(value) || objectIn(value) !== undefined
}

function writtenRelation(backend: Backend, object: StoredObject, ref: FieldRef): Value | undefined {
  const { tables } = backend
  if (!object.record?.written || !pageAt(ref.field)) return tables.written(object, ref)
  const page = tables.entry(object, ref.key)
  return page === undefined ? tables.written(object, unpagedRefOf(ref)) : page
}

function byOtherArguments(
  backend: Backend,
  object: StoredObject,
  ref: FieldRef,
  expected?: Expected,
): Value | undefined {
  const { field } = ref
  if (isMutationRoot(object)) return undefined
  const query = isRoot(object) ? liveQueryOf(field) : undefined
  if (query && holdsMany(field) && !expected) return liveList(backend, query, ref)
  if (holdsMany(field)) return undefined
  const found =
    (object.role && rowOfEvent(backend, object, ref)) ??
    (field.hasArguments ? lookUpByFields(backend, object, ref, expected?.type) : undefined)
  if (found !== undefined) return found
  if (query && !field.hasArguments)
    return objectIn(read(backend, backend.queryRoot, defaultRef(query)))
  // Defaults for a closed type's root field describe its rows. Elsewhere they describe new objects.
  return expected && object === backend.queryRoot ? rowHeldBy(backend, object, ref) : undefined
}

/** A live query sends the list that the query of its name gives. It is paged by its own arguments. */
function liveList(backend: Backend, query: FieldInfo, ref: FieldRef): Value | undefined {
  const same = sameArgumentsOn(query, ref)
  return (
    same &&
    (query.isList
      ? read(backend, backend.queryRoot, same)
      : backend.itemsOf(backend.queryRoot, same))
  )
}

/** Shapes a relation for a response: sets up a page, and leaves out what was deleted. */
export function present(backend: Backend, owner: StoredObject, ref: FieldRef, value: Value): Value {
  if (value === null) return null
  if (pageAt(ref.field)) {
    if (Array.isArray(value)) return pageFor(backend, owner, ref, value)
    const page = objectIn(value)
    if (page) pageFor(backend, owner, ref, undefined, page)
    return value
  }
  return backend.tables.hasDeletions && !showsDeleted(owner, ref)
    ? withoutDeleted(value, ref.field.wrapping)
    : value
}

/** A mutation still returns the object that it deleted, and an event the one that it reports. */
function showsDeleted(owner: StoredObject, ref: FieldRef): boolean {
  return isMutationRoot(owner) || isMutationPayload(owner) || isDeletionEvent(owner, ref)
}
