import { scalarKindOf } from '../../conventions/scalars'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import type { Backend } from '../Backend'
import { addLayer } from '../factories/factories'
import { childAt } from '../generation/identity'
import { generatedMember } from '../generation/members'
import { isDeleted } from '../store/deletion'
import { Overlay, Precedence, type StoredObject, type Value } from '../store/objects'
import { placeOf } from '../store/places'
import { defaultRef, type FieldRef } from '../store/refs'
import { holderAbove, isRoot } from '../store/roles'
import { entriesOf, fieldValues, hasValue } from './arguments'

const ARGUMENTS = { label: 'the arguments' }

/** The fields of `type` that a field's arguments name, and whether those say which object is meant. */
export function describedBy(backend: Backend, ref: FieldRef, type: TypeInfo) {
  const entries = entriesOf(ref.inputFor(type)).filter(([, value]) => value !== null)
  const values = fieldValues(backend, type, entries)
  const optional = defaultRef(ref.field).args
  const isComplete = entries.every(
    ([name, value]) =>
      optional[name] === value || fieldValues(backend, type, [[name, value]]).size > 0,
  )
  return { values, identifies: type.isEntity && isComplete && [...values.keys()].some(canIdentify) }
}

function findMatch(
  backend: Backend,
  objects: readonly StoredObject[],
  values: Map<FieldInfo, Value>,
): StoredObject | undefined {
  const matches = objects.filter((object) =>
    [...values].every(([field, value]) => hasValue(backend, object, field, value)),
  )
  return matches.find((object) => !isDeleted(object)) ?? matches[0]
}

/** Answers a lookup by something other than an id, such as `project(slug: "web")`. */
export function search(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  wanted?: TypeInfo,
): Value | undefined {
  const { field } = ref
  const { tables } = backend
  if (field.type.isAbstract && field.type.members().length === 0) return undefined
  const place = placeOf(owner, ref)
  const type =
    wanted ??
    (field.type.isAbstract ? generatedMember(backend, place, field.type).member : field.type)
  const { values, identifies } = describedBy(backend, ref, type)
  if (values.size === 0) return undefined

  const mayBeNull = !wanted && !field.wrapping.nonNull
  const isQueryRoot = owner === backend.queryRoot
  const isClosed = isQueryRoot && backend.isClosed(type)
  // A subscription's event is a new object each time, however well an old one matches.
  if (isClosed || (identifies && (isQueryRoot || !isRoot(owner)))) {
    const known = isClosed ? tables.rowsOf(type) : tables.all(type)
    const match = findMatch(
      backend,
      isQueryRoot ? known : known.filter((it) => holderAbove(it.place?.owner) === owner),
      values,
    )
    if (match) return isDeleted(match) && mayBeNull ? null : match
    if (isClosed && mayBeNull) return null
  }

  const leaves = [...values].filter(([{ type }]) => type.isLeaf)
  const given = Object.fromEntries(leaves.map(([{ name }, value]) => [name, value]))
  const object = childAt(backend, place, type, given)
  addLayer(object, {
    precedence: Precedence.argument,
    source: ARGUMENTS,
    values: given,
    givenBy: ref.key,
  })
  // It no longer matches, so it has been renamed since it was last looked up this way.
  const isRenamed = identifies && !findMatch(backend, [object], new Map(leaves))
  if ((isRenamed || isDeleted(object)) && mayBeNull) return null
  for (const [relation, value] of values) {
    const relationRef = defaultRef(relation)
    if (!relation.type.isLeaf && tables.written(object, relationRef) === undefined) {
      tables.write(object, relationRef, value)
    }
  }
  return new Overlay(object, undefined, values)
}

function canIdentify({ type, isList }: FieldInfo): boolean {
  return type.kind === 'scalar' && !isList && scalarKindOf(type) !== 'boolean'
}
