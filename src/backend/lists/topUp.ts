import { itemTypeOf } from '../../conventions/pages'
import type { FieldInfo } from '../../schema/model'
import { hashText } from '../../support/hash'
import type { Backend } from '../Backend'
import { partsIn, type Condition } from '../conditions/Condition'
import { argumentsIn, equalitiesIn, isCategory, variantsOf } from '../conditions/equalities'
import { handValues, objectToFit, valuesToFit } from '../conditions/fit'
import { matcherOf, type Matcher } from '../conditions/matcher'
import { hasUserValues } from '../factories/factories'
import { objectsIn, type Place, type StoredObject, type Value } from '../store/objects'
import { itemPlace } from '../store/places'
import { perRef, type FieldRef } from '../store/refs'
import { itemsPlace, refWith, wholeRefOf } from './identity'
import type { ListSource } from './ListSource'
import { listsOfHolders } from './ofHolders'
import { listRequestOf } from './request'

/**
 * What joins a generated list, with the objects that keep a filter on it from coming up empty. How
 * many those are depends on the list as it was generated, so that a deletion is not made up for.
 */
export function withTopUps(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  { items, joined }: Pick<ListSource, 'items' | 'joined'>,
  usualLength: number,
): StoredObject[] {
  const { field } = ref
  const { equalities } = listRequestOf(ref)
  // A card that is moved out of the column it was made for must turn up in the other.
  const made = backend.histories.find(owner, field)?.madeToFit
  const changed = made ? [...made].filter(({ record }) => record?.written?.size) : []
  if (!equalities && changed.length === 0) return joined

  const held = listsOfHolders(backend, owner, ref)
  const generated = objectsIn([...items, ...held.flatMap((list) => list.items)])
  const later = [...held.flatMap((list) => list.joined), ...joined, ...changed]
  const isComplete =
    held.length > 0 &&
    ((equalities!.kind === 'relation' && !held.some((it) => it.isAstray)) ||
      held.some(({ origin }) => origin !== 'generated'))
  const topUps =
    equalities && !isComplete && usualLength > 0
      ? topUp(backend, owner, ref, equalities, generated, later, usualLength)
      : []
  const listed = new Set(items)
  return [...new Set([...generated, ...topUps, ...later])].filter((object) => !listed.has(object))
}

function topUp(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  equalities: Condition,
  generated: StoredObject[],
  later: StoredObject[],
  usualLength: number,
): StoredObject[] {
  const place = topUpPlace(backend, owner, ref, equalities)
  const variants = variantsOf(equalities)
  const asGenerated = (condition: Condition): StoredObject[] => {
    const matches = peeking(backend, condition)
    return [...new Set(generated)].filter((object) =>
      backend.tables.withoutWrites(object, () => matches(object)),
    )
  }
  // A related object whose id is pinned takes its values here, and other items may then match too.
  const settled = (fitted: StoredObject[]): StoredObject[] => {
    if (hasUserValues(backend)) fitted.forEach(peeking(backend, equalities))
    return fitted
  }
  if (isCategory(equalities)) {
    const missing = (): number => Math.max(0, usualLength - asGenerated(equalities).length)
    const fitted = settled(fittedItems(backend, owner, ref.field, place, variants, missing()))
    return fitted.length > 0 && hasUserValues(backend) ? fitted.slice(0, missing()) : fitted
  }
  return variants.flatMap((variant, index) => {
    const at = itemPlace(place, index)
    const wasShown = at.owner.children?.has(at.path)
    const isMet =
      asGenerated(variant).length > 0 || [...generated, ...later].some(peeking(backend, variant))
    return wasShown || !isMet ? settled(fittedItem(backend, owner, ref.field, at, variant)) : []
  })
}

/** A factory may pin the id of the very object that is then made to fit, so a look fixes no value. */
function peeking(backend: Backend, condition: Condition): Matcher {
  const matches = matcherOf(backend, condition)
  return (object) => backend.request.peek(() => matches(object))
}

/** Depends on the equalities alone, so that a search or a sort beside them finds the same objects. */
const topUpRefOf = perRef((ref): FieldRef => {
  const { identity, equalities } = listRequestOf(ref)
  return refWith(ref, [...identity, ...argumentsIn(equalities)])
})

function topUpPlace(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  equalities: Condition,
): Place {
  const place = itemsPlace(backend, owner, topUpRefOf(ref))
  // A filter that is the default, or that has no value to tell it by, would share the list's place.
  const absent = partsIn(equalities).flatMap(absentFields)
  if (topUpRefOf(ref).key !== wholeRefOf(ref).key && absent.length === 0) return place
  return itemPlace(place, -1 - (hashText(absent.join()) >>> 1))
}

function absentFields(condition: Condition): string[] {
  return condition.kind === 'not' && condition.condition.kind === 'relation'
    ? [condition.condition.field.name]
    : []
}

export function fittedItems(
  backend: Backend,
  owner: StoredObject,
  field: FieldInfo,
  place: Place,
  variants: Condition[],
  count: number,
): StoredObject[] {
  const length = variants.length > 0 ? Math.max(0, count) : 0
  backend.request.countItems('generated', length)
  const items = Array.from({ length }, (_, index) =>
    fittedItem(backend, owner, field, itemPlace(place, index), variants[index % variants.length]!),
  )
  return [...new Set(items.flat())]
}

function fittedItem(
  backend: Backend,
  owner: StoredObject,
  field: FieldInfo,
  place: Place,
  variant: Condition,
): StoredObject[] {
  const object = objectToFit(backend, place, itemTypeOf(field), variant)
  if (object?.origin?.owner === place.owner)
    backend.histories.of(owner, field).madeToFit.add(object)
  return object ? [object] : []
}

/** Has the items that were generated for `locale: "de"` say so. */
export function fitContext(
  backend: Backend,
  items: Value[],
  place: Place,
  context: Condition,
): void {
  const equalities = equalitiesIn(context)
  const [variant] = equalities ? variantsOf(equalities) : []
  const values = variant && valuesToFit(backend, variant)
  for (const item of values ? objectsIn(items) : [])
    if (item.origin?.owner === place.owner) handValues(backend, item, values!, place)
}
