import type { PagePart } from '../../conventions/pageParts'
import { nodeFieldOf, pathToPart } from '../../conventions/pages'
import { isCount } from '../../support/values'
import type { Backend } from '../Backend'
import { hasResolver, hasUserValues } from '../factories/factories'
import { childAt } from '../generation/identity'
import { objectIn, objectsIn, type StoredObject, type Value } from '../store/objects'
import { placeOf } from '../store/places'
import { defaultRef, type FieldRef } from '../store/refs'
import { layoutOf } from '../store/roles'

/** The object that stands for one page of a connection, set up to show `items` if they are known. */
export function pageFor(
  backend: Backend,
  holder: StoredObject,
  ref: FieldRef,
  items?: Value[],
  page = childAt(backend, placeOf(holder, ref), ref.field.type),
): StoredObject {
  page.role = { kind: 'page', holder, ref, items }
  return page
}

/** The items of a page whose `nodes` or `edges` were given. */
export function givenNodes(backend: Backend, page: StoredObject): Value[] | undefined {
  const { nodes, edges } = layoutOf(page)
  const listed = nodes && backend.readGiven(page, defaultRef(nodes))
  if (Array.isArray(listed)) return listed
  const wrapped = edges && backend.readGiven(page, defaultRef(edges))
  if (!Array.isArray(wrapped)) return undefined
  const items = objectsIn(wrapped).map((edge) => nodeOfGiven(backend, edge))
  backend.tables.dateLike(items, wrapped)
  return items
}

export function nodeOfGiven(backend: Backend, edge: StoredObject): Value {
  const ref = defaultRef(nodeFieldOf(edge.type)!)
  return backend.readGiven(edge, ref) ?? backend.read(edge, ref)
}

/** What defaults or a factory say of a part of a page, such as its total. */
export function givenPart(backend: Backend, page: StoredObject, part: PagePart): Value | undefined {
  return backend.request.unlessUnderWay(page, part, () => readPart(backend, page, part))
}

function readPart(backend: Backend, page: StoredObject, part: PagePart): Value | undefined {
  const layout = layoutOf(page)
  let value: Value | undefined = page
  for (const field of pathToPart(layout, part, page.type) ?? [undefined]) {
    const owner = objectIn(value)
    // A function may count the page's items, which cannot then depend on it.
    if (
      !owner ||
      !field ||
      (!layout.isConnection && hasResolver(backend, owner, field) && field.type.isLeaf)
    )
      return undefined
    const mayHaveFactory: boolean = part === 'total' && !field.type.isLeaf && hasUserValues(backend)
    value = mayHaveFactory
      ? backend.read(owner, defaultRef(field))
      : backend.readGiven(owner, defaultRef(field))
  }
  return value
}

export function givenTotal(backend: Backend, page: StoredObject): number | undefined {
  if (!page.record && !page.factories && !hasUserValues(backend)) return undefined
  const total = givenPart(backend, page, 'total')
  return isCount(total) ? total : undefined
}

/** Whether a page with this many given items says that the list has others. */
export function promisesMore(backend: Backend, page: StoredObject, length: number): boolean {
  const pages = givenPart(backend, page, 'pageCount') ?? givenPart(backend, page, 'lastPage')
  return (
    hasGivenNext(backend, page) ||
    (givenTotal(backend, page) ?? 0) > length ||
    (isCount(pages) && pages > 1)
  )
}

export function hasGivenNext(backend: Backend, page: StoredObject): boolean {
  return (
    givenPart(backend, page, 'hasNext') === true || Boolean(givenPart(backend, page, 'nextCursor'))
  )
}
