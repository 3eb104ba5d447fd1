import {
  GraphQLInterfaceType,
  GraphQLObjectType,
  GraphQLSchema,
  GraphQLUnionType,
  printSchema,
  specifiedDirectives,
  type GraphQLAbstractType,
  type GraphQLDirective,
  type GraphQLNamedType,
} from 'graphql'
import { once } from '../support/memo'
import type { LazyTypes } from './LazyTypes'
import type { Catalog, OperationKind } from './reading/catalog'
import type { SchemaIndex } from './SchemaIndex'

/** A GraphQLSchema that builds each type when it is first asked for. */
export class LazySchema extends GraphQLSchema {
  private readonly catalog: Catalog

  constructor(
    readonly index: SchemaIndex,
    private readonly types: LazyTypes,
  ) {
    super({ assumeValid: true, description: index.catalog.description })
    this.catalog = index.catalog
  }

  /** What a subgraph tells its gateway. A printed schema lacks the directives that it needs. */
  readonly subgraphSdl = once((): string => this.catalog.subgraphSdl?.() ?? printSchema(this))

  override getType(name: string): GraphQLNamedType | undefined {
    return this.types.get(name)
  }

  override getQueryType(): GraphQLObjectType | undefined {
    return this.root('query')
  }

  override getMutationType(): GraphQLObjectType | undefined {
    return this.root('mutation')
  }

  override getSubscriptionType(): GraphQLObjectType | undefined {
    return this.root('subscription')
  }

  /** Builds everything. Only introspection needs it. */
  override getTypeMap(): Record<string, GraphQLNamedType> {
    return this.wholeTypeMap()
  }

  override getImplementations(parent: GraphQLInterfaceType) {
    const types = (this.index.implementers().get(parent.name) ?? []).map((name) =>
      this.getType(name),
    )
    return {
      objects: types.filter((type) => type instanceof GraphQLObjectType),
      interfaces: types.filter((type) => type instanceof GraphQLInterfaceType),
    }
  }

  override isSubType(parent: GraphQLAbstractType, type: GraphQLNamedType): boolean {
    if (parent instanceof GraphQLUnionType) return parent.getTypes().some((it) => it === type)
    return this.catalog.types.get(type.name)?.interfaces().includes(parent.name) ?? false
  }

  override getDirectives(): readonly GraphQLDirective[] {
    return this.allDirectives()
  }

  private readonly wholeTypeMap = once(() => {
    const declared = new GraphQLSchema({
      assumeValid: true,
      types: this.index.typeNames().map((name) => this.getType(name)!),
      directives: this.getDirectives(),
    })
    return declared.getTypeMap()
  })

  private readonly allDirectives = once(() => {
    const isStandard = (name: string): boolean => specifiedDirectives.some((it) => it.name === name)
    const declared = this.catalog.directives().filter(({ name }) => !isStandard(name))
    return [...declared.map((record) => this.types.buildDirective(record)), ...specifiedDirectives]
  })

  private root(kind: OperationKind): GraphQLObjectType | undefined {
    const name = this.catalog.roots[kind]
    return name
      ? (this.types.resolve({ name }, `The ${kind} root`) as GraphQLObjectType)
      : undefined
  }
}
