import {
  GraphQLSchema,
  type GraphQLFieldConfig,
  type GraphQLNamedType,
  type GraphQLType,
} from 'graphql'
import { LazySchema } from '../../schema/LazySchema'
import { once } from '../../support/memo'
import type { Dictionary } from '../../support/values'

export type FieldConfig = GraphQLFieldConfig<unknown, unknown>

export interface Changes {
  type(original: GraphQLNamedType, config: Dictionary): Dictionary
  /** For the fields of object types. */
  field(owner: GraphQLNamedType, name: string, config: FieldConfig): FieldConfig
  defaultValue(type: GraphQLType, value: unknown): unknown
}

type Typed = { type: GraphQLType; args?: Record<string, Typed>; defaultValue?: unknown }

const BUILT_IN = /^(?:__|(?:String|Int|Float|Boolean|ID)$)/

// Under Vitest a schema may come from another copy of graphql, and its copy must belong to that one too.
function another<Made extends object>(original: Made, config: unknown): Made {
  return new (original.constructor as new (config: unknown) => Made)(config)
}

/** A new schema with the same types, but for some changes. */
export function copySchema(schema: GraphQLSchema, changes: Changes): GraphQLSchema {
  const copies = new Map<string, GraphQLNamedType>()
  const relink = <Type extends GraphQLType>(type: Type): Type =>
    'ofType' in type
      ? another(type, relink(type.ofType))
      : ((copies.get(type.name) as Type) ?? type)
  const relinkAll = (
    members: Record<string, Typed>,
    change = (_name: string, member: Typed) => member,
  ): Record<string, Typed> =>
    Object.fromEntries(
      Object.entries(members).map(([name, { type, args, defaultValue, ...rest }]) => [
        name,
        change(name, {
          ...rest,
          type: relink(type),
          ...(args && { args: relinkAll(args) }),
          ...(defaultValue !== undefined && {
            defaultValue: changes.defaultValue(type, defaultValue),
          }),
        }),
      ]),
    )

  for (const type of Object.values(schema.getTypeMap())) {
    if (BUILT_IN.test(type.name)) continue
    const config = type.toConfig() as unknown as Dictionary
    const { fields, interfaces, types } = config as {
      fields?: Record<string, Typed>
      interfaces?: GraphQLType[]
      types?: GraphQLType[]
    }
    const changeField = (name: string, field: Typed): Typed =>
      'isTypeOf' in type ? changes.field(type, name, field as FieldConfig) : field
    const relinked = {
      ...config,
      ...(fields && { fields: once(() => relinkAll(fields, changeField)) }),
      ...(interfaces && { interfaces: () => interfaces.map(relink) }),
      ...(types && { types: () => types.map(relink) }),
    }
    copies.set(type.name, another(type, changes.type(type, relinked)))
  }

  const { query, mutation, subscription, directives, ...rest } = schema.toConfig()
  const config = {
    ...rest,
    query: query && relink(query),
    mutation: mutation && relink(mutation),
    subscription: subscription && relink(subscription),
    types: [...copies.values()],
    directives: directives.map((directive) => {
      const { args, ...others } = directive.toConfig()
      return another(directive, { ...others, args: relinkAll(args) })
    }),
  }
  return schema instanceof LazySchema ? new GraphQLSchema(config) : another(schema, config)
}
