import type { SchemaModel, TypeInfo } from '../schema/model'
import { fact, memo } from '../support/memo'
import { flatStemOf, flatten } from './words'

// Splitting names into words is slow, and a schema has thousands. These narrow them down first.

export function fieldNamesWith(type: TypeInfo, letters: string): string[] {
  return fieldSearchOf(type)(letters)
}

export function typeNamesWith(model: SchemaModel, letters: string): string[] {
  return typeSearchOf(model)(letters)
}

/** The first letters of a name, which its singular and nearly every plural share. */
export function startOf(name: string): string {
  const flat = flatten(name)
  const stem = flatStemOf(name)
  let length = stem.length > 6 ? 4 : 2
  // The stem of `dataSource` begins with "datum".
  while (!flat.startsWith(stem.slice(0, length))) length--
  return stem.slice(0, length)
}

const fieldSearchOf = fact((type: TypeInfo) => searchIn(type.fieldNames()))
const typeSearchOf = memo((model: SchemaModel) => searchIn(model.index.typeNames()))

/** Finds the names that have some letters in a row, whatever their case and word breaks. */
function searchIn(names: readonly string[]): (letters: string) => string[] {
  const flatNames = flatten(names.join()).split(',')
  return (letters) => {
    const wanted = flatten(letters)
    return names.filter((_, index) => flatNames[index]!.includes(wanted))
  }
}
