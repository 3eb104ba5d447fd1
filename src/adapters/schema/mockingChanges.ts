import {
  defaultFieldResolver,
  type GraphQLAbstractType,
  type GraphQLEnumValueConfig,
  type GraphQLIsTypeOfFn,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLScalarType,
  type GraphQLType,
  type GraphQLTypeResolver,
} from 'graphql'
import type { Core } from '../../automocker/Core'
import { memberFor } from '../../backend/generation/members'
import { isEntitiesField } from '../../conventions/federation'
import { isFunction, isRecord, own, type Dictionary } from '../../support/values'
import type { Changes, FieldConfig } from './copySchema'
import { Parent } from './Parent'
import { after, mockingResolvers, Serialized, type Resolver } from './resolve'
import type { Resolvers } from './resolverMap'

type Reference = Dictionary | null
type TypeResolver = GraphQLTypeResolver<unknown, unknown>

/** What makes a copy of a schema answer from a map of resolvers, its own if they are kept, and the store. */
export class MockingChanges implements Changes {
  private readonly mocking
  private readonly isTypeOf = new Map<string, GraphQLIsTypeOfFn<unknown, unknown> | undefined>()
  /** The types of the objects that references were resolved to. */
  private readonly referenced = new WeakMap<object, string>()

  constructor(
    private readonly core: Core,
    private readonly resolvers: Resolvers,
    private readonly keepsOwn: boolean,
  ) {
    this.mocking = mockingResolvers(core)
  }

  type(original: GraphQLNamedType, config: Dictionary): Dictionary {
    const entry = this.entryFor(original.name)
    switch (this.core.settings.model.type(original.name)!.kind) {
      case 'scalar':
        return scalarConfig(config, entry as GraphQLScalarType | undefined)
      case 'enum':
        return {
          ...config,
          values: enumValues(config.values as Record<string, GraphQLEnumValueConfig>, entry),
        }
      case 'object':
        this.isTypeOf.set(original.name, (entry?.__isTypeOf ?? config.isTypeOf) as never)
        return { ...config, isTypeOf: undefined }
      case 'input':
        return config
      default:
        return {
          ...config,
          resolveType: this.typeResolver((entry?.__resolveType ?? config.resolveType) as never),
        }
    }
  }

  field(owner: GraphQLNamedType, name: string, config: FieldConfig): FieldConfig {
    const field = this.core.settings.model.type(owner.name)!.field(name)!
    const given = own(this.entryFor(owner.name), name)
    const { resolve, subscribe }: Partial<FieldConfig> = {
      ...(this.keepsOwn && config),
      ...(isFunction(given) ? { resolve: given } : (given as object)),
    }
    const isEvent = field.parent.rootKind() === 'subscription'
    return {
      ...config,
      resolve: this.mocking(
        isEntitiesField(field) && !given ? this.referenceResolver(resolve) : resolve,
      ),
      subscribe: subscribe ?? (isEvent ? givenEventsOrOne : undefined),
    }
  }

  defaultValue(type: GraphQLType, value: unknown): unknown {
    if ('ofType' in type) {
      const isList = Array.isArray(value) && String(type).endsWith(']')
      const convert = (item: unknown): unknown => this.defaultValue(type.ofType, item)
      return isList ? value.map(convert) : convert(value)
    }
    if ('getValues' in type) return own(this.entryFor(type.name), String(value)) ?? value
    const scalar =
      'parseValue' in type && (this.entryFor(type.name) as GraphQLScalarType | undefined)
    if (scalar && value !== null) return scalar.parseValue(value)
    if (!('getFields' in type) || !isRecord(value)) return value
    const fields = (type as GraphQLObjectType).getFields()
    return Object.fromEntries(
      Object.entries(value).map(([name, part]) => [
        name,
        fields[name] ? this.defaultValue(fields[name].type, part) : part,
      ]),
    )
  }

  private entryFor(name: string): Dictionary | undefined {
    return own(this.resolvers, name) as Dictionary | undefined
  }

  private typeResolver(real: TypeResolver | undefined): TypeResolver {
    return (source, context, info, abstract: GraphQLAbstractType) => {
      const type = this.core.settings.model.type(abstract.name)!
      // Apollo's subgraph library calls an interface's resolver itself, with what it has resolved.
      if (!(source instanceof Parent)) {
        const { id, __typename } = source as Dictionary
        const { database } = this.core.session
        const mocked = () =>
          database.within(() => memberFor(database, type, id)) ?? type.members()[0]
        return after(real?.(source, context, info, abstract) ?? __typename, (name) =>
          name && name !== type.name ? name : mocked()?.name,
        ) as string
      }
      const parent = source
      const value = parent.real
      const claimed = (members: readonly { name: string }[]): unknown =>
        members[0] &&
        after(this.isTypeOf.get(members[0].name)?.(value, context, info), (isIt) =>
          isIt ? members[0]!.name : claimed(members.slice(1)),
        )
      if (value === undefined) return parent.memberOf(type).name
      const referenced = abstract.name === '_Entity' && this.referenced.get(value as object)
      return after(referenced || real?.(value, context, info, abstract), (name) =>
        after(
          name ?? (value as Dictionary).__typename ?? claimed(type.members()),
          (found) => found ?? parent.memberOf(type).name,
        ),
      ) as string
    }
  }

  /** `_entities`, by each type's `__resolveReference` in the map, or else by the schema's own resolver. */
  private referenceResolver(others: Resolver | undefined): Resolver {
    const resolverFor = (reference: Reference): unknown =>
      this.entryFor(String(reference?.__typename))?.__resolveReference
    return (source, args: { representations: Reference[] }, context, info) => {
      const rest = args.representations.filter((it) => !resolverFor(it))
      return after(others?.(source, { representations: rest }, context, info), (answers) => {
        const left = [...((answers ?? []) as unknown[])]
        return args.representations.map((reference) => {
          const resolve = resolverFor(reference)
          if (!isFunction(resolve)) return left.shift()
          return after(resolve(reference, context, info), (found) => {
            const type = this.core.settings.model.type(String(reference!.__typename))!
            if (isRecord(found) && !type.isAbstract) this.referenced.set(found, type.name)
            return found
          })
        })
      })
    }
  }
}

const givenEventsOrOne: Resolver = (...field) =>
  after(defaultFieldResolver(...field), (events) => events ?? oneEvent())

async function* oneEvent(): AsyncGenerator<object> {
  yield {}
}

function scalarConfig(config: Dictionary, given: GraphQLScalarType | undefined): Dictionary {
  const merged: Dictionary = { ...config, ...given?.toConfig(), name: config.name }
  // graphql 17 has the second name for it.
  for (const key of ['serialize', 'coerceOutputValue']) {
    const serialize = merged[key]
    if (isFunction(serialize))
      merged[key] = (value: unknown) =>
        value instanceof Serialized ? value.value : serialize(value)
  }
  return merged
}

function enumValues(
  values: Record<string, GraphQLEnumValueConfig>,
  internal: Dictionary | undefined,
): object {
  return Object.fromEntries(
    Object.entries(values).map(([name, config]) => [
      name,
      { ...config, value: own(internal, name) ?? (config.value as unknown) },
    ]),
  )
}
