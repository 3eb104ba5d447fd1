import { cursorFieldOf, nodeFieldOf } from '../../conventions/pages'
import type { FieldInfo } from '../../schema/model'
import { mix } from '../../support/hash'
import type { Keys } from '../../values/ids'
import { toScalar } from '../../values/leaves'
import type { Backend } from '../Backend'
import { objectIn, StoredObject, type Value } from '../store/objects'
import { placeOf } from '../store/places'
import { defaultRef } from '../store/refs'
import { layoutOf, nodeOf, pageRoleOf } from '../store/roles'
import { cursorOf } from './cursors'
import { unpagedRefOf, wholeRefOf } from './identity'

/** The value that paging gives an edge's `node` or `cursor`. */
export function edgeValue(
  backend: Backend,
  edge: StoredObject,
  field: FieldInfo,
): Value | undefined {
  const nodeField = nodeFieldOf(edge.type)!
  if (field === nodeField)
    return nodeOf(edge) === undefined ? nodeGivenBeside(backend, edge) : nodeOf(edge)
  if (field !== cursorFieldOf(edge.type)) return undefined
  return toScalar(field.type, cursorOf(backend.read(edge, defaultRef(nodeField))))
}

/** An edge that was given without a node has the one at its index in the given `nodes`. */
function nodeGivenBeside(backend: Backend, edge: StoredObject): Value | undefined {
  const { owner, index } = edge.place!
  const nodesField = owner.role?.kind === 'page' ? layoutOf(owner).nodes : undefined
  const nodes = nodesField && backend.readGiven(owner, defaultRef(nodesField))
  return Array.isArray(nodes) ? nodes[index] : undefined
}

export function edgeFor(
  page: StoredObject,
  field: FieldInfo,
  node: Value,
  index: number,
): StoredObject {
  const { holder, ref } = pageRoleOf(page)
  // An edge's own fields stay the same under any filter or order.
  const list = placeOf(holder, unpagedRefOf(wholeRefOf(ref)))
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

/** For an item that has a `cursor` of its own, the one by which its page knows it. */
export function cursorOfItem(item: StoredObject, field: FieldInfo): Value | undefined {
  return !item.keys && item.origin?.owner.role?.kind === 'page'
    ? toScalar(field.type, cursorOf(item))
    : undefined
}
