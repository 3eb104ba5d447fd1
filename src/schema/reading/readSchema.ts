import type { DocumentNode, GraphQLSchema } from 'graphql'
import { messageOf, mistake } from '../../support/errors'
import { isRecord, show, tagOf } from '../../support/values'
import type { Catalog } from './catalog'
import { checkSchemaSize, readSchemaFiles } from './files'
import { catalogFromInstance } from './fromInstance'
import { catalogFromIntrospection } from './fromIntrospection'
import { catalogFromSdl, type SdlPiece } from './fromSdl'
import { withSubgraphParts } from './subgraph'

type SchemaPiece = string | URL | DocumentNode

/**
 * Introspection JSON, SDL text, a DocumentNode, a GraphQLSchema, the path or file URL of a file or
 * folder, or an array of SDL pieces or paths.
 *
 * @example
 * const schema: SchemaSource = ['./schema/base.graphql', 'extend type User { nickname: String }']
 */
export type SchemaSource = SchemaPiece | readonly SchemaPiece[] | GraphQLSchema | object

interface Piece {
  origin: string
  content: string | object
  bytes?: Buffer
}

const MAX_REMEMBERED = 8
const remembered: { pieces: Piece[]; catalog: Catalog }[] = []

/** Reads any schema source. The same source gives the same catalog, so that it is built once. */
export function readSchema(source: SchemaSource): Catalog {
  const pieces = listPieces(source, 'The schema')
  const known = remembered.find(
    (entry) =>
      entry.pieces.length === pieces.length &&
      entry.pieces.every(
        ({ origin, content }, i) => origin === pieces[i]!.origin && content === pieces[i]!.content,
      ),
  )
  if (known) return known.catalog

  const catalog = buildCatalog(pieces)
  if (Object.values(catalog.roots).every((name) => !name)) {
    const problem = catalog.types.size === 0 ? 'is empty: it defines no types' : 'has no Query type'
    throw mistake(`${catalog.origin} ${problem}. Is it the right source, and complete?`)
  }
  remembered.unshift({ pieces, catalog })
  remembered.splice(MAX_REMEMBERED)
  return catalog
}

function listPieces(source: unknown, origin: string): Piece[] {
  if (Array.isArray(source)) {
    return source.flatMap((piece, index) => listPieces(piece, `Piece ${index + 1} of the schema`))
  }
  if (tagOf(source) === 'URL') return listPieces(String(source), origin)
  if (typeof source === 'string') {
    if (/^https?:\/\/\S+$/.test(source)) {
      throw mistake(`The schema "${source}" is not fetched. Save it to a file and pass its path.`)
    }
    checkSchemaSize(source.length, origin)
    return isPath(source) ? readSchemaFiles(source) : [{ origin, content: source }]
  }
  if (typeof source !== 'object' || source === null || tagOf(source) === 'Promise') {
    throw mistake(
      `${origin} must be introspection JSON, SDL, a DocumentNode, a GraphQLSchema or a path, ` +
        `but is ${show(source)}.`,
    )
  }
  if ('default' in source && source.default && source.default !== source) {
    return listPieces(source.default, origin)
  }
  return [{ origin, content: source }]
}

function isPath(text: string): boolean {
  if (text.length > 4096 || /[\n\r]/.test(text) || !text.trim()) return false
  if (/^\s*(?:[{<#"]|(?:extend|scalar|union|directive)\s)/.test(text)) {
    return /^[^"#]*\.(?:graphqls?|gql|json)$/i.test(text)
  }
  return !/\{.*[:\s}]|^\s*(?:type|schema|enum|input|interface)\s[^/\\.]*$/.test(text)
}

function buildCatalog(pieces: Piece[]): Catalog {
  const sdl: SdlPiece[] = []
  for (const { origin, content, bytes } of pieces) {
    const read = typeof content === 'string' && !bytes ? interpretText(content, origin) : content
    if (typeof read === 'string' || (isRecord(read) && read.kind === 'Document')) {
      sdl.push({ origin, content: read as string | DocumentNode, bytes })
    } else if (pieces.length > 1) {
      throw mistake(`${origin} is a whole schema. Only SDL can be combined with other pieces.`)
    } else if (tagOf(read) === 'GraphQLSchema') {
      return catalogFromInstance(read as GraphQLSchema, origin)
    } else {
      return catalogFromIntrospection(read, origin)
    }
  }
  const origin = pieces.length === 1 ? pieces[0]!.origin : 'The schema'
  return withSubgraphParts(catalogFromSdl(sdl, origin), sdl)
}

/** Goes by content and not by extension, which people get wrong. */
function interpretText(content: string, origin: string): unknown {
  const text = content.trimStart()
  if (text.startsWith('<')) {
    const title = /<title[^>]*>([^<]*)/i.exec(text)?.[1]?.trim()
    throw mistake(
      `${origin} holds an HTML page${title ? ` (${show(title)})` : ''}, not a schema. ` +
        'The download probably met a login or error page.',
    )
  }
  const isJson =
    /^(?:\{\s*(?:["}]|$)|\[)/.test(text) || /"__schema"\s*:\s*\{/.test(text.slice(0, 1000))
  if (!isJson) return content
  try {
    return JSON.parse(text)
  } catch (error) {
    const advice = /[}\]`]\s*$/.test(text.slice(-100))
      ? 'Was it truncated or edited?'
      : 'It was probably truncated.'
    throw mistake(`${origin} is not valid JSON: ${messageOf(error)}. ${advice}`)
  }
}
