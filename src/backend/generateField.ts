import {
  announcesNewObject,
  intentOf,
  isAffectedRowsField,
  isErrorField,
  isSuccessField,
  subjectOf,
  succeedsWithNull,
  successValueOf,
} from '../conventions/mutations'
import { connectionAt, nodeFieldOf, partnerOf } from '../conventions/objects'
import type { FieldInfo } from '../schema/model'
import { mix } from '../support/hash'
import { own } from '../support/values'
import { keysFromId } from '../values/leaves'
import type { Backend, FieldRecipe } from './Backend'
import { valueFactoryOf } from './factories/factories'
import { fakeLeaf, generateValue } from './generation/generateValue'
import { recipeOf } from './generation/recipes'
import { pageOf } from './lists/givenPages'
import { pagingValue } from './lists/pageFields'
import { cut, fromRows } from './lists/rows'
import { findId } from './lookups/arguments'
import { withCreated } from './mutations/creation'
import { agreeingValue } from './relations/foreignKeys'
import { living } from './store/deletion'
import { objectIn, type StoredObject, type Value } from './store/objects'
import { placeOf } from './store/places'
import { defaultRef, type FieldRef } from './store/refs'
import { isMutationPayload, isMutationRoot, isPayload, isRoot, mutationAt } from './store/roles'

const NO_ERROR = { Boolean: false, Int: 0, String: '' }

/** A field's value when nobody gave one: by convention if there is one, else by chance. */
export function generateField(backend: Backend, object: StoredObject, ref: FieldRef): Value {
  const { field } = ref
  const recipe = recipeOf(backend, field)
  const conventional = recipe.mock?.generator
    ? undefined
    : conventionalValue(backend, object, ref, recipe)
  if (conventional !== undefined) return conventional

  const { type } = field
  if (type.isLeaf && !field.isList && !recipe.mock && !valueFactoryOf(backend, type)) {
    return fakeLeaf(backend, object, ref, recipe)
  }
  if (!type.isLeaf) {
    if (connectionAt(field)) return pageOf(backend, object, ref)
    // A mutation that picks no row gets a new object, or its input would change some row at random.
    const hasRows =
      backend.settings.rows.size > 0 &&
      !mutationAt(object, ref) &&
      !announcesNewObject(isPayload(object) ? object.place!.ref.field : field)
    const rows = hasRows ? fromRows(backend, object, ref) : undefined
    if (rows !== undefined) return Array.isArray(rows) ? cut(living(rows), ref) : rows
  }
  const value = generateValue(backend, placeOf(object, ref), type, field.wrapping)
  if (!field.isList || !Array.isArray(value)) return value
  const items = type.isLeaf ? value : withCreated(backend, object, ref, value)
  return field.hasArguments ? cut(items, ref, 0) : items
}

function conventionalValue(
  backend: Backend,
  object: StoredObject,
  ref: FieldRef,
  recipe: FieldRecipe,
): Value | undefined {
  const { field } = ref
  if (object.role) {
    const value = valueByRole(backend, object, ref)
    if (value !== undefined) return value
  }
  const linked = recipe.isLinked ? linkedValue(backend, object, field) : undefined
  if (linked !== undefined) return linked
  if (recipe.mock) return undefined
  if (recipe.isNullField) return emptyValue(field)

  const { nulls } = backend.settings
  if (nulls === 'never' || field.wrapping.nonNull || recipe.isId) return undefined
  // What a mutation was called for, and what a subscription delivers, counts as asked for.
  if (mutationAt(object, ref) || (isRoot(object) && object !== backend.queryRoot)) return undefined
  if (nulls === 'sometimes' && mix(mix(object.hash, ref.hash), -1) % 3 !== 0) return undefined
  return field.type.isLeaf && valueFactoryOf(backend, field.type) ? undefined : null
}

/** Null, or an empty list where null is not allowed. Other non-null fields have no empty value. */
function emptyValue(field: FieldInfo): Value | undefined {
  return !field.wrapping.nonNull ? null : field.isList ? [] : undefined
}

function valueByRole(backend: Backend, object: StoredObject, ref: FieldRef): Value | undefined {
  const { field } = ref
  if (isMutationRoot(object)) {
    if (field.type.name === 'Boolean' && !field.isList) return true
    return (
      deletedId(backend, ref) ??
      successValueOf(field) ??
      (succeedsWithNull(field) ? emptyValue(field) : undefined)
    )
  }
  if (isMutationPayload(object)) return payloadValue(backend, object, field)
  return isRoot(object) || isPayload(object) ? undefined : pagingValue(backend, object, ref)
}

/** A delete that returns a bare id returns the one that it was given. */
function deletedId(backend: Backend, ref: FieldRef): Value | undefined {
  const { verb, named } = intentOf(ref.field)
  if (verb !== 'delete' || !named || ref.field.isList || ref.field.type.name === 'Int')
    return undefined
  if (ref.field.type !== named.keyFields[0]!.type) return undefined
  return keysFromId(
    backend.settings.ids,
    named,
    findId(ref.args, ref.inputFor(named), named, { plain: true }),
  )?.[0]
}

function payloadValue(
  backend: Backend,
  payload: StoredObject,
  field: FieldInfo,
): Value | undefined {
  if (isSuccessField(field)) return true
  if (isErrorField(field) && backend.settings.nullFields.has('errors')) {
    const mustBeGenerated = backend.settings.nullFields.has(field.name)
    if (!field.wrapping.nonNull || field.isList || mustBeGenerated) return emptyValue(field)
    return own(NO_ERROR, field.type.name)
  }
  const subjectField = subjectOf(payload.place!.ref.field, payload.type)
  if (!subjectField || field === subjectField) return successValueOf(field)
  const subject = (): Value | undefined => backend.read(payload, defaultRef(subjectField))
  if (isAffectedRowsField(field)) return [subject() ?? []].flat().length
  if (field.isList || subjectField.isList || nodeFieldOf(field.type)?.type !== subjectField.type) {
    return successValueOf(field)
  }
  const edge = objectIn(
    generateValue(backend, placeOf(payload, defaultRef(field)), field.type, field.wrapping),
  )!
  edge.role = { kind: 'edge', node: subject() ?? undefined }
  return edge
}

/** A generated `ownerId` follows `owner`, and `owner` follows a given `ownerId`. */
function linkedValue(backend: Backend, object: StoredObject, field: FieldInfo): Value | undefined {
  const partner = defaultRef(partnerOf(field)!)
  const value = field.type.isLeaf
    ? backend.read(object, partner)
    : backend.readGiven(object, partner)
  return agreeingValue(backend, object, field, value)
}
