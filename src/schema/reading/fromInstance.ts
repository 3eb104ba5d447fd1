import {
  print,
  type ConstValueNode,
  type GraphQLArgument,
  type GraphQLEnumType,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLScalarType,
  type GraphQLSchema,
  type GraphQLType,
  type GraphQLUnionType,
} from 'graphql'
import { once } from '../../support/memo'
import { isRecord, tagOf, toWire, type Dictionary } from '../../support/values'
import type {
  Catalog,
  CatalogEntry,
  FieldRecord,
  InputRecord,
  TypeKind,
  TypeRecord,
  TypeReference,
} from './catalog'
import { directiveArguments, Federation } from './directives'
import { withoutMock } from './subgraph'

// Under Vitest the schema comes from another copy of graphql, on which this copy's helpers throw.
// So types are told apart by their tags, and only their own methods are called.
const KIND_BY_TAG: Record<string, TypeKind> = {
  GraphQLScalarType: 'SCALAR',
  GraphQLObjectType: 'OBJECT',
  GraphQLInterfaceType: 'INTERFACE',
  GraphQLUnionType: 'UNION',
  GraphQLEnumType: 'ENUM',
  GraphQLInputObjectType: 'INPUT_OBJECT',
}

export function catalogFromInstance(schema: GraphQLSchema, origin: string): Catalog {
  const federation = new Federation([schema.astNode, ...schema.extensionASTNodes])
  const types = new Map(
    Object.values(schema.getTypeMap()).map((type) => [
      type.name,
      entryFromInstance(type, origin, federation),
    ]),
  )
  return {
    origin,
    description: schema.description,
    roots: {
      query: schema.getQueryType()?.name,
      mutation: schema.getMutationType()?.name,
      subscription: schema.getSubscriptionType()?.name,
    },
    types,
    subgraphSdl: () => ownSubgraphSdl(schema),
    directives: () =>
      schema.getDirectives().map(({ name, description, isRepeatable, locations, args }) => {
        return { name, description, isRepeatable, locations, args: args.map(inputRecord) }
      }),
  }
}

export function entryFromInstance(
  type: GraphQLNamedType,
  origin: string,
  federation = new Federation([]),
): CatalogEntry {
  const kind = KIND_BY_TAG[tagOf(type)]!
  return {
    kind,
    origin,
    interfaces: () => ('getInterfaces' in type ? type.getInterfaces() : []).map((it) => it.name),
    fields: once(() =>
      'getInterfaces' in type ? Object.values(type.getFields()).map(fieldRecord) : [],
    ),
    read: once(() => ({
      kind,
      name: type.name,
      description: type.description,
      mock: mockOn(type),
      ...parts(type, federation),
    })),
  }
}

function mockOn({ astNode, extensionASTNodes }: GraphQLNamedType): Dictionary | undefined {
  return [astNode, ...extensionASTNodes]
    .map((node) => directiveArguments(node, 'mock'))
    .find(Boolean)
}

/** Only the subgraph itself knows what it tells a gateway. Its resolver for that takes no arguments. */
function ownSubgraphSdl(schema: GraphQLSchema): string | undefined {
  try {
    const { resolve } = schema.getQueryType()!.getFields()._service!
    const { sdl } = (resolve as () => Dictionary)()
    return typeof sdl === 'string' ? withoutMock(sdl) : undefined
  } catch {
    return undefined
  }
}

function parts(type: GraphQLNamedType, federation: Federation): Partial<TypeRecord> {
  switch (KIND_BY_TAG[tagOf(type)]) {
    case 'SCALAR':
      return { specifiedByURL: (type as GraphQLScalarType).specifiedByURL }
    case 'ENUM':
      return {
        enumValues: (type as GraphQLEnumType)
          .getValues()
          .map((value) => ({ ...value, isInaccessible: federation.isInaccessible(value.astNode) })),
      }
    case 'UNION':
      return { possibleTypes: (type as GraphQLUnionType).getTypes() }
    case 'INPUT_OBJECT': {
      const input = type as GraphQLInputObjectType
      const inputFields = Object.values(input.getFields()).map(inputRecord)
      return { isOneOf: input.isOneOf, inputFields }
    }
    default: {
      const object = type as GraphQLObjectType
      const nodes = [object.astNode, ...object.extensionASTNodes]
      return {
        interfaces: object.getInterfaces(),
        isInaccessible: nodes.some((node) => federation.isInaccessible(node)),
        keys: nodes.flatMap((node) => federation.keysIn(node)),
      }
    }
  }
}

function fieldRecord(field: GraphQLField<unknown, unknown>): FieldRecord {
  const { name, description, deprecationReason } = field
  return {
    name,
    description,
    deprecationReason,
    type: typeReference(field.type),
    args: field.args.map(inputRecord),
    mock: directiveArguments(field.astNode, 'mock'),
  }
}

function inputRecord(input: GraphQLArgument | GraphQLInputField): InputRecord {
  const { name, description, deprecationReason, type } = input
  // graphql 17 keeps a default here, as a literal or as an external value.
  const given = (input as { default?: { literal?: ConstValueNode; value?: unknown } }).default
  const value = given ? given.value : input.defaultValue
  const literal = given?.literal ?? input.astNode?.defaultValue
  return {
    name,
    description,
    deprecationReason,
    type: typeReference(type),
    defaultValue: literal ? print(literal) : value === undefined ? null : printValue(value, type),
  }
}

function typeReference(type: GraphQLType): TypeReference {
  if (!('ofType' in type)) return { name: type.name }
  const kind = tagOf(type) === 'GraphQLList' ? 'LIST' : 'NON_NULL'
  return { kind, ofType: typeReference(type.ofType) }
}

function printValue(value: unknown, type: GraphQLType | undefined): string {
  if (type && 'ofType' in type) {
    if (tagOf(type) !== 'GraphQLList' || !Array.isArray(value))
      return printValue(value, type.ofType)
    return `[${value.map((item) => printValue(item, type.ofType)).join()}]`
  }
  if (type && 'getValues' in type && value !== null) {
    return type.getValues().find((member) => member.value === value)?.name ?? String(value)
  }
  const fields = type && 'getFields' in type ? type.getFields() : undefined
  const wire = fields ? value : toWire(value)
  if (Array.isArray(wire)) return `[${wire.map((item) => printValue(item, undefined)).join()}]`
  if (!isRecord(wire)) return typeof wire === 'string' ? JSON.stringify(wire) : String(wire)
  const entries = Object.entries<unknown>(wire satisfies Dictionary)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => `${key}:${printValue(item, fields?.[key]?.type)}`)
  return `{${entries.join()}}`
}
