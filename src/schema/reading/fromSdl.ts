import {
  Kind,
  parse,
  type DefinitionNode,
  type DocumentNode,
  type GraphQLError,
  type ObjectTypeDefinitionNode,
  type SchemaDefinitionNode,
} from 'graphql'
import { mistake } from '../../support/errors'
import { getOrCreate, once } from '../../support/memo'
import { directiveRecord, fieldRecord, typeRecord, type TypeNodeParts } from './astRecords'
import type { Catalog, CatalogEntry, TypeKind } from './catalog'
import { scanFields, scanSdl, type Span } from './scanSdl'

export interface SdlPiece {
  origin: string
  content: string | DocumentNode
}

interface Definition {
  keyword: string
  name: string
  origin: string
  interfaces: readonly string[]
  node(): DefinitionNode
}

const KIND_BY_KEYWORD = new Map<string, TypeKind>([
  ['scalar', 'SCALAR'],
  ['type', 'OBJECT'],
  ['interface', 'INTERFACE'],
  ['union', 'UNION'],
  ['enum', 'ENUM'],
  ['input', 'INPUT_OBJECT'],
])

// Below this size a full parse is quick, and finds syntax errors in types that no test touches.
const PARSE_WHOLE_BELOW = 20_000
const MAX_DEFINITIONS = 500_000

export function catalogFromSdl(pieces: readonly SdlPiece[], origin: string): Catalog {
  const definitions = pieces.flatMap(listDefinitions)
  const nodesOf = (keyword: string): DefinitionNode[] =>
    definitions.filter((found) => found.keyword === keyword).map((found) => found.node())

  const byName = new Map<string, Definition[]>()
  for (const definition of definitions) {
    if (KIND_BY_KEYWORD.has(definition.keyword)) {
      getOrCreate(byName, definition.name, () => []).push(definition)
    }
  }
  const types = new Map<string, CatalogEntry>()
  for (const [name, parts] of byName) types.set(name, catalogEntry(name, parts))

  const schemaNodes = nodesOf('schema') as SchemaDefinitionNode[]
  return {
    origin,
    description: schemaNodes.find((node) => node.description)?.description?.value,
    roots: findRoots(schemaNodes, types),
    types,
    // The scanner takes graphql 17's `extend directive` for a definition.
    directives: () =>
      nodesOf('directive')
        .filter((node) => node.kind === Kind.DIRECTIVE_DEFINITION)
        .map(directiveRecord),
  }
}

function catalogEntry(name: string, parts: Definition[]): CatalogEntry {
  const { keyword, origin } = parts[0]!
  const clash = parts.find((part) => part.keyword !== keyword)
  if (clash) {
    throw mistake(
      `${origin} has "${keyword} ${name}", and ${clash.origin} has "${clash.keyword} ${name}". ` +
        'Rename one of them.',
    )
  }
  const kind = KIND_BY_KEYWORD.get(keyword)!
  return {
    kind,
    origin,
    interfaces: () => parts.flatMap((part) => part.interfaces),
    read: once(() =>
      typeRecord(
        kind,
        name,
        parts.map((part) => part.node()),
      ),
    ),
  }
}

function findRoots(nodes: SchemaDefinitionNode[], types: Catalog['types']): Catalog['roots'] {
  const roots: Catalog['roots'] = {}
  if (!nodes.some((node) => node.kind === Kind.SCHEMA_DEFINITION)) {
    if (types.has('Query')) roots.query = 'Query'
    if (types.has('Mutation')) roots.mutation = 'Mutation'
    if (types.has('Subscription')) roots.subscription = 'Subscription'
  }
  for (const { operation, type } of nodes.flatMap((node) => node.operationTypes ?? [])) {
    roots[operation] = type.name.value
  }
  return roots
}

function listDefinitions({ content, origin }: SdlPiece): Definition[] {
  if (typeof content !== 'string') return content.definitions.map((node) => parsed(node, origin))
  const { spans, restFrom } = scanSdl(content)
  if (spans.length > MAX_DEFINITIONS) {
    throw mistake(`${origin} exceeds the limit of 500,000 definitions. Is it the right file?`)
  }
  const parseFrom = (start: number): Definition[] =>
    listDefinitions({ content: parseSdl(content, origin, start), origin })
  // A piece with nothing but comments has no spans. It is harmless, though not a valid document.
  if (spans.length > 0 && content.length < PARSE_WHOLE_BELOW) return parseFrom(0)
  const rest = restFrom === undefined ? [] : parseFrom(restFrom)
  const scanned = spans.map((span): Definition => {
    const { keyword, name, interfaces } = span
    return { keyword, name, interfaces, origin, node: () => parseSpan(content, origin, span) }
  })
  return scanned.concat(rest)
}

function parseSpan(text: string, origin: string, span: Span): DefinitionNode & TypeNodeParts {
  const { keyword, start, end, body } = span
  const hasFields = body !== undefined && (keyword === 'type' || keyword === 'interface')
  const fields = hasFields ? scanFields(text, body) : undefined
  // An extension is not valid without its body, so the head gets a field that is then dropped.
  const [node] = (
    fields ? parseSdl(text, origin, start, body, '', '{a:B}') : parseSdl(text, origin, start, end)
  ).definitions
  if (!fields) return node as DefinitionNode & TypeNodeParts

  const unreadFields = fields.map((field) => ({
    name: field.name,
    read: () => {
      const [holder] = parseSdl(text, origin, field.start, field.end, 'type T{', '\n}').definitions
      return fieldRecord((holder as ObjectTypeDefinitionNode).fields![0]!)
    },
  }))
  return { ...(node as ObjectTypeDefinitionNode), fields: [], unreadFields }
}

function parsed(node: DefinitionNode, origin: string): Definition {
  const word = /^[A-Z][a-z]+/.exec(node.kind)![0].toLowerCase()
  const isDirectiveExtension = word === 'directive' && node.kind !== Kind.DIRECTIVE_DEFINITION
  return {
    keyword: word === 'object' ? 'type' : isDirectiveExtension ? '' : word,
    name: ('name' in node && node.name?.value) || '',
    origin,
    interfaces: (node as TypeNodeParts).interfaces?.map(({ name }) => name.value) ?? [],
    node: () => node,
  }
}

/** Parses part of a text, wrapped in `before` and `after`, and reports errors by the whole's lines. */
function parseSdl(
  text: string,
  origin: string,
  start = 0,
  end = text.length,
  before = '',
  after = '',
): DocumentNode {
  try {
    return parse(before + text.slice(start, end) + after, { noLocation: true })
  } catch (error) {
    const { message, positions } = error as GraphQLError
    if (!positions) throw mistake(`${origin} is nested too deeply to be read: ${message}`)
    const position = Math.min(start + positions[0]! - before.length, end)
    const lines = text.slice(0, position).split(/\r\n?|\n/)
    const advice = position >= text.length ? ' The text ends early: was it truncated?' : ''
    throw mistake(
      `${origin} is not valid SDL at line ${lines.length}, column ${lines.at(-1)!.length + 1}. ` +
        `${message}${advice}`,
    )
  }
}
