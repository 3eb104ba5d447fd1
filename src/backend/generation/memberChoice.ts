import { fieldsKindedBy, kindLeafOf } from '../../conventions/kinds'
import {
  goodMembersOf,
  membersNamed,
  membersNamedIn,
  soundMembersIn,
} from '../../conventions/members'
import { holdsMany } from '../../conventions/pages'
import { isMutationType } from '../../conventions/roots'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { hashText, pickPreferring } from '../../support/hash'
import { keysFromId } from '../../values/leaves'
import type { Backend } from '../Backend'
import { valueOnPath } from '../neighbours/paths'
import type { Place } from '../store/objects'
import { seedOf } from '../store/places'
import { defaultRef, type FieldRef } from '../store/refs'

/** The member of a union or interface for a place, when no id and no factory says which. */
export function chooseMember(
  backend: Backend,
  place: Place,
  type: TypeInfo,
  choices: readonly TypeInfo[],
): TypeInfo {
  const { owner, ref, path } = place
  const isSingle = !holdsMany(ref.field) && ref.field.type === type
  const kindLeaf = ref.field.type === type ? kindLeafOf(ref.field) : undefined
  const named = [
    ...(isSingle ? membersNamedIn(type, ref.args) : []),
    ...(kindLeaf ? membersNamedBy(backend, place, kindLeaf) : []),
  ].filter((member) => choices === goodMembersOf(type) || choices.includes(member))
  const followsOperation = backend.settings.isTypical || (isSingle && isLookup(ref))
  if (!followsOperation) return pickMember(seedOf(place), choices, named)

  // Other operations may select other members, and must find the same object here.
  const slot = `${path} member`
  const allowed = named.length > 0 ? named : choices
  const settled = allowed.find(({ name }) => name === owner.settled?.get(slot))
  const member =
    settled ?? pickMember(seedOf(place), choices, named, selectedMembers(backend, type))
  if (kindLeaf || backend.request.shapes?.has(type))
    (owner.settled ??= new Map()).set(slot, member.name)
  return member
}

function membersNamedBy(
  backend: Backend,
  { owner, ref: { field } }: Place,
  kindLeaf: FieldInfo,
): readonly TypeInfo[] {
  const origin = fieldsKindedBy(kindLeaf)[0] === field ? 'given' : 'any'
  return membersNamed(field.type, valueOnPath(backend, owner, [kindLeaf], origin))
}

/** The member for an id that nothing knows yet. */
export function memberForNewId(
  backend: Backend,
  type: TypeInfo,
  id: unknown,
  lookup?: FieldRef,
): TypeInfo | undefined {
  const canHoldId = (member: TypeInfo): unknown => keysFromId(backend.settings.ids, member, id)
  const choices = goodMembersOf(type).filter(canHoldId)
  if (choices.length === 0) return undefined
  const named = lookup ? membersNamedIn(type, lookup.args).filter(canHoldId) : []
  return pickMember(
    hashText(String(id)),
    choices,
    named,
    lookup || backend.settings.isTypical ? selectedMembers(backend, type) : undefined,
  )
}

function isLookup(ref: FieldRef): boolean {
  const { field } = ref
  return (
    ref.key !== defaultRef(field).key &&
    (field.parent.rootKind() ?? 'query') === 'query' &&
    !isMutationType(field.parent)
  )
}

/** The usual pick, unless arguments name other members, or the operation has fragments for others only. */
function pickMember(
  seed: number,
  choices: readonly TypeInfo[],
  named: readonly TypeInfo[],
  isSelected?: (member: TypeInfo) => boolean,
): TypeInfo {
  const allowed = named.length > 0 ? named : soundMembersIn(choices)
  const selected = isSelected ? allowed.filter(isSelected) : []
  return pickPreferring(seed, choices, selected.length > 0 ? selected : allowed)
}

function selectedMembers({ request }: Backend, type: TypeInfo): (member: TypeInfo) => boolean {
  const names = new Set(request.shapes?.get(type)?.typeConditions())
  const telling = [...names]
    .map((name) => type.model.type(name)!)
    .filter((condition) => !type.members().every((member) => condition.includes(member)))
  return (member) => telling.some((condition) => condition.includes(member))
}
