import type { Backend } from '../../backend/Backend'
import { hasFactory } from '../../backend/factories/factories'
import { generatedLength } from '../../backend/generation/generateValue'
import { itemsPlace, wholeRefOf } from '../../backend/lists/identity'
import { isFirstPage } from '../../backend/lists/page'
import { listRequestOf } from '../../backend/lists/request'
import {
  objectIn,
  Overlay,
  type Role,
  type StoredObject,
  type Value,
} from '../../backend/store/objects'
import { holdsMany, pageAt } from '../../conventions/pages'
import type { FieldInfo, Wrapping } from '../../schema/model'
import { MAX_VALUES } from '../../support/limits'
import type { PlannedField, Selection } from '../Selection'
import { valueOf } from '../valueOf'
import { isGeneratedUnlessGiven } from './leastSize'

/** An object as a response reaches it. A page's role says which request it is a page of. */
interface Reached {
  target: StoredObject | Overlay
  role: Role | undefined
  selection: Selection
}

/**
 * Whether a selection on some objects passes the limit. It reads their relations level by level, and
 * no leaves. Most objects are on the last level, whose lists are counted before they are made.
 */
export function exceedsLimit(
  backend: Backend,
  values: readonly Value[],
  selection: Selection,
  countBefore: number,
): boolean {
  const { items } = backend.request
  const itemsBefore = { ...items }
  // The response reads these lists again, and they must count once.
  items.given = items.generated = 0
  let count = countBefore
  let level: Reached[] = []

  const reach = (value: Value, selection: Selection | undefined, wrapping?: Wrapping): void => {
    // Any other array is one value of a JSON scalar.
    if (wrapping?.item && Array.isArray(value)) {
      count += value.length
      return value.forEach((item) => reach(item, selection, wrapping.item))
    }
    const object = selection && objectIn(value)
    if (!object) return
    count += selection.forType(object.type).fields.length
    level.push({ target: value as Reached['target'], role: object.role, selection })
  }

  values.forEach((value) => reach(value, selection))
  while (level.length > 0) {
    const parents = level
    level = []
    let toGenerate = items.generated
    for (const parent of parents)
      if ((toGenerate += itemsToGenerate(backend, parent)) > MAX_VALUES) return true

    for (const { target, role, selection } of parents) {
      const object = objectIn(target)!
      for (const planned of selection.forType(object.type).fields) {
        if (count > MAX_VALUES) return true
        if (!planned.field || (!planned.shape && !planned.field.isList)) continue
        if (role) object.role = role
        reach(valueOf(backend, target, object, planned), planned.shape, planned.field.wrapping)
      }
    }
  }
  Object.assign(items, itemsBefore)
  return count > MAX_VALUES
}

/** How many items an object's lists are certain to generate, before any filter. */
function itemsToGenerate(backend: Backend, { target, role, selection }: Reached): number {
  if (target instanceof Overlay || role || target.record) return 0
  let count = 0
  for (const planned of selection.forType(target.type).fields) {
    const { field } = planned
    if (!field || !holdsMany(field) || !isGeneratedUnlessGiven(backend, field)) continue
    const ref = planned.refFor(backend.request)
    const { scope, paging } = listRequestOf(ref)
    if (scope || !isFirstPage(paging) || !showsItems(backend, planned, field)) continue
    if (backend.readGiven(target, ref) === undefined)
      count += generatedLength(backend, itemsPlace(backend, target, wholeRefOf(ref)))
  }
  return count
}

/** A page generates its items only if they are asked for, and a factory may give them instead. */
function showsItems(backend: Backend, { shape }: PlannedField, field: FieldInfo): boolean {
  const page = pageAt(field)
  if (!page) return field.type.members().length > 0
  const isItems = ({ field: part }: PlannedField): boolean =>
    !!part && (part === page.nodes || part === page.edges) && isGeneratedUnlessGiven(backend, part)
  return (
    !page.counts &&
    page.item.members().length > 0 &&
    ![field, ...page.boxes].some(({ type }) => hasFactory(backend, type)) &&
    shape!.forType(field.type).fields.some(isItems)
  )
}
