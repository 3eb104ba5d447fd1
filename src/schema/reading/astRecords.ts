import {
  DEFAULT_DEPRECATION_REASON,
  Kind,
  print,
  type DirectiveDefinitionNode,
  type EnumValueDefinitionNode,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  type NamedTypeNode,
  type StringValueNode,
  type TypeNode,
} from 'graphql'
import type {
  DirectiveRecord,
  FieldRecord,
  InputRecord,
  MemberRecord,
  TypeKind,
  TypeRecord,
  TypeReference,
} from './catalog'
import { directiveArguments, type Federation, type WithDirectives } from './directives'

/** What any definition or extension of a type may have. */
export interface TypeNodeParts extends WithDirectives {
  description?: StringValueNode | undefined
  fields?: readonly (FieldDefinitionNode | InputValueDefinitionNode)[] | undefined
  values?: readonly EnumValueDefinitionNode[] | undefined
  interfaces?: readonly NamedTypeNode[] | undefined
  types?: readonly NamedTypeNode[] | undefined
}

/** Merges a type's definitions and extensions. */
export function typeRecord(
  kind: TypeKind,
  name: string,
  nodes: TypeNodeParts[],
  federation: Federation,
): TypeRecord {
  const directives = { directives: nodes.flatMap((node) => node.directives ?? []) }
  const fields = nodes.flatMap((node) => node.fields ?? [])
  return {
    kind,
    name,
    description: nodes.find((node) => node.description)?.description?.value,
    specifiedByURL: directiveArguments(directives, 'specifiedBy')?.url as string | undefined,
    isOneOf: directiveArguments(directives, 'oneOf') !== undefined,
    isInaccessible: federation.isInaccessible(directives),
    keys: federation.keysIn(directives),
    mock: directiveArguments(directives, 'mock'),
    inputFields: fields.filter((node) => node.kind !== Kind.FIELD_DEFINITION).map(inputRecord),
    enumValues: nodes
      .flatMap((node) => node.values ?? [])
      .map((node) => ({ ...memberRecord(node), isInaccessible: federation.isInaccessible(node) })),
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
