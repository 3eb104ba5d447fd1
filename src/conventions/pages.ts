import type { FieldInfo, TypeInfo } from '../schema/model'
import { fact } from '../support/memo'
import { identifierOf } from './identity'
import { pagePartOf, type PagePart } from './pageParts'
import { isMutationType } from './roots'
import { isNameOf, listsNamed } from './typeNames'
import { snakeCase, stemOf, wordSet } from './words'

/** Which fields of a type that wraps one list play which part. */
export interface Page {
  item: TypeInfo
  nodes: FieldInfo | undefined
  edges: FieldInfo | undefined
  /** The leaves that describe the list, on the page or in its boxes. */
  parts: ReadonlyMap<FieldInfo, PagePart>
  /** The fields, such as `pageInfo`, that hold more such leaves. */
  boxes: ReadonlySet<FieldInfo>
  /**
   * A connection's items are seeded by its holder, and any other page's by the page, as an ordinary
   * object's list is. Users' snapshots hold the values of both.
   */
  isConnection: boolean
  /** For `kites_aggregate` and `_allKitesMeta`: the list beside it, which it counts. */
  counts?: FieldInfo
}

const CONNECTION_LISTS = ['nodes', 'items', 'results']
const CONNECTION_TOTALS = ['totalCount', 'total_count', 'count', 'total']
const GENERIC_LIST =
  wordSet(`nodes items results data collection records rows list content entries elements hits docs
  objects values`)
const PAGE_TYPE =
  /(?:^|_)(?:page[ds]?|paginated|paginator|pagination|list|collection|segment|connection|results?|response|feed)(?:_|$)/
const BOX =
  /^(?:\w+_info|info|meta(?:_?data)?|pagination|paginator|paging|page|aggregate|count|cursors?)$/
const VAGUE_PARTS = wordSet(
  'total count from to all cursor page limit before after number size first last empty isEmpty',
)
const SUMMARY = /^(?:(?:all_)?(\w+)_(?:aggregate|meta)|aggregate_(\w+))$/

/** The page that a field returns, unless it returns a list of them. */
export const pageAt = fact((field: FieldInfo): Page | undefined => {
  const { type } = field
  if (field.isList || type.kind !== 'object' || type.rootKind()) return undefined
  if (type.isEntity && !/connection$/i.test(type.name)) return undefined
  return (
    connectionOf(type) ??
    (isMutationType(field.parent) ? undefined : (summaryAt(field) ?? wrapperAt(field)))
  )
})

const connectionOf = fact((type: TypeInfo): Page | undefined => {
  const edgesField = type.field('edges')
  const edgeNode = edgesField && isObjectList(edgesField) ? nodeFieldOf(edgesField.type) : undefined
  const nodes = CONNECTION_LISTS.map((name) => type.field(name)).find(
    (field) => field && isObjectList(field) && (!edgeNode || edgeNode.type === field.type),
  )
  const total = CONNECTION_TOTALS.map((name) => type.field(name)).find(
    (field) => field?.type.name === 'Int' && !field.isList,
  )
  const isPaged =
    /connection$/i.test(type.name) ||
    type.field('pageInfo') ||
    type.field('hasMore') ||
    total?.name.startsWith('total')
  const item = edgeNode?.type ?? (isPaged ? nodes?.type : undefined)
  if (!item) return undefined
  // PostGraphile and others spell the plain list after the items: `kites` beside `edges`.
  const plain =
    nodes ??
    type.fields().find((it) => isObjectList(it) && it.type === item && isNameOf(item, it.name))
  return {
    item,
    nodes: plain,
    edges: edgeNode && edgesField,
    isConnection: true,
    ...partsOf(type, [item.name]),
  }
})

function wrapperAt(field: FieldInfo): Page | undefined {
  const { type } = field
  const lists = type.fields().filter((it) => isObjectList(it) && !/error|warning/i.test(it.name))
  const generic = lists.filter(({ name }) => GENERIC_LIST.has(name))
  const [nodes, other] = lists.length > 1 ? generic : lists
  if (!nodes || other || nodes.hasArguments || identifierOf(type)) return undefined

  const item = nodes.type
  const { parts, boxes } = partsOf(type, [item.name, nodes.name])
  const soundsLikeOne =
    generic.length > 0 || PAGE_TYPE.test(snakeCase(type.name)) || isNameOf(item, type.name)
  // In `Cart { lines, total }` the total is money, and in `Stats { count, leaders }` a statistic.
  const hasPlainPart = [...parts.keys()].some(({ name }) => !VAGUE_PARTS.has(name))
  const hasOnlyParts = type
    .fields()
    .every(
      (it) =>
        it === nodes ||
        parts.has(it) ||
        boxes.has(it) ||
        /error|^(?:success|ok|message)$/i.test(it.name),
    )
  const isPage =
    parts.size > 0
      ? soundsLikeOne ||
        (hasOnlyParts && hasPlainPart) ||
        (field.hasArguments && (hasOnlyParts || boxes.size > 0))
      : hasOnlyParts && (soundsLikeOne || (field.hasArguments && isNameOf(item, nodes.name)))
  return isPage ? { item, nodes, edges: undefined, parts, boxes, isConnection: false } : undefined
}

function summaryAt(field: FieldInfo): Page | undefined {
  const [, before, after] = SUMMARY.exec(snakeCase(field.name)) ?? []
  const counts = (before ?? after) && listNamed(field, (before ?? after)!)
  if (!counts) return undefined
  const item = itemTypeOf(counts)
  const nodes = field.type.fields().find((it) => isObjectList(it) && it.type === item)
  const { parts, boxes } = partsOf(field.type, [item.name])
  // Hasura counts what is left after `limit` and `offset`.
  if (nodes) for (const [leaf, part] of parts) if (part === 'total') parts.set(leaf, 'length')
  return parts.size > 0
    ? { item, nodes, edges: undefined, parts, boxes, isConnection: false, counts }
    : undefined
}

/** The list beside a field that has this name, give or take plurals and `all`. */
export function listNamed(beside: FieldInfo, name: string): FieldInfo | undefined {
  return listsNamed(beside.parent, name).find((list) => list !== beside && holdsMany(list))
}

function partsOf(type: TypeInfo, names: readonly string[]) {
  const itemNames = names.flatMap((name) => stemOf(name).split('_'))
  const parts = new Map<FieldInfo, PagePart>()
  const boxes = new Set<FieldInfo>()
  const collect = (holder: TypeInfo, depth: number): void => {
    for (const field of holder.fields()) {
      const part = pagePartOf(field, itemNames)
      if (part) parts.set(field, part)
      else if (depth < 2 && isBox(field)) {
        const before = parts.size
        collect(field.type, depth + 1)
        if (parts.size > before || field.name === 'pageInfo') boxes.add(field)
      }
    }
  }
  collect(type, 0)

  const having = (part: PagePart): FieldInfo[] =>
    [...parts.keys()].filter((it) => parts.get(it) === part)
  const totals = having('total')
  // A count is the whole list's, unless a total stands beside it. Beside a filtered total, a plain
  // one disregards the filter.
  if (totals.length === 0) for (const count of having('length')) parts.set(count, 'total')
  const plain = totals.filter(({ name }) => !/filtered/i.test(name))
  if (plain.length < totals.length) for (const total of plain) parts.set(total, 'unfilteredTotal')
  return { parts, boxes }
}

function isBox({ type, isList, name }: FieldInfo): boolean {
  return type.kind === 'object' && !isList && BOX.test(snakeCase(name)) && !type.isEntity
}

function isObjectList(field: FieldInfo): boolean {
  return field.isList && !field.wrapping.item!.item && !field.type.isLeaf
}

/** The fields that lead from a page to its first leaf with this part. */
export function pathToPart(page: Page, part: PagePart, from: TypeInfo): FieldInfo[] | undefined {
  for (const [field, its] of page.parts) if (its === part && field.parent === from) return [field]
  for (const box of page.boxes) {
    const rest = box.parent === from && box.type !== from && pathToPart(page, part, box.type)
    if (rest) return [box, ...rest]
  }
  return undefined
}

/** The `node` of an edge type. */
export function nodeFieldOf(type: TypeInfo): FieldInfo | undefined {
  const node = type.kind === 'object' ? type.field('node') : undefined
  return node && !node.isList && !node.type.isLeaf ? node : undefined
}

export function cursorFieldOf(edge: TypeInfo): FieldInfo | undefined {
  const cursor = edge.field('cursor')
  return cursor?.type.isLeaf && !cursor.isList ? cursor : undefined
}

/** The type of the objects that a field holds, looking through a page. */
export function itemTypeOf(field: FieldInfo): TypeInfo {
  return pageAt(field)?.item ?? field.type
}

export function holdsMany(field: FieldInfo): boolean {
  return field.isList || pageAt(field) !== undefined
}
