import { idFieldsOf, mutationOf, returnsId } from '../../conventions/mutations'
import { nodeFieldOf } from '../../conventions/pages'
import { subjectOf } from '../../conventions/payloads'
import { isError } from '../../support/values'
import type { Backend } from '../Backend'
import { wasGiven, write } from '../defaults/write'
import { objectIn, objectsIn, type StoredObject, type Value } from '../store/objects'
import { defaultRef, type FieldRef } from '../store/refs'
import { isMutationPayload } from '../store/roles'
import { MutationRun } from './MutationRun'
import { leafResult, reportIn, reportsFailure } from './outcome'

/** Does to the store what the mutation would have done, and returns its result. */
export function applyMutation(
  backend: Backend,
  root: StoredObject,
  ref: FieldRef,
  fromDefaults: Value | undefined,
): Value {
  const isOpenLeaf =
    ref.field.type.isLeaf &&
    fromDefaults === undefined &&
    backend.readGiven(root, ref) === undefined
  const result = fromDefaults === undefined ? backend.read(root, ref) : fromDefaults
  if (reportsFailure(backend, ref.field, result)) return result

  const object = objectIn(result)
  const payload = object && isMutationPayload(object) ? object : undefined
  const returned = payload ? subjectsIn(backend, ref, payload) : objectsIn(result)
  backend.tables.journal.nextBatch()
  const run = new MutationRun(backend, root, ref, returned ?? [])
  if (payload) run.fillPayload(payload)
  if (!returned) return result
  const changed = run.apply(reportedId(backend, ref, payload, result))
  if (payload) reportIn(backend, payload, ref, changed)
  return (isOpenLeaf ? leafResult(backend, ref, changed) : undefined) ?? result
}

/** The objects that a payload is about, or undefined when defaults say that there are none. */
function subjectsIn(
  backend: Backend,
  ref: FieldRef,
  payload: StoredObject,
): StoredObject[] | undefined {
  const field = subjectOf(ref.field, payload.type)
  if (!field) return []
  const wasSaid = wasGiven(backend, payload, field)
  const value = backend.read(payload, defaultRef(field))
  const { verb } = mutationOf(ref.field)
  if (isError(value) || (value === null && verb !== 'delete' && verb !== 'link')) return undefined
  // Kept, so that the response shows this very object even once it is deleted.
  if (!wasSaid) write(backend, payload, defaultRef(field), value)
  return objectsIn(value).flatMap((object) => {
    const node = object.role?.kind === 'edge' ? nodeFieldOf(object.type) : undefined
    return node ? objectsIn(backend.read(object, defaultRef(node))) : [object]
  })
}

/** The id that a result holds in place of the object that was created. */
function reportedId(
  backend: Backend,
  { field }: FieldRef,
  payload: StoredObject | undefined,
  result: Value,
): () => Value | undefined {
  return () => {
    if (!payload) return returnsId(field) ? result : undefined
    const [idField] = idFieldsOf(field, payload.type)
    return idField && backend.read(payload, defaultRef(idField))
  }
}
