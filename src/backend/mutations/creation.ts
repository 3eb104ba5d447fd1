import { homeListsOf, inverseOf, relationBehind } from '../../conventions/relations'
import { singletonsOf } from '../../conventions/roots'
import type { FieldInfo } from '../../schema/model'
import type { Backend } from '../Backend'
import { entityWithId } from '../generation/members'
import type { Input } from '../lookups/input'
import { objectIn, type StoredObject } from '../store/objects'
import { defaultRef } from '../store/refs'
import { link } from '../store/relations'

/** Notes that an object is new, so that the root lists where it belongs show it. */
export function markCreated(backend: Backend, object: StoredObject, { values }: Input): void {
  const { rows, journal } = backend.tables
  if (rows.get(object)) return
  journal.nextBatch()
  const input = new Map([...values].map(([name, { value }]) => [name, value]))
  rows.add(object, { isGiven: false, creation: { batch: journal.batch, input } })
}

/** Puts a new object where a user would look for it: at the root, with its holders, and with the viewer. */
export function noteCreated(
  backend: Backend,
  object: StoredObject,
  inputs: readonly Input[],
): void {
  const { tables, settings, queryRoot } = backend
  if (tables.rows.get(object)) return
  markCreated(backend, object, inputs[0]!)
  const holders = inputs.flatMap((input) => holdersIn(backend, input))
  for (const { holder, relation } of holders) {
    if (relation && inverseOf(relation)) {
      if (tables.written(object, defaultRef(relation)) === undefined)
        link(tables, object, relation, holder)
    } else join(backend, holder, object, relation)
  }

  const holderTypes = new Set(holders.map(({ holder }) => holder.type))
  for (const { field } of singletonsOf(settings.model)) {
    if (holderTypes.has(field.type) || homeListsOf(field.type, object.type).length === 0) continue
    holderTypes.add(field.type)
    const holder = objectIn(backend.read(queryRoot, defaultRef(field)))
    if (holder && holder !== object) join(backend, holder, object, undefined)
  }
}

/** The objects whose ids an input gives, each with the relation that it gives it for. */
export function holdersIn(
  backend: Backend,
  { values }: Input,
): { holder: StoredObject; relation: FieldInfo | undefined }[] {
  return [...values.values()].flatMap(({ slot, value }) => {
    const type = typeof value === 'object' ? undefined : slot.holder()
    const holder = type && entityWithId(backend, type, value)
    const relation = slot.field?.type.isLeaf ? relationBehind(slot.field) : slot.field
    return holder ? [{ holder, relation }] : []
  })
}

function join(
  backend: Backend,
  holder: StoredObject,
  object: StoredObject,
  relation: FieldInfo | undefined,
): void {
  for (const list of homeListsOf(holder.type, object.type)) {
    const inverse = inverseOf(list)
    // A book's editor is not its author, and neither is the viewer if the book names one.
    const isSettled =
      inverse && (relation ?? backend.readGiven(object, defaultRef(inverse)) !== undefined)
    if (!isSettled) link(backend.tables, holder, list, object)
  }
}
