import type {
  GraphQLAbstractType,
  GraphQLEnumValueConfig,
  GraphQLIsTypeOfFn,
  GraphQLNamedType,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLType,
  GraphQLTypeResolver,
} from 'graphql'
import type { Core } from '../../automocker/Core'
import { isEntitiesField } from '../../conventions/federation'
import { isFunction, isRecord, own, type Dictionary } from '../../support/values'
import type { Changes, FieldConfig } from './copySchema'
import type { Parent } from './Parent'
import { after, mockingResolvers, Serialized, type Resolver } from './resolve'
import type { Resolvers } from './resolverMap'

type TypeResolver = GraphQLTypeResolver<unknown, unknown>

/** What makes a copy of a schema answer from a map of resolvers, its own if they are kept, and the store. */
export class MockingChanges implements Changes {
  private readonly mocking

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
      ...(isEntitiesField(field) && { resolve: this.referenceResolver() }),
      ...(this.keepsOwn && config.resolve && { resolve: config.resolve }),
      ...(this.keepsOwn && { subscribe: config.subscribe }),
      ...(isFunction(given) ? { resolve: given } : (given as object)),
    }
    const isEvent = field.parent.rootKind() === 'subscription'
    return {
      ...config,
      resolve: this.mocking(resolve),
      subscribe: subscribe ?? (isEvent ? oneEvent : undefined),
    }
  }

  defaultValue(type: GraphQLType, value: unknown): unknown {
    if ('ofType' in type) {
      const isList = Array.isArray(value) && String(type).endsWith(']')
      const convert = (item: unknown): unknown => this.defaultValue(type.ofType, item)
      return isList ? value.map(convert) : convert(value)
    }
    if ('getValues' in type) return own(this.entryFor(type.name), String(value)) ?? value
    if (!('getFields' in type) || !isRecord(value)) return value
    const fields = (type as GraphQLObjectType).getFields()
    return Object.fromEntries(
      Object.entries(value).map(([name, part]) => [
        name,
        fields[name] ? this.defaultValue(fields[name].type, part) : part,
      ]),
    )
  }

  private readonly isTypeOf = new Map<string, GraphQLIsTypeOfFn<unknown, unknown> | undefined>()

  private entryFor(name: string): Dictionary | undefined {
    return own(this.resolvers, name) as Dictionary | undefined
  }

  private typeResolver(real: TypeResolver | undefined): TypeResolver {
    return (source, context, info, abstract: GraphQLAbstractType) => {
      const parent = source as Parent
      const type = this.core.settings.model.type(abstract.name)!
      const value = parent.real
      const claimed = (members: readonly { name: string }[]): unknown =>
        members[0] &&
        after(this.isTypeOf.get(members[0].name)?.(value, context, info), (isIt) =>
          isIt ? members[0]!.name : claimed(members.slice(1)),
        )
      if (value === undefined) return parent.memberOf(type).name
      return after(real?.(value, context, info, abstract), (name) =>
        after(
          name ?? (value as Dictionary).__typename ?? claimed(type.members()),
          (found) => found ?? parent.memberOf(type).name,
        ),
      ) as string
    }
  }

  /** `_entities`, for the types in the map that have a `__resolveReference`. */
  private referenceResolver(): Resolver {
    return (_, { representations }: { representations: (Dictionary | null)[] }, context, info) =>
      representations.map((reference) => {
        const __typename = String(reference?.__typename)
        const resolve = this.entryFor(__typename)?.__resolveReference
        return after(
          isFunction(resolve) ? resolve(reference, context, info) : undefined,
          (found) =>
            isRecord(found) ? Object.assign(Object.create(found) as object, { __typename }) : found,
        )
      })
  }
}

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
