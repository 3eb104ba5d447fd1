import type { FieldInfo, SchemaModel, TypeInfo } from '../schema/model'
import { fact } from '../support/memo'
import { own } from '../support/values'
import { scalarKindOf } from './scalars'
import { isNameOf, isShortNameOf, listsNamed, typesNamed } from './typeNames'
import { flatten, isIdName, snakeCase, stemOf } from './words'

const NUMERIC_TWIN =
  /^(?:(?:internal|(?:full_)?database|db|numeric|row|legacy(?:_resource)?)_id|pk)$/

export function canBeEntity(type: TypeInfo): boolean {
  return type.isEntity || (type.isAbstract && type.members().some((member) => member.isEntity))
}

/**
 * For a type that has no key field, the path to the leaf that identifies its objects all the same:
 * `sys { id }`, `documentId`, `uuid`, or `bookId` on a Book.
 */
export const identifierOf = fact((type: TypeInfo): readonly FieldInfo[] | undefined => {
  if (type.kind !== 'object' || type.isEntity || type.rootKind()) return undefined
  if (own(type.model.keyFields, type.name) === false) return undefined
  const sys = type.field('sys')
  if (sys?.type.isEntity && !sys.isList) return [sys, sys.type.keyFields[0]!]
  const flatName = `${type.name.toLowerCase()}id`
  const name = type
    .fieldNames()
    .find((it) => /^(?:documentId|uuid|nodeId)$/.test(it) || flatten(it) === flatName)
  const field = name ? type.field(name) : undefined
  return field?.type.kind === 'scalar' && !field.isList ? [field] : undefined
})

/**
 * Whether a type's objects exist in their own right, and so can be looked up, created and deleted:
 * they have keys, a `@key` or an identifier, or like the rows of a join table, a root list named after them.
 */
export const hasIdentity = fact((type: TypeInfo): boolean => {
  if (type.keyFields.length > 0 || identifierOf(type)) return true
  if (type.details.keys?.length) return true
  const query =
    type.kind === 'object' && own(type.model.keyFields, type.name) !== false
      ? type.model.root('query')
      : undefined
  const holdsIt = ({ type: held }: FieldInfo): boolean =>
    held === type || held.name.startsWith(type.name)
  return (
    !!query &&
    listsNamed(query, type.name).some(
      (field) => holdsIt(field) && (field.isList || field.type !== type),
    )
  )
})

/** The path to the one leaf that holds an object's id. */
export function idPathOf(type: TypeInfo): readonly FieldInfo[] | undefined {
  const keyed =
    type.isAbstract && type.keyFields.length === 0 ? type.members().find((it) => it.isEntity) : type
  const key = keyed?.keyFields.find(({ name }, _, all) => all.length === 1 || /^_?id$/.test(name))
  return key ? [key] : identifierOf(type)
}

/** The type with an identity, or the interface of such types, that a name stands for. */
export function entityNamed(model: SchemaModel, name: string): TypeInfo | undefined {
  const types = typesNamed(model, name)
  return types.find((type) => type.keyFields.length > 0) ?? types.find(hasIdentity)
}

/** As `entityNamed`, but also by the query's own word for it: `org` for what `orgs` lists. */
export function entityCalled(model: SchemaModel, name: string): TypeInfo | undefined {
  const query = model.root('query')
  const listed = (): TypeInfo | undefined =>
    query && listsNamed(query, name).find(({ isList, type }) => isList && type.isEntity)?.type
  return entityNamed(model, name) ?? listed()
}

/** `user` for `userId`, `user_id` and `userIDs`. */
export function idBaseOf(name: string): string | undefined {
  return /ids?$/i.test(name) ? /^(.+)_ids?$/.exec(snakeCase(name))?.[1] : undefined
}

/** Whether a name is `<type>Id`. `reviewId` is a BookReview's, unless there is a Review too. */
export function isTypedIdOf(type: TypeInfo, name: string): boolean {
  const base = idBaseOf(name)
  if (!base || isNameOf(type, base)) return !!base
  const hasOtherUse = (other: string): boolean => other === name || stemOf(other) === stemOf(base)
  return (
    isShortNameOf(type, base) &&
    !type.fieldNames().some(hasOtherUse) &&
    !entityNamed(type.model, base)
  )
}

/** Whether a field, such as `databaseId`, holds the number inside its object's id. */
export const isNumericTwin = fact((field: FieldInfo): boolean => {
  const { name, type, parent } = field
  if (!NUMERIC_TWIN.test(snakeCase(name)) || field.isList || type.kind !== 'scalar') return false
  const isNumber =
    /^(?:int|bigInt)$/.test(scalarKindOf(type)) || /database|legacyResource/i.test(name)
  return isNumber && parent.keyFields.length === 1 && parent.keyFields[0] !== field
})

/** Contentful's entries have an `_id`, but are looked up by the `sys { id }` that repeats it. */
export const idBoxOf = fact((type: TypeInfo): FieldInfo | undefined => {
  const sys = type.keyFields[0]?.name === '_id' ? type.field('sys') : undefined
  return sys?.type.isEntity && !sys.isList ? sys : undefined
})

/** Whether a leaf holds an id, its object's or another's. */
export function isIdField(field: FieldInfo): boolean {
  return isIdName(field.name) || field.type.name === 'ID'
}

/** Whether an operation's variable, such as `$userId`, is named for the id of a type. */
export function namesVariableFor(type: TypeInfo, name: string): boolean {
  const base = idBaseOf(name)
  return !!base && isNameOf(type, base)
}
