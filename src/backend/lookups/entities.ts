import { keyNamesOf } from '../../conventions/federation'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { pick } from '../../support/hash'
import { getOrCreate } from '../../support/memo'
import { isRecord, show, stableText, type Dictionary } from '../../support/values'
import { areComplete, type Keys } from '../../values/ids'
import { toLeaf } from '../../values/leaves'
import type { Backend } from '../Backend'
import { childWith, handValues } from '../conditions/fit'
import { Checker } from '../defaults/check'
import { isDeleted, living } from '../store/deletion'
import { objectIn, StoredObject, type Place, type Value } from '../store/objects'
import { placeOf, seedOf } from '../store/places'
import { defaultRef, fieldRef, type FieldRef } from '../store/refs'

/** A subgraph's answer to `_entities`: an object, a null or an error for each representation. */
export function entitiesFor(backend: Backend, { field, args }: FieldRef): Value[] {
  return [args.representations].flat().map((representation) => {
    const { __typename: name, ...values } = isRecord(representation) ? representation : {}
    const refuse = (problem: string): Error =>
      new Error(`The representation ${show(representation)} ${problem}.`)
    const named = field.type.model.type(String(name))
    const members = named?.members().filter((member) => field.type.includes(member)) ?? []
    if (!named || members.length === 0) return refuse('names no entity type of this subgraph')
    const keys = keyNamesOf(named)
    const keyNames =
      keys.length > 0
        ? keys.find((names) => names.every((it) => it in values))
        : Object.keys(values)
    if (!keyNames?.length) return refuse(`holds no @key of ${named.name}`)

    const key = Object.fromEntries(keyNames.map((it) => [it, values[it]]))
    // The place depends on the key alone, so that the object is the same in any batch.
    const place = placeOf(
      backend.queryRoot,
      fieldRef(field, { representations: [named.name, key] }),
    )
    const known = knownWith(backend, members, key)
    const type = known?.type ?? (named.isAbstract ? pick(seedOf(place), members) : named)
    const { rows } = backend.tables
    if (isDeleted(known) || (rows.isClosed(type) && !(known && rows.get(known)))) return null

    const source = { label: `the representation of a ${named.name}` }
    new Checker(backend.settings.ids, source).object(type, values)
    const object = known ?? newWith(backend, place, type, key)
    // Beside the key, these are the fields that other subgraphs own and this one requires.
    handValues(backend, object, values, place)
    return object
  })
}

function idsIn({ settings }: Backend, type: TypeInfo, key: Dictionary): Keys | undefined {
  const ids = type.keyFields.map((it) =>
    key[it.name] == null ? undefined : toLeaf(settings.ids, it, key[it.name]),
  )
  return ids.length > 0 && areComplete(ids) ? ids : undefined
}

function knownWith(
  backend: Backend,
  types: readonly TypeInfo[],
  key: Dictionary,
): StoredObject | undefined {
  const matches = types
    .flatMap((type) => {
      const ids = idsIn(backend, type, key)
      return ids ? (backend.tables.known(type, ids) ?? []) : backend.tables.all(type)
    })
    .filter((object) => holds(backend, object, key))
  return living(matches)[0] ?? matches[0]
}

function newWith(backend: Backend, place: Place, type: TypeInfo, key: Dictionary): StoredObject {
  const ids = idsIn(backend, type, key)
  if (!ids || !backend.tables.known(type, ids)) return childWith(backend, place, type, key)
  // Under a key such as "id region", another object has this id, and keeps its place in the store.
  const children = (place.owner.children ??= new Map<string, StoredObject>())
  return getOrCreate(children, place.path, () => new StoredObject(type, ids, seedOf(place), place))
}

function holds(backend: Backend, object: StoredObject, partial: Dictionary): boolean {
  const isMet = (field: FieldInfo, value: Value, wanted: unknown): boolean => {
    if (Array.isArray(value) && field.isList)
      return (
        Array.isArray(wanted) &&
        wanted.length === value.length &&
        value.every((it, index) => isMet(field, it, wanted[index]))
      )
    if (field.type.isLeaf || wanted === null)
      return (
        stableText(value) ===
        stableText(wanted && (toLeaf(backend.settings.ids, field, wanted) ?? wanted))
      )
    const related = objectIn(value)
    return !!related && isRecord(wanted) && holds(backend, related, wanted)
  }
  return Object.entries(partial).every(([name, wanted]) => {
    const field = object.type.field(name)
    return !field || isMet(field, backend.read(object, defaultRef(field)), wanted)
  })
}
