import type { FieldInfo, TypeInfo } from '../schema/model'
import { fact } from '../support/memo'
import {
  describeEntries,
  inputFieldsOf,
  isRequired,
  takesList,
  typeNameIn,
  type Definition,
  type Entries,
} from './entries'
import type { Filter } from './Filter'
import { filterObjectOf, filterOf } from './filters'
import { isNumeric } from './pageParts'
import { itemTypeOf, pageAt, type Page } from './pages'
import { Phrases } from './phrases'
import { isPlainlyNamed } from './relations'
import { isMutationType } from './roots'
import { scalarKindOf } from './scalars'
import { sortOf, type Sort } from './sorts'
import { stemsOf } from './typeNames'
import { snakeCase, stemOf, wordSet } from './words'

/** A field that holds many values, and what each of its arguments does to them. */
export interface ListField {
  item: TypeInfo
  page: Page | undefined
  arguments: Entries<ListArgument>
  /** The arguments that do not seed a connection's items, whatever they are for. */
  unseeded: ReadonlySet<string>
}

export type ListArgument =
  | PagingArgument
  | { kind: 'sort'; sort: Sort }
  | { kind: 'filter'; filter: Filter }
  /** `locale`: it filters rows, and else chooses a list whose items have that value. */
  | { kind: 'context'; filter: Filter }
  /** An object of further arguments, such as `options`, `pagination` or `where`. */
  | { kind: 'options'; entries: Entries<ListArgument> }
  /** Vendure's `filterOperator`, which can make one condition of a filter enough. */
  | { kind: 'junction'; any: string }
  | { kind: 'unknown' }

type Part = 'size' | 'last' | 'offset' | 'page' | 'after' | 'before' | 'from'

export interface PagingArgument {
  kind: 'paging'
  part: Part
  /** Pages count from 0, or a size of 0 means no limit. */
  startsAtZero: boolean
  mayBeNegative: boolean
}

const COUNTS = new Phrases<Part>([
  ['first limit take per_page items_per_page page_size page_limit max_results', 'size'],
  ['last', 'last'],
  ['offset skip', 'offset'],
  ['page page_number page_num page_index current_page', 'page'],
])
// These page only where the items have no field of that name.
const LOOSE_COUNTS = new Phrases<Part>([
  ['size count top per', 'size'],
  ['start from', 'offset'],
  ['number', 'page'],
])
const CURSORS = new Phrases<Part>([
  ['after after_cursor starting_after cursor', 'after'],
  ['next_token next_cursor page_token page_cursor next_page_token next_page_cursor', 'after'],
  ['before before_cursor ending_before', 'before'],
])

const FILTER_OBJECT = /^(?:where|(?:\w+_)?filters?(?:_by|_input|_options)?|conditions?|criteria)$/
const OPTIONS =
  /(?:^|_)(?:opt(?:ion)?s|input|params|parameters|args|query|request|search|pagination|paginate|paging|page)$/
const OPTIONS_TYPE = /(?:Options|Params|Args|Pagination|Paging|Filters?|Where|Query)(?:Input)?$/
// They choose a version of the items, also where the items tell which one they are.
const CONTEXT = wordSet('locale preview')
const UNSEEDED = wordSet(
  'first limit take pageSize perPage per_page page pageNumber offset skip after nextToken last before',
)
const UNKNOWN: ListArgument = { kind: 'unknown' }

/** Describes a field for which `holdsMany` is true. */
export const listFieldOf = fact((field: FieldInfo): ListField => {
  const item = itemTypeOf(field)
  // A mutation's other arguments are its input, and values and nested lists have no fields.
  const onlyPages = item.isLeaf || !!field.wrapping.item?.item || isMutationType(field.parent)
  const describe = (definition: Definition): ListArgument =>
    onlyPages
      ? (pagingOf(item, definition, false) ?? UNKNOWN)
      : namesAnother(field, definition)
        ? UNKNOWN
        : argumentOf(item, definition, false)
  return {
    item,
    page: pageAt(field),
    arguments: describeEntries(field.args, describe),
    unseeded: UNSEEDED,
  }
})

/** In `comments(id: ID!)` and `similarProducts(productId)`, the argument is not about the items. */
function namesAnother(field: FieldInfo, definition: Definition): boolean {
  const item = itemTypeOf(field)
  const name = snakeCase(definition.name)
  if (takesList(definition) || inputFieldsOf(definition)) return false
  const isOwnName =
    name === 'id' ||
    (!item.field(definition.name) &&
      stemsOf(item).some((stem) => stemOf(name).startsWith(`${stem}_`)))
  return isOwnName && ((name.endsWith('id') && isRequired(definition)) || !isPlainlyNamed(field))
}

function argumentOf(
  item: TypeInfo,
  definition: Definition,
  isInFilter: boolean,
  isInPaging = false,
): ListArgument {
  const name = snakeCase(definition.name)
  const fields = inputFieldsOf(definition)
  const options = (holdsFilter: boolean): ListArgument => ({
    kind: 'options',
    entries: describeEntries(fields!, (entry) =>
      argumentOf(item, entry, holdsFilter, /pag/.test(name)),
    ),
  })
  const asFilter = (): ListArgument | undefined => {
    const filter = filterOf(item, definition)
    return filter.kind === 'unknown' ? undefined : { kind: 'filter', filter }
  }
  const asSort = (): ListArgument | undefined => {
    const sort = sortOf(item, definition)
    return sort && { kind: 'sort', sort }
  }

  if (!isInFilter && CONTEXT.has(name)) {
    const filter = filterOf(item, definition)
    return filter.kind === 'compare' ? { kind: 'context', filter } : UNKNOWN
  }
  if (name === 'filter_operator') return { kind: 'junction', any: 'OR' }
  if (fields && !isInFilter && FILTER_OBJECT.test(name) && !item.field(definition.name)) {
    const filter = filterObjectOf(item, definition)
    const isWhole = takesList(definition) || (filter.kind === 'group' && filter.clause)
    return isWhole ? { kind: 'filter', filter } : options(true)
  }
  // Items may have `options` of their own, which these are not.
  const holdsPaging = fields?.some((it) => !item.field(it.name) && COUNTS.exactly(it.name))
  if (!isInFilter && holdsPaging && !takesList(definition)) return options(false)
  const known =
    (isInFilter ? asFilter() : undefined) ??
    pagingOf(item, definition, isInPaging) ??
    asSort() ??
    (isInFilter ? undefined : asFilter())
  if (known || !fields || takesList(definition)) return known ?? UNKNOWN
  return OPTIONS.test(name) || (!isInFilter && OPTIONS_TYPE.test(typeNameIn(definition)))
    ? options(isInFilter)
    : UNKNOWN
}

function pagingOf(
  item: TypeInfo,
  definition: Definition,
  isInPaging: boolean,
): PagingArgument | undefined {
  const { name, defaultValue, description } = definition
  const type = item.model.type(typeNameIn(definition))!
  if (takesList(definition)) return undefined
  let part: Part | undefined
  if (type.kind === 'input') {
    // Prisma's `cursor: { id }` names the first item of the page.
    if (
      name === 'cursor' &&
      inputFieldsOf(definition)!.some((it) => it.name === item.keyFields[0]?.name)
    )
      part = 'from'
  } else if (type.kind === 'scalar') {
    const kind = scalarKindOf(type)
    const isLoose = isInPaging || (name !== 'number' && !item.field(name))
    const count =
      COUNTS.exactly(name) ?? (isLoose && isNumeric(type) ? LOOSE_COUNTS.exactly(name) : undefined)
    // `before: DateTime` is a condition on a field that we cannot name.
    part =
      /date|time|seconds|boolean/i.test(kind) || (type.name === 'ID' && count)
        ? undefined
        : (count ?? CURSORS.exactly(name))
  }
  const saysZero =
    part === 'page' && /zero|\b0[- ](?:based|index)|(?:from|at) 0/i.test(description ?? '')
  return (
    part && {
      kind: 'paging',
      part,
      startsAtZero: defaultValue === 0 || saysZero,
      mayBeNegative: name === 'take',
    }
  )
}
