const QUOTE = 0x22
const BACKSLASH = 0x5c
export const OPEN_LIST = 0x5b
const CLOSE_LIST = 0x5d
const OPEN_OBJECT = 0x7b
const CLOSE_OBJECT = 0x7d

/** The bracket that closes the one at `open`, or the end if the brackets between do not pair up. */
export function closingBracket(bytes: Buffer, open: number): number {
  const closers: number[] = []
  for (let position = open; position < bytes.length; position = nextBracket(bytes, position + 1)) {
    const byte = bytes[position]
    if (byte === OPEN_LIST) closers.push(CLOSE_LIST)
    else if (byte === OPEN_OBJECT) closers.push(CLOSE_OBJECT)
    else if (closers.pop() !== byte) break
    if (closers.length === 0) return position
  }
  return bytes.length
}

/** The next square or curly bracket outside a string, or the end. */
export function nextBracket(bytes: Buffer, from: number): number {
  const { length } = bytes
  for (let position = from; position < length; position++) {
    const byte = bytes[position]
    if (byte === QUOTE) {
      while (++position < length && bytes[position] !== QUOTE) {
        if (bytes[position] === BACKSLASH) position++
      }
    } else if (
      byte === OPEN_LIST ||
      byte === CLOSE_LIST ||
      byte === OPEN_OBJECT ||
      byte === CLOSE_OBJECT
    )
      return position
  }
  return length
}
