import type { FieldInfo, SchemaModel, TypeInfo } from '../schema/model'
import { fact, getOrCreate, memo } from '../support/memo'
import { flatStemOf, flatten, snakeCase, stemOf } from './words'

/** How a type is spelled inside other names. Django's `UserType` and `UserNode` are also `user`. */
export const stemsOf = fact((type: TypeInfo): readonly string[] => stemsOfName(type.name))

function stemsOfName(name: string): string[] {
  const stem = stemOf(name)
  return [...new Set([stem, stem.replace(/_(?:type|node|object|model|dto|entity)$/, '')])]
}

/** Whether a name is the type's own, in any case style and in the singular or the plural. */
export function isNameOf(type: TypeInfo, name: string): boolean {
  return stemsOf(type).some((stem) => flatten(stem) === flatStemOf(name))
}

/** Whether a name is the type's own or its last words, as `articles` is for TicketArticle. */
export function isShortNameOf(type: TypeInfo, name: string): boolean {
  return isNameOf(type, name) || stemsOf(type).some((stem) => stem.endsWith(`_${stemOf(name)}`))
}

const typeNamesByStem = memo(({ index }: SchemaModel) =>
  namesBy(index.typeNames(), (name) => stemsOfName(name).map(flatten)),
)

/** The object and interface types that a name such as `user_emails` stands for, shortest first. */
export function typesNamed(model: SchemaModel, name: string): TypeInfo[] {
  return (typeNamesByStem(model).get(flatStemOf(name)) ?? [])
    .map((other) => model.type(other)!)
    .filter(({ kind }) => kind === 'object' || kind === 'interface')
}

/** A list's name without the words that only say that it is one. */
export function bareListName(name: string): string {
  return snakeCase(name).replace(
    /^(?:get_all|find_(?:many|all)|all|list|get|query|paginated)_|_(?:connection|list|collection|page|paginated)$/g,
    '',
  )
}

const listStemOf = (name: string): string => flatStemOf(bareListName(name))

const fieldNamesByListStem = fact((type: TypeInfo) =>
  namesBy(type.fieldNames(), (name) => [listStemOf(name)]),
)

/** The fields whose names would do for a list of that name, shortest first. */
export function listsNamed(parent: TypeInfo, name: string): FieldInfo[] {
  return (fieldNamesByListStem(parent).get(listStemOf(name)) ?? []).map((it) => parent.field(it)!)
}

/** Files names under each of their spellings, shortest first. */
function namesBy(
  names: readonly string[],
  spellingsOf: (name: string) => string[],
): Map<string, string[]> {
  const filed = new Map<string, string[]>()
  for (const name of names.toSorted((a, b) => a.length - b.length))
    for (const spelling of spellingsOf(name))
      if (spelling) getOrCreate(filed, spelling, () => []).push(name)
  return filed
}
