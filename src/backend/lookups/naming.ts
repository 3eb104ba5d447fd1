import { goodMembersOf } from '../../conventions/members'
import { mutationOf } from '../../conventions/mutations'
import { standsForItsType, subjectOf } from '../../conventions/payloads'
import { isMutationType } from '../../conventions/roots'
import type { TypeInfo } from '../../schema/model'
import { areComplete, type Keys } from '../../values/ids'
import { keysFromId } from '../../values/leaves'
import type { Backend } from '../Backend'
import { memberFor } from '../generation/members'
import type { StoredObject } from '../store/objects'
import type { FieldRef } from '../store/refs'
import { isPayload, isPayloadEdge, rootRefAt } from '../store/roles'
import { compositeKeys, idInInput, idInVariables } from './ids'
import { inputOf } from './input'

/** Arguments that may name a field's object: its own, or those of the root field above it. */
export interface Naming {
  ref: FieldRef
  /** Whether a bare `id` counts, beside `<type>Id`. */
  plain: boolean
}

export interface Identity {
  type: TypeInfo
  keys: Keys
}

export function namingsOf(owner: StoredObject, ref: FieldRef): Naming[] {
  if (isPayloadEdge(owner) && rootRefAt(owner, ref))
    return namingsOf(owner.place!.owner, owner.place!.ref)
  const naming = (source: FieldRef, isSubject: boolean): Naming[] => {
    const { field } = source
    const isCopy = isSubject && isMutationType(field.parent) && mutationOf(field).verb === 'copy'
    return isCopy ? [] : [{ ref: source, plain: isSubject }]
  }
  const own = ref.field.hasArguments || ref.variables ? naming(ref, true) : []
  if (!isPayload(owner)) return own
  const root = owner.place!.ref
  const isSubject = subjectOf(root.field, owner.type) === ref.field
  return isSubject || standsForItsType(ref.field) ? [...own, ...naming(root, isSubject)] : own
}

export function identify(
  backend: Backend,
  namings: Naming[],
  declared: TypeInfo,
  wanted?: TypeInfo,
): Identity | undefined {
  const last = namings.at(-1)!
  const idOf = (type: TypeInfo, allowPlain = true): unknown => {
    for (const { ref, plain } of namings) {
      const id = idInInput(backend, inputOf(ref, type), type, plain && allowPlain)
      if (id !== undefined) return id
    }
    return idInVariables(last.ref, type)
  }
  const identity = (type: TypeInfo, id: unknown): Identity | undefined => {
    const keys =
      keysFromId(backend.settings.ids, type, id) ??
      compositeKeys(backend, type, inputOf(last.ref, type), last.plain)
    return keys && areComplete(keys) ? { type, keys } : undefined
  }
  if (!declared.isAbstract) return identity(declared, idOf(declared))

  const id = idOf(declared)
  if (wanted) return identity(wanted, id ?? idOf(wanted))
  if (id !== undefined) {
    const member = memberFor(backend, declared, id, last.ref)
    return member && identity(member, id)
  }
  for (const member of goodMembersOf(declared)) {
    const found = member.isEntity ? identity(member, idOf(member, false)) : undefined
    if (found) return found
  }
  return undefined
}
