import pluralize from 'pluralize-esm'
import { flatStemOf, wordsOf } from '../../conventions/words'
import { mistake } from '../../support/errors'
import { isDate, isRecord, own, show, toWire, type Dictionary } from '../../support/values'

/** One list of rows, and what they show of its type. */
export interface Table {
  typeName: string
  pluralName: string
  rows: Dictionary[]
  columns: Column[]
}

export interface Column {
  name: string
  /** As SDL has it, without the outermost `!`. */
  type: string
  isRequired: boolean
  /** For `user_id`, the table of users. */
  target?: Table | undefined
}

const NAME = /^[_A-Za-z]\w*$/
const KEY = /^(.+?)(?:_id|Id)$/
const ISO_DATE = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d[\d:.]*(?:Z|[+-][\d:]+)?)?$/

export function readTables(data: unknown): Table[] {
  if (!isRecord(data) || Object.keys(data).length === 0) {
    throw mistake(
      `To infer a schema, the data must be like { "posts": [{ "id": 1 }] }, but is ${show(data)}.`,
    )
  }
  const tables = Object.entries(data).map(([key, rows]) => readTable(key, rows))
  for (const table of tables) {
    for (const column of table.columns) {
      const base = column.type === 'ID' && KEY.exec(column.name)?.[1]
      column.target = tables.find(
        (other) => base && other !== table && flatStemOf(other.typeName) === flatStemOf(base),
      )
    }
  }
  return tables
}

function readTable(key: string, rows: unknown): Table {
  const words = wordsOf(key)
  const named = (inflect: (word: string) => string): string =>
    words
      .map((word, index) => (index === words.length - 1 ? inflect(word) : word))
      .map((word) => word[0]!.toUpperCase() + word.slice(1))
      .join('')
  const [typeName, pluralName] = [named(pluralize.singular), named(pluralize.plural)]
  if (!/^[A-Za-z][\w -]*$/.test(key))
    throw mistake(
      `The data's key ${show(key)} cannot name a type. Begin with a Latin letter, and use only those, digits and "_".`,
    )
  if (!Array.isArray(rows))
    throw mistake(`The data's ${show(key)} must be a list of rows, but is ${show(rows)}.`)

  const names = new Set(['id'])
  rows.forEach((row: unknown, index) => {
    const place = `Row ${index} of the data's ${show(key)}`
    if (!isRecord(row)) throw mistake(`${place} must be an object, but is ${show(row)}.`)
    for (const name of Object.keys(row).filter(isShown)) {
      if (!NAME.test(name))
        throw mistake(
          `${place} has the key ${show(name)}, which cannot name a field. Use Latin letters, digits and "_".`,
        )
      names.add(name)
    }
  })
  const columns = [...names].map((name): Column => {
    const values = (rows as Dictionary[]).map((row) => own(row, name)).filter((it) => it != null)
    if (name === 'id') return { name, type: 'ID', isRequired: true }
    return { name, type: typeOf(name, values), isRequired: values.length === rows.length }
  })
  return { typeName, pluralName, rows: (rows as Dictionary[]).map(asServed), columns }
}

/** GraphQL keeps names such as MongoDB's `__v` for itself. */
function isShown(name: string): boolean {
  return !name.startsWith('__')
}

function asServed(row: Dictionary): Dictionary {
  return toWire(
    Object.fromEntries(Object.entries(row).filter(([name]) => isShown(name))),
  ) as Dictionary
}

function typeOf(name: string, values: unknown[]): string {
  const all = (test: (value: unknown) => boolean): boolean => values.every(test)
  if (values.length > 0 && all(Array.isArray)) {
    const item = typeOf(
      name.replace(/s$/, ''),
      values.flat().filter((it) => it != null),
    )
    return item === 'JSON' ? item : `[${item}]`
  }
  if (KEY.test(name) && all((it) => typeof it === 'string' || Number.isInteger(it))) return 'ID'
  if (values.length === 0) return 'String'
  if (all((it) => isDate(it) || (typeof it === 'string' && ISO_DATE.test(it)))) return 'Date'
  if (all((it) => typeof it === 'string')) return 'String'
  if (all((it) => typeof it === 'boolean')) return 'Boolean'
  if (all((it) => typeof it === 'number' && (it | 0) === it)) return 'Int'
  return all((it) => typeof it === 'number') ? 'Float' : 'JSON'
}
