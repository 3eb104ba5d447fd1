import { introspectionTypes, specifiedScalarTypes } from 'graphql'
import { mistake } from '../support/errors'
import { getOrCreate, once } from '../support/memo'
import { suggest } from '../support/suggest'
import type { Catalog, CatalogEntry } from './reading/catalog'
import { entryFromInstance } from './reading/fromInstance'

export const STANDARD_TYPES = new Map(
  [...specifiedScalarTypes, ...introspectionTypes].map((type) => [type.name, type]),
)

/** Scalars that AppSync and federation provide, and that their schemas use without declaring. */
const PLATFORM_SCALAR =
  /^(?:AWS(?:Date|Time|DateTime|Timestamp|Email|JSON|Phone|URL|IPAddress)|_Any|_?FieldSet|(?:link|federation|join)__\w+)$/

/** What can be told of a schema's types without building them as graphql-js has them. */
export class SchemaIndex {
  constructor(readonly catalog: Catalog) {}

  entry(name: string): CatalogEntry | undefined {
    const { types, origin } = this.catalog
    const standard = STANDARD_TYPES.get(name)
    if (standard) return entryFromInstance(standard, origin)
    return types.get(name) ?? (PLATFORM_SCALAR.test(name) ? scalarEntry(name, origin) : undefined)
  }

  readonly typeNames = once((): readonly string[] => [...this.catalog.types.keys()])

  /** The error for a type that `owner` refers to, and that has no entry. */
  missing(name: string, owner: string): Error {
    const { origin } = this.catalog.types.get(owner) ?? this.catalog
    return mistake(
      `${origin} is incomplete or truncated: ${owner} refers to the type "${name}", which is ` +
        `not defined. If it is a scalar, add "scalar ${name}".${suggest(name, this.typeNames())}`,
    )
  }

  /** The names of the types that implement each interface. Reads no definition. */
  readonly implementers = once(() => {
    const index = new Map<string, string[]>()
    for (const [name, entry] of this.catalog.types) {
      for (const parent of new Set(entry.interfaces())) {
        getOrCreate(index, parent, () => []).push(name)
      }
    }
    return index
  })

  /** The object types of a union or an interface. */
  memberNames(name: string): string[] {
    const { types } = this.catalog
    const entry = types.get(name)!
    return entry.kind === 'UNION'
      ? [...new Set(entry.read().possibleTypes?.map((it) => it.name))]
      : (this.implementers().get(name) ?? []).filter((it) => types.get(it)?.kind === 'OBJECT')
  }

  /** Each union's and interface's object types, as Apollo's cache wants them. */
  readonly possibleTypeNames = once(() => {
    const entries: [string, string[]][] = []
    for (const [name, { kind }] of this.catalog.types)
      if (kind === 'UNION' || kind === 'INTERFACE') entries.push([name, this.memberNames(name)])
    return Object.fromEntries(entries)
  })
}

function scalarEntry(name: string, origin: string): CatalogEntry {
  const kind = 'SCALAR'
  return { kind, origin, interfaces: () => [], fields: () => [], read: () => ({ kind, name }) }
}
