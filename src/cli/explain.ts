import { isMutationType } from '../conventions/roots'
import { loadModel, type SchemaModel, type TypeInfo } from '../schema/model'
import { mistake } from '../support/errors'
import { suggest } from '../support/suggest'
import { UsageError, type Command } from './command'
import { explainField } from './explain/fields'
import { findSchema } from './init/findSchema'

export const explain: Command = {
  help: `Usage: apollo-automock explain [--schema PATH] [Type | Type.field]

Prints what is recognised in a schema: which fields are lists and lookups, what
their arguments do, which relations have two ends, and what mutations change.
Without a field, it sums up the root fields and lists what is not understood.

Options:
  --schema PATH        Introspection JSON, SDL, or a folder of SDL. May be repeated.
                       Without it, the schema is looked for as by init

Examples:
  apollo-automock explain --schema schema.graphql
  apollo-automock explain --schema schema.graphql Query.tickets`,

  flags: ['schema'],
  maxPositionals: 1,

  run(flags, [target]) {
    const paths = flags.schema ?? findSchema()?.paths
    if (!paths) throw new UsageError('--schema is required, since no schema file was found.')
    const model = loadModel(paths)
    const roots = (['query', 'mutation', 'subscription'] as const).flatMap(
      (kind) => model.root(kind) ?? [],
    )
    const [typeName, fieldName, extra] = target?.split('.') ?? []
    if (extra !== undefined) throw new UsageError(`"${target}" is neither Type nor Type.field.`)
    const type = typeName === undefined ? undefined : requireType(model, typeName, roots)
    if (!type || fieldName === undefined) return console.log(summary(type ? [type] : roots))

    const field = type.field(fieldName)
    if (!field)
      throw mistake(
        `${type.name} has no field "${fieldName}".${suggest(fieldName, type.fieldNames())}`,
      )
    const { what, details, operators = [], ...rest } = explainField(field)
    const ignored = [...rest.ignored, ...operators.map((name) => `the operator ${name}`)]
    const lines = [...details, ...(ignored.length > 0 ? [`ignores ${ignored.join(', ')}`] : [])]
    console.log([`${field.toString()}: ${what}`, ...lines.map((line) => `  ${line}`)].join('\n'))
  },
}

function requireType(model: SchemaModel, name: string, roots: TypeInfo[]): TypeInfo {
  const root = roots.find((it) => it.rootKind() === name.toLowerCase())
  const type = model.type(name) ?? root
  const meant = type ? undefined : roots.find((it) => it.field(name))
  if (meant) throw mistake(`"${name}" is not a type. Did you mean "${meant.name}.${name}"?`)
  const found = type ?? model.require(name, 'explain')
  if (found.fieldNames().length === 0)
    throw mistake(
      `${name} has no fields to explain, since it is ${found.kind === 'input' || found.kind === 'enum' ? 'an' : 'a'} ${found.kind}.`,
    )
  return found
}

const MAX_IGNORED = 6

function summary(types: TypeInfo[]): string {
  const groups = types.flatMap((type) => [
    type,
    ...type
      .fields()
      .map((field) => field.type)
      .filter((it) => type.rootKind() === 'mutation' && it !== type && isMutationType(it)),
  ])
  const explained = groups.map((type) => ({
    type,
    fields: type.fields().map((field) => ({ field, ...explainField(field) })),
  }))
  const sections = explained.map(({ type, fields }) =>
    [type.name, ...fields.map(({ field, what }) => `  ${field.name}: ${what}`)].join('\n'),
  )
  const all = explained.flatMap(({ fields }) => fields)
  const operators = new Set(all.flatMap(({ operators = [] }) => operators))
  const unclear = all
    .filter(({ ignored, isUnclear }) => ignored.length > 0 || isUnclear)
    .map(({ field, ignored }) => {
      const more = ignored.length > MAX_IGNORED ? `, and ${ignored.length - MAX_IGNORED} more` : ''
      const problem =
        ignored.length > 0
          ? `ignores ${ignored.slice(0, MAX_IGNORED).join(', ')}${more}`
          : 'what it does'
      return `  ${field.toString()}: ${problem}`
    })
  if (operators.size > 0) unclear.push(`  In filters, the operators ${[...operators].join(', ')}`)
  return [
    ...sections,
    unclear.length > 0 ? ['Not understood', ...unclear].join('\n') : 'Everything is understood.',
  ].join('\n\n')
}
