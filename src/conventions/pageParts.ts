import type { FieldInfo, TypeInfo } from '../schema/model'
import { scalarKindOf } from './scalars'
import { lookUpName, stemOf, wordsOf } from './words'

/** What a leaf beside a page's items says about them. */
export type PagePart =
  (typeof NUMBERS | typeof FLAGS | typeof CURSORS)[number][0] | 'unfilteredTotal'

// First match wins. Names are in snake case.
const NUMBERS = [
  ['pageCount', /^(?:total_pages?(?:_count)?|pages?_count|(?:num|number_of|nb)_pages|pages)$/],
  ['lastPage', /^last_page$/],
  ['pageNumber', /^(?:current_page|page(?:_number|_num|_index)?|number)$/],
  ['nextPage', /^next_page$/],
  ['previousPage', /^prev(?:ious)?_page$/],
  ['size', /^(?:limit(?:_value)?|take|(?:items_)?per_page|(?:page_)?size)$/],
  ['offset', /^(?:offset|skip)$/],
  ['firstItem', /^(?:first_item|from)$/],
  ['lastItem', /^(?:last_item|to)$/],
  [
    'total',
    /^(?:total|filtered)(?:_(?:count|items|results|records|entries|elements|hits|rows|docs))?(?:_count)?$/,
  ],
  ['total', /^(?:count_total|nb_hits)$/],
  ['length', /^(?:count|all|(?:item|result|record)s?_count|number_of_elements)$/],
] as const

const FLAGS = [
  ['hasNext', /^has_(?:next|more)(?:_(?:pages?|items|results))?$/],
  ['hasPrevious', /^has_prev(?:ious)?(?:_pages?)?$/],
  ['isFirst', /^(?:is_first(?:_page)?|first(?:_page)?)$/],
  ['isLast', /^(?:is_last(?:_page)?|last(?:_page)?)$/],
  ['isEmpty', /^(?:is_)?empty$/],
] as const

const CURSORS = [
  ['startCursor', /^(?:start|first)_cursor$/],
  ['endCursor', /^(?:end|last)_cursor$/],
  ['nextCursor', /^(?:next_(?:page_)?(?:token|cursor)|cursor|after)$/],
  ['previousCursor', /^(?:prev(?:ious)?_(?:page_)?(?:token|cursor)|before)$/],
] as const

/** `itemNames` are the words for the items, which make `totalKites` a total, unlike `totalPrice`. */
export function pagePartOf(field: FieldInfo, itemNames: readonly string[]): PagePart | undefined {
  if (field.type.kind !== 'scalar' || field.isList) return undefined
  const kind = scalarKindOf(field.type)
  if (kind === 'boolean') return lookUpName(FLAGS, field.name)
  if (!isNumeric(field.type)) return lookUpName(CURSORS, field.name)
  const words = wordsOf(field.name)
  const rest = words.filter((word) => !itemNames.includes(stemOf(word))).join('_')
  return lookUpName(NUMBERS, field.name) ?? lookUpName(NUMBERS, rest)
}

export function isNumeric(type: TypeInfo): boolean {
  return type.kind === 'scalar' && /^(?:int|float|bigInt)$/.test(scalarKindOf(type))
}

/** Away from a page, such a token is null: one for ever would send an app that loads every page into a loop. */
export function isNextToken({ name }: FieldInfo): boolean {
  return /^next_?(?:page_?)?(?:token|cursor)$/i.test(name)
}
