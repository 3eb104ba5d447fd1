/** Where one top-level definition stands in SDL text. */
export interface Span {
  keyword: string
  name: string
  interfaces: string[]
  start: number
  end: number
  /** Where its `{` is, if it has one. */
  body?: number
}

export type FieldSpan = Pick<Span, 'name' | 'start' | 'end'>

const KEYWORDS = new Set(
  'schema scalar type interface union enum input directive query mutation subscription fragment'.split(
    ' ',
  ),
)
const BODILESS = new Set(['scalar', 'union', 'directive'])
const TOKEN = /[_A-Za-z]\w*|[^\s,]/g
const BRACKET_OR_TEXT = /[{}()"#]/g
const STRING = /"(?:[^"\\\n\r]|\\.)*"/y
const FIELD_GOES_ON = /\s*[(:]/y
const LINE_END = /[\n\r]/g

/**
 * Splits SDL into its definitions many times faster than parsing it, so that only the types in
 * use need parsing. On anything unexpected it stops, and leaves the text from
 * `restFrom` on for the real parser to explain or accept.
 */
export function scanSdl(text: string): { spans: Span[]; restFrom?: number } {
  const spans: Span[] = []
  if (scanInto(spans, text)) return { spans }
  const restFrom = spans.pop()?.start ?? 0
  return { spans, restFrom: spans.length > 0 ? restFrom : 0 }
}

function scanInto(spans: Span[], text: string): boolean {
  let current: Span | undefined
  // Where the description or the `extend` of the coming definition began.
  let lead: number | undefined
  // The token before, when it announces a name, which may then be spelled like a keyword.
  let announcer: string | undefined
  let position = 0

  for (;;) {
    TOKEN.lastIndex = position
    const match = TOKEN.exec(text)
    if (!match) break
    const [token] = match
    position = match.index + token.length

    if (token === '#' || token === '"') {
      if (token === '"') lead ??= match.index
      position = skipText(text, match.index)
    } else if (announcer && /^\w/.test(token)) {
      if (!current) return false
      if (announcer === 'implements' || announcer === '&') current.interfaces.push(token)
      else current.name ||= token
      announcer = undefined
    } else if (token === 'extend') {
      lead ??= match.index
    } else if (KEYWORDS.has(token)) {
      const start = lead ?? match.index
      if (current) current.end = start
      current = { keyword: token, name: '', interfaces: [], start, end: text.length }
      spans.push(current)
      lead = undefined
      announcer = token === 'schema' ? undefined : token
    } else if (!current || lead !== undefined) {
      return false
    } else if (token === '{' || token === '(') {
      // Any other brace opens an operation that has no keyword.
      if (token === '{' && (current.body !== undefined || BODILESS.has(current.keyword)))
        return false
      if (token === '{') current.body = match.index
      position = skipBrackets(text, match.index)
      announcer = undefined
    } else if (token === 'implements' || token === 'on' || '@=|&'.includes(token)) {
      announcer = token
    } else if (token !== 'repeatable') {
      return false
    }
    if (position < 0) return false
  }
  return !announcer && lead === undefined
}

/** Splits the body of a type into its fields, in the same way. A root type may have thousands. */
export function scanFields(text: string, body: number): FieldSpan[] | undefined {
  const spans: FieldSpan[] = []
  let lead: number | undefined
  let expectsName = false
  let position = body + 1

  while (position >= 0) {
    TOKEN.lastIndex = position
    const match = TOKEN.exec(text)
    if (!match) break
    const [token] = match
    const previous = spans.at(-1)
    position = match.index + token.length

    if (token === '#' || token === '"') {
      if (token === '"') lead ??= match.index
      position = skipText(text, match.index)
    } else if (token === '}') {
      if (!previous || lead !== undefined) break
      previous.end = match.index
      return spans
    } else if (!/^\w/.test(token)) {
      if (!previous || lead !== undefined || token === '{') break
      if (token === '(') position = skipBrackets(text, match.index)
      expectsName = ':[@'.includes(token)
    } else if (expectsName) {
      expectsName = false
    } else {
      FIELD_GOES_ON.lastIndex = position
      if (!FIELD_GOES_ON.test(text)) break
      const start = lead ?? match.index
      if (previous) previous.end = start
      spans.push({ name: token, start, end: start })
      lead = undefined
    }
  }
  return undefined
}

/** The position after the bracket that closes the one at `start`, or -1. */
function skipBrackets(text: string, start: number): number {
  let depth = 0
  let position = start
  while (position >= 0) {
    BRACKET_OR_TEXT.lastIndex = position
    if (!BRACKET_OR_TEXT.test(text)) break
    position = BRACKET_OR_TEXT.lastIndex
    const char = text[position - 1]
    if (char === '"' || char === '#') position = skipText(text, position - 1)
    else if (char === '{' || char === '(') depth++
    else if (--depth === 0) return position
  }
  return -1
}

/** The position after the comment or string at `start`, or -1. */
function skipText(text: string, start: number): number {
  if (text[start] === '#') {
    LINE_END.lastIndex = start
    return LINE_END.test(text) ? LINE_END.lastIndex : text.length
  }
  if (!text.startsWith('"""', start)) {
    STRING.lastIndex = start
    return STRING.test(text) ? STRING.lastIndex : -1
  }
  let end = text.indexOf('"""', start + 3)
  while (end > 0 && text[end - 1] === '\\') end = text.indexOf('"""', end + 3)
  return end < 0 ? -1 : end + 3
}
