import { relationOfForeignKey } from '../conventions/foreignKeys'
import { isBuiltInScalar, scalarKindOf, type ScalarKind } from '../conventions/scalars'
import type { FieldInfo, TypeInfo, Wrapping } from '../schema/model'
import { isUrl } from '../support/platform'
import { suggest } from '../support/suggest'
import { isDate, isRecord, show, toWire, type Json, type Leaf } from '../support/values'
import { formatDate } from './dates'
import { hasNumberedIds, type Ids, type Keys } from './ids'

/** The wire form of a value for a leaf field, or undefined when the field cannot hold it. */
export function toLeaf(ids: Ids, field: FieldInfo, value: unknown): Leaf | undefined {
  if (field.parent.keyFields[0] === field && hasNumberedIds(field.parent)) {
    return ids.toWire(field.parent, value)
  }
  const related = relationOfForeignKey(field)?.type
  if (related?.keyFields[0]!.type === field.type && hasNumberedIds(related)) {
    return ids.toWire(related, value)
  }
  return toScalar(field.type, value)
}

/** An id as the keys of a type, or undefined when the type cannot be identified by it. */
export function keysFromId(ids: Ids, type: TypeInfo, id: unknown): Keys | undefined {
  if (type.keyFields.length !== 1 || id == null) return undefined
  const key = toLeaf(ids, type.keyFields[0]!, id)
  return key === undefined ? undefined : [key]
}

export function toScalar(type: TypeInfo, value: unknown): Leaf | undefined {
  if (type.kind === 'enum') {
    return type.enumValues().find(({ name }) => name === value)?.name
  }
  const kind = scalarKindOf(type)
  const isCustom = !isBuiltInScalar(type)
  if (isDate(value)) {
    const fits = (isCustom || kind === 'string') && !Number.isNaN(value.getTime())
    return fits ? formatDate(value, kind) : undefined
  }
  if (isCustom) {
    if (typeof value === 'bigint') return String(value)
    if (typeof value === 'number') return value
    // JSON would carry a Set or a Map as `{}`, which is not what a test that gives one means.
    const isOpaque =
      typeof value === 'object' &&
      value !== null &&
      !isRecord(value) &&
      !Array.isArray(value) &&
      !('toJSON' in value)
    return isOpaque ? undefined : ((toWire(value) ?? undefined) as Leaf | undefined)
  }
  switch (kind) {
    case 'int':
      return typeof value === 'number' && (value | 0) === value ? value : undefined
    case 'float':
      return Number.isFinite(value) ? (value as number) : undefined
    case 'id':
      return typeof value === 'string' || Number.isInteger(value) ? String(value) : undefined
    default:
      return typeof value === kind ? (value as string | boolean) : undefined
  }
}

/** As `toLeaf`, for an argument: nulls and lists too, and no input object for a plain scalar. */
export function argumentToLeaf(
  ids: Ids,
  field: FieldInfo,
  value: unknown,
  wrapping: Wrapping = field.wrapping,
): Json | undefined {
  if (value === null) return wrapping.nonNull ? undefined : null
  if (wrapping.item) {
    if (!Array.isArray(value)) return undefined
    const items = value.map((item) => argumentToLeaf(ids, field, item, wrapping.item))
    return items.includes(undefined) ? undefined : (items as Json[])
  }
  const kind = scalarKindOf(field.type)
  if (typeof value === 'object' && kind !== 'json' && kind !== 'string') return undefined
  if (typeof value === 'string' && !hasFormat(value, kind)) return undefined
  return toLeaf(ids, field, value)
}

/** As `argumentToLeaf`, for a filter, in which an id may be text although its field is a number. */
export function operandToLeaf(ids: Ids, field: FieldInfo, value: unknown): Json | undefined {
  const leaf = argumentToLeaf(ids, field, value)
  return leaf === undefined && value !== null && typeof value !== 'object'
    ? toForeignKey(ids, field, [value as Leaf])
    : leaf
}

/** An input may be looser than the field of the same name: `logUrl: String = ""` is no URL. */
function hasFormat(text: string, kind: ScalarKind): boolean {
  if (kind === 'url') return text.startsWith('/') || isUrl(text)
  if (kind === 'date' || kind === 'dateTime') return !Number.isNaN(Date.parse(text))
  return text !== '' || (kind !== 'uuid' && kind !== 'decimal')
}

export function describeWrongLeaf(type: TypeInfo, value: unknown): string {
  if (type.kind !== 'enum') return `${show(value)} is not a valid ${type.name}.`
  const names = type.enumValues().map(({ name }) => name)
  return `${show(value)} is not a value of the enum ${type.name}.${suggest(String(value), names)}`
}

/** What a leaf such as `ownerId` or `databaseId` holds for an object's keys, or for no object. */
export function toForeignKey(ids: Ids, field: FieldInfo, keys: Keys | undefined): Json | undefined {
  if (!keys) return field.wrapping.nonNull ? undefined : null
  const id = keys[0]!
  return toScalar(field.type, id) ?? toScalar(field.type, String(id)) ?? toNumberIn(ids, field, id)
}

/** The number inside an id, as a leaf holds it. */
export function toNumberIn(ids: Ids, field: FieldInfo, id: Leaf): Leaf | undefined {
  const digits = ids.decode(String(id))?.id
  if (!digits || !/^\d+$/.test(digits)) return undefined
  return toScalar(
    field.type,
    /^(?:int|float)$/.test(scalarKindOf(field.type)) ? Number(digits) : digits,
  )
}

/** A value that was worked out, such as a count, in its scalar's form. Big integers travel as text. */
export function toDerived(type: TypeInfo, value: unknown): Leaf | undefined {
  return toScalar(type, scalarKindOf(type) === 'bigInt' ? String(value) : value)
}
