import { nodeFieldOf, pageAt, type Page } from '../../conventions/pages'
import { isMutationType } from '../../conventions/roots'
import type { FieldInfo, TypeInfo, Wrapping } from '../../schema/model'
import type { Dictionary } from '../../support/values'
import type { Shape } from '../Backend'

/** The field that a key in defaults stands for. */
export function fieldFor(type: TypeInfo, key: string, shape?: Shape): FieldInfo | undefined {
  return shape?.select(type, key)[0]?.field ?? type.field(key)
}

/** The keys of a partial that say something about a field. */
export function givenKeys(partial: Dictionary): string[] {
  return Object.keys(partial).filter((key) => key !== '__typename' && partial[key] !== undefined)
}

export function joinPath(path: string, key: string | number): string {
  return path ? `${path}.${key}` : String(key)
}

export function mergeShapes(candidates: readonly (Shape | undefined)[]): Shape | undefined {
  const shapes = candidates.filter((shape) => shape !== undefined)
  if (shapes.length < 2) return shapes[0]
  return {
    select: (type, key) => shapes.flatMap((shape) => shape.select(type, key)),
    isTypename: (type, key) => shapes.some((shape) => shape.isTypename(type, key)),
    keys: (type) => shapes.flatMap((shape) => shape.keys(type)),
    typeConditions: () => shapes.flatMap((shape) => shape.typeConditions()),
  }
}

/** What is selected on a page's nodes, under `nodes` and under `edges` alike. */
export function nodeShape(page: Page, shape: Shape | undefined): Shape | undefined {
  const under = (outer: Shape | undefined, field: FieldInfo | undefined): Shape | undefined =>
    field && mergeShapes(outer?.select(field.parent, field.name).map((it) => it.shape) ?? [])
  const { nodes, edges } = page
  return mergeShapes([
    under(shape, nodes),
    edges && under(under(shape, edges), nodeFieldOf(edges.type)),
  ])
}

/** The wrapping of a page's whole list. */
export function nodeListWrapping({ nodes, edges }: Page): Wrapping {
  const nonNull =
    nodes?.wrapping.item!.nonNull || (edges && nodeFieldOf(edges.type)!.wrapping.nonNull)
  return { nonNull: true, item: { nonNull: !!nonNull, item: undefined } }
}

/**
 * The unions and interfaces whose members are chosen when a field is read, with what is selected on
 * each. A mutation chooses its payload's too.
 */
export function abstractShapesAt(field: FieldInfo, shape: Shape): [TypeInfo, Shape][] {
  const page = pageAt(field)
  const type = page?.item ?? field.type
  const inner = page && type.isAbstract ? nodeShape(page, shape) : shape
  if (type.isAbstract) return inner ? [[type, inner]] : []
  if (!isMutationType(field.parent)) return []
  return shape
    .keys(type)
    .flatMap((key) => shape.select(type, key))
    .flatMap((it) => (it.shape ? abstractShapesAt(it.field, it.shape) : []))
}

/** A Proxy may answer for a key that it does not have. */
export function typenameIn(partial: Dictionary): unknown {
  return '__typename' in partial ? partial.__typename : undefined
}
