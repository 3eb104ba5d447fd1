import { eventOf } from '../../conventions/events'
import { nodeFieldOf, pageAt, type Page } from '../../conventions/pages'
import { isPayloadType, subjectOf } from '../../conventions/payloads'
import { isPayloadAt } from '../../conventions/results'
import { isMutationType } from '../../conventions/roots'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import type { PageRole, Place, Role, StoredObject, Value } from './objects'
import type { FieldRef } from './refs'

export const ROOT: Role = { kind: 'root' }
const PAYLOAD: Role = { kind: 'payload' }
const BOX: Role = { kind: 'box' }

/** Notes the part that an object plays at a place, if it plays one. */
export function assignRole(object: StoredObject, place: Place): void {
  const role = roleAt(place, object.type)
  if (!role) return
  if (object.role?.kind !== role.kind) object.role = role
  object.place = place
}

function roleAt({ owner, ref }: Place, type: TypeInfo): Role | undefined {
  const { field } = ref
  if (type === field.type && pageAt(field))
    return { kind: 'page', holder: owner, ref, items: undefined }
  if (!owner.role || (type.isEntity && !isMutationRoot(owner))) return undefined
  switch (owner.role.kind) {
    case 'root':
      if (field.isList) return undefined
      return (isMutationRoot(owner) ? isPayloadAt(field, type) : isPayloadType(type))
        ? PAYLOAD
        : undefined
    case 'payload':
      return nodeFieldOf(type) && { kind: 'edge', node: undefined }
    case 'edge':
      return undefined
    default: {
      const { edges, boxes } = layoutOf(pageAbove(owner))
      return field === edges
        ? { kind: 'edge', node: undefined }
        : boxes.has(field)
          ? BOX
          : undefined
    }
  }
}

export function isRoot(object: StoredObject): boolean {
  return object.role === ROOT
}

export function isPayload(object: StoredObject | undefined): boolean {
  return object?.role === PAYLOAD
}

export function isPayloadEdge({ role, place }: StoredObject): boolean {
  return role?.kind === 'edge' && isPayload(place?.owner)
}

export function isMutationRoot(object: StoredObject): boolean {
  return isRoot(object) && isMutationType(object.type)
}

export function isMutationPayload(object: StoredObject): boolean {
  return isPayload(object) && isMutationRoot(object.place!.owner)
}

export function pageRoleOf(page: StoredObject): PageRole {
  return page.role as PageRole
}

/** Which of a page's fields play which part. */
export function layoutOf(page: StoredObject): Page {
  return pageAt(pageRoleOf(page).ref.field)!
}

/** A page itself, or the page that a box such as `pageInfo` describes. */
export function pageAbove(object: StoredObject): StoredObject {
  return object.role?.kind === 'box' ? pageAbove(object.place!.owner) : object
}

/** The object and the field that hold what stands at a place, looking through a page and an edge. */
export function holdingOf({ owner, ref }: Place): { holder: StoredObject; field: FieldInfo } {
  const isItems =
    owner.role?.kind === 'page'
      ? isItemsField(owner, ref.field)
      : owner.role?.kind === 'edge' && ref.field === nodeFieldOf(owner.type)
  return isItems ? holdingOf(owner.place!) : { holder: owner, field: ref.field }
}

export function isItemsField(page: StoredObject, field: FieldInfo): boolean {
  const { nodes, edges } = layoutOf(page)
  return field === nodes || field === edges
}

/** The root field whose top-level object a field of `owner` holds, if any. */
export function rootRefAt(owner: StoredObject, ref: FieldRef): FieldRef | undefined {
  if (isRoot(owner)) return ref
  if (isPayloadEdge(owner))
    return ref.field === nodeFieldOf(owner.type)
      ? rootRefAt(owner.place!.owner, owner.place!.ref)
      : undefined
  const root = isPayload(owner) ? owner.place!.ref : undefined
  return root && subjectOf(root.field, owner.type) === ref.field ? root : undefined
}

/** Looks through a connection's page and edge to the object whose field the connection is. */
export function holderAbove(owner: StoredObject | undefined): StoredObject | undefined {
  let holder = owner
  while (
    holder?.role?.kind === 'edge' ||
    (holder?.role?.kind === 'page' && layoutOf(holder).isConnection)
  )
    holder = holder.place?.owner
  return holder
}

/** As `rootRefAt`, for mutations only. */
export function mutationAt(owner: StoredObject, ref: FieldRef): FieldRef | undefined {
  const root = owner.role && rootRefAt(owner, ref)
  return root && isMutationType(root.field.parent) ? root : undefined
}

export function nodeOf({ role }: StoredObject): Value | undefined {
  return role?.kind === 'edge' ? role.node : undefined
}

/** Whether a field holds the object that an event reports as deleted. */
export function isDeletionEvent(owner: StoredObject, ref: FieldRef): boolean {
  const root = owner.role && rootRefAt(owner, ref)
  return !!root && eventOf(root.field)?.verb === 'delete'
}
