import { itemTypeOf } from '../../conventions/pages'
import { inverseOf, isHomeList } from '../../conventions/relations'
import { stableText } from '../../support/values'
import type { Backend } from '../Backend'
import { adoptAll, holderOfOrigin } from '../relations/holders'
import { objectIn, objectsIn, StoredObject, type Value } from '../store/objects'
import type { FieldRef } from '../store/refs'
import { changesTo, disowns } from '../store/relations'
import type { Creation } from '../store/Rows'
import type { ListSource } from './ListSource'
import { listRequestOf } from './request'

/**
 * Adds to a source what has happened to its list: creations, moves, links and unlinks.
 * If a total sized the list, it already counts what had happened by `totalBatch`.
 */
export function withChanges(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  source: ListSource,
  totalBatch?: number,
): ListSource {
  const { tables } = backend
  const { field } = ref
  const { items } = source
  if (field.type.isLeaf || field.wrapping.item?.item) return source
  const since = source.origin === 'generated' ? 0 : tables.batchOf(items)
  const changes = changesTo(tables, owner, field, totalBatch ?? since)
  if (since === 0 && !ref.isOnlyCounted) adoptAll(owner, field, items)

  const origin =
    source.origin === 'given' || since > 0 || totalBatch !== undefined
      ? undefined
      : holderOfOrigin(backend, owner, field)
  const created =
    owner === backend.queryRoot ? createdFor(backend, ref, totalBatch ?? since) : undefined
  if (origin || created || changes) {
    const listed = new Set(items.map(objectIn))
    const linked = [...(changes ?? [])].flatMap(([object, isIn]) => (isIn ? [object] : []))
    source.joined = [...new Set([...objectsIn(origin), ...(created ?? []), ...linked])].filter(
      (object) => !listed.has(object),
    )
  }
  // Writing a list keeps its items' ends in step. Any other list has to ask them.
  const inverse =
    since === 0 && (items.some(hasRecord) || source.joined.length > 0)
      ? inverseOf(field)
      : undefined
  if (changes || inverse) {
    source.hasLeft = (item) =>
      changes?.has(item) ? !changes.get(item) : !!inverse && disowns(tables, item, inverse, owner)
  }
  return source
}

function hasRecord(item: Value): boolean {
  return item instanceof StoredObject && item.record !== undefined
}

/** The objects created since a root list was written, if it is where they belong. */
function createdFor(backend: Backend, ref: FieldRef, since: number): StoredObject[] | undefined {
  const { rows } = backend.tables
  if (rows.isEmpty) return undefined
  const candidates = rows.of(itemTypeOf(ref.field))
  const created = candidates.filter((row) => (rows.get(row)!.creation?.batch ?? 0) > since)
  if (created.length === 0 || !isHomeList(ref.field)) return undefined
  // A comment that was created with `postId: 1` does not belong in `comments(postId: 2)`.
  const isForOther = ({ input }: Creation): boolean =>
    listRequestOf(ref).ignored.some(({ path, value }) => {
      const made = input.get(path.at(-1)!)
      return made != null && ![value].flat().some((it) => stableText(it) === stableText(made))
    })
  return created.filter((row) => !isForOther(rows.get(row)!.creation!))
}
