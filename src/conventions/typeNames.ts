import type { SchemaModel, TypeInfo } from '../schema/model'
import { fact, getOrCreate, memo } from '../support/memo'
import { flatStemOf, stemOf } from './words'

/** How a type is spelled inside other names. Django's `UserType` and `UserNode` are also `user`. */
export const stemsOf = fact((type: TypeInfo): readonly string[] => stemsOfName(type.name))

function stemsOfName(name: string): string[] {
  const stem = stemOf(name)
  return [...new Set([stem, stem.replace(/_(?:type|node|object|model|dto|entity)$/, '')])]
}

/** Whether a name is the type's own, in any case style and in the singular or the plural. */
export function isNameOf(type: TypeInfo, name: string): boolean {
  return stemsOf(type).some((stem) => stem.replaceAll('_', '') === flatStemOf(name))
}

/** Whether a name is the type's own or its last words, as `articles` is for TicketArticle. */
export function isShortNameOf(type: TypeInfo, name: string): boolean {
  return isNameOf(type, name) || stemsOf(type).some((stem) => stem.endsWith(`_${stemOf(name)}`))
}

const namedTypes = memo((_model: SchemaModel) => new Map<string, TypeInfo[]>())

/** The object and interface types that a name such as `user_emails` stands for, shortest first. */
export function typesNamed(model: SchemaModel, name: string): TypeInfo[] {
  const flat = flatStemOf(name)
  return getOrCreate(namedTypes(model), flat, () => {
    // Comparing a few letters first spares splitting thousands of names into words.
    const start = new RegExp(`^${[...flat.slice(0, flat.length > 6 ? 4 : 2)].join('_?')}`, 'i')
    const isSpelledSo = (stem: string): boolean => stem.replaceAll('_', '') === flat
    return model.schema
      .typeNames()
      .filter((other) => flat && start.test(other) && stemsOfName(other).some(isSpelledSo))
      .sort((a, b) => a.length - b.length)
      .map((other) => model.type(other)!)
      .filter(({ kind }) => kind === 'object' || kind === 'interface')
  })
}
