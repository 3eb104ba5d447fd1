import type { Backend } from '../../backend/Backend'
import { partsIn, type Condition } from '../../backend/conditions/Condition'
import { valuesToFit } from '../../backend/conditions/fit'
import { hasFactory, mayGive } from '../../backend/factories/factories'
import { mayRepeat } from '../../backend/generation/generateValue'
import { recipeOf } from '../../backend/generation/recipes'
import { isFirstPage } from '../../backend/lists/page'
import { listRequestOf } from '../../backend/lists/request'
import { objectIn, Overlay, type Value } from '../../backend/store/objects'
import { holdsMany, itemTypeOf, nodeFieldOf, pageAt } from '../../conventions/pages'
import { inverseOf, isTreeParent } from '../../conventions/relations'
import { wholeSetFor } from '../../conventions/shared'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { getOrCreate } from '../../support/memo'
import { leastOf } from '../../support/values'
import type { PlannedField, Selection } from '../Selection'

export type LeastSize = (values: readonly Value[], selection: Selection) => number

/**
 * For one request: how many values a selection is certain to add below some objects, worked out
 * without making any more. It looks only as far as generation alone has a say.
 */
export function leastSizeIn(backend: Backend): LeastSize {
  const { journal, rows } = backend.tables
  const shortest = leastOf(backend.settings.listLength)
  const known = new Map<Selection, Map<TypeInfo, number>>()

  const isGenerated = (field: FieldInfo): boolean =>
    !mayGive(backend, field) && isGeneratedUnlessGiven(backend, field)

  const lengthOf = (planned: PlannedField, field: FieldInfo): number => {
    const type = itemTypeOf(field)
    if (field.wrapping.item?.item || type.kind === 'enum' || mayRepeat(backend, type)) return 0
    const { condition, context, identity, paging } = listRequestOf(planned.refFor(backend.request))
    const isFull = !condition || (!journal.hasChanges && isToppedUp(backend, condition))
    if (!isFull || context || identity.length > 0 || !isFirstPage(paging)) return 0
    return Math.min(shortest, paging.size ?? Infinity, paging.last ?? Infinity)
  }

  const namesOnlyLeaves = (planned: PlannedField): boolean =>
    Object.values(planned.refFor(backend.request).args).every((it) => typeof it !== 'object')

  const below = (planned: PlannedField): number => {
    const { field, shape } = planned
    if (!field || (!shape && !field.isList) || !isGenerated(field)) return 0
    if (!holdsMany(field)) {
      // These may lead to an object that the test, a factory or a filter has had a say in.
      const mayBeChanged = field.hasArguments
        ? journal.hasChanges || !namesOnlyLeaves(planned)
        : inverseOf(field) || wholeSetFor(field)
      return mayBeChanged ? 0 : inObject(field.type, shape!)
    }
    const length = lengthOf(planned, field)
    if (length === 0) return 0
    if (field.isList) return length * (1 + (shape ? inObject(field.type, shape) : 0))
    if (hasFactory(backend, field.type)) return 0
    const { nodes, edges } = pageAt(field)!
    return sum(shape!.forType(field.type).fields, (part) => {
      if (!part.field || !isGenerated(part.field)) return 1
      if (part.field === nodes) return 1 + length * (1 + inObject(nodes.type, part.shape!))
      return 1 + (part.field === edges ? length * (1 + inEdge(edges.type, part.shape!)) : 0)
    })
  }

  const inEdge = (type: TypeInfo, shape: Selection): number =>
    sum(
      shape.forType(type).fields,
      (it) => 1 + (it.field && it.field === nodeFieldOf(type) ? below(it) : 0),
    )

  const inObject = (type: TypeInfo, shape: Selection): number =>
    getOrCreate(
      getOrCreate(known, shape, () => new Map<TypeInfo, number>()),
      type,
      () =>
        type.isAbstract
          ? inSmallestMember(type, shape)
          : sum(shape.forType(type).fields, (planned) => 1 + below(planned)),
    )

  const inSmallestMember = (type: TypeInfo, shape: Selection): number => {
    const members = type.members()
    if (
      members.length === 0 ||
      members.some((it) => rows.isClosed(it)) ||
      hasFactory(backend, type)
    )
      return 0
    return members.reduce((least, it) => Math.min(least, inObject(it, shape)), Infinity)
  }

  return (values, selection) =>
    sum(values, (value) => {
      const object = objectIn(value)
      if (!object) return 0
      const { record, children, factories, role, type } = object
      // An object that has been explored may have descendants that were changed since.
      const isAsGenerated =
        !(value instanceof Overlay) &&
        !factories?.handed &&
        (object === backend.queryRoot
          ? !journal.hasChanges
          : !role && !record && (!children || !journal.hasChanges))
      return isAsGenerated ? inObject(type, selection) : selection.forType(type).fields.length
    })
}

/** Whether a field gets an ordinary generated value where no test and no factory gives one. */
export function isGeneratedUnlessGiven(backend: Backend, field: FieldInfo): boolean {
  const { mock, isNullField, isEmpty, isTop, grants } = recipeOf(backend, field)
  if (mock || isNullField || isEmpty || isTop || grants || isTreeParent(field)) return false
  const mayBeNull = backend.settings.nulls !== 'never' && !field.wrapping.nonNull
  return !mayBeNull && !backend.tables.rows.isClosed(itemTypeOf(field))
}

/** `state: OPEN` leaves a generated list as long as it was, since new items are made to fit it. */
function isToppedUp(backend: Backend, condition: Condition): boolean {
  const fields = partsIn(condition).map((part) =>
    part.kind === 'compare' && part.operator === 'equals' && part.isCategory && !part.field.isList
      ? part.field
      : undefined,
  )
  return (
    fields.every((it) => it && !it.parent.keyFields.includes(it)) &&
    new Set(fields).size === fields.length &&
    valuesToFit(backend, condition) !== undefined
  )
}

function sum<Item>(items: readonly Item[], sizeOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + sizeOf(item), 0)
}
