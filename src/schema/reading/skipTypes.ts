import { closingBracket } from './jsonBrackets'

/** A type in introspection JSON, of which only the first two keys have been read. */
export interface UnreadType {
  kind: string
  name: string
  unread: [start: number, end: number]
}

// Nearly every server starts a type so.
const TYPE_START = /^(\s*?(?:\n([ \t]*))?)(\{(\s*)"kind") ?: ?"(\w+)",\s*"name" ?: ?"(\w+)",/
const LONGEST_START = 200

/** The types that stand one after another from a position, for as long as they start in the usual way. */
export function skipTypes(bytes: Buffer, from: number): UnreadType[] {
  const types: UnreadType[] = []
  const textAt = (start: number): string => bytes.toString('latin1', start, start + LONGEST_START)
  let position = from
  let head = TYPE_START.exec(textAt(position))
  if (!head) return types
  // Indented, only types start with this, and native code finds it far sooner than a closing bracket.
  const opening = head[4]!.includes('\n') ? Buffer.from(head[3]!) : undefined
  const separator = `},${head[1]}`

  while (head) {
    const start = position + head[1]!.length
    const close: number = opening ? bytes.indexOf(opening, start + 1) - separator.length : -1
    let after: string = close > start ? textAt(close) : ''
    const end = (after.startsWith(separator) ? close : closingBracket(bytes, start, head[2])) + 1
    if (end !== close + 1) after = textAt(end - 1)
    types.push({ kind: head[5]!, name: head[6]!, unread: [start, end] })
    position = end + 1
    head = after.startsWith('},') ? TYPE_START.exec(after.slice(2)) : null
  }
  return types
}
