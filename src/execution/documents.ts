import {
  Kind,
  parse,
  visit,
  type ASTNode,
  type DirectiveNode,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type OperationDefinitionNode,
  type ValueNode,
} from 'graphql'
import { mistake } from '../support/errors'
import { tooDeep } from '../support/limits'
import { memo } from '../support/memo'
import { isRecord, show } from '../support/values'
import { invalidRequest } from './invalidRequest'

/** Directives that Apollo handles itself and removes before sending. */
export const CLIENT_DIRECTIVES = new Set([
  'client',
  'connection',
  'nonreactive',
  'unmask',
  'export',
])

export const TYPENAME: FieldNode = {
  kind: Kind.FIELD,
  name: { kind: Kind.NAME, value: '__typename' },
}

const MAX_PARSED = 500
const parsed = new Map<string, DocumentNode>()

export function isDocument(value: unknown): value is DocumentNode {
  return isRecord(value) && value.kind === Kind.DOCUMENT && Array.isArray(value.definitions)
}

/** The same text gives the same document, so that it is validated and planned once. */
export function toDocument(source: unknown): DocumentNode {
  if (isDocument(source)) return source
  // The code generator's string documents are String objects.
  if (typeof source !== 'string' && !(source instanceof String)) {
    throw mistake(`Expected a GraphQL document or its text, but got ${show(source)}.`)
  }
  const text = String(source)
  let document = parsed.get(text)
  if (document) return document
  try {
    document = parse(text)
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep('The document', 'Select less deeply.')
    throw invalidRequest('The document cannot be parsed', [error as Error])
  }
  if (parsed.size >= MAX_PARSED) parsed.delete(parsed.keys().next().value!)
  parsed.set(text, document)
  return document
}

export const operationsOf = memo((document: DocumentNode): readonly OperationDefinitionNode[] =>
  document.definitions.filter((node) => node.kind === Kind.OPERATION_DEFINITION),
)

export const fragmentsOf = memo((document: DocumentNode): Map<string, FragmentDefinitionNode> => {
  const fragments = document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
  return new Map(fragments.map((node) => [node.name.value, node]))
})

export function variablesIn(node: ASTNode): Set<string> {
  const names = new Set<string>()
  visit(node, {
    VariableDefinition: () => false,
    Variable: ({ name }) => void names.add(name.value),
  })
  return names
}

/** As `variablesIn`, for a field's arguments, without the cost of setting up a visit for each. */
export function variablesInArguments({ arguments: args = [] }: FieldNode): string[] {
  const namesIn = (value: ValueNode): string[] => {
    if (value.kind === Kind.VARIABLE) return [value.name.value]
    if (value.kind === Kind.LIST) return value.values.flatMap(namesIn)
    return value.kind === Kind.OBJECT ? value.fields.flatMap((it) => namesIn(it.value)) : []
  }
  return args.flatMap(({ value }) => namesIn(value))
}

export function spreadsIn(node: ASTNode): Set<string> {
  const names = new Set<string>()
  visit(node, { FragmentSpread: ({ name }) => void names.add(name.value) })
  return names
}

/** The document as Apollo would send it: no client directives, nor what only they used. */
export function forServer(document: DocumentNode): DocumentNode {
  const dropIfLocal = (node: { directives?: readonly DirectiveNode[] }) =>
    node.directives?.some(({ name }) => name.value === 'client') ? null : undefined
  const stripped = visit(document, {
    Field: dropIfLocal,
    InlineFragment: dropIfLocal,
    FragmentSpread: dropIfLocal,
    Directive: ({ name }) => (CLIENT_DIRECTIVES.has(name.value) ? null : undefined),
    SelectionSet: {
      leave: (node) =>
        node.selections.length > 0 ? undefined : { ...node, selections: [TYPENAME] },
    },
  })

  const onlyBefore = (before: Set<string>, after: Set<string>) => (name: string) =>
    before.has(name) && !after.has(name)
  const isOrphan = onlyBefore(reachableFragments(document), reachableFragments(stripped))
  const pruned = visit(stripped, {
    FragmentDefinition: ({ name }) => (isOrphan(name.value) ? null : false),
  })
  const isUnused = onlyBefore(variablesIn(document), variablesIn(pruned))
  return visit(pruned, {
    VariableDefinition: ({ variable }) => (isUnused(variable.name.value) ? null : false),
  })
}

export function reachableFragments(document: DocumentNode): Set<string> {
  const reached = new Set(operationsOf(document).flatMap((operation) => [...spreadsIn(operation)]))
  for (const name of reached) {
    const fragment = fragmentsOf(document).get(name)
    if (fragment) for (const inner of spreadsIn(fragment)) reached.add(inner)
  }
  return reached
}
