import { messageOf, mistake } from '../../support/errors'
import { isRecord, type Dictionary } from '../../support/values'

const NEWLINE = 0x0a
const SPACE = 0x20
const QUOTE = 0x22
const OPEN = 0x5b
const BACKSLASH = 0x5c
const CLOSE = 0x5d

/** The lists that make up nine tenths of an introspection result. */
const MEMBER_KEYS = ['fields', 'inputFields', 'enumValues']
const ENDS_IN_MEMBER_KEY = /(?:\n([ \t]*))?"(?:fields|inputFields|enumValues)" ?: ?$/

/**
 * Introspection JSON whose types' members are still text, to be parsed when a type is used.
 * Decoding and parsing all of a large file would be most of a test file's start-up.
 */
export class OutlinedJson {
  constructor(
    /** The JSON, with a range of bytes in place of each list of members. */
    readonly outline: object,
    readonly bytes: Buffer,
    readonly origin: string,
  ) {}

  /** Parses the members of one of the outline's types into it. */
  fillIn(type: object): void {
    const record = type as Dictionary
    for (const key of MEMBER_KEYS) {
      const range = record[key]
      if (typeof range !== 'string') continue
      try {
        record[key] = JSON.parse(this.bytes.toString('utf8', ...range.split('-').map(Number)))
      } catch (error) {
        const place = `in the type ${String(record.name)}`
        throw mistake(`${this.origin} is not valid JSON ${place}: ${messageOf(error)}`)
      }
    }
  }
}

/** Gives up on anything unexpected, for `JSON.parse` to explain or accept. */
export function outlineJson(bytes: Buffer, origin: string): OutlinedJson | undefined {
  let text = ''
  let copiedUpTo = 0
  for (let open = nextBracket(bytes, 0); open < bytes.length; open = nextBracket(bytes, open + 1)) {
    if (bytes[open] !== OPEN || bytes[open + 1] === CLOSE) continue
    const key = ENDS_IN_MEMBER_KEY.exec(bytes.toString('latin1', Math.max(0, open - 48), open))
    if (!key) continue
    const isIndented = key[1] !== undefined && bytes[open + 1]! < SPACE
    const close = isIndented
      ? bracketAtIndent(bytes, open, key[1]!.length)
      : matchingBracket(bytes, open)
    text += `${bytes.toString('utf8', copiedUpTo, open)}"${open}-${close + 1}"`
    copiedUpTo = close + 1
    open = close
  }

  try {
    const outline: unknown = JSON.parse(text + bytes.toString('utf8', copiedUpTo))
    return isRecord(outline) ? new OutlinedJson(outline, bytes, origin) : undefined
  } catch {
    return undefined
  }
}

/** In indented JSON a list ends under the start of its key, which native code finds far sooner. */
function bracketAtIndent(bytes: Buffer, open: number, indent: number): number {
  let close = bytes.indexOf(CLOSE, open)
  while (close >= 0 && !(bytes[close - indent - 1] === NEWLINE && bytes[close - 1]! <= SPACE)) {
    close = bytes.indexOf(CLOSE, close + 1)
  }
  return close < 0 ? bytes.length : close
}

function matchingBracket(bytes: Buffer, open: number): number {
  let position = open
  for (let depth = 1; depth > 0 && position < bytes.length;) {
    position = nextBracket(bytes, position + 1)
    depth += bytes[position] === OPEN ? 1 : -1
  }
  return position
}

/** The next square bracket outside a string, or the end. */
function nextBracket(bytes: Buffer, from: number): number {
  const { length } = bytes
  for (let position = from; position < length; position++) {
    const byte = bytes[position]
    if (byte === QUOTE) {
      while (++position < length && bytes[position] !== QUOTE) {
        if (bytes[position] === BACKSLASH) position++
      }
    } else if (byte === OPEN || byte === CLOSE) return position
  }
  return length
}
