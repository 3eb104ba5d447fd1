import type { FieldInfo, TypeInfo } from '../schema/model'
import { fact } from '../support/memo'
import { needsArguments } from './entries'
import { idPathOf, isTypedIdOf } from './identity'
import { itemTypeOf } from './pages'
import { relationBehind } from './relations'
import { scalarKindOf } from './scalars'
import { isNameOf } from './typeNames'
import { flatStemOf, flatten, snakeCase, wordsOf } from './words'

/** A field, after the relations that lead to it. */
export type FieldPath = readonly FieldInfo[]

const MAX_HOPS = 3

const looseName = (name: string): string =>
  snakeCase(name).replace(/^is_|_(?:connection|collection)$/, '')

/** The field that a name means in any case style: also `states` for `state`, or `active` for `isActive`. */
export function fieldNamed(type: TypeInfo, name: string): FieldInfo | undefined {
  const found = type.field(name) ?? type.field(otherSpellingOf(type, name) ?? '')
  return found && !needsArguments(found) ? found : undefined
}

function otherSpellingOf(type: TypeInfo, name: string): string | undefined {
  const flat = flatten(name)
  const stem = flatStemOf(looseName(name))
  const names = type.fieldNames()
  return (
    names.find((it) => flatten(it) === flat) ??
    names.find((it) => flatStemOf(looseName(it)) === stem)
  )
}

/** What a name in a filter or a sort means: `name`, `kiteName`, `clubId` or `club_name`. */
export function pathNamed(type: TypeInfo, name: string, hops = MAX_HOPS): FieldPath | undefined {
  const field = fieldNamed(type, name)
  if (field) return pathThroughKey(field)
  if (/^(?:ids?|pks?|primary_key)$/.test(snakeCase(name)) || isTypedIdOf(type, name))
    return idPathOf(type)

  const attributes = attributesFieldOf(type)
  const inner = attributes && pathNamed(attributes.type, name, hops)
  if (inner) return [attributes, ...inner]

  const words = wordsOf(name)
  for (let split = words.length - 1; split > 0 && hops > 0; split--) {
    const head = words.slice(0, split).join('_')
    const tail = words.slice(split).join('_')
    const relation = fieldNamed(type, head)
    const rest =
      relation && !relation.type.isLeaf && pathNamed(itemTypeOf(relation), tail, hops - 1)
    if (rest) return [relation, ...rest]
    const prefixed = !relation && isNameOf(type, head) && fieldNamed(type, tail)
    if (prefixed) return pathThroughKey(prefixed)
  }
  return undefined
}

/** A foreign key stands for its relation's id, unless it identifies its own object too. */
function pathThroughKey(field: FieldInfo): FieldPath {
  const relation = field.parent.keyFields.includes(field) ? undefined : relationBehind(field)
  return relation ? [relation, relation.type.keyFields[0]!] : [field]
}

/** Strapi and JSON:API keep an entity's own fields one level down, as `{ id, attributes }`. */
export function attributesFieldOf(type: TypeInfo): FieldInfo | undefined {
  const field = type.fieldNames().length <= 3 ? type.field('attributes') : undefined
  const isBox =
    field?.type.kind === 'object' && field.type !== type && !field.isList && !field.type.isEntity
  return isBox ? field : undefined
}

/** The leaves that a search looks through. */
export const textPathsOf = fact((type: TypeInfo): FieldPath[] => {
  const isText = (field: FieldInfo): boolean =>
    field.type.kind === 'scalar' &&
    /^(?:string|email|html|phone)$/.test(scalarKindOf(field.type)) &&
    !needsArguments(field) &&
    !/^_?id$/.test(field.name)
  const attributes = attributesFieldOf(type)
  return [
    ...type
      .fields()
      .filter(isText)
      .map((field) => [field]),
    ...(attributes?.type
      .fields()
      .filter(isText)
      .map((field) => [attributes, field]) ?? []),
  ]
})
