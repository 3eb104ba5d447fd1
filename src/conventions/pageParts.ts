import type { FieldInfo, TypeInfo } from '../schema/model'
import { Phrases } from './phrases'
import { scalarKindOf } from './scalars'
import { stemOf, wordsOf } from './words'

/** What a leaf beside a page's items says about them. */
export type PagePart = NumberPart | FlagPart | CursorPart | 'unfilteredTotal'

type NumberPart =
  | 'total'
  | 'length'
  | 'size'
  | 'offset'
  | 'firstItem'
  | 'lastItem'
  | 'pageCount'
  | 'pageNumber'
  | `${'last' | 'next' | 'previous'}Page`
type FlagPart = 'hasNext' | 'hasPrevious' | 'isFirst' | 'isLast' | 'isEmpty'
type CursorPart = `${'start' | 'end' | 'next' | 'previous'}Cursor`

const ITEMS = 'items results records entries elements hits rows docs'

const NUMBERS = new Phrases<NumberPart>([
  ['total_page total_pages total_page_count total_pages_count page_count pages_count', 'pageCount'],
  ['pages num_pages number_of_pages nb_pages', 'pageCount'],
  ['last_page', 'lastPage'],
  ['current_page page page_number page_num page_index number', 'pageNumber'],
  ['next_page', 'nextPage'],
  ['prev_page previous_page', 'previousPage'],
  ['limit limit_value take per_page items_per_page size page_size', 'size'],
  ['offset skip', 'offset'],
  ['first_item from', 'firstItem'],
  ['last_item to', 'lastItem'],
  ['total total_count filtered filtered_count count_total nb_hits', 'total'],
  [ITEMS.replace(/\w+/g, 'total_$& total_$&_count filtered_$& filtered_$&_count'), 'total'],
  ['count all number_of_elements', 'length'],
  ['item_count items_count result_count results_count record_count records_count', 'length'],
])

const FLAGS = new Phrases<FlagPart>([
  ['has_next has_more'.replace(/\w+/g, '$& $&_page $&_pages $&_items $&_results'), 'hasNext'],
  ['has_prev has_previous'.replace(/\w+/g, '$& $&_page $&_pages'), 'hasPrevious'],
  ['first first_page is_first is_first_page', 'isFirst'],
  ['last last_page is_last is_last_page', 'isLast'],
  ['empty is_empty', 'isEmpty'],
])

const CURSORS = new Phrases<CursorPart>([
  ['start_cursor first_cursor', 'startCursor'],
  ['end_cursor last_cursor', 'endCursor'],
  ['cursor after next_token next_cursor next_page_token next_page_cursor', 'nextCursor'],
  ['before', 'previousCursor'],
  [
    'prev previous'.replace(/\w+/g, '$&_token $&_cursor $&_page_token $&_page_cursor'),
    'previousCursor',
  ],
])

/** `itemNames` are the words for the items, which make `totalKites` a total, unlike `totalPrice`. */
export function pagePartOf(field: FieldInfo, itemNames: readonly string[]): PagePart | undefined {
  if (field.type.kind !== 'scalar' || field.isList) return undefined
  const kind = scalarKindOf(field.type)
  if (kind === 'boolean') return FLAGS.exactly(field.name)
  if (!isNumeric(field.type)) return CURSORS.exactly(field.name)
  const words = wordsOf(field.name)
  const rest = words.filter((word) => !itemNames.includes(stemOf(word))).join('_')
  return NUMBERS.exactly(field.name) ?? NUMBERS.exactly(rest)
}

export function isNumeric(type: TypeInfo): boolean {
  return type.kind === 'scalar' && ['int', 'float', 'bigInt'].includes(scalarKindOf(type))
}

/** Away from a page, such a token is null: one for ever would send an app that loads every page into a loop. */
export function isNextToken({ name }: FieldInfo): boolean {
  return /^next_?(?:page_?)?(?:token|cursor)$/i.test(name)
}
