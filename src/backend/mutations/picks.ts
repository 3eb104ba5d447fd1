import { intentOf } from '../../conventions/mutations'
import type { TypeInfo } from '../../schema/model'
import type { Backend } from '../Backend'
import { filterOf } from '../lookups/arguments'
import { describedBy } from '../lookups/byFields'
import { isDeleted } from '../store/deletion'
import type { StoredObject } from '../store/objects'
import type { FieldRef } from '../store/refs'

/**
 * The existing objects that a mutation picks by something other than their ids: by `where`, by the
 * slug that it deletes, or by the login that it signs in with. Undefined when it picks none, or
 * when the store cannot tell.
 */
export function pickedBy(
  backend: Backend,
  mutation: FieldRef,
  type: TypeInfo,
): StoredObject[] | undefined {
  const { verb, named } = intentOf(mutation.field)
  const { selectors, values, ifExisting } = mutation.inputFor(type)
  if ((verb === 'create' && !ifExisting) || verb === 'copy' || !type.isEntity) return undefined
  const isClosed = backend.isClosed(type)
  const existing = (): StoredObject[] =>
    (isClosed ? backend.tables.rowsOf(type) : backend.tables.all(type)).filter(
      (it) => !isDeleted(it),
    )

  if (verb === 'signIn') {
    const credentials = [...values].filter(([name]) => /^(?:email|login|user_?name)$/i.test(name))
    const { matches } = filterOf(backend, mutation, type, credentials)
    const user = isClosed ? (existing().find(matches) ?? existing()[0]) : undefined
    return user && [user]
  }

  const deletes = (verb === 'delete' || verb === 'remove') && named === type
  const byValues =
    selectors.size === 0 && deletes && describedBy(backend, mutation, type).identifies
  const entries = [...(byValues ? values : selectors)]
  const { isComplete, matches } = filterOf(backend, mutation, type, entries)
  if (!isComplete || entries.every(([, value]) => value === null)) return undefined
  const picked = existing().filter(matches)
  return picked.length > 0 || (isClosed && !ifExisting) ? picked : undefined
}
