import { mistake } from '../../support/errors'
import { isRecord, show, type Dictionary } from '../../support/values'
import type {
  Catalog,
  CatalogEntry,
  DirectiveRecord,
  FieldRecord,
  TypeKind,
  TypeRecord,
} from './catalog'

type IntrospectedRecord = TypeRecord & { fields?: readonly FieldRecord[] | null }

interface IntrospectedSchema {
  description?: string | null
  queryType?: { name: string } | null
  mutationType?: { name: string } | null
  subscriptionType?: { name: string } | null
  types: readonly IntrospectedRecord[]
  directives?: readonly DirectiveRecord[] | null
}

export function catalogFromIntrospection(json: unknown, origin: string): Catalog {
  const schema = findSchema(json, origin)
  const types = new Map<string, CatalogEntry>()
  for (const record of schema.types) {
    if (typeof record?.name !== 'string' || typeof record.kind !== 'string') {
      throw incomplete(origin, `a type has no name or kind: ${show(record)}`)
    }
    types.set(record.name, new IntrospectedType(record, origin))
  }
  return {
    origin,
    description: schema.description,
    roots: {
      query: schema.queryType?.name,
      mutation: schema.mutationType?.name,
      subscription: schema.subscriptionType?.name,
    },
    types,
    directives: () => schema.directives ?? [],
  }
}

class IntrospectedType implements CatalogEntry {
  constructor(
    private readonly record: IntrospectedRecord,
    readonly origin: string,
  ) {}

  get kind(): TypeKind {
    return this.record.kind
  }

  interfaces(): string[] {
    return this.namesIn('interfaces')
  }

  fields(): readonly FieldRecord[] {
    return this.read().fields ?? []
  }

  read(): IntrospectedRecord {
    const { record } = this
    if (record.kind === 'UNION') this.namesIn('possibleTypes')
    if (record.kind !== 'OBJECT' || record.fields) return record
    throw incomplete(this.origin, `the type ${record.name} has no "fields"`)
  }

  private namesIn(key: 'interfaces' | 'possibleTypes'): string[] {
    const list: unknown = this.record[key] ?? []
    const names = Array.isArray(list) ? list.map((it: Dictionary | null) => it?.name) : []
    if (Array.isArray(list) && names.every((name) => typeof name === 'string')) return names
    throw incomplete(this.origin, `the "${key}" of ${this.record.name} are no list of named types`)
  }
}

function findSchema(json: unknown, origin: string): IntrospectedSchema {
  const outer: Dictionary = isRecord(json) ? json : {}
  const result = isRecord(outer.data) ? outer.data : outer
  const schema = result.__schema ?? (result.queryType ? result : undefined)
  if (isRecord(schema)) {
    if (Array.isArray(schema.types)) return schema as unknown as IntrospectedSchema
    throw incomplete(origin, '"__schema" has no list of "types"')
  }
  const failure: unknown = Array.isArray(outer.errors) ? outer.errors[0] : (outer.error ?? outer)
  const reason = isRecord(failure) ? failure.message : failure
  if (typeof reason === 'string') {
    throw mistake(
      `${origin} holds an error response, not a schema: ${show(reason, 200)}. ` +
        'Download it again, signed in and with introspection enabled.',
    )
  }
  throw mistake(
    `${origin} is not an introspection result: it has no "__schema" key. It holds ${show(json)}.`,
  )
}

function incomplete(origin: string, problem: string): Error {
  return mistake(
    `${origin} is an incomplete introspection result: ${problem}. ` +
      'Download it again with the standard introspection query.',
  )
}
