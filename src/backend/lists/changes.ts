import { itemTypeOf } from '../../conventions/pages'
import { inverseOf, isHomeList } from '../../conventions/relations'
import { stableText } from '../../support/values'
import type { Backend } from '../Backend'
import { adoptAll, holderOfOrigin } from '../relations/holders'
import { objectIn, objectsIn, type StoredObject, type Value } from '../store/objects'
import type { FieldRef } from '../store/refs'
import { changesTo, disowns } from '../store/relations'
import type { Creation } from '../store/Rows'
import type { ListSource } from './ListSource'
import { listRequestOf } from './request'

/** A list's items together with what has happened to it: creations, moves, links and unlinks. */
export function withChanges(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  items: Value[],
  isGiven: boolean,
): Pick<ListSource, 'items' | 'joined' | 'hasLeft'> {
  const { tables } = backend
  const { field } = ref
  if (field.type.isLeaf || field.wrapping.item?.item) return { items, joined: [] }
  const since = tables.batchOf(items)
  const changes = changesTo(tables, owner, field, since)
  const newcomers = [
    ...(isGiven || since > 0 ? [] : objectsIn(holderOfOrigin(backend, owner, field))),
    ...(owner === backend.queryRoot ? createdFor(backend, ref, since) : []),
    ...[...(changes ?? [])].flatMap(([object, isIn]) => (isIn ? [object] : [])),
  ]
  if (since === 0) adoptAll(owner, field, items)

  const listed = new Set(newcomers.length > 0 ? items.map(objectIn) : [])
  const joined = [...new Set(newcomers)].filter((object) => !listed.has(object))
  const hasLeft = (item: StoredObject): boolean => {
    const isIn = changes?.get(item)
    if (isIn !== undefined) return !isIn
    // Writing a list keeps its items' ends in step. Any other list has to ask them.
    const inverse = since === 0 && item.record ? inverseOf(field) : undefined
    return !!inverse && disowns(tables, item, inverse, owner)
  }
  return { items, joined, hasLeft }
}

/** The objects created since a root list was written, if it is where they belong. */
function createdFor(backend: Backend, ref: FieldRef, since: number): StoredObject[] {
  const { rows } = backend.tables
  const candidates = rows.isEmpty ? [] : rows.of(itemTypeOf(ref.field))
  const created = candidates.filter((row) => (rows.get(row)!.creation?.batch ?? 0) > since)
  if (created.length === 0 || !isHomeList(ref.field)) return []
  // A comment that was created with `postId: 1` does not belong in `comments(postId: 2)`.
  const isForOther = ({ input }: Creation): boolean =>
    listRequestOf(ref).ignored.some(({ path, value }) => {
      const made = input.get(path.at(-1)!)
      return made != null && ![value].flat().some((it) => stableText(it) === stableText(made))
    })
  return created.filter((row) => !isForOther(rows.get(row)!.creation!))
}
