import { fact } from '../support/memo'
import type { FieldInfo, SchemaModel, TypeInfo } from '../schema/model'
import { snakeCase, stemOf, wordsOf } from './words'

/** Which fields of a paged list play which part. */
export interface Connection {
  node: TypeInfo
  nodes: FieldInfo | undefined
  edges: FieldInfo | undefined
  total: FieldInfo | undefined
}

const NODES_NAMES = ['nodes', 'items', 'results']
const TOTAL_NAMES = ['totalCount', 'total_count', 'count', 'total']
const ERROR_TYPE =
  /(?:^|_)(?:errors?|exception|failure|failed|problem|not_found|not_allowed|not_authorized|not_authenticated|unauthori[sz]ed|unauthenticated|forbidden|denied|rejected|throttled|conflict|taken|already_exists|required|expired|operation_info)(?:_(?:result|payload|response|type))?$|^(?:invalid|error)_/
const ERROR_FIELD = /^(?:message|messages|code|reason|path|field|errors?|error_\w+)$/

export const connectionOf = fact((type: TypeInfo): Connection | undefined => {
  if (type.kind !== 'object' || type.rootKind()) return undefined
  const isNamedSo = /connection$/i.test(type.name)
  if (type.isEntity && !isNamedSo) return undefined

  const isFlatList = (field?: FieldInfo): boolean => !!field?.isList && !field.wrapping.item?.item
  const edgesField = type.field('edges')
  const edgeNode = edgesField && isFlatList(edgesField) ? nodeFieldOf(edgesField.type) : undefined
  const nodes = NODES_NAMES.map((name) => type.field(name)).find(
    (field) =>
      isFlatList(field) && !field!.type.isLeaf && (!edgeNode || edgeNode.type === field!.type),
  )
  const total = TOTAL_NAMES.map((name) => type.field(name)).find(
    (field) => field?.type.name === 'Int' && !field.isList,
  )
  const isPaged =
    isNamedSo || type.field('pageInfo') || type.field('hasMore') || total?.name.startsWith('total')
  const node = edgeNode?.type ?? (isPaged ? nodes?.type : undefined)
  return node && { node, nodes, edges: edgeNode && edgesField, total }
})

/** The connection that a field returns, unless it returns a list of them. */
export const connectionAt = fact((field: FieldInfo) =>
  field.isList ? undefined : connectionOf(field.type),
)

/** The `node` of an edge type. */
export function nodeFieldOf(type: TypeInfo): FieldInfo | undefined {
  const node = type.kind === 'object' ? type.field('node') : undefined
  return node && !node.isList && !node.type.isLeaf ? node : undefined
}

/** The type of the objects that a field holds, looking through a connection. */
export function itemTypeOf(field: FieldInfo): TypeInfo {
  return connectionAt(field)?.node ?? field.type
}

export function holdsMany(field: FieldInfo): boolean {
  return field.isList || connectionAt(field) !== undefined
}

export function canBeEntity(type: TypeInfo): boolean {
  return type.isEntity || (type.isAbstract && type.members().some((member) => member.isEntity))
}

/** How a type is spelled inside other names. Django's `UserType` and `UserNode` are also `user`. */
export const stemsOf = fact((type: TypeInfo): readonly string[] => stemsOfName(type.name))

function stemsOfName(name: string): string[] {
  const stem = stemOf(name)
  return [...new Set([stem, stem.replace(/_(?:type|node|object|model|dto|entity)$/, '')])]
}

/** The entity type, or interface of entities, that a stem such as `user_email` names. */
export function entityNamed(model: SchemaModel, stem: string): TypeInfo | undefined {
  // Comparing a few letters first spares splitting thousands of names into words.
  const start = stem.replaceAll('_', '').slice(0, 2)
  return model.schema
    .typeNames()
    .filter((name) => name.slice(0, 2).toLowerCase() === start && stemsOfName(name).includes(stem))
    .sort((a, b) => a.length - b.length)
    .map((name) => model.type(name)!)
    .find((type) => type.keyFields.length > 0)
}

export const isErrorType = fact((type: TypeInfo): boolean => {
  const names = [type, ...type.interfaces()].map(({ name }) => snakeCase(name))
  if (names.some((name) => /(?:^|_)errors?$/.test(name))) return true
  if (type.isEntity || isSuccessType(type)) return false
  if (names.some((name) => ERROR_TYPE.test(name))) return true
  const fields = type.fieldNames()
  return fields.length > 0 && fields.every((name) => ERROR_FIELD.test(snakeCase(name)))
})

function isSuccessType(type: TypeInfo): boolean {
  return wordsOf(type.name).some((word) => /^(?:success|successful|succeeded|ok)$/.test(word))
}

/** The members of a union or interface that stand for a good outcome; all, when none does. */
export const goodMembersOf = fact((type: TypeInfo): readonly TypeInfo[] => {
  const members = type.members()
  const good = members.filter((member) => !isErrorType(member))
  const isResult = type.kind === 'union' && good.length < members.length
  const best = isResult ? good.filter(isSuccessType) : []
  return [best, good, members].find((found) => found.length > 0) ?? []
})

/** The member with which a result union says that there is no such object. */
export function notFoundMemberOf(type: TypeInfo): TypeInfo | undefined {
  return type.kind === 'union'
    ? type.members().find(({ name }) => /NotFound/.test(name))
    : undefined
}

/** The relation that a name such as `ownerId`, `owner_id` or `labelIds` points at. */
export function relationNamedBy(type: TypeInfo, name: string): FieldInfo | undefined {
  const [, base, plural] = /^(.+?)(?:Id|ID|_id)(s?)$/.exec(name) ?? []
  if (!base) return undefined
  const spellings = plural ? [`${base}s`, `${base}es`, `${base.slice(0, -1)}ies`, base] : [base]
  return spellings
    .map((spelling) => type.field(spelling))
    .find((field) => field && holdsMany(field) === !!plural && canBeEntity(itemTypeOf(field)))
}

/** For a leaf such as `ownerId`, the relation whose id it repeats. */
export const relationOfForeignKey = fact((field: FieldInfo): FieldInfo | undefined => {
  if (field.type.kind !== 'scalar' || field.isList) return undefined
  if (field.parent.rootKind() || field.parent.keyFields.includes(field)) return undefined
  const relation = relationNamedBy(field.parent, field.name)
  return relation && !holdsMany(relation) && relation.type.keyFields.length === 1
    ? relation
    : undefined
})

export const foreignKeyOf = fact((relation: FieldInfo): FieldInfo | undefined =>
  ['Id', 'ID', '_id']
    .map((suffix) => relation.parent.field(relation.name + suffix))
    .find((field) => field && relationOfForeignKey(field) === relation),
)

/** Whether a list is named for its type alone: `allTickets`, or `articles` of TicketArticle. */
export const listsItsObjects = fact((field: FieldInfo): boolean => {
  const stem = stemOf(field.name).replace(/^(?:get_all|all|list|get)_|_(?:connection|list)$/g, '')
  return (
    holdsMany(field) && stemsOf(itemTypeOf(field)).some((name) => `_${name}`.endsWith(`_${stem}`))
  )
})

/** Strapi and JSON:API keep an entity's own fields one level down, as `{ id, attributes }`. */
export function attributesFieldOf(type: TypeInfo): FieldInfo | undefined {
  const field = type.fieldNames().length <= 3 ? type.field('attributes') : undefined
  return field?.type.kind === 'object' && !field.isList && !field.type.isEntity ? field : undefined
}

/** For `owner`, the field `ownerId`, and the other way round. */
export function partnerOf(field: FieldInfo): FieldInfo | undefined {
  return field.type.isLeaf ? relationOfForeignKey(field) : foreignKeyOf(field)
}
