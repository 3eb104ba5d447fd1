import {
  getNamedType,
  GraphQLList,
  GraphQLNonNull,
  type GraphQLAbstractType,
  type GraphQLEnumType,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLType,
} from 'graphql'
import { mistake } from '../support/errors'
import { hashText } from '../support/hash'
import { getOrCreate, memo, once } from '../support/memo'
import { suggest } from '../support/suggest'
import { own, snapshot, stableText, tagOf } from '../support/values'
import { LazySchema } from './LazySchema'
import type { Catalog, OperationKind } from './reading/catalog'
import { readSchema, type SchemaSource } from './reading/readSchema'

export type KeyFields = Readonly<Record<string, string | readonly string[] | false>>

/** The list and non-null wrappers of a type, from the outside in. */
export interface Wrapping {
  nonNull: boolean
  item: Wrapping | undefined
}

const KIND_BY_TAG = {
  GraphQLScalarType: 'scalar',
  GraphQLEnumType: 'enum',
  GraphQLObjectType: 'object',
  GraphQLInterfaceType: 'interface',
  GraphQLUnionType: 'union',
  GraphQLInputObjectType: 'input',
} as const

const schemasOf = memo((catalog: Catalog) => ({
  schema: new LazySchema(catalog),
  models: new Map<string, SchemaModel>(),
}))

export function loadModel(source: SchemaSource, keyFields: KeyFields = {}): SchemaModel {
  return modelFor(schemasOf(readSchema(source)), keyFields)
}

function modelFor(family: ReturnType<typeof schemasOf>, keyFields: KeyFields): SchemaModel {
  return getOrCreate(family.models, stableText(keyFields), () => {
    const model = new SchemaModel(family.schema, snapshot(keyFields), (other) =>
      modelFor(family, other),
    )
    for (const name of Object.keys(keyFields)) void model.require(name, 'keyFields').keyFields
    return model
  })
}

/** A schema with the facts that answering needs, worked out once per type and field. */
export class SchemaModel {
  private readonly types = new Map<string, TypeInfo>()

  constructor(
    readonly schema: LazySchema,
    readonly keyFields: KeyFields,
    readonly withKeyFields: (keyFields: KeyFields) => SchemaModel,
  ) {}

  type(name: string): TypeInfo | undefined {
    let info = this.types.get(name)
    const type = info ? undefined : this.schema.getType(name)
    if (type) this.types.set(name, (info = new TypeInfo(this, type)))
    return info
  }

  /** The output type that `user` names, or a mistake. */
  require(name: string, user: string): TypeInfo {
    const type = this.type(name)
    if (type?.kind === 'input') {
      throw mistake(`${user} names the input type "${name}". Only output types are generated.`)
    }
    if (type) return type
    const advice = suggest(String(name), this.schema.typeNames())
    throw mistake(`${user} names the type "${name}", which the schema does not have.${advice}`)
  }

  root(kind: OperationKind): TypeInfo | undefined {
    const type = this.schema.getRootType(kind as never)
    return type ? this.type(type.name) : undefined
  }
}

export class TypeInfo {
  readonly name: string
  readonly hash: number
  readonly kind: (typeof KIND_BY_TAG)[keyof typeof KIND_BY_TAG]
  readonly isLeaf: boolean
  readonly isAbstract: boolean
  readonly facts: unknown[] = []
  private readonly knownFields = new Map<string, FieldInfo>()
  private knownKeyFields: readonly FieldInfo[] | undefined

  constructor(
    readonly model: SchemaModel,
    readonly definition: GraphQLNamedType,
  ) {
    this.name = definition.name
    this.hash = hashText(this.name)
    this.kind = KIND_BY_TAG[tagOf(definition) as keyof typeof KIND_BY_TAG]
    this.isLeaf = this.kind === 'scalar' || this.kind === 'enum'
    this.isAbstract = this.kind === 'interface' || this.kind === 'union'
  }

  field(name: string): FieldInfo | undefined {
    let info = this.knownFields.get(name)
    const definition = info ? undefined : own(this.fieldDefinitions(), name)
    if (definition) this.knownFields.set(name, (info = new FieldInfo(this, definition)))
    return info
  }

  readonly fieldNames = once((): readonly string[] => Object.keys(this.fieldDefinitions()))

  readonly fields = once(() => this.fieldNames().map((name) => this.field(name)!))

  /** The object types it can be. Sorted, so that a reordered schema gives the same answers. */
  readonly members = once((): readonly TypeInfo[] => {
    if (!this.isAbstract) return [this]
    const types = this.model.schema.getPossibleTypes(this.definition as GraphQLAbstractType)
    return types
      .map(({ name }) => name)
      .sort()
      .map((name) => this.model.type(name)!)
  })

  readonly interfaces = once((): readonly TypeInfo[] => {
    if (this.kind !== 'object') return []
    const types = (this.definition as GraphQLObjectType).getInterfaces()
    return types.map(({ name }) => this.model.type(name)!)
  })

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
    const parent = this.definition as GraphQLAbstractType
    return this.isAbstract && this.model.schema.isSubType(parent, type.definition)
  }

  private fieldDefinitions(): Record<string, GraphQLField<unknown, unknown>> {
    const hasFields = this.kind === 'object' || this.kind === 'interface'
    return hasFields ? (this.definition as GraphQLObjectType).getFields() : {}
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
    readonly definition: GraphQLField<unknown, unknown>,
  ) {
    this.name = definition.name
    this.hash = hashText(this.name)
    this.type = parent.model.type(getNamedType(definition.type).name)!
    this.wrapping = wrappingOf(definition.type)
    this.isList = this.wrapping.item !== undefined
    this.hasArguments = definition.args.length > 0
  }

  toString(): string {
    return `${this.parent.name}.${this.name}`
  }
}

function wrappingOf(type: GraphQLType): Wrapping {
  const nonNull = type instanceof GraphQLNonNull
  const inner: GraphQLType = nonNull ? type.ofType : type
  return { nonNull, item: inner instanceof GraphQLList ? wrappingOf(inner.ofType) : undefined }
}
