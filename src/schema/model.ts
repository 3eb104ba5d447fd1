import type {
  GraphQLArgument,
  GraphQLEnumType,
  GraphQLField,
  GraphQLNamedType,
  GraphQLObjectType,
} from 'graphql'
import { mistake } from '../support/errors'
import { hashText } from '../support/hash'
import { getOrCreate, memo, once } from '../support/memo'
import { suggest } from '../support/suggest'
import { own, snapshot, stableText } from '../support/values'
import { LazySchema } from './LazySchema'
import { LazyTypes } from './LazyTypes'
import {
  readField,
  type Catalog,
  type CatalogEntry,
  type FieldEntry,
  type FieldRecord,
  type OperationKind,
  type TypeRecord,
  type TypeReference,
} from './reading/catalog'
import { readSchema, type SchemaSource } from './reading/readSchema'
import { SchemaIndex } from './SchemaIndex'

export type KeyFields = Readonly<Record<string, string | readonly string[] | false>>

/** The list and non-null wrappers of a type, from the outside in. */
export interface Wrapping {
  nonNull: boolean
  item: Wrapping | undefined
}

const KINDS = {
  SCALAR: 'scalar',
  ENUM: 'enum',
  OBJECT: 'object',
  INTERFACE: 'interface',
  UNION: 'union',
  INPUT_OBJECT: 'input',
} as const

/** The models of one schema, which differ only in their key fields. */
interface Family {
  index: SchemaIndex
  definitions: LazyTypes
  schema(): LazySchema
  models: Map<string, SchemaModel>
}

const familyOf = memo((catalog: Catalog): Family => {
  const index = new SchemaIndex(catalog)
  const definitions = new LazyTypes(index)
  return {
    index,
    definitions,
    schema: once(() => new LazySchema(index, definitions)),
    models: new Map(),
  }
})

export function loadModel(source: SchemaSource, keyFields: KeyFields = {}): SchemaModel {
  return modelFor(familyOf(readSchema(source)), keyFields)
}

function modelFor(family: Family, keyFields: KeyFields): SchemaModel {
  return getOrCreate(family.models, stableText(keyFields), () => {
    const model = new SchemaModel(family, snapshot(keyFields))
    for (const name of Object.keys(keyFields)) void model.require(name, 'keyFields').keyFields
    return model
  })
}

/** A schema with the facts that answering needs, worked out once per type and field. */
export class SchemaModel {
  private readonly types = new Map<string, TypeInfo>()

  constructor(
    private readonly family: Family,
    readonly keyFields: KeyFields,
  ) {}

  get index(): SchemaIndex {
    return this.family.index
  }

  /** The types as graphql-js has them. Building one is slow, so only arguments and enums use these. */
  get definitions(): LazyTypes {
    return this.family.definitions
  }

  /** For what graphql-js itself must judge or answer. */
  get schema(): LazySchema {
    return this.family.schema()
  }

  withKeyFields(keyFields: KeyFields): SchemaModel {
    return modelFor(this.family, keyFields)
  }

  type(name: string): TypeInfo | undefined {
    let info = this.types.get(name)
    const entry = info ? undefined : this.index.entry(name)
    if (entry) this.types.set(name, (info = new TypeInfo(this, name, entry)))
    return info
  }

  /** A type that the schema itself refers to, in the definition of `owner`. */
  referredType(name: string, owner: string): TypeInfo {
    const type = this.type(name)
    if (type) return type
    throw this.index.missing(name, owner)
  }

  /** The output type that `user` names, or a mistake. */
  require(name: string, user: string): TypeInfo {
    const type = this.type(name)
    if (type?.kind === 'input') {
      throw mistake(`${user} names the input type "${name}". Only output types are generated.`)
    }
    if (type) return type
    const advice = suggest(String(name), this.index.typeNames())
    throw mistake(`${user} names the type "${name}", which the schema does not have.${advice}`)
  }

  root(kind: OperationKind): TypeInfo | undefined {
    const name = this.index.catalog.roots[kind]
    return name ? this.referredType(name, `The ${kind} root`) : undefined
  }
}

export class TypeInfo {
  readonly hash: number
  readonly kind: (typeof KINDS)[keyof typeof KINDS]
  readonly isLeaf: boolean
  readonly isAbstract: boolean
  readonly facts: unknown[] = []
  private readonly knownFields = new Map<string, FieldInfo>()
  private knownKeyFields: readonly FieldInfo[] | undefined

  constructor(
    readonly model: SchemaModel,
    readonly name: string,
    private readonly entry: CatalogEntry,
  ) {
    this.hash = hashText(name)
    this.kind = KINDS[entry.kind] ?? 'scalar'
    this.isLeaf = this.kind === 'scalar' || this.kind === 'enum'
    this.isAbstract = this.kind === 'interface' || this.kind === 'union'
  }

  get details(): TypeRecord {
    return this.entry.read()
  }

  get definition(): GraphQLNamedType {
    return this.model.definitions.get(this.name)!
  }

  field(name: string): FieldInfo | undefined {
    let info = this.knownFields.get(name)
    const entry = info ? undefined : this.fieldEntries().get(name)
    if (entry) this.knownFields.set(name, (info = new FieldInfo(this, entry)))
    return info
  }

  readonly fieldNames = once((): readonly string[] => [...this.fieldEntries().keys()])

  readonly fields = once(() => this.fieldNames().map((name) => this.field(name)!))

  /** The object types it can be. Sorted, so that a reordered schema gives the same answers. */
  readonly members = once((): readonly TypeInfo[] =>
    this.isAbstract ? this.referred(this.model.index.memberNames(this.name).sort()) : [this],
  )

  readonly interfaces = once((): readonly TypeInfo[] =>
    this.kind === 'object' ? this.referred([...new Set(this.entry.interfaces())]) : [],
  )

  readonly enumValues = once(() => (this.definition as GraphQLEnumType).getValues())

  readonly rootKind = once(() =>
    (['query', 'mutation', 'subscription'] as const).find((kind) => this.model.root(kind) === this),
  )

  /** The fields that identify an entity. Empty for an object that has no identity. */
  get keyFields(): readonly FieldInfo[] {
    return (this.knownKeyFields ??= this.findKeyFields())
  }

  get isEntity(): boolean {
    return this.kind === 'object' && this.keyFields.length > 0
  }

  includes(type: TypeInfo): boolean {
    if (type === this) return true
    if (this.kind === 'union') return this.members().includes(type)
    return this.isAbstract && type.entry.interfaces().includes(this.name)
  }

  private readonly fieldEntries = once(() => {
    const entries = new Map<string, FieldEntry>()
    if (this.kind === 'object' || this.kind === 'interface')
      for (const field of this.entry.fields()) entries.set(field.name, field)
    return entries
  })

  private referred(names: readonly string[]): TypeInfo[] {
    return names.map((name) => this.model.referredType(name, this.name))
  }

  private findKeyFields(): FieldInfo[] {
    const configured = [this, ...this.interfaces()]
      .map(({ name }) => own(this.model.keyFields, name))
      .find((names) => names !== undefined)
    if (configured === false || this.rootKind()) return []
    const canIdentify = (name: string): boolean => {
      const field = this.field(name)
      return !!field && field.type.isLeaf && !field.isList
    }
    const names = configured ? [configured].flat() : ['id', '_id'].filter(canIdentify).slice(0, 1)
    const invalid = names.find((name) => !canIdentify(name))
    if (invalid === undefined) return names.map((name) => this.field(name)!)
    throw mistake(
      `keyFields names "${invalid}", which is no scalar field of ${this.name}.` +
        suggest(String(invalid), this.fieldNames().filter(canIdentify)),
    )
  }
}

export class FieldInfo {
  readonly name: string
  readonly hash: number
  /** The type inside any wrappers. */
  readonly type: TypeInfo
  readonly wrapping: Wrapping
  readonly isList: boolean
  readonly hasArguments: boolean
  readonly facts: unknown[] = []

  constructor(
    readonly parent: TypeInfo,
    private readonly entry: FieldEntry,
  ) {
    this.name = entry.name
    this.hash = hashText(this.name)
    this.type = parent.model.referredType(nameIn(entry.type), parent.name)
    this.wrapping = wrappingOf(entry.type)
    this.isList = this.wrapping.item !== undefined
    this.hasArguments = 'read' in entry ? entry.hasArguments : !!entry.args?.length
  }

  get details(): FieldRecord {
    return readField(this.entry)
  }

  get definition(): GraphQLField<unknown, unknown> {
    return (this.parent.definition as GraphQLObjectType).getFields()[this.name]!
  }

  get args(): readonly GraphQLArgument[] {
    return this.hasArguments ? this.definition.args : []
  }

  /** Its type as SDL has it, such as `[User!]`. */
  get typeText(): string {
    const print = ({ item, nonNull }: Wrapping): string =>
      (item ? `[${print(item)}]` : this.type.name) + (nonNull ? '!' : '')
    return print(this.wrapping)
  }

  toString(): string {
    return `${this.parent.name}.${this.name}`
  }
}

function nameIn(type: TypeReference | null | undefined): string {
  return type?.ofType ? nameIn(type.ofType) : (type?.name ?? '')
}

function wrappingOf(type: TypeReference): Wrapping {
  const nonNull = type.kind === 'NON_NULL'
  const inner = nonNull ? type.ofType! : type
  return { nonNull, item: inner.kind === 'LIST' ? wrappingOf(inner.ofType!) : undefined }
}
