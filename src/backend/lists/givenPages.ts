import { AFTER_ARGUMENTS, OFFSET_ARGUMENTS, PAGE_NUMBER_ARGUMENTS } from '../../conventions/inputs'
import { connectionOf, nodeFieldOf } from '../../conventions/objects'
import { isError } from '../../support/values'
import type { Backend } from '../Backend'
import { childAt } from '../generation/identity'
import { objectIn, type StoredObject, type Value } from '../store/objects'
import { placeOf } from '../store/places'
import { defaultRef, type FieldRef } from '../store/refs'
import { pageRoleOf } from '../store/roles'

/** The object that stands for one page of a connection, set up to show `items` if they are known. */
export function pageOf(
  backend: Backend,
  holder: StoredObject,
  ref: FieldRef,
  items?: Value[],
  page = childAt(backend, placeOf(holder, ref), ref.field.type),
): StoredObject {
  page.role = { kind: 'page', holder, ref, items }
  return page
}

/** The nodes of a page whose `nodes` or `edges` were given, which is returned as it is. */
export function givenNodes(backend: Backend, page: StoredObject): Value[] | undefined {
  const { nodes, edges } = connectionOf(page.type)!
  const listed = nodes && backend.readGiven(page, defaultRef(nodes))
  if (Array.isArray(listed)) return listed as Value[]
  const wrapped = edges && backend.readGiven(page, defaultRef(edges))
  if (!Array.isArray(wrapped)) return undefined
  const nodeRef = defaultRef(nodeFieldOf(edges!.type)!)
  return wrapped.flatMap((item) => {
    const edge = objectIn(item)
    return edge ? [backend.readGiven(edge, nodeRef) ?? backend.read(edge, nodeRef)] : []
  })
}

/** Forgets what was said about a page, so that none of it contradicts a new list. */
export function clearPage(backend: Backend, page: StoredObject): void {
  const parts = [...(page.children?.values() ?? [])].filter(({ role }) => role?.kind === 'pageInfo')
  for (const object of [page, ...parts]) backend.tables.erase(object, () => true)
}

export function clearPagesOf(backend: Backend, holder: StoredObject, list: FieldRef): void {
  for (const page of holder.children?.values() ?? []) {
    const ref = page.role?.kind === 'page' ? page.place!.ref : undefined
    if (ref?.field !== list.field || (!list.isWildcard && ref.list.key !== list.key)) continue
    clearPage(backend, page)
    backend.tables.erase(holder, (key) => key === ref.key)
  }
}

/** A given first page with nothing after it is the whole list, whatever page size asks next. */
export function keepAsWholeList(backend: Backend, page: StoredObject): void {
  const { holder, ref } = pageRoleOf(page)
  const isFirstPage = [...AFTER_ARGUMENTS, ...OFFSET_ARGUMENTS, 'before'].every(
    (name) => !ref.args[name],
  )
  const isNumbered = PAGE_NUMBER_ARGUMENTS.some((name) => ref.args[name] != null)
  const nodes =
    isFirstPage && !isNumbered && !ref.isWildcard ? givenNodes(backend, page) : undefined
  if (!nodes) return
  const total = givenField(backend, page, connectionOf(page.type)!.total?.name)
  if (promisesMore(backend, page) || (total as number) > nodes.length) return
  backend.tables.write(
    holder,
    ref.list,
    nodes.filter((node) => !isError(node)),
  )
}

export function promisesMore(backend: Backend, page: StoredObject): boolean {
  const pageInfo = objectIn(givenField(backend, page, 'pageInfo'))
  return givenField(backend, pageInfo, 'hasNextPage') === true
}

function givenField(
  backend: Backend,
  object: StoredObject | undefined,
  name: string | undefined,
): Value | undefined {
  const field = name ? object?.type.field(name) : undefined
  return field && backend.readGiven(object!, defaultRef(field))
}
