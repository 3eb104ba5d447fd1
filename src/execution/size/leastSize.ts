import type { Backend } from '../../backend/Backend'
import { hasFactory } from '../../backend/factories/factories'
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
 * For one request: how many values a selection will at least add below some objects, worked out without
 * making any more. It looks only as far as generation alone has a say. What a factory will say cannot
 * be known, but `byExperience` it is taken to keep to the fields that it has named so far.
 */
export function leastSizeIn(backend: Backend, byExperience: boolean): LeastSize {
  const { namedByFactories, hasRepeated } = backend.state
  const { journal, rows } = backend.tables
  const { listLength, nulls } = backend.settings
  const shortest = leastOf(listLength)
  const known = new Map<Selection, Map<TypeInfo, number>>()

  /** Whether a factory may give this field, or without one, any. */
  const mayBeGiven = (type: TypeInfo, field?: FieldInfo): boolean => {
    if (!hasFactory(backend, type)) return false
    const named = byExperience ? namedByFactories.get(type) : undefined
    if (!named) return true
    // An id from a factory may be that of an object which the test has changed.
    if (journal.hasChanges && type.keyFields.some(({ name }) => named.has(name))) return true
    return field ? named.has(field.name) : named.size > 0
  }

  const isGenerated = (field: FieldInfo): boolean => {
    const { mock, isNullField, isEmpty, isTop, grants } = recipeOf(backend, field)
    if (mock || isNullField || isEmpty || isTop || grants || isTreeParent(field)) return false
    if (nulls !== 'never' && !field.wrapping.nonNull) return false
    return !mayBeGiven(field.parent, field) && !rows.isClosed(itemTypeOf(field))
  }

  const lengthOf = (planned: PlannedField, field: FieldInfo): number => {
    const type = itemTypeOf(field)
    const repeats = (byExperience ? hasRepeated.get(type) : undefined) ?? mayRepeat(backend, type)
    if (field.wrapping.item?.item || type.kind === 'enum' || repeats) return 0
    const { condition, context, identity, paging } = listRequestOf(planned.refFor(backend.request))
    if (condition || context || identity.length > 0 || !isFirstPage(paging)) return 0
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
    if (mayBeGiven(field.type)) return 0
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

function sum<Item>(items: readonly Item[], sizeOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + sizeOf(item), 0)
}
