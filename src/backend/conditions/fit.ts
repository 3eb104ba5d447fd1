import { foreignKeyOf, isHiddenRelation } from '../../conventions/foreignKeys'
import { identifierOf, idPathOf } from '../../conventions/identity'
import { membersNamedIn } from '../../conventions/members'
import { holdsMany, itemTypeOf } from '../../conventions/pages'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { pickPreferring } from '../../support/hash'
import { isPlainRecord, own, put, type Dictionary } from '../../support/values'
import { areComplete } from '../../values/ids'
import { operandToLeaf, toForeignKey, toLeaf } from '../../values/leaves'
import { orderIn } from '../../values/ordering'
import type { Backend } from '../Backend'
import { addLayer, openValues } from '../factories/factories'
import { liveView, viewedObject } from '../factories/views'
import { childAt, entityFor } from '../generation/identity'
import { entityWithId, generatedMember } from '../generation/members'
import { Precedence, type Place, type StoredObject } from '../store/objects'
import { isAt, seedOf } from '../store/places'
import { idsIn, partsIn, type Condition } from './Condition'
import { matcherOf, valueAt } from './matcher'

const ARGUMENTS = { label: 'the arguments' }

/** The object of a place, made to meet one variant of some equalities. Undefined if none can. */
export function objectToFit(
  backend: Backend,
  place: Place,
  declared: TypeInfo,
  variant: Condition,
): StoredObject | undefined {
  const values = valuesToFit(backend, variant)
  if (!values || declared.members().length === 0) return undefined
  const idPath = idPathOf(declared)
  const [id] = (idPath && idsIn(variant, idPath)) ?? []
  const named = id === undefined ? undefined : objectWithId(backend, declared, id, place)
  const object =
    named ??
    childWith(backend, place, memberToFit(backend, place, declared, variant, values), values)
  // An id, or a factory that pins one, may give an object that was met elsewhere.
  if (isAt(object, place)) handValues(backend, object, values, place)
  else if (!named && object.factories)
    handValues(backend, object, openValues(object, values), place)
  return object
}

function memberToFit(
  backend: Backend,
  place: Place,
  type: TypeInfo,
  variant: Condition,
  values: Dictionary,
): TypeInfo {
  if (!type.isAbstract) return type
  const asked = partsIn(variant).flatMap((part) => (part.kind === 'member' ? part.members : []))
  const named = asked.length > 0 ? asked : membersNamedIn(type, values)
  const { member } = generatedMember(backend, place, type)
  return pickPreferring(seedOf(place), [member], named)
}

/** The object of a place, with whichever of its keys are among `values`. Its factories see the leaves. */
export function childWith(
  backend: Backend,
  place: Place,
  type: TypeInfo,
  values: Dictionary,
): StoredObject {
  const keys = type.keyFields.map((key) =>
    values[key.name] == null ? undefined : toLeaf(backend.settings.ids, key, values[key.name]),
  )
  const leaves = Object.fromEntries(
    Object.entries(values).filter(([name]) => type.field(name)?.type.isLeaf),
  )
  if (keys.length > 0 && areComplete(keys)) return entityFor(backend, type, keys, place, leaves)
  return childAt(
    backend,
    place,
    type,
    leaves,
    keys.some((key) => key !== undefined) ? keys : undefined,
  )
}

/** Has an object take values from arguments, wherever nothing is written to it. */
export function handValues(
  backend: Backend,
  object: StoredObject,
  values: Dictionary,
  { ref }: Place,
): void {
  addLayer(backend, object, {
    precedence: Precedence.argument,
    source: ARGUMENTS,
    values,
    givenBy: ref.key,
  })
}

/** A variant as the partial that a factory would return to meet it. */
export function valuesToFit(backend: Backend, variant: Condition): Dictionary | undefined {
  const values: Dictionary = {}
  for (const part of partsIn(variant)) {
    const entries = entriesToFit(backend, part)
    if (entries.some(([, value]) => value === undefined)) return undefined
    for (const [{ name }, value] of entries) {
      const earlier = own(values, name)
      put(
        values,
        name,
        isPlainRecord(earlier) && isPlainRecord(value) && !viewedObject(value)
          ? { ...earlier, ...value }
          : value,
      )
    }
  }
  return values
}

function entriesToFit(backend: Backend, condition: Condition): [FieldInfo, unknown][] {
  if (condition.kind === 'compare') {
    const { field, operator, operand } = condition
    const value = operator === 'isNull' ? null : field.isList ? [operand].flat() : operand
    return [[field, operandToLeaf(backend.settings.ids, field, value)]]
  }
  const relation = condition.kind === 'not' ? condition.condition : condition
  if (relation.kind !== 'relation') return []
  const { field, condition: inner } = relation
  const type = itemTypeOf(field)
  const isEmpty =
    relation !== condition ||
    (inner.kind === 'compare' && inner.operator === 'isNull' && inner.field === type.keyFields[0])
  if (holdsMany(field)) {
    const item = isEmpty ? undefined : relatedToFit(backend, type, inner)
    return [[field, isEmpty ? [] : item && [item]]]
  }
  const related = isEmpty
    ? field.wrapping.nonNull
      ? undefined
      : null
    : relatedToFit(backend, type, inner)
  const key = foreignKeyOf(field)
  const keys = viewedObject(related)?.keys
  const keyEntry: [FieldInfo, unknown][] =
    key && (keys || !related)
      ? [[key, related === undefined ? undefined : toForeignKey(backend.settings.ids, key, keys)]]
      : []
  return isHiddenRelation(field)
    ? keyEntry
    : [[field, related], ...keyEntry.filter(([, value]) => value !== undefined)]
}

function relatedToFit(
  backend: Backend,
  type: TypeInfo,
  condition: Condition,
): Dictionary | undefined {
  const { rows } = backend.tables
  const [id] = (type.keyFields.length === 1 && idsIn(condition, type.keyFields)) || []
  const object = rows.isClosed(type)
    ? rows.of(type).find(matcherOf(backend, condition))
    : entityWithId(backend, type, id)
  if (object) return liveView(backend, object)
  return rows.isClosed(type) || id !== undefined ? undefined : valuesToFit(backend, condition)
}

/** The entity with an id, or for a type that has an identifier instead, the object known to have it. */
export function objectWithId(
  backend: Backend,
  type: TypeInfo,
  id: unknown,
  place?: Place,
): StoredObject | undefined {
  const path = identifierOf(type)
  if (!path) return entityWithId(backend, type, id, place)
  const wanted = orderIn(backend.settings.ids, path.at(-1)!)
  return backend.tables
    .existing(type)
    .find((object) => wanted(valueAt(backend, object, path)) === wanted(id))
}
