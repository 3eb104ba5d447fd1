import {
  DEFAULT_DEPRECATION_REASON,
  GraphQLDirective,
  GraphQLEnumType,
  GraphQLInputObjectType,
  GraphQLInterfaceType,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLUnionType,
  parseValue,
  valueFromAST,
  type DirectiveLocation,
  type GraphQLInputType,
  type GraphQLNamedType,
  type GraphQLOutputType,
  type GraphQLType,
} from 'graphql'
import { once } from '../support/memo'
import {
  readField,
  type CatalogEntry,
  type DirectiveRecord,
  type FieldEntry,
  type FieldRecord,
  type InputRecord,
  type MemberRecord,
  type TypeRecord,
  type TypeReference,
} from './reading/catalog'
import { STANDARD_TYPES, type SchemaIndex } from './SchemaIndex'

/** A schema's types as graphql-js has them, each built when it is first asked for. */
export class LazyTypes {
  private readonly built = new Map<string, GraphQLNamedType>(STANDARD_TYPES)

  constructor(private readonly index: SchemaIndex) {}

  get(name: string): GraphQLNamedType | undefined {
    let type = this.built.get(name)
    const entry = type ? undefined : this.index.entry(name)
    if (entry) this.built.set(name, (type = this.buildType(name, entry)))
    return type
  }

  private buildType(name: string, entry: CatalogEntry): GraphQLNamedType {
    const read = (): TypeRecord => entry.read()
    const named = <T>(references: readonly TypeReference[] | null | undefined): T[] => [
      ...new Set(references?.map((reference) => this.resolve(reference, name) as T)),
    ]
    const withFields = {
      name,
      interfaces: () => named<GraphQLInterfaceType>(read().interfaces),
      fields: {},
    }
    const fieldsOf = once(() => this.lazyFields(name, entry.fields()))
    const getFields = () => fieldsOf
    const description = () => read().description
    switch (entry.kind) {
      case 'OBJECT':
        return withGetters(new GraphQLObjectType(withFields), { description, getFields })
      case 'INTERFACE':
        return withGetters(new GraphQLInterfaceType(withFields), { description, getFields })
      case 'UNION': {
        const types = () => named<GraphQLObjectType>(read().possibleTypes)
        return withGetters(new GraphQLUnionType({ name, types }), { description })
      }
      case 'ENUM': {
        // No thunk, which graphql takes here only from 16.9 on.
        const values = byName(read().enumValues, (value) => ({
          ...memberConfig(value),
          extensions: { isInaccessible: value.isInaccessible },
        }))
        return withGetters(new GraphQLEnumType({ name, values }), { description })
      }
      case 'INPUT_OBJECT': {
        const fields = () => byName(read().inputFields, (input) => this.inputConfig(input, name))
        const isOneOf = () => read().isOneOf ?? false
        return withGetters(new GraphQLInputObjectType({ name, fields }), { description, isOneOf })
      }
      default: {
        const specifiedByURL = () => read().specifiedByURL
        return withGetters(new GraphQLScalarType({ name }), { description, specifiedByURL })
      }
    }
  }

  /** A field map whose entries are built when read, each by a throwaway type that holds it alone. */
  private lazyFields(owner: string, records: readonly FieldEntry[]): object {
    const getters = byName(records, (record) =>
      once(() => {
        const config = (field: typeof record) => this.fieldConfig(readField(field), owner)
        return new GraphQLObjectType({ name: owner, fields: byName([record], config) }).getFields()[
          record.name
        ]
      }),
    )
    return withGetters(Object.create(null) as object, getters)
  }

  private fieldConfig(field: FieldRecord, owner: string) {
    return {
      ...memberConfig(field),
      type: this.resolve(field.type, owner) as GraphQLOutputType,
      args: byName(field.args, (arg) => this.inputConfig(arg, owner)),
    }
  }

  private inputConfig(input: InputRecord, owner: string) {
    const type = this.resolve(input.type, owner) as GraphQLInputType
    const defaultValue = input.defaultValue ? readDefault(input.defaultValue, type) : undefined
    return {
      ...memberConfig(input),
      type,
      defaultValue,
      extensions: { literal: input.defaultValue },
    }
  }

  buildDirective(record: DirectiveRecord): GraphQLDirective {
    return new GraphQLDirective({
      name: record.name,
      description: record.description,
      isRepeatable: record.isRepeatable ?? false,
      locations: (record.locations ?? []) as DirectiveLocation[],
      args: byName(record.args, (arg) => this.inputConfig(arg, `@${record.name}`)),
    })
  }

  resolve(reference: TypeReference | null | undefined, owner: string): GraphQLType {
    if (reference?.kind === 'LIST') return new GraphQLList(this.resolve(reference.ofType, owner))
    if (reference?.kind === 'NON_NULL') {
      return new GraphQLNonNull(this.resolve(reference.ofType, owner) as GraphQLScalarType)
    }
    const name = reference?.name ?? ''
    const type = this.get(name)
    if (type) return type
    throw this.index.missing(name, owner)
  }
}

// Some servers print defaults that are no valid literals. Those count as absent.
function readDefault(literal: string, type: GraphQLInputType): unknown {
  try {
    return valueFromAST(parseValue(literal), type)
  } catch (error) {
    if (error instanceof Error && error.name === 'AutomockError') throw error
    return undefined
  }
}

function memberConfig({ description, isDeprecated, deprecationReason }: MemberRecord) {
  return {
    description,
    deprecationReason: deprecationReason ?? (isDeprecated ? DEFAULT_DEPRECATION_REASON : undefined),
  }
}

function byName<Member extends { name: string }, Config>(
  members: readonly Member[] | null | undefined,
  configure: (member: Member) => Config,
): Record<string, Config> {
  const configs = Object.create(null) as Record<string, Config>
  for (const member of members ?? []) configs[member.name] = configure(member)
  return configs
}

// graphql-js has no thunks for these properties, and reading them would parse the definition.
function withGetters<Type>(type: Type, getters: Record<string, () => unknown>): Type {
  for (const name in getters)
    Object.defineProperty(type, name, { get: getters[name]!, enumerable: true })
  return type
}
