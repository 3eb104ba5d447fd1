import type { Database } from '../backend/Database'
import { runPending } from '../backend/defaults/Writer'
import { applyMutation } from '../backend/mutations/applyMutation'
import { Overlay, type StoredObject, type Value } from '../backend/store/objects'
import type { TypeInfo } from '../schema/model'
import type { PlannedField } from './Selection'

/** Carries out one field of a mutation, after `writeDefaults`, and gives the root that shows its result. */
export function mutatedRoot(
  database: Database,
  planned: PlannedField,
  writeDefaults: (root: StoredObject) => Map<string, Value> = () => new Map(),
): Overlay {
  database.request.given.clear()
  database.tables.journal.nextBatch()
  const ref = planned.refFor(database.request)
  // Counted per field and arguments, so that other mutations before it do not change its result.
  const root = database.newRoot(
    ref.field.parent,
    database.state.count(`mutation ${ref.key}`, database.tables.journal),
  )
  const shown = writeDefaults(root)
  database.request.pending.get(root)?.get(ref.key)?.()
  shown.set(planned.responseKey, applyMutation(database, root, ref, shown.get(planned.responseKey)))
  runPending(database)
  return new Overlay(root, shown, undefined)
}

export function eventKeyOf(database: Database, planned: PlannedField | undefined): string {
  return `event ${planned?.field && planned.refFor(database.request).key}`
}

export function newEventRoot(database: Database, type: TypeInfo, key: string): StoredObject {
  return database.newRoot(type, database.state.count(key, database.tables.journal))
}
