import { closingBracket } from './jsonBrackets'

/** A type in introspection JSON, of which only the first two keys have been read. */
export interface UnreadType {
  kind: string
  name: string
  unread: [start: number, end: number]
}

// Nearly every server starts a type so.
const TYPE_START = /^(\s*?(?:\n([ \t]*))?)\{\s*"kind" ?: ?"(\w+)",\s*"name" ?: ?"(\w+)",/
const LONGEST_START = 200
const COMMA = 0x2c

/** The types that stand one after another from a position, for as long as they start in the usual way. */
export function skipTypes(bytes: Buffer, from: number): UnreadType[] {
  const types: UnreadType[] = []
  const headAt = (start: number) =>
    TYPE_START.exec(bytes.toString('latin1', start, start + LONGEST_START))
  let position = from
  let head = headAt(position)
  // Indented, this stands only between types, and native code finds it far sooner than a closing bracket.
  const separator = head?.[2] ? Buffer.from(`},${head[1]}{`) : undefined

  while (head) {
    const [, space, indent, kind, name] = head
    const start = position + space!.length
    let close = separator ? bytes.indexOf(separator, start) : -1
    head = close < 0 ? null : headAt(close + 2)
    if (!head) {
      close = closingBracket(bytes, start, indent)
      head = bytes[close + 1] === COMMA ? headAt(close + 2) : null
    }
    types.push({ kind: kind!, name: name!, unread: [start, close + 1] })
    position = close + 2
  }
  return types
}
