import { Kind, print, visit, type DocumentNode, type SelectionSetNode } from 'graphql'
import { memo } from '../support/memo'
import { forServer, fragmentsOf, operationsOf } from './documents'

/** Each definition as text, without anything that Apollo adds or removes. */
const definitionTexts = memo((document: DocumentNode): Map<string, string> => {
  const bare = visit(forServer(document), {
    VariableDefinition: () => null,
    Field: ({ name, alias }) => (name.value === '__typename' && !alias ? null : undefined),
    Argument: ({ name, value }) =>
      name.value === 'label' && value.kind === Kind.STRING && /^ac_\d+$/.test(value.value)
        ? null
        : undefined,
  })
  return new Map(
    withoutEmptyFragments(bare).definitions.map((node) => [
      `${node.kind} ${('name' in node && node.name?.value) || ''}`,
      print(node),
    ]),
  )
})

/** Again and again, since a fragment is left empty when all that it spreads has gone. */
function withoutEmptyFragments(document: DocumentNode): DocumentNode {
  const dropIfEmpty = ({ name }: { name: { value: string } }) =>
    fragmentsOf(document).get(name.value)?.selectionSet.selections.length === 0 ? null : undefined
  const pruned = visit(document, {
    FragmentSpread: dropIfEmpty,
    FragmentDefinition: dropIfEmpty,
    InlineFragment: ({ selectionSet }) => (selectionSet.selections.length === 0 ? null : undefined),
  })
  return pruned === document ? document : withoutEmptyFragments(pruned)
}

/** Whether `sent` is `written` as Apollo sends it, which may add fragments from its registry. */
export function isSameDocument(written: DocumentNode, sent: DocumentNode): boolean {
  if (written === sent) return true
  const sentTexts = definitionTexts(sent)
  return [...definitionTexts(written)].every(
    ([name, text]) =>
      sentTexts.get(name) === text ||
      (name.startsWith(Kind.FRAGMENT_DEFINITION) && !sentTexts.has(name)),
  )
}

/** The fields that only one of two documents selects, as paths with their arguments. */
export function differencesOf(
  written: DocumentNode,
  sent: DocumentNode,
): { unsent: string[]; added: string[] } {
  const [ours, theirs] = [fieldPathsOf(written), fieldPathsOf(sent)]
  const onlyIn = (paths: Set<string>, others: Set<string>): string[] =>
    [...paths].filter((path) => !others.has(path))
  return { unsent: onlyIn(ours, theirs), added: onlyIn(theirs, ours) }
}

// Fragments can multiply, and some thousand paths tell two documents apart well enough.
const MAX_PATHS = 20_000

const fieldPathsOf = memo((source: DocumentNode): Set<string> => {
  const document = forServer(source)
  const paths = new Set<string>()
  const walk = (
    set: SelectionSetNode | undefined,
    above: string,
    spread: readonly string[],
  ): void => {
    for (const node of paths.size < MAX_PATHS ? (set?.selections ?? []) : []) {
      if (node.kind === Kind.INLINE_FRAGMENT) walk(node.selectionSet, above, spread)
      else if (node.kind === Kind.FRAGMENT_SPREAD) {
        const { value } = node.name
        if (!spread.includes(value))
          walk(fragmentsOf(document).get(value)?.selectionSet, above, [...spread, value])
      } else if (node.name.value !== '__typename') {
        const path =
          above + print({ ...node, directives: [], selectionSet: undefined }).replace(/\s+/g, ' ')
        paths.add(path)
        walk(node.selectionSet, `${path}.`, spread)
      }
    }
  }
  for (const { selectionSet } of operationsOf(document)) walk(selectionSet, '', [])
  return paths
})
