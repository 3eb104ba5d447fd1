import { skipBrackets, skipText } from './skipSdl'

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

// Not those of operations: nothing would ever parse one, so a stray keyword could swallow text unnoticed.
const KEYWORDS = new Set('schema scalar type interface union enum input directive'.split(' '))
const BODILESS = new Set(['scalar', 'union', 'directive'])
const TOKEN = /[_A-Za-z]\w*|[^\t\n\r ,\uFEFF]/g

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
    const token = match[0]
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
    } else if (!current || lead !== undefined || current.body !== undefined) {
      // Only a new definition may follow a description or a body.
      return false
    } else if (token === '{' || token === '(') {
      // This brace opens an operation that has no keyword.
      if (token === '{' && BODILESS.has(current.keyword)) return false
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
