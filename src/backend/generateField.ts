import { idBoxOf } from '../conventions/identity'
import { holdsMany, itemTypeOf, pageAt } from '../conventions/pages'
import { mainEndOf } from '../conventions/relations'
import type { FieldInfo } from '../schema/model'
import { mix } from '../support/hash'
import { toNumberIn } from '../values/leaves'
import type { Backend, FieldRecipe } from './Backend'
import { valueFactoryOf } from './factories/factories'
import { generateValue } from './generation/generateValue'
import { fakeLeaf } from './generation/leaves'
import { entityWithId } from './generation/members'
import { recipeOf } from './generation/recipes'
import { countOf } from './lists/counts'
import { cursorOfItem, edgeValue } from './lists/edges'
import { pageFor } from './lists/givenPages'
import { pageLeaf } from './lists/pageFields'
import { readList } from './lists/pipeline'
import { emptyValue, payloadValue, successfulResult } from './mutations/results'
import { keyOfHolder, valueFromPartner } from './relations/foreignKeys'
import { holderOf, isGivenAway, isTopOfTree } from './relations/holders'
import { rowHeldBy } from './relations/onRows'
import { sharedObject } from './relations/shared'
import type { StoredObject, Value } from './store/objects'
import { placeOf } from './store/places'
import { isFreeRef, type FieldRef } from './store/refs'
import { holdingOf, isMutationRoot, isPayload, isRoot, mutationAt } from './store/roles'

/** A field's value when nobody gave one: by convention if there is one, else by chance. */
export function generateField(backend: Backend, object: StoredObject, ref: FieldRef): Value {
  const { field } = ref
  const recipe = recipeOf(backend, field)
  if (recipe.isPlain && !object.role && !valueFactoryOf(backend, field.type))
    return fakeLeaf(backend, object, ref, recipe)
  const chance = recipe.mock?.nullProbability
  if (chance && (mix(mix(object.hash, ref.hash), -2) >>> 0) / 2 ** 32 < chance) return null
  const conventional = recipe.mock?.generator
    ? undefined
    : conventionalValue(backend, object, ref, recipe)
  if (conventional !== undefined) return conventional

  const { type } = field
  if (field.isList) return readList(backend, object, ref)
  if (!type.isLeaf)
    return pageAt(field)
      ? pageFor(backend, object, ref)
      : generateRelation(backend, object, ref, recipe)
  if (!recipe.mock && !recipe.mockOfType && !valueFactoryOf(backend, type))
    return fakeLeaf(backend, object, ref, recipe)
  return generateValue(backend, placeOf(object, ref), type, field.wrapping)
}

function generateRelation(
  backend: Backend,
  object: StoredObject,
  ref: FieldRef,
  { isTop }: FieldRecipe,
): Value {
  const { field } = ref
  const settled =
    field === idBoxOf(object.type)
      ? entityWithId(backend, field.type, object.keys![0], placeOf(object, ref))
      : holderOf(backend, object, field)
  if (settled) return settled
  const row = rowHeldBy(backend, object, ref)
  if (row !== undefined) return row
  if (isTop || (field.type === object.type && isTopOfTree(object, field))) return null
  const shared = backend.settings.isTypical && sharedObject(backend, object, ref)
  if (shared) return shared
  const value = generateValue(backend, placeOf(object, ref), field.type, field.wrapping)
  return isGivenAway(backend, object, field, value) ? null : value
}

function conventionalValue(
  backend: Backend,
  object: StoredObject,
  ref: FieldRef,
  recipe: FieldRecipe,
): Value | undefined {
  const { field } = ref
  const byRole = object.role && valueByRole(backend, object, field, recipe)
  if (byRole !== undefined) return byRole
  const linked =
    recipe.isLinked && !isIdList(field) ? valueFromPartner(backend, object, field) : undefined
  if (Array.isArray(linked) && field.isList) return readList(backend, object, ref, linked)
  if (linked !== undefined) return linked
  if (recipe.mock) return undefined
  if (recipe.isNullField || recipe.isEmpty) return emptyValue(field)
  if (recipe.grants && !recipe.grants.code) return [...recipe.grants.values]
  return isNulled(backend, object, ref, recipe) ? null : derivedLeaf(backend, object, ref, recipe)
}

function valueByRole(
  backend: Backend,
  object: StoredObject,
  field: FieldInfo,
  recipe: FieldRecipe,
): Value | undefined {
  switch (object.role!.kind) {
    case 'root':
      return isMutationRoot(object) ? successfulResult(field) : undefined
    case 'payload':
      return object.place!.owner === backend.queryRoot
        ? undefined
        : payloadValue(backend, object, field)
    case 'edge':
      return edgeValue(backend, object, field)
    default:
      return recipe.isNullField ? undefined : pageLeaf(backend, object, field)
  }
}

function isNulled(
  backend: Backend,
  object: StoredObject,
  ref: FieldRef,
  recipe: FieldRecipe,
): boolean {
  const { nulls } = backend.settings
  const { field } = ref
  if (nulls === 'never' || field.wrapping.nonNull || recipe.isId) return false
  // What a mutation was called for, and what a subscription delivers, counts as asked for.
  if (mutationAt(object, ref) || (isRoot(object) && object !== backend.queryRoot)) return false
  if (isSetByTest(backend, object, field)) return false
  if (nulls === 'sometimes' && mix(mix(object.hash, ref.hash), -1) % 3 !== 0) return false
  return !(field.type.isLeaf && valueFactoryOf(backend, field.type))
}

/** Rows set their type's lists at the root, and an object that names its holder sets the holder's. */
function isSetByTest(backend: Backend, object: StoredObject, field: FieldInfo): boolean {
  if (field.type.isLeaf || !holdsMany(field)) return false
  if (object !== backend.queryRoot && !isPayload(object))
    return !!object.record?.links?.has(mainEndOf(field))
  return itemTypeOf(field)
    .members()
    .some((type) => backend.tables.rows.isClosed(type))
}

/** A leaf that must agree with something else: a list's length, the object's id, or its holder's. */
function derivedLeaf(
  backend: Backend,
  object: StoredObject,
  ref: FieldRef,
  recipe: FieldRecipe,
): Value | undefined {
  const grants =
    ref.field.type.kind === 'enum' &&
    object.origin &&
    !isFreeRef(object.origin.ref) &&
    recipeOf(backend, object.origin.ref.field).grants
  if (grants && grants.code === ref.field) return grants.values[object.origin!.index]
  if (recipe.isLinked && isIdList(ref.field)) return valueFromPartner(backend, object, ref.field)
  if (recipe.isTwin) return toNumberIn(backend.settings.ids, ref.field, object.keys![0]!)
  const { origin } = object
  if (
    recipe.isPosition &&
    origin &&
    holdsMany(holdingOf(origin).field) &&
    !valueFactoryOf(backend, ref.field.type)
  )
    return Math.max(0, origin.index) + 1
  if (recipe.isCursor) return cursorOfItem(object, ref.field)
  if (recipe.mayBeKey)
    return keyOfHolder(backend, object, ref.field) ?? (recipe.isTop ? null : undefined)
  return recipe.mayCount ? countOf(backend, object, ref) : undefined
}

function isIdList({ isList, type }: FieldInfo): boolean {
  return isList && type.isLeaf
}
