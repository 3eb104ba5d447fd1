import { AFTER_ARGUMENTS, PAGE_SIZE_ARGUMENTS } from '../../conventions/inputs'
import { connectionOf, nodeFieldOf } from '../../conventions/objects'
import type { FieldInfo } from '../../schema/model'
import { mix, toHex } from '../../support/hash'
import { toBase64 } from '../../support/platform'
import { isCount, own, type Json } from '../../support/values'
import type { Keys } from '../../values/ids'
import { toScalar } from '../../values/leaves'
import type { Backend } from '../Backend'
import { nodeListWrapping } from '../defaults/shapes'
import { generateList } from '../generation/generateValue'
import { withCreated } from '../mutations/creation'
import { isDeleted } from '../store/deletion'
import { objectIn, StoredObject, type PageWindow, type Value } from '../store/objects'
import { placeOf } from '../store/places'
import { defaultRef, type FieldRef } from '../store/refs'
import { nodeOf, pageRoleOf } from '../store/roles'
import { keyText } from '../store/Tables'
import { givenNodes, promisesMore } from './givenPages'
import { countArgument, fromRows, offsetOf } from './rows'

// A total given for display, say five million, should not make that many objects.
const MAX_LENGTH_FROM_TOTAL = 1000

/** The value that paging gives a field of a page, its `pageInfo` or an edge. */
export function pagingValue(
  backend: Backend,
  object: StoredObject,
  ref: FieldRef,
): Value | undefined {
  const { field } = ref
  if (object.role?.kind === 'edge') return edgeValue(backend, object, field)
  const page = object.role?.kind === 'page' ? object : object.place!.owner
  if (field.type.isLeaf) {
    const value = windowValue(backend, page, field)
    if (value === null) return field.wrapping.nonNull ? '' : null
    return value === undefined || field.isList ? undefined : toScalar(field.type, value)
  }
  const { nodes, edges } = connectionOf(page.type)!
  if (field === nodes) return windowOf(backend, page).nodes
  if (field !== edges) return undefined
  return windowOf(backend, page).nodes.map((node, index) => edgeFor(page, field, node, index))
}

function windowValue(backend: Backend, page: StoredObject, field: FieldInfo): Value | undefined {
  const window = (): PageWindow => windowOf(backend, page)
  const cursorAt = (index: number): Value | undefined => pageCursor(backend, page, index)
  if (field === connectionOf(page.type)!.total) return window().total
  switch (field.name) {
    case 'hasNextPage':
    case 'hasMore':
      return window().hasNextPage
    case 'hasPreviousPage':
      return window().hasPreviousPage
    case 'startCursor':
      return cursorAt(0)
    case 'endCursor':
      return cursorAt(-1)
    case 'nextToken':
      return window().hasNextPage ? cursorAt(-1) : null
    default:
      // `page` and `pageSize` repeat the arguments.
      return (own(pageRoleOf(page).ref.args, field.name) as Json) ?? undefined
  }
}

function pageCursor(backend: Backend, page: StoredObject, index: number): Value | undefined {
  const { edges } = connectionOf(page.type)!
  const cursorField = edges?.type.field('cursor')
  const given = cursorField && backend.readGiven(page, defaultRef(edges!))
  const edge = Array.isArray(given) ? objectIn(given.at(index)) : undefined
  if (edge) return backend.read(edge, defaultRef(cursorField!))
  const { nodes } = windowOf(backend, page)
  return nodes.length > 0 ? cursorOf(nodes.at(index)) : null
}

function edgeValue(backend: Backend, edge: StoredObject, field: FieldInfo): Value | undefined {
  const nodeField = nodeFieldOf(edge.type)!
  if (field === nodeField)
    return nodeOf(edge) === undefined ? nodeGivenBeside(backend, edge) : nodeOf(edge)
  if (field.name !== 'cursor' || !field.type.isLeaf || field.isList) return undefined
  return toScalar(field.type, cursorOf(backend.read(edge, defaultRef(nodeField))))
}

/** An edge that was given without a node has the one at its index in the given `nodes`. */
function nodeGivenBeside(backend: Backend, edge: StoredObject): Value | undefined {
  const { owner, index } = edge.place!
  const nodesField = owner.role?.kind === 'page' ? connectionOf(owner.type)!.nodes : undefined
  const nodes = nodesField && backend.readGiven(owner, defaultRef(nodesField))
  return Array.isArray(nodes) ? nodes[index] : undefined
}

function edgeFor(page: StoredObject, field: FieldInfo, node: Value, index: number): StoredObject {
  const { holder, ref } = pageRoleOf(page)
  const list = placeOf(holder, ref.list)
  const nodeHash = objectIn(node)?.hash ?? index
  const slot = `${list.path} edge ${nodeHash}`
  const children = (holder.children ??= new Map<string, StoredObject>())
  let edge = children.get(slot)
  if (!edge || objectIn(nodeOf(edge)) !== objectIn(node)) {
    const place = placeOf(page, defaultRef(field))
    edge = new StoredObject(
      field.type,
      edgeKeys(field, node, list.listHash),
      mix(list.listHash, nodeHash),
      place,
    )

    children.set(slot, edge)
  }
  edge.role = { kind: 'edge', node }
  return edge
}

/** A few schemas give edges ids of their own. */
function edgeKeys(field: FieldInfo, node: Value, listHash: number): Keys | undefined {
  const number = mix(listHash, objectIn(node)?.hash ?? 0) >>> 1
  if (!field.type.isEntity) return undefined
  return field.type.keyFields.map(({ type }) => toScalar(type, String(number)) ?? number)
}

// Made from the node and not from its position, so that it outlives the deletion of other nodes.
function cursorOf(node: Value | undefined): string {
  const object = objectIn(node)
  if (!object) return toBase64('cursor:none')
  return toBase64(`cursor:${object.keys ? keyText(object.keys) : toHex(object.hash)}`)
}

function windowOf(backend: Backend, page: StoredObject): PageWindow {
  return (pageRoleOf(page).window ??= computeWindow(backend, page))
}

function computeWindow(backend: Backend, page: StoredObject): PageWindow {
  const isLive = (item: Value): boolean => !isDeleted(item)
  const fixed = givenNodes(backend, page)?.filter(isLive)
  if (fixed) {
    const total = fixed.length + Number(promisesMore(backend, page))
    return { nodes: fixed, total, hasNextPage: false, hasPreviousPage: false }
  }

  const { args } = pageRoleOf(page).ref
  const after = AFTER_ARGUMENTS.map((name) => args[name]).find(Boolean)
  const cursors = [after, args.before].filter(Boolean)
  const matching = wholeList(backend, page, cursors)
  const { items, strays } = withStrayRows(backend, page, matching, cursors)
  const isShown = (item: Value): boolean => isLive(item) && !strays.includes(item)
  const start = after ? items.findLastIndex((item) => cursorOf(item) === after) + 1 : 0
  const before = args.before ? items.findIndex((item) => cursorOf(item) === args.before) : -1
  const liveBefore = (index: number): number => items.slice(0, index).filter(isShown).length
  const live = backend.tables.hasDeletions ? matching.filter(isLive) : matching

  let from = liveBefore(start) + offsetOf(pageRoleOf(page).ref)
  let to = before < 0 ? live.length : liveBefore(before)
  to = Math.min(to, from + (countArgument(args, PAGE_SIZE_ARGUMENTS) ?? Infinity))
  from = Math.max(from, to - (countArgument(args, ['last']) ?? Infinity))
  return {
    nodes: live.slice(from, to),
    total: live.length,
    hasNextPage: to < live.length,
    hasPreviousPage: from > 0 && live.length > 0,
  }
}

/** A cursor's row may have changed and left the filter. It still marks its place among the rest. */
function withStrayRows(backend: Backend, page: StoredObject, items: Value[], cursors: unknown[]) {
  const rows = cursors.length > 0 ? backend.tables.rowsOf(connectionOf(page.type)!.node) : []
  const listed = new Set(rows.length > 0 ? items : [])
  const strays: Value[] = rows.filter((row) => !listed.has(row) && cursors.includes(cursorOf(row)))
  const merged = rows.filter((row) => listed.has(row) || strays.includes(row))
  const areRows = strays.length > 0 && merged.length === items.length + strays.length
  return { items: areRows ? merged : items, strays: areRows ? strays : [] }
}

function wholeList(backend: Backend, page: StoredObject, cursors: unknown[]): Value[] {
  const { holder, ref, items } = pageRoleOf(page)
  const given = items ?? backend.readGiven(holder, ref.list)
  const rows = Array.isArray(given) ? given : fromRows(backend, holder, ref)
  if (Array.isArray(rows)) return rows

  const connection = connectionOf(page.type)!
  const total = connection.total && backend.readGiven(page, defaultRef(connection.total))
  const length = isCount(total) ? Math.min(total, MAX_LENGTH_FROM_TOTAL) : undefined
  const generate = (listRef: FieldRef): Value[] =>
    generateList(
      backend,
      placeOf(holder, listRef),
      connection.node,
      nodeListWrapping(connection).item!,
      length,
    )

  const list = withCreated(backend, holder, ref, generate(ref.list))
  // A cursor from elsewhere, such as a mocked first page, leads on to objects not yet seen.
  const isOurs = cursors.every((cursor) => list.some((item) => cursorOf(item) === cursor))
  return isOurs ? list : generate(ref)
}
