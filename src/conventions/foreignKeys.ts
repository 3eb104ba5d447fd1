import { FieldInfo, type TypeInfo } from '../schema/model'
import { fact } from '../support/memo'
import { canBeEntity, entityNamed, hasIdentity, idBaseOf } from './identity'
import { isNumeric } from './pageParts'
import { holdsMany, itemTypeOf } from './pages'
import { scalarKindOf } from './scalars'
import { bareListName, isNameOf } from './typeNames'
import { flatStemOf, isIdName, snakeCase } from './words'

/** The relation that a name such as `ownerId`, `owner_id` or `labelIds` points at. */
export function relationNamedBy(type: TypeInfo, name: string): FieldInfo | undefined {
  const base = idBaseOf(name)
  if (!base) return undefined
  const isPlural = name.endsWith('s')
  // PostGraphile calls it `userByOwnerId`.
  const suffix = `_by_${snakeCase(name)}`
  const isNamedSo = (other: string): boolean =>
    isPlural
      ? flatStemOf(bareListName(other)) === flatStemOf(base)
      : snakeCase(other) === base || snakeCase(other).endsWith(suffix)
  return type
    .fieldNames()
    .filter(isNamedSo)
    .map((other) => type.field(other)!)
    .find((field) => holdsMany(field) === isPlural && canBeEntity(itemTypeOf(field)))
}

/** For a leaf such as `ownerId`, the relation whose id it repeats. */
export const relationOfForeignKey = fact((field: FieldInfo): FieldInfo | undefined => {
  const relation = holdsId(field) ? relationNamedBy(field.parent, field.name) : undefined
  return relation && !holdsMany(relation) && relation.type.keyFields.length === 1
    ? relation
    : undefined
})

const keysOfHidden = new WeakMap<FieldInfo, FieldInfo>()

/**
 * For a `clubId` that has no `club` beside it, a relation that the schema does not show. It lets the
 * key be one end of a relation, with `Club.kites` as the other.
 */
export const hiddenRelationOf = fact((field: FieldInfo): FieldInfo | undefined => {
  const { parent } = field
  const base = mayBeForeignKey(field) && !field.name.endsWith('s') && idBaseOf(field.name)
  // On an object with no identity, as in `Dependency { taskId }`, it is often not the holder's id.
  if (!base || !hasIdentity(parent) || relationOfForeignKey(field) || isNameOf(parent, base))
    return undefined
  const type = base === 'parent' ? parent : entityNamed(parent.model, base)
  if (!type?.isEntity || type.keyFields.length > 1) return undefined
  const nullable = { name: type.name }
  const relation = new FieldInfo(parent, {
    name: `${base} `,
    type: field.wrapping.nonNull ? { kind: 'NON_NULL', ofType: nullable } : nullable,
  })
  keysOfHidden.set(relation, field)
  return relation
})

export function isHiddenRelation(field: FieldInfo): boolean {
  return keysOfHidden.has(field)
}

function holdsId({ type, isList, name, parent }: FieldInfo): boolean {
  return type.kind === 'scalar' && !isList && isIdName(name) && !parent.rootKind()
}

/** A key field is one only if its relation stands beside it, as in a join table. */
export function mayBeForeignKey(field: FieldInfo): boolean {
  return holdsId(field) && !field.parent.keyFields.includes(field)
}

export const foreignKeyOf = fact((relation: FieldInfo): FieldInfo | undefined => {
  const { parent, type } = relation
  if (relation.isList || type.isLeaf) return undefined
  const keys = parent.fieldNames().filter(isIdName)
  return (
    keysOfHidden.get(relation) ??
    keys.map((name) => parent.field(name)!).find((key) => relationOfForeignKey(key) === relation)
  )
})

/** For `owner` the field `ownerId`, for `labels` the field `labelIds`, and the other way round. */
export function partnerOf(field: FieldInfo): FieldInfo | undefined {
  if (holdsMany(field)) return field.type.isLeaf ? listOfIdList(field) : idListOf(field)
  return field.type.isLeaf ? relationOfForeignKey(field) : foreignKeyOf(field)
}

/** For a leaf such as `labelIds`, the list beside it whose ids it repeats. */
export const listOfIdList = fact((field: FieldInfo): FieldInfo | undefined => {
  const { type, wrapping, parent, name } = field
  const isIds = type.kind === 'scalar' && wrapping.item && !wrapping.item.item && isIdName(name)
  const list = isIds && !parent.rootKind() ? relationNamedBy(parent, name) : undefined
  const isPlain = list && holdsMany(list) && !list.wrapping.item?.item && !field.hasArguments
  const keys = isPlain ? itemTypeOf(list).keyFields : []
  const isOtherId = keys.some((key) => scalarKindOf(type) === 'uuid' && isNumeric(key.type))
  return keys.length === 1 && !isOtherId ? list : undefined
})

export const idListOf = fact((list: FieldInfo): FieldInfo | undefined =>
  list.parent
    .fieldNames()
    .filter(isIdName)
    .map((name) => list.parent.field(name)!)
    .find((field) => listOfIdList(field) === list),
)
