import type { FieldPath } from '../../conventions/fieldPaths'
import { isError } from '../../support/values'
import type { Backend } from '../Backend'
import { hasResolver } from '../factories/factories'
import { objectIn, type StoredObject, type Value } from '../store/objects'
import { defaultRef } from '../store/refs'

/**
 * The value at the end of a path, through the first item of any list. A user's function on the way
 * is left alone, since it may well read the very value that is being made.
 */
export function valueOnPath(
  backend: Backend,
  object: StoredObject,
  path: FieldPath,
  origin: 'given' | 'any',
): Value | undefined {
  let value: Value | undefined = object
  for (const field of path) {
    const owner = objectIn(Array.isArray(value) ? value[0] : value)
    const ref = defaultRef(field)
    if (
      !owner ||
      hasResolver(backend, owner, field) ||
      backend.request.pending.get(owner)?.has(ref.key)
    )
      return undefined
    value = origin === 'given' ? backend.readGiven(owner, ref) : backend.read(owner, ref)
  }
  return value === null || isError(value) ? undefined : value
}
