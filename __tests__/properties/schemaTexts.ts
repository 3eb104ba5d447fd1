import fc from 'fast-check'

const oneOf = (...choices) => fc.noBias(fc.constantFrom(...choices))
const tokensOf = (...parts) => fc.tuple(...parts).map((all) => all.flat(Infinity))
const words = (...phrases) => oneOf(...phrases).map((phrase) => phrase.match(/\S+/g) ?? [])

// Names and texts that look like syntax are what a scanner gets wrong.
const description = oneOf(
  [],
  [],
  [],
  '"type X { a: Int }"',
  '"é \\" # } \\\\"',
  '"""\n  ( \\""" "" 😀\n  interface"""',
  '"\\"interfaces\\": [ \\"inputFields\\": null }, {"',
)
const type = words('Int', 'String !', '[ type ]', '[[Kite!]!]', '[ [ on ] ! ] !', 'enum', 'Stamp!')
const args = words(
  '',
  '',
  '( a : Int )',
  '( on : input = { type : "})#" } @ tag , b : [ enum ! ] = [ query ] )',
  '( "(" extend : Stamp )',
)
const directives = words('', '', '@ tag', '@tag ( on : ")" ) @tag')
const deprecation = words('', '', '', '@ deprecated', '@deprecated ( reason : "{" )')

const fields = (...names) =>
  fc
    .subarray(names, { minLength: 1 })
    .chain((chosen) =>
      tokensOf(
        ...chosen.map((name) =>
          tokensOf(description, oneOf(name), args, oneOf(':'), type, directives, deprecation),
        ),
      ),
    )

const definition = (head, ...rest) => tokensOf(description, words(head), directives, ...rest)
const body = (start, ...names) => tokensOf(words(`{ ${start}`), fields(...names), oneOf('}'))

/** A valid schema with every kind of definition, in any order. */
export const sdlTokens = fc
  .tuple(
    definition('type Query', body('', 'type', 'fields', 'interfaces', 'extend')),
    definition('interface on', words('{ id : ID }')),
    definition('interface implements implements on', words('{ id : ID }')),
    definition('type Kite implements & on & implements', body('id : ID', 'input', 'inputFields')),
    definition('type type', body('id : ID', 'schema', 'on')),
    definition('union union', words('= Kite', '= | type | Kite')),
    definition('enum enum', words('{ query }', '{ "}" query type @ deprecated }')),
    definition('input input', words('{ type : String }', '{ type : String = "}" on : [ Int ] }')),
    definition('scalar Stamp', words('', '@ specifiedBy ( url : "https://example.com/#" )')),
    tokensOf(
      description,
      words(`directive @ tag ( on : String ) repeatable on | FIELD_DEFINITION | OBJECT | INTERFACE
        | UNION | ENUM | INPUT_OBJECT | SCALAR | ARGUMENT_DEFINITION`),
    ),
    words('', 'extend type type implements on', 'extend type Query @ tag'),
    words('', 'extend type Kite { more : union }', 'extend enum enum { scalar }'),
    words('', 'schema { query : Query }', 'extend schema { mutation : type }'),
    words('', '', 'query type { type }', 'fragment query on on { id }', '{ fields }'),
  )
  .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }))
  .map((all) => all.flat())
  // After a definition that may still get a body, a brace would open that and not an operation.
  .filter((tokens) => !/(?:Query @ tag|implements on) \{ fields \}/.test(tokens.join(' ')))

export const sdlTrivia = fc.array(
  oneOf(' ', ' ', ' ', ' ', '\n', '\r\n', '\t', ',', ' # } type "\n', '#\r'),
  { minLength: 1, maxLength: 7 },
)

/** Tokens with the trivia between them, over and over. None follows a colon but a space, as is usual. */
export function spaced(tokens, trivia) {
  const isTight = trivia.length % 2 === 1
  return tokens
    .map((token, index) => {
      const joins = isTight && (/^[[@]$/.test(token) || /^[\]!]$/.test(tokens[index + 1]))
      return token + (joins ? '' : isTight && token === ':' ? ' ' : trivia[index % trivia.length])
    })
    .join('')
}

const KEY_ORDERS = {
  usual: (entries) => entries,
  sorted: (entries) => entries.sort(([a], [b]) => a.localeCompare(b)),
  reversed: (entries) => entries.reverse(),
  withoutNulls: (entries) => entries.filter(([, value]) => value !== null),
}

/** One introspection result as servers, formatters and hand edits might lay it out. */
export function jsonTexts(result) {
  const anywhere = fc.noBias(fc.nat(1_000_000))
  return fc
    .record({
      isWrapped: fc.boolean(),
      order: oneOf('usual', 'usual', ...Object.keys(KEY_ORDERS)),
      indent: oneOf(0, 1, 2, 2, '\t'),
      respaced: fc.array(fc.tuple(anywhere, oneOf('', ' ', '\n', '\r\n  ')), { maxLength: 6 }),
    })
    .map(({ isWrapped, order, indent, respaced }) => {
      const reorder = (_, value) =>
        value && typeof value === 'object' && !Array.isArray(value)
          ? Object.fromEntries(KEY_ORDERS[order](Object.entries(value)))
          : value
      const text = JSON.stringify(isWrapped ? { data: result } : result, reorder, indent)
      // The line breaks near the top are those between types, and around their lists.
      const parts = text.split(/(\n[ \t]{0,10})(?![ \t])(?=[{}\]])/)
      for (const [at, space] of parts.length > 1 ? respaced : [])
        parts[(at % (parts.length >> 1)) * 2 + 1] = space
      return parts.join('')
    })
}
