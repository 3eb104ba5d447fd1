import type { FieldInfo, SchemaModel, TypeInfo } from '../schema/model'
import { fact, memo } from '../support/memo'
import { needsArguments } from './entries'
import { isShortNameOf } from './typeNames'
import { snakeCase } from './words'

/** The mutation root, or a type that groups mutations below it, as in `mutation { users { ... } }`. */
export const isMutationType = fact((type: TypeInfo): boolean => {
  if (type.rootKind()) return type.rootKind() === 'mutation'
  if (type.kind !== 'object' || type.isEntity || !/(?:Mutations?|Ops|Namespace)$/.test(type.name))
    return false
  const holders = type.model.root('mutation')?.fields() ?? []
  const isHeld = holders.some(
    (field) => field.type === type && !field.isList && !field.hasArguments,
  )
  return isHeld && type.fields().some((field) => field.hasArguments)
})

const SIGNED_IN =
  /^(?:get_)?(?:me|viewer|self|whoami|(?:my|current|active|authenticated|logged_in)_\w+)$/

export function isSignedInName(name: string): boolean {
  return SIGNED_IN.test(snakeCase(name))
}

const QUERY_GROUP = /Quer(?:y|ies)$/

/** A root field that gives the same object to every screen: `viewer`, `currentUser`, `settings`. */
export interface Singleton {
  field: FieldInfo
  isSignedInUser: boolean
}

export const singletonsOf = memo((model: SchemaModel): Singleton[] => {
  const fields = (model.root('query')?.fields() ?? []).filter(
    (field) => field.type.kind === 'object' && !field.isList && !field.type.rootKind(),
  )
  const isDeprecated = ({ field: { details } }: Singleton): number =>
    Number(!!(details.deprecationReason ?? details.isDeprecated))
  return fields
    .map((field) => ({ field, isSignedInUser: isSignedInName(field.name) }))
    .filter(({ field, isSignedInUser }) =>
      isSignedInUser
        ? !needsArguments(field)
        : !field.hasArguments &&
          (isShortNameOf(field.type, field.name) || QUERY_GROUP.test(field.type.name)),
    )
    .sort((a, b) => isDeprecated(a) - isDeprecated(b))
})

/** For a subscription that is a live query, the query field of the same name and type. */
export const liveQueryOf = fact((field: FieldInfo): FieldInfo | undefined => {
  if (field.parent.rootKind() !== 'subscription' || field.type.isLeaf) return undefined
  const query = field.parent.model.root('query')?.field(field.name)
  return query?.typeText === field.typeText ? query : undefined
})
