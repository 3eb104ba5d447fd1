import { messageOf, mistake } from '../../support/errors'
import { once } from '../../support/memo'
import { isRecord, type Dictionary } from '../../support/values'

const QUOTE = 0x22
const BACKSLASH = 0x5c
const OPEN = 0x5b
const CLOSE = 0x5d

/** The lists that make up nine tenths of an introspection result. */
const MEMBER_KEYS = ['fields', 'inputFields', 'enumValues']
const ENDS_IN_MEMBER_KEY = /"(?:fields|inputFields|enumValues)"\s*:\s*$/

/**
 * Parses introspection JSON but for each type's members, which are parsed when they are read.
 * Decoding and parsing all of a large file is most of a test file's start-up. Gives up on anything
 * unexpected, for `JSON.parse` to explain or accept.
 */
export function parseIntrospectionLazily(bytes: Buffer, origin: string): object | undefined {
  const outline: string[] = []
  let copiedUpTo = 0
  for (let open = nextBracket(bytes, 0); open < bytes.length; open = nextBracket(bytes, open + 1)) {
    if (bytes[open] !== OPEN) continue
    if (!ENDS_IN_MEMBER_KEY.test(bytes.toString('latin1', Math.max(0, open - 20), open))) continue
    const close = matchingBracket(bytes, open)
    outline.push(bytes.toString('utf8', copiedUpTo, open), `"${open}-${close + 1}"`)
    copiedUpTo = close + 1
    open = close
  }
  outline.push(bytes.toString('utf8', copiedUpTo))

  let json: { data?: unknown; __schema?: { types?: unknown } }
  try {
    json = JSON.parse(outline.join('')) as typeof json
  } catch {
    return undefined
  }
  const types = ((json.data as typeof json | null) ?? json).__schema?.types
  if (!Array.isArray(types) || !types.every(isRecord)) return undefined
  for (const type of types) for (const key of MEMBER_KEYS) deferMembers(type, key, bytes, origin)
  return json
}

function deferMembers(type: Dictionary, key: string, bytes: Buffer, origin: string): void {
  const span = type[key]
  if (typeof span !== 'string') return
  const get = once((): unknown => {
    try {
      return JSON.parse(bytes.toString('utf8', ...span.split('-').map(Number)))
    } catch (error) {
      throw mistake(
        `${origin} is not valid JSON in the type ${String(type.name)}: ${messageOf(error)}`,
      )
    }
  })
  Object.defineProperty(type, key, { get })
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
