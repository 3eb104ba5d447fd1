import { Kind, type DocumentNode, type SelectionSetNode } from 'graphql'
import { MAX_DEPTH, MAX_VALUES, tooDeep, tooManyValues } from '../support/limits'
import { fragmentsOf } from './documents'

export interface Size {
  fields: number
  /** Levels of fields, which is how deep the response nests. */
  depth: number
  /** Levels of fields and fragments, which is how deep validation recurses. */
  nesting: number
}

const MAX_NESTING = MAX_DEPTH * 5

/**
 * Refuses a document that is too deep or whose fragments multiply, in time linear in its length,
 * before anything recurses into it. Returns its largest definition's size, and its directives' names.
 */
export function survey(
  document: DocumentNode,
  label: string,
): { size: Size; directives: Set<string> } {
  const fragments = fragmentsOf(document)
  const directives = new Set<string>()
  const sizes = new Map<SelectionSetNode, Size>()
  const refuseDepth = (): Error => tooDeep(label, 'Select less deeply.')

  const measure = (set: SelectionSetNode | undefined, level: number): Size => {
    const size: Size = { fields: 0, depth: 0, nesting: 0 }
    if (!set) return size
    const known = sizes.get(set)
    if (known) return known
    if (level > MAX_NESTING) throw refuseDepth()
    // Entered before it is complete, so that a cycle ends here and is left to validation.
    sizes.set(set, size)
    for (const node of set.selections) {
      for (const { name } of node.directives ?? []) directives.add(name.value)
      const isField = node.kind === Kind.FIELD
      const below = node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node
      const inner = measure(below?.selectionSet, level + 1)
      size.fields += inner.fields + Number(isField)
      size.depth = Math.max(size.depth, inner.depth + Number(isField))
      size.nesting = Math.max(size.nesting, inner.nesting + 1)
    }
    if (size.depth > MAX_DEPTH || size.nesting > MAX_NESTING) throw refuseDepth()
    if (size.fields > MAX_VALUES) throw tooManyValues(`${label}, with its fragments expanded,`)
    return size
  }

  let size = measure(undefined, 0)
  for (const node of document.definitions) {
    const own = 'selectionSet' in node ? measure(node.selectionSet, 0) : size
    if (own.fields > size.fields) size = own
  }
  return { size, directives }
}
