import type { Dictionary } from '../../support/values'

// Every schema source is read into the shape of an introspection result, one type at a time.

export type TypeKind = 'SCALAR' | 'OBJECT' | 'INTERFACE' | 'UNION' | 'ENUM' | 'INPUT_OBJECT'
export type OperationKind = 'query' | 'mutation' | 'subscription'

export interface TypeReference {
  kind?: string
  name?: string | null
  ofType?: TypeReference | null
}

export interface MemberRecord {
  name: string
  description?: string | null | undefined
  isDeprecated?: boolean
  deprecationReason?: string | null | undefined
  /** Federation's `@inaccessible`: no client is ever sent it. */
  isInaccessible?: boolean
}

export interface InputRecord extends MemberRecord {
  type: TypeReference
  /** A GraphQL literal. */
  defaultValue?: string | null | undefined
}

export interface FieldRecord extends MemberRecord {
  type: TypeReference
  args?: readonly InputRecord[] | null
  /** The arguments of the field's `@mock` directive. */
  mock?: Dictionary | undefined
}

/** A field of which only the name and the type have been read. */
export interface UnreadField extends Pick<FieldRecord, 'name' | 'type'> {
  hasArguments: boolean
  read(): FieldRecord
}

export type FieldEntry = FieldRecord | UnreadField

export function readField(field: FieldEntry): FieldRecord {
  return 'read' in field ? field.read() : field
}

export interface TypeRecord {
  kind: TypeKind
  name: string
  description?: string | null | undefined
  specifiedByURL?: string | null | undefined
  isOneOf?: boolean | null | undefined
  isInaccessible?: boolean
  /** The field sets of federation's `@key`s, by which a gateway asks for its objects. */
  keys?: readonly string[]
  /** The arguments of the type's `@mock` directive. */
  mock?: Dictionary | undefined
  inputFields?: readonly InputRecord[] | null | undefined
  enumValues?: readonly MemberRecord[] | null | undefined
  interfaces?: readonly { name: string }[] | null | undefined
  possibleTypes?: readonly { name: string }[] | null | undefined
}

export interface DirectiveRecord {
  name: string
  description?: string | null | undefined
  isRepeatable?: boolean
  locations: readonly string[]
  args?: readonly InputRecord[] | null
}

/** A type, whose parts are read when they are asked for. */
export interface CatalogEntry {
  kind: TypeKind
  /** The file or source that defines it, for messages. */
  origin: string
  interfaces(): readonly string[]
  fields(): readonly FieldEntry[]
  /** The rest of its definition. */
  read(): TypeRecord
}

export interface Catalog {
  origin: string
  description?: string | null | undefined
  roots: Partial<Record<OperationKind, string | undefined>>
  types: Map<string, CatalogEntry>
  directives(): readonly DirectiveRecord[]
  /** For a subgraph, its SDL as it was written. */
  subgraphSdl?: () => string | undefined
}
