const BRACKET_OR_TEXT = /[{}()"#]/g
const STRING = /"(?:[^"\\\n\r]|\\.)*"/y
const LINE_END = /[\n\r]/g

/** The position after the bracket that closes the one at `start`, or -1. */
export function skipBrackets(text: string, start: number): number {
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
export function skipText(text: string, start: number): number {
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
