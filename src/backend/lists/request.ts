import { isRequired, type Entries } from '../../conventions/entries'
import { listFieldOf, type ListArgument, type PagingArgument } from '../../conventions/lists'
import { itemTypeOf } from '../../conventions/pages'
import type { Sort, SortKey } from '../../conventions/sorts'
import type { FieldInfo } from '../../schema/model'
import { MAX_DEPTH, tooDeep } from '../../support/limits'
import { isCount, own, type Dictionary } from '../../support/values'
import { allOf, combine, partsIn, type Condition, type Passed } from '../conditions/Condition'
import { argumentsIn, equalitiesIn } from '../conditions/equalities'
import { FilterReader, isDefaultValue, isEmptyArgument } from '../conditions/FilterReader'
import { perRef } from '../store/refs'

/** What a list field's arguments ask for. */
export interface ListRequest {
  condition: Condition | undefined
  /** The part of the condition that generated objects can be made to fit. */
  equalities: Condition | undefined
  /** The equalities of required arguments. Since no list is without them, they choose which list it is. */
  scope: Condition | undefined
  /** A required search, or a locale. It filters rows, and else chooses which generated list it is. */
  context: Condition | undefined
  order: SortKey[]
  /** The direction of an order that names no field. */
  isDescending: boolean | undefined
  paging: Paging
  /** The arguments that choose which generated list it is, as `locale` does. */
  identity: Passed[]
  /** What was passed and had no effect on which items there are, or on their order. */
  ignored: Passed[]
  /** The arguments that page. */
  pagingPaths: (readonly string[])[]
}

export interface Paging {
  size?: number
  last?: number
  offset?: number
  page?: number
  firstPage?: number
  after?: unknown
  before?: unknown
  /** The id of the page's first item. */
  from?: unknown
}

export const UNPAGED: Paging = {
  size: undefined,
  last: undefined,
  offset: undefined,
  page: undefined,
  firstPage: undefined,
  after: undefined,
  before: undefined,
  from: undefined,
}

export const listRequestOf = perRef((ref): ListRequest =>
  new RequestReader(ref.field).read(ref.args),
)

class RequestReader {
  private readonly filters: FilterReader
  private readonly scope: (Condition | undefined)[] = []
  private readonly request: ListRequest = {
    condition: undefined,
    equalities: undefined,
    scope: undefined,
    context: undefined,
    order: [],
    isDescending: undefined,
    paging: { ...UNPAGED },
    identity: [],
    ignored: [],
    pagingPaths: [],
  }

  constructor(private readonly field: FieldInfo) {
    this.filters = new FilterReader(field, false)
  }

  read(args: Dictionary): ListRequest {
    const { request, filters } = this
    request.condition = this.options(listFieldOf(this.field).arguments, args, [], true)
    request.equalities = equalitiesIn(request.condition)
    request.scope = equalitiesIn(allOf(this.scope))
    request.identity.push(...filters.ignored, ...argumentsIn(request.scope))
    request.ignored.push(...filters.ignored)
    return request
  }

  private options(
    entries: Entries<ListArgument>,
    values: Dictionary,
    above: readonly string[],
    areRequired: boolean,
  ): Condition | undefined {
    const { request, filters } = this
    const conditions: (Condition | undefined)[] = []
    const order: SortKey[] = []
    let isAnyEnough = false
    for (const definition of entries.definitions) {
      const { name } = definition
      const value = own(values, name)
      const slot = value === undefined ? undefined : entries.slot(name)
      if (!slot) continue
      const path = [...above, name]
      const isRequiredHere = areRequired && isRequired(definition)
      if (slot.kind === 'paging') this.paging(slot, value, path)
      else if (value === null) continue
      else if (slot.kind === 'sort') order.push(...this.sort(slot.sort, value, path))
      else if (slot.kind === 'junction') isAnyEnough = value === slot.any
      else if (slot.kind === 'options')
        conditions.push(this.options(slot.entries, value as Dictionary, path, isRequiredHere))
      else if (slot.kind === 'unknown') {
        if (!isDefaultValue(entries, name, value)) filters.ignore({ path, value })
      } else if (slot.kind === 'context' || (isRequiredHere && slot.filter.kind === 'search')) {
        const context = new FilterReader(this.field, false).read(slot.filter, value, path)
        request.context = allOf([request.context, context])
        if (context || slot.kind !== 'context') request.identity.push({ path, value })
      } else {
        conditions.push(filters.read(slot.filter, value, path))
        if (isRequiredHere) this.scope.push(conditions.at(-1))
      }
    }
    request.order.push(...withDirections(order).filter(({ path }) => path))
    request.isDescending ??= order.find(({ path }) => !path)?.isDescending
    return isAnyEnough ? combine('or', partsIn(allOf(conditions))) : allOf(conditions)
  }

  private paging(
    { part, startsAtZero, mayBeNegative }: PagingArgument,
    value: unknown,
    path: readonly string[],
  ): void {
    const { paging, pagingPaths } = this.request
    pagingPaths.push(path)
    if (part === 'page') paging.firstPage = startsAtZero || value === 0 ? 0 : 1
    if (value === null || value === '') return
    if (part === 'after' || part === 'before') paging[part] ??= value
    else if (part === 'from')
      paging.from = own(value as Dictionary, itemTypeOf(this.field).keyFields[0]!.name) ?? undefined
    // Prisma counts from the end with a negative `take`.
    else if (mayBeNegative && isCount(-Number(value)) && value !== 0) paging.last ??= -Number(value)
    else if (isCount(Number(value))) {
      // Many servers take a limit of 0 for none.
      const meansAll = part === 'size' && value === 0 && (startsAtZero || this.field.isList)
      if (!meansAll) paging[part] ??= Number(value)
    }
  }

  private sort(sort: Sort, value: unknown, path: readonly string[]): SortKey[] {
    if (isEmptyArgument(value)) return []
    if (path.length > MAX_DEPTH)
      throw tooDeep(`The order "${path[0]}" of ${this.field.toString()}`, 'Nest it less deeply.')
    if (Array.isArray(value)) return value.flatMap((item) => this.sort(sort, item, path))
    if (sort.kind === 'group') {
      const entries = Object.entries(value as Dictionary)
      return withDirections(
        entries.flatMap(([name, it]) => this.sort(sort.entries.slot(name), it, [...path, name])),
      )
    }
    const keys = sort.kind === 'value' ? sort.read(String(value)) : undefined
    if (!keys) this.request.ignored.push({ path, value })
    return keys ?? []
  }
}

/** Hands a direction that stands alone to the fields beside it. */
function withDirections(keys: SortKey[]): SortKey[] {
  const named = keys.filter(({ path }) => path)
  const loose = keys.filter(({ path }) => !path)
  if (named.length === 0) return loose
  const isDescending = loose.find((key) => key.isDescending !== undefined)?.isDescending
  const nullsFirst = loose.find((key) => key.nullsFirst !== undefined)?.nullsFirst
  return named.map((key) => ({
    path: key.path,
    isDescending: key.isDescending ?? isDescending,
    nullsFirst: key.nullsFirst ?? nullsFirst,
  }))
}
