import { closingBracket } from './jsonBrackets'

/** A type in introspection JSON, of which only the first two keys have been read. */
export interface UnreadType {
  kind: string
  name: string
  unread: [start: number, end: number]
}

// Nearly every server starts a type so.
const TYPE_START = /^((\s*)\{\s*"kind") ?: ?"(\w+)",\s*"name" ?: ?"(\w+)",/
const LONGEST_START = 200
const COMMA = 0x2c
// The end of `"inputFields":`, which every type has once. Its first letter is rare, and so found soonest.
const ONCE_IN_A_TYPE = 'Fields":'

/** The types that stand one after another from a position, for as long as they look as usual. */
export function skipTypes(bytes: Buffer, from: number): UnreadType[] {
  const types: UnreadType[] = []
  const headAt = (start: number) =>
    TYPE_START.exec(bytes.toString('latin1', start, start + LONGEST_START))
  let position = from
  let head = headAt(position)
  // Indented, this stands only between types, and native code finds it far sooner than a closing bracket.
  let separator = head && /\n[ \t]+$/.test(head[2]!) ? Buffer.from(`},${head[1]}`) : undefined
  const marker = Buffer.from(ONCE_IN_A_TYPE)
  let nextMarker = bytes.indexOf(marker, from)

  while (head && nextMarker >= 0) {
    const [, , space, kind, name] = head
    const start = position + space!.length
    const secondMarker = bytes.indexOf(marker, nextMarker + 1)
    const holdsOneType = (end: number): boolean =>
      nextMarker < end && (secondMarker < 0 || end < secondMarker)
    let close = separator ? bytes.indexOf(separator, start) : -1
    // Irregular indentation may hide a type. From there on, brackets are counted.
    if (!holdsOneType(close) || secondMarker < 0) separator = undefined
    head = separator ? headAt(close + 2) : null
    if (!head) {
      close = closingBracket(bytes, start)
      if (!holdsOneType(close)) break
      head = bytes[close + 1] === COMMA ? headAt(close + 2) : null
    }
    types.push({ kind: kind!, name: name!, unread: [start, close + 1] })
    nextMarker = secondMarker
    position = close + 2
  }
  return types
}
