import { isMutationType, isPayloadType, subjectOf } from '../../conventions/mutations'
import { connectionAt, connectionOf, nodeFieldOf } from '../../conventions/objects'
import type { TypeInfo } from '../../schema/model'
import type { PageRole, Place, Role, StoredObject, Value } from './objects'
import type { FieldRef } from './refs'

export const ROOT: Role = { kind: 'root' }
const PAYLOAD: Role = { kind: 'payload' }
const PAGE_INFO: Role = { kind: 'pageInfo' }

/** Notes the part that an object plays at a place, if it plays one. */
export function assignRole(object: StoredObject, place: Place): void {
  const role = roleAt(place, object.type)
  if (!role) return
  if (object.role?.kind !== role.kind) object.role = role
  object.place = place
}

function roleAt({ owner, ref }: Place, type: TypeInfo): Role | undefined {
  const { field } = ref
  if (type === field.type && connectionAt(field))
    return { kind: 'page', holder: owner, ref, items: undefined }
  if (!owner.role || (type.isEntity && !isMutationRoot(owner))) return undefined
  switch (owner.role.kind) {
    case 'root':
      return !field.isList && isPayloadType(type) ? PAYLOAD : undefined
    case 'payload':
      return nodeFieldOf(type) && { kind: 'edge', node: undefined }
    case 'page':
      if (field === connectionOf(owner.type)!.edges) return { kind: 'edge', node: undefined }
      return field.name === 'pageInfo' ? PAGE_INFO : undefined
    default:
      return undefined
  }
}

export function isRoot(object: StoredObject): boolean {
  return object.role === ROOT
}

export function isPayload(object: StoredObject | undefined): boolean {
  return object?.role === PAYLOAD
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

/** Looks through a connection's page and edge to the object whose field the connection is. */
export function holderAbove(owner: StoredObject | undefined): StoredObject | undefined {
  let holder = owner
  while (holder?.role?.kind === 'edge' || holder?.role?.kind === 'page')
    holder = holder.place?.owner
  return holder
}

/** The mutation whose top-level object a field of `owner` holds, if any. */
export function mutationAt(owner: StoredObject, ref: FieldRef): FieldRef | undefined {
  if (isMutationRoot(owner)) return ref
  const root = isMutationPayload(owner) ? owner.place!.ref : undefined
  return root && subjectOf(root.field, owner.type) === ref.field ? root : undefined
}

export function nodeOf({ role }: StoredObject): Value | undefined {
  return role?.kind === 'edge' ? role.node : undefined
}
