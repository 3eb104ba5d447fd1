import {
  Kind,
  parse,
  type DefinitionNode,
  type DocumentNode,
  type GraphQLError,
  type SchemaDefinitionNode,
} from 'graphql'
import { mistake } from '../../support/errors'
import { memo, once } from '../../support/memo'
import { directiveRecord, fieldRecords, typeRecord, type TypeNodeParts } from './astRecords'
import type { Catalog, CatalogEntry, FieldEntry, TypeKind, TypeRecord } from './catalog'
import { Federation } from './directives'
import { scanFields, type FieldSpan } from './scanFields'
import { scanSdl, type Span } from './scanSdl'

export interface SdlPiece {
  origin: string
  content: string | DocumentNode
  /** If set, `content` has a character for each byte of these, which are UTF-8. */
  bytes?: Buffer | undefined
}

type SdlText = SdlPiece & { content: string }

/** A definition that has been parsed, or only found in its text. */
type Definition = Pick<Span, 'keyword' | 'name' | 'interfaces'> & { piece: SdlPiece } & (
    { node: DefinitionNode } | { span: Span }
  )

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
const AFTER_AN_INTERFACE = /\bimplements[\s&]+\w[\w\s&,]*$/

export function catalogFromSdl(pieces: readonly SdlPiece[], origin: string): Catalog {
  const types = new Map<string, SdlType>()
  const others: Definition[] = []
  const federation = once(() => new Federation(schemaNodes))
  for (const piece of pieces) {
    for (const definition of listDefinitions(piece)) {
      const kind = KIND_BY_KEYWORD.get(definition.keyword)
      const known = types.get(definition.name)
      if (!kind) others.push(definition)
      else if (known) known.extend(definition)
      else types.set(definition.name, new SdlType(kind, [definition], federation))
    }
  }
  const nodesOf = (keyword: string): DefinitionNode[] =>
    others.filter((found) => found.keyword === keyword).map(nodeOf)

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

/** A type's definition and its extensions. */
class SdlType implements CatalogEntry {
  private record: TypeRecord | undefined
  private knownFields: FieldEntry[] | undefined

  constructor(
    readonly kind: TypeKind,
    private readonly parts: [Definition, ...Definition[]],
    private readonly federation: () => Federation,
  ) {}

  get origin(): string {
    return this.parts[0].piece.origin
  }

  extend(part: Definition): void {
    const { keyword, name } = this.parts[0]
    if (part.keyword !== keyword) {
      throw mistake(
        `${this.origin} has "${keyword} ${name}", and ${part.piece.origin} has ` +
          `"${part.keyword} ${name}". Rename one of them.`,
      )
    }
    this.parts.push(part)
  }

  interfaces(): string[] {
    return this.parts.flatMap((part) => part.interfaces)
  }

  fields(): FieldEntry[] {
    return (this.knownFields ??= this.parts.flatMap(fieldsIn))
  }

  read(): TypeRecord {
    return (this.record ??= typeRecord(
      this.kind,
      this.parts[0].name,
      this.parts.map(nodeOf),
      this.federation(),
    ))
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

function listDefinitions(piece: SdlPiece): Definition[] {
  const { content, origin } = piece
  if (typeof content !== 'string') return content.definitions.map((node) => parsed(node, piece))
  const { spans, restFrom } = scanSdl(content)
  if (spans.length > MAX_DEFINITIONS) {
    throw mistake(`${origin} exceeds the limit of 500,000 definitions. Is it the right file?`)
  }
  const parseFrom = (start: number): Definition[] =>
    parseSdl(piece as SdlText, start).definitions.map((node) => parsed(node, piece))
  // A piece with nothing but comments has no spans. It is harmless, though not a valid document.
  if (spans.length > 0 && content.length < PARSE_WHOLE_BELOW) return parseFrom(0)
  const scanned = spans.map((span): Definition => {
    const { keyword, name, interfaces } = span
    return { keyword, name, interfaces, piece, span }
  })
  return restFrom === undefined ? scanned : scanned.concat(parseFrom(restFrom))
}

/** A definition's syntax tree, without any fields that the scanner can find. */
function nodeOf(definition: Definition): DefinitionNode {
  if ('node' in definition) return definition.node
  const { start, end, body } = definition.span
  const text = definition.piece as SdlText
  // An extension is not valid without its body, so the head gets a field, which nothing reads.
  const head = fieldSpansOf(definition) && parseSdl(text, start, body, '', '{a:B}')
  return (head ?? parseSdl(text, start, end)).definitions[0]!
}

const fieldSpansOf = memo((definition: Definition): FieldSpan[] | undefined => {
  const { keyword, piece } = definition
  const body = 'span' in definition ? definition.span.body : undefined
  const hasFields = body !== undefined && (keyword === 'type' || keyword === 'interface')
  return hasFields ? scanFields(piece.content as string, body) : undefined
})

function fieldsIn(definition: Definition): FieldEntry[] {
  const spans = fieldSpansOf(definition)
  if (!spans) return fieldRecords(nodeOf(definition))
  return spans.map(({ name, type, hasArguments, isBare, start, end }) => {
    if (isBare) return { name, type }
    const parseIt = () => parseSdl(definition.piece as SdlText, start, end, 'type T{', '\n}')
    const read = once(() => fieldRecords(parseIt().definitions[0] as TypeNodeParts)[0]!)
    return { name, type, hasArguments, read }
  })
}

function parsed(node: DefinitionNode, piece: SdlPiece): Definition {
  const word = /^[A-Z][a-z]+/.exec(node.kind)![0].toLowerCase()
  const isDirectiveExtension = word === 'directive' && node.kind !== Kind.DIRECTIVE_DEFINITION
  return {
    keyword: word === 'object' ? 'type' : isDirectiveExtension ? '' : word,
    name: ('name' in node && node.name?.value) || '',
    piece,
    interfaces: (node as TypeNodeParts).interfaces?.map(({ name }) => name.value) ?? [],
    node,
  }
}

/** Parses part of a text, wrapped in `before` and `after`, and reports errors by the whole's lines. */
function parseSdl(
  { content, origin, bytes }: SdlText,
  start: number,
  end = content.length,
  before = '',
  after = '',
): DocumentNode {
  const slice = (from: number, to: number): string =>
    bytes?.toString('utf8', from, to) ?? content.slice(from, to)
  const part = slice(start, end)
  try {
    return parse(before + part + after, { noLocation: true })
  } catch (error) {
    const { message, positions } = error as GraphQLError
    if (!positions) throw mistake(`${origin} is nested too deeply to be read: ${message}`)
    const position = positions[0]! - before.length
    const passed = slice(0, start) + part.slice(0, position)
    const lines = passed.split(/\r\n?|\n/)
    const advice =
      end === content.length && position >= part.length
        ? ' The text ends early: was it truncated?'
        : AFTER_AN_INTERFACE.test(passed.slice(-500)) && /^\w/.test(part.slice(position))
          ? ' Interfaces are joined with "&", as in "implements A & B".'
          : ''
    throw mistake(
      `${origin} is not valid SDL at line ${lines.length}, column ${lines.at(-1)!.length + 1}. ` +
        `${message}${advice}`,
    )
  }
}
