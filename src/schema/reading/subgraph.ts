import { Kind, parse, print, visit } from 'graphql'
import { once } from '../../support/memo'
import type { Catalog } from './catalog'
import { catalogFromSdl, type SdlPiece } from './fromSdl'

const SIGN =
  /@(?:(?:federation__)?key\s*\([^)]{0,99}\bfields\s*:\s*"|link\s*\([^)]{0,999}specs\.apollo\.dev\/federation\/)/
const SIGN_NAMES = ['key', 'federation__key', 'link']

/** If SDL is a federation subgraph's, its catalog gains what a subgraph server adds to it. */
export function withSubgraphParts(catalog: Catalog, pieces: readonly SdlPiece[]): Catalog {
  // A supergraph quotes its subgraphs' keys, and is asked by clients.
  const isSubgraph = !catalog.types.has('join__Graph') && pieces.some(hasSign)
  if (!isSubgraph) return catalog
  const { origin } = catalog
  const subgraphSdl = once(() => withoutMock(pieces.map(textOf).join('\n')))
  return {
    ...catalogFromSdl([...pieces, { origin, content: missingSdl(catalog) }], origin),
    subgraphSdl,
  }
}

function missingSdl({ types, roots }: Catalog): string {
  const query = roots.query ?? 'Query'
  const declared =
    types
      .get(query)
      ?.fields()
      .map(({ name }) => name) ?? []
  const entities = [...types]
    .filter(([, entry]) => entry.kind === 'OBJECT' && entry.read().keys?.length)
    .map(([name]) => name)
  const needsEntities = entities.length > 0 && !declared.includes('_entities')
  const parts = [
    !roots.query && 'extend schema { query: Query }',
    !types.has('_Service') && 'type _Service { sdl: String }',
    !declared.includes('_service') && `extend type ${query} { _service: _Service! }`,
    needsEntities && `extend type ${query} { _entities(representations: [_Any!]!): [_Entity]! }`,
    entities.length > 0 && !types.has('_Entity') && `union _Entity = ${entities.join(' | ')}`,
    entities.length > 0 && !types.has('_Any') && 'scalar _Any',
  ]
  return parts.filter(Boolean).join('\n')
}

function hasSign({ content }: SdlPiece): boolean {
  if (typeof content === 'string')
    return SIGN_NAMES.some((name) => content.includes(`@${name}`)) && SIGN.test(content)
  return content.definitions.some((node) =>
    ('directives' in node ? node.directives : undefined)?.some(
      (directive) => SIGN_NAMES.includes(directive.name.value) && SIGN.test(print(directive)),
    ),
  )
}

function textOf({ content, bytes }: SdlPiece): string {
  return bytes?.toString() ?? (typeof content === 'string' ? content : print(content))
}

/** `@mock` needs no declaration here, but a gateway would refuse it. */
export function withoutMock(sdl: string): string {
  if (!sdl.includes('@mock')) return sdl
  const drop = ({ name }: { name: { value: string } }) => (name.value === 'mock' ? null : undefined)
  return print(visit(parse(sdl), { [Kind.DIRECTIVE]: drop, [Kind.DIRECTIVE_DEFINITION]: drop }))
}
