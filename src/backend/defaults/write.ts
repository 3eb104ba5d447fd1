import { foreignKeyOf, partnerOf } from '../../conventions/foreignKeys'
import { holdsMany, pageAt } from '../../conventions/pages'
import { relationBehind } from '../../conventions/relations'
import type { FieldInfo, Wrapping } from '../../schema/model'
import { getOrCreate } from '../../support/memo'
import { isError } from '../../support/values'
import type { Backend } from '../Backend'
import { keyOfRelated, listedByIds, relatedByKey } from '../relations/foreignKeys'
import { objectIn, type StoredObject, type Value } from '../store/objects'
import { wildcardRef, type FieldRef } from '../store/refs'
import { setRelated } from '../store/relations'
import { dateTotal, writeList } from './writeLists'

const LIST: Wrapping = { nonNull: true, item: { nonNull: false, item: undefined } }

/** Stores a value that has been materialised. Errors are remembered for this request alone. */
export function write(backend: Backend, object: StoredObject, ref: FieldRef, value: Value): void {
  const { field } = ref
  if (holdsMany(field) && partnerOf(field)) return writeWithIds(backend, object, ref, value)
  writeField(backend, object, ref, value)
  const partner = isError(value)
    ? undefined
    : field.type.isLeaf
      ? relationBehind(field)
      : foreignKeyOf(field)
  if (!partner) return
  const { journal } = backend.tables
  if (field.type.isLeaf) journal.state(object, field)
  // `{ userId: 99, user: null }` is a key that names nobody.
  else if (value === null && journal.isStated(object, partner)) return
  const agreeing = field.type.isLeaf
    ? relatedByKey(backend, object, partner, value)
    : keyOfRelated(backend, partner, value)
  if (agreeing !== undefined) writeField(backend, object, wildcardRef(partner), agreeing)
}

/** `labelIds` sets `labels` too, unless both are given at once. */
function writeWithIds(backend: Backend, object: StoredObject, ref: FieldRef, value: Value): void {
  const { journal } = backend.tables
  const partner = partnerOf(ref.field)!
  journal.state(object, ref.field)
  writeField(backend, object, ref, value)
  const items = ref.field.type.isLeaf ? listedByIds(backend, partner, value) : undefined
  if (items && !journal.isStated(object, partner))
    writeField(backend, object, wildcardRef(partner), items)
}

function writeField(backend: Backend, object: StoredObject, ref: FieldRef, value: Value): void {
  const { request, tables } = backend
  const { field } = ref
  const stored = withoutOverlays(
    value,
    Array.isArray(value) && pageAt(field) ? LIST : field.wrapping,
  )
  if (object.role || request.isMutation) {
    getOrCreate(request.given, object, () => new Map<string, Value>()).set(ref.key, stored)
  }
  if (isError(stored)) return
  if (object.role) dateTotal(backend, object, field)
  if (field.type.isLeaf) tables.write(object, ref, stored)
  else if (Array.isArray(stored)) writeList(backend, object, ref, stored)
  else if (holdsMany(field)) tables.write(object, ref, stored)
  else setRelated(tables, object, ref, stored)
}

function withoutOverlays(value: Value, wrapping: Wrapping): Value {
  if (!wrapping.item || !Array.isArray(value)) return objectIn(value) ?? value
  return value.filter((item) => !isError(item)).map((item) => withoutOverlays(item, wrapping.item!))
}

/** Whether the mutation in progress, or its defaults, has already given a field its value. */
export function wasGiven(backend: Backend, object: StoredObject, { name }: FieldInfo): boolean {
  const keys = [...(backend.request.given.get(object)?.keys() ?? [])]
  return keys.some((key) => key === name || key.startsWith(`${name}(`))
}
