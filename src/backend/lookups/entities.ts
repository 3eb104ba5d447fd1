import { keyNamesOf } from '../../conventions/federation'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { isRecord, show, stableText, type Dictionary } from '../../support/values'
import { areComplete } from '../../values/ids'
import { toLeaf } from '../../values/leaves'
import type { Backend } from '../Backend'
import { childWith, handValues } from '../conditions/fit'
import { Checker } from '../defaults/check'
import { memberFor } from '../generation/members'
import { isDeleted, living } from '../store/deletion'
import { objectIn, type StoredObject, type Value } from '../store/objects'
import { placeOf } from '../store/places'
import { defaultRef, fieldRef, type FieldRef } from '../store/refs'

/** A subgraph's answer to `_entities`: an object, a null or an error for each representation. */
export function entitiesFor(backend: Backend, { field, args }: FieldRef): Value[] {
  return [args.representations].flat().map((representation) => {
    const { __typename: name, ...values } = isRecord(representation) ? representation : {}
    const named = field.type.model.type(String(name))
    const type =
      named?.kind === 'interface'
        ? memberFor(backend, named, values.id ?? stableText(values))
        : named
    if (!type || !field.type.includes(type))
      return new Error(
        `The representation ${show(representation)} names no entity type of this subgraph.`,
      )
    const keys = keyNamesOf(type)
    const keyNames =
      keys.length > 0
        ? keys.find((names) => names.every((it) => it in values))
        : Object.keys(values)
    if (!keyNames?.length)
      return new Error(`The representation ${show(representation)} holds no @key of ${type.name}.`)
    new Checker(backend.settings.ids, { label: `the representation of a ${type.name}` }).object(
      type,
      values,
    )
    const key = Object.fromEntries(keyNames.map((it) => [it, values[it]]))
    return entityWith(backend, field, type, key, values)
  })
}

/** `values` also has the fields that other subgraphs own and this one requires. */
function entityWith(
  backend: Backend,
  field: FieldInfo,
  type: TypeInfo,
  key: Dictionary,
  values: Dictionary,
): Value {
  const { tables, settings } = backend
  const ids = type.keyFields.map((it) =>
    key[it.name] == null ? undefined : toLeaf(settings.ids, it, key[it.name]),
  )
  const isNamedById = ids.length > 0 && areComplete(ids)
  const matches = isNamedById ? [] : tables.all(type).filter((it) => holds(backend, it, key))
  const known = isNamedById ? tables.known(type, ids) : (living(matches)[0] ?? matches[0])
  if (isDeleted(known) || (tables.rows.isClosed(type) && !(known && tables.rows.get(known))))
    return null

  // The place depends on the key alone, so that the object is the same in any batch.
  const place = placeOf(backend.queryRoot, fieldRef(field, { representations: [type.name, key] }))
  const object = known ?? childWith(backend, place, type, key)
  handValues(object, values, place)
  return object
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
