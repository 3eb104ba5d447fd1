import { foreignKeyOf } from '../../conventions/foreignKeys'
import { holdsMany, itemTypeOf } from '../../conventions/pages'
import { inverseOf, isTreeParent, mainEndOf } from '../../conventions/relations'
import type { FieldInfo } from '../../schema/model'
import type { Backend } from '../Backend'
import { recordOf, StoredObject, type Value } from '../store/objects'
import { defaultRef } from '../store/refs'
import { disowns } from '../store/relations'
import { holdingOf, isRoot } from '../store/roles'

// What one end of a relation holds when the test has set neither end.

// A tree that is generated upwards ends here, so that a walk to its top does.
const TREE_HEIGHT = 10

/** The object that this one was generated for, if `field` is the other end of that relation. */
export function holderOfOrigin(
  backend: Backend,
  object: StoredObject,
  field: FieldInfo,
): StoredObject | undefined {
  const { origin } = object
  if (!origin || (!origin.owner.role && origin.owner.type !== itemTypeOf(field))) return undefined
  const { holder, field: through } = holdingOf(origin)
  if (holder.type !== itemTypeOf(field) || inverseOf(through) !== mainEndOf(field)) return undefined
  return disowns(backend.tables, holder, through, object) ? undefined : holder
}

/** The object that a relation points back at. */
export function holderOf(
  backend: Backend,
  object: StoredObject,
  field: FieldInfo,
): StoredObject | undefined {
  const adopter = object.record?.adopters?.get(field)
  if (adopter && !disowns(backend.tables, adopter, inverseOf(field)!, object)) return adopter
  return holderOfOrigin(backend, object, field)
}

/** Has the items of a list that were not generated for it point back, unless they point elsewhere. */
export function adoptAll(owner: StoredObject, field: FieldInfo, items: readonly Value[]): void {
  if (isRoot(owner)) return
  for (const item of items) {
    if (
      !(item instanceof StoredObject) ||
      item.origin?.owner === owner ||
      (item.origin && holdingOf(item.origin).holder === owner)
    )
      continue
    const inverse = inverseOf(field)
    if (!inverse || holdsMany(inverse)) return
    const isTaken =
      isGenerated(item, inverse) ||
      (item.origin && inverseOf(holdingOf(item.origin).field) === inverse)
    if (!isTaken) adopt(item, inverse, owner)
  }
}

/** Has an object's end of a relation hold this owner, unless an earlier one has it. */
export function adopt(item: StoredObject, end: FieldInfo, owner: StoredObject): void {
  const adopters = (recordOf(item).adopters ??= new Map<FieldInfo, StoredObject>())
  if (!adopters.has(end)) adopters.set(end, owner)
}

/** Whether a relation, or its key, has had a value of its own generated. */
export function isGenerated({ children, record }: StoredObject, end: FieldInfo): boolean {
  return !!(children?.has(defaultRef(end).key) || record?.looseKeys?.has(foreignKeyOf(end)!))
}

/** Whether the object generated for a relation has since been given to another. */
export function isGivenAway(
  backend: Backend,
  owner: StoredObject,
  field: FieldInfo,
  value: Value,
): boolean {
  if (!(value instanceof StoredObject) || !value.record || field.wrapping.nonNull) return false
  const inverse = inverseOf(field)
  return !!inverse && disowns(backend.tables, value, inverse, owner)
}

export function isTopOfTree(object: StoredObject, field: FieldInfo): boolean {
  let height = 0
  for (let at = object.origin; at?.ref.field === field; at = at.owner.origin) height++
  return height >= TREE_HEIGHT && isTreeParent(field)
}
