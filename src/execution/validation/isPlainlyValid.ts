import {
  GraphQLIncludeDirective,
  Kind,
  OperationTypeNode,
  print,
  type DocumentNode,
  type FieldNode,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql'
import type { FieldInfo, SchemaModel, TypeInfo } from '../../schema/model'
import { MAX_DEPTH } from '../../support/limits'
import { fragmentsOf, operationsOf } from '../documents'
import { ArgumentCheck } from './ArgumentCheck'

/** A fragment is walked wherever it is spread, which graphql-js is better at if they multiply. */
const MAX_SELECTIONS = 20_000

/**
 * Whether a document is an ordinary one that breaks none of the specification's rules. False only
 * means that graphql-js must judge it, whose rules take several times as long as this one walk.
 */
export function isPlainlyValid(model: SchemaModel, document: DocumentNode): boolean {
  const [operation] = operationsOf(document)
  const fragments = fragmentsOf(document)
  const root = operation && model.root(operation.operation)
  if (root?.kind !== 'object' || document.definitions.length !== fragments.size + 1) return false
  if (!isPlainHead(operation!)) return false
  const values = new ArgumentCheck(model, operation!.variableDefinitions ?? [])
  const spread = new Set<string>()
  let selectionCount = 0

  /** Checks a selection set and its fragments, and groups their fields by response key. */
  const collect = (type: TypeInfo, set: SelectionSetNode, into: Groups, level: number): boolean =>
    // A cycle of fragments ends here too.
    level < MAX_DEPTH &&
    set.selections.every((node) => {
      if (++selectionCount > MAX_SELECTIONS || !hasPlainDirectives(node, values)) return false
      if (node.kind === Kind.FIELD) return addField(type, node, into, values)
      const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value)
      if (!fragment) return false
      if (fragment.kind === Kind.FRAGMENT_DEFINITION) {
        if (fragment.directives?.length || fragment.variableDefinitions?.length) return false
        // A fragment's arguments, which graphql 17 can parse.
        if ('arguments' in node && node.arguments) return false
        spread.add(fragment.name.value)
      }
      const inner = fragment.typeCondition ? model.type(fragment.typeCondition.name.value) : type
      return (
        !!inner && overlap(type, inner) && collect(inner, fragment.selectionSet, into, level + 1)
      )
    })

  const areValid = (sets: readonly TypedSet[], level: number): boolean => {
    const groups: Groups = new Map()
    if (!sets.every(({ type, set }) => collect(type, set, groups, level))) return false
    for (const { below } of groups.values())
      if (below.length > 0 && !areValid(below, level + 1)) return false
    return true
  }

  return (
    areValid([{ type: root, set: operation!.selectionSet }], 0) &&
    spread.size === fragments.size &&
    values.areAllVariablesUsed()
  )
}

interface TypedSet {
  type: TypeInfo
  set: SelectionSetNode
}

/** By response key: the first field that has it, and what is selected on all of them. */
type Groups = Map<string, { node: FieldNode; field: FieldInfo | undefined; below: TypedSet[] }>

function isPlainHead({ operation, directives, selectionSet }: OperationDefinitionNode): boolean {
  if (directives?.length) return false
  if (operation !== OperationTypeNode.SUBSCRIPTION) return true
  const [only, other] = selectionSet.selections
  const isOneField = only?.kind === Kind.FIELD && !other && !only.directives?.length
  return isOneField && only.name.value !== '__typename'
}

function hasPlainDirectives({ directives }: SelectionNode, values: ArgumentCheck): boolean {
  if (!directives?.length) return true
  const { name, arguments: args } = directives[0]!
  const isCondition = name.value === 'include' || name.value === 'skip'
  return directives.length === 1 && isCondition && values.fit(GraphQLIncludeDirective.args, args)
}

function addField(type: TypeInfo, node: FieldNode, groups: Groups, values: ArgumentCheck): boolean {
  const field = type.field(node.name.value)
  if (!field && node.name.value !== '__typename') return false
  const isLeaf = field?.type.isLeaf ?? true
  if (isLeaf === !!node.selectionSet || field?.type.kind === 'input') return false
  if (!values.fit(field?.args ?? [], node.arguments)) return false

  const key = (node.alias ?? node.name).value
  let group = groups.get(key)
  if (!group) groups.set(key, (group = { node, field, below: [] }))
  else if (!isSameCall(group.node, node)) return false
  else if (group.field !== field && group.field?.typeText !== field?.typeText) return false
  if (node.selectionSet) group.below.push({ type: field!.type, set: node.selectionSet })
  return true
}

function isSameCall(a: FieldNode, b: FieldNode): boolean {
  const argumentsOf = (node: FieldNode): string => node.arguments?.map(print).join() ?? ''
  return a === b || (a.name.value === b.name.value && argumentsOf(a) === argumentsOf(b))
}

function overlap(a: TypeInfo, b: TypeInfo): boolean {
  if (a === b) return true
  return a.kind === 'object' ? b.includes(a) : b.members().some((it) => a.includes(it))
}
