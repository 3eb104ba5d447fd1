import { idPathOf } from '../../conventions/identity'
import { holdsMany, itemTypeOf } from '../../conventions/pages'
import { inverseOf } from '../../conventions/relations'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import type { Backend } from '../Backend'
import { idsIn, partsIn, type Condition } from '../conditions/Condition'
import { existingEntity } from '../generation/members'
import { claim } from '../relations/claim'
import { isLedByItems } from '../relations/onRows'
import { objectIn, objectsIn, type StoredObject } from '../store/objects'
import { placeOf } from '../store/places'
import { defaultRef, type FieldRef } from '../store/refs'
import { listSource, type ListSource } from './ListSource'
import { listRequestOf } from './request'

// `kites(clubId: 1)` shows what `club(id: 1) { kites }` does.

/** Whether equalities name the items, or the objects whose lists hold them. */
export function namesObjects(equalities: Condition, type: TypeInfo): boolean {
  const idPath = idPathOf(type)
  return !!(idPath && idsIn(equalities, idPath)) || holdersIn(equalities) !== undefined
}

function holdersIn(
  equalities: Condition | undefined,
): { end: FieldInfo; inverse: FieldInfo; ids: unknown[] } | undefined {
  for (const part of partsIn(equalities)) {
    if (part.kind !== 'relation') continue
    const { keyFields } = itemTypeOf(part.field)
    const ids = keyFields.length === 1 ? idsIn(part.condition, keyFields) : undefined
    const inverse = ids && inverseOf(part.field)
    if (inverse) return { end: part.field, inverse, ids }
  }
  return undefined
}

/** A holder's own list. */
export interface HeldList extends ListSource {
  /** It was picked from rows that name no holder. */
  isPicked: boolean
  /** Some of its items have been seen to point at another holder. */
  isAstray: boolean
}

/** The lists of the holders that a request names, whose items then point back at them. */
export function listsOfHolders(backend: Backend, owner: StoredObject, ref: FieldRef): HeldList[] {
  const named = holdersIn(listRequestOf(ref).equalities)
  if (!named) return []
  const { end, inverse, ids } = named
  if (!holdsMany(end)) backend.histories.askedByHolder.add(inverse)
  const listOf = (holder: StoredObject | undefined): ListSource => {
    if (holder && holdsMany(inverse)) return backend.sourceOf(holder, defaultRef(inverse))
    const items = holder ? objectsIn(backend.read(holder, defaultRef(inverse))) : []
    return listSource(items, 'given', 'never')
  }
  return ids.map((id) => {
    const holder = existingEntity(backend, inverse.parent, id)
    const list = listOf(holder)
    const isLed = list.origin === 'rows' && isLedByItems(backend, inverse)
    const items =
      isLed || (holdsMany(end) && list.origin !== 'generated') ? [] : objectsIn(list.items)
    const isAstray = (item: StoredObject): boolean =>
      !claim(backend, item, end, holder!, placeOf(owner, ref)) &&
      (holdsMany(end) ||
        backend.tables.withoutWrites(
          item,
          () => objectIn(backend.read(item, defaultRef(end))) !== holder,
        ))
    const isPicked =
      list.origin === 'rows' && items.length > 0 && backend.tables.batchOf(list.items) === 0
    return { ...list, isPicked, isAstray: items.filter(isAstray).length > 0 }
  })
}
