import {
  DEFAULT_DEPRECATION_REASON,
  Kind,
  print,
  valueFromASTUntyped,
  type DirectiveDefinitionNode,
  type DirectiveNode,
  type EnumValueDefinitionNode,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  type NamedTypeNode,
  type StringValueNode,
  type TypeNode,
} from 'graphql'
import type { Dictionary } from '../../support/values'
import type {
  DirectiveRecord,
  FieldRecord,
  InputRecord,
  MemberRecord,
  TypeKind,
  TypeRecord,
  TypeReference,
} from './catalog'

interface WithDirectives {
  directives?: readonly DirectiveNode[] | undefined
}

/** What any definition or extension of a type may have. */
export interface TypeNodeParts extends WithDirectives {
  description?: StringValueNode | undefined
  fields?: readonly (FieldDefinitionNode | InputValueDefinitionNode)[] | undefined
  values?: readonly EnumValueDefinitionNode[] | undefined
  interfaces?: readonly NamedTypeNode[] | undefined
  types?: readonly NamedTypeNode[] | undefined
}

/** Merges a type's definitions and extensions. */
export function typeRecord(kind: TypeKind, name: string, nodes: TypeNodeParts[]): TypeRecord {
  const directives = { directives: nodes.flatMap((node) => node.directives ?? []) }
  const fields = nodes.flatMap((node) => node.fields ?? [])
  return {
    kind,
    name,
    description: nodes.find((node) => node.description)?.description?.value,
    specifiedByURL: directiveArguments(directives, 'specifiedBy')?.url as string | undefined,
    isOneOf: directiveArguments(directives, 'oneOf') !== undefined,
    isInaccessible: isInaccessible(directives),
    keys: keysIn(directives),
    inputFields: fields.filter((node) => node.kind !== Kind.FIELD_DEFINITION).map(inputRecord),
    enumValues: nodes
      .flatMap((node) => node.values ?? [])
      .map((node) => ({ ...memberRecord(node), isInaccessible: isInaccessible(node) })),
    interfaces: nodes.flatMap((node) => node.interfaces ?? []).map(nameRecord),
    possibleTypes: nodes.flatMap((node) => node.types ?? []).map(nameRecord),
  }
}

export function directiveRecord(node: DirectiveDefinitionNode): DirectiveRecord {
  return {
    name: node.name.value,
    description: node.description?.value,
    isRepeatable: node.repeatable,
    locations: node.locations.map((location) => location.value),
    args: node.arguments?.map(inputRecord) ?? [],
  }
}

export function directiveArguments(
  node: WithDirectives | null | undefined,
  name: string,
): Dictionary | undefined {
  const directive = node?.directives?.find((candidate) => candidate.name.value === name)
  if (!directive) return undefined
  return Object.fromEntries(
    (directive.arguments ?? []).map((arg) => [arg.name.value, valueFromASTUntyped(arg.value)]),
  )
}

export function isInaccessible(node: WithDirectives | null | undefined): boolean {
  return !!node?.directives?.some(({ name }) => /^(?:federation__)?inaccessible$/.test(name.value))
}

/** Amplify has a `@key` too, whose `fields` are a list. */
export function keysIn({ directives = [] }: WithDirectives): string[] {
  return directives.flatMap((directive) => {
    if (!/^(?:federation__)?key$/.test(directive.name.value)) return []
    const { fields, resolvable } = directiveArguments(
      { directives: [directive] },
      directive.name.value,
    )!
    return typeof fields === 'string' && resolvable !== false ? [fields] : []
  })
}

export function fieldRecords({ fields = [] }: TypeNodeParts): FieldRecord[] {
  return fields.filter((node) => node.kind === Kind.FIELD_DEFINITION).map(fieldRecord)
}

function fieldRecord(node: FieldDefinitionNode): FieldRecord {
  return {
    ...memberRecord(node),
    type: typeReference(node.type),
    args: node.arguments?.map(inputRecord) ?? [],
    mock: directiveArguments(node, 'mock'),
  }
}

function inputRecord(node: InputValueDefinitionNode): InputRecord {
  return {
    ...memberRecord(node),
    type: typeReference(node.type),
    defaultValue: node.defaultValue && print(node.defaultValue),
  }
}

function memberRecord(
  node: FieldDefinitionNode | InputValueDefinitionNode | EnumValueDefinitionNode,
): MemberRecord {
  const deprecated = directiveArguments(node, 'deprecated')
  return {
    name: node.name.value,
    description: node.description?.value,
    deprecationReason: deprecated && ((deprecated.reason as string) ?? DEFAULT_DEPRECATION_REASON),
  }
}

function nameRecord(node: NamedTypeNode): { name: string } {
  return { name: node.name.value }
}

function typeReference(node: TypeNode): TypeReference {
  if (node.kind === Kind.NAMED_TYPE) return nameRecord(node)
  return {
    kind: node.kind === Kind.LIST_TYPE ? 'LIST' : 'NON_NULL',
    ofType: typeReference(node.type),
  }
}
