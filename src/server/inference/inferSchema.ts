import type { AutomockerOptions } from '../../automocker/options'
import { mistake } from '../../support/errors'
import { own } from '../../support/values'
import { readTables, type Column, type Table } from './tables'

const OWN_TYPES = 'Query Mutation ListMetadata String Int Float Boolean ID'
const PAGING = '"Counts from 0." page: Int, perPage: Int'

/**
 * Options with a schema for their `data`, in json-graphql-server's spelling. The conventions
 * understand all of it, so it needs no resolvers.
 */
export function withInferredSchema(options: Partial<AutomockerOptions>): AutomockerOptions {
  const tables = readTables(options.data)
  const uses = (scalar: string): boolean =>
    tables.some(({ columns }) => columns.some(({ type }) => type.replace(/\W/g, '') === scalar))
  const scalars = ['Date', 'JSON'].filter(uses)
  refuseClashes(tables, [...OWN_TYPES.split(' '), ...scalars])
  const schema = [
    // Without this, a table of subscriptions would be taken for the root of that name.
    'schema { query: Query mutation: Mutation }',
    `type Query { ${tables.map(queriesOf).join('\n')} }`,
    `type Mutation { ${tables.map(mutationsOf).join('\n')} }`,
    ...tables.map((table) => typesOf(table, tables)),
    'type ListMetadata { count: Int }',
    ...scalars.map((name) => `scalar ${name}`),
  ]
  // What a row or an input leaves out is absent, and not to be generated.
  const nullFields = tables.flatMap((table) =>
    table.columns
      .filter(({ isRequired }) => !isRequired)
      .flatMap((column) => [
        column.name,
        ...(isRelation(table, column) ? [column.target!.typeName] : []),
      ])
      .map((name) => `${table.typeName}.${name}`),
  )
  const data = Object.fromEntries(tables.map((table) => [table.typeName, rowsOf(table)]))
  return { nullFields, ...options, schema: schema.join('\n'), data }
}

function refuseClashes(tables: Table[], ownTypes: string[]): void {
  const taken = new Set(ownTypes)
  for (const { typeName } of tables) {
    for (const name of [typeName, `${typeName}Filter`, `${typeName}Input`]) {
      if (taken.has(name))
        throw mistake(
          `The data would need a second type named ${name}. Rename the key for ${typeName}.`,
        )
      taken.add(name)
    }
  }
}

/** A relation whose key names no row must be given as null, or it would be generated. */
function rowsOf(table: Table): object[] {
  const relations = table.columns
    .filter((column) => isRelation(table, column))
    .map(({ name, target }) => ({
      key: name,
      field: target!.typeName,
      ids: new Set(target!.rows.flatMap(({ id }) => (id == null ? [] : String(id)))),
    }))
  return table.rows.map((row) => {
    const unmet = relations.filter(({ key, ids }) => !ids.has(String(own(row, key))))
    return { ...row, ...Object.fromEntries(unmet.map(({ field }) => [field, null])) }
  })
}

const hasColumn = (table: Table, name: string): boolean =>
  table.columns.some((it) => it.name === name)
const isRelation = (table: Table, { target }: Column): boolean =>
  !!target && !hasColumn(table, target.typeName)
const declared = ({ name, type, isRequired }: Column): string =>
  `${name}: ${type}${isRequired ? '!' : ''}`
const withoutId = ({ columns }: Table): Column[] => columns.filter(({ name }) => name !== 'id')

function typesOf(table: Table, tables: Table[]): string {
  const { typeName, columns } = table
  const holders = columns
    .filter((column) => isRelation(table, column))
    .map(({ target }) => target!.typeName)
  const children = tables.filter(
    (other) =>
      other.columns.some(({ target }) => target === table) && !hasColumn(table, other.pluralName),
  )
  const fields = [
    ...columns.map(declared),
    ...new Set(holders.map((name) => `${name}: ${name}`)),
    ...children.map((child) => `${child.pluralName}: [${child.typeName}]`),
  ]
  const inputs = withoutId(table).map(declared)
  return `type ${typeName} { ${fields.join(' ')} }
    input ${typeName}Filter { ${filtersOf(table).join(' ')} }
    ${inputs.length > 0 ? `input ${typeName}Input { ${inputs.join(' ')} }` : ''}`
}

function filtersOf({ columns }: Table): string[] {
  const leaves = columns.filter(({ type }) => type !== 'JSON')
  const operatorsFor = (type: string): string[] =>
    /^(?:Int|Float|String|Date)$/.test(type)
      ? ['lt', 'lte', 'gt', 'gte', 'neq']
      : type === 'ID'
        ? ['neq']
        : []
  // Where two have one name, as a column `q` would, the later wins.
  const filters = new Map([
    ['q', 'String'],
    ['ids', '[ID]'],
    ...leaves.flatMap(({ name, type }) =>
      operatorsFor(type).map((it) => [`${name}_${it}`, type] as const),
    ),
    ...leaves.map(({ name, type }) => [name, type] as const),
  ])
  return [...filters].map(([name, type]) => `${name}: ${type}`)
}

function queriesOf({ typeName, pluralName }: Table): string {
  const filter = `filter: ${typeName}Filter`
  return `${typeName}(id: ID!): ${typeName}
    all${pluralName}(${PAGING}, sortField: String, sortOrder: String, ${filter}): [${typeName}]
    _all${pluralName}Meta(${PAGING}, ${filter}): ListMetadata`
}

function mutationsOf(table: Table): string {
  const { typeName } = table
  const columns = withoutId(table)
  const changes = columns.map(({ name, type }) => `${name}: ${type}`)
  const creations =
    columns.length === 0
      ? `create${typeName}: ${typeName}`
      : `create${typeName}(${columns.map(declared).join(' ')}): ${typeName}
        createMany${typeName}(data: [${typeName}Input]): [${typeName}]`
  return `${creations}
    update${typeName}(id: ID! ${changes.join(' ')}): ${typeName}
    remove${typeName}(id: ID!): ${typeName}
    delete${typeName}(id: ID!): ${typeName}`
}
