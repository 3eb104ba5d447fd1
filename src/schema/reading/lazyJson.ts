import { messageOf, mistake } from '../../support/errors'
import { isRecord, type Dictionary } from '../../support/values'
import { closingBracket, nextBracket, OPEN_LIST } from './jsonBrackets'

/** The lists that make up nine tenths of an introspection result. */
const MEMBER_KEYS = ['fields', 'inputFields', 'enumValues']
const ENDS_IN_KEY = /(?:\n([ \t]*))?"(types|fields|inputFields|enumValues)" ?: ?$/
// Nearly every server starts a type so. Of any other type, only the lists of members are left unread.
const TYPE_START = /^,?\s*?(?:\n([ \t]*))?(\{\s*"kind" ?: ?"\w+",\s*"name" ?: ?"\w+"),/
const INTERFACES = /^"interfaces" ?: ?(null|\[[^\]]*\])/
const UNREAD = 'unread bytes'

/**
 * Introspection JSON whose types are still text, to be parsed when they are used. Decoding and
 * parsing all of a large file would be most of a test file's start-up.
 */
export class OutlinedJson {
  constructor(
    /** The JSON, with a range of bytes in place of the rest of each type, or of its members. */
    readonly outline: object,
    readonly bytes: Buffer,
    readonly origin: string,
  ) {}

  /** Parses what is unread of one of the outline's types into it. */
  fillIn(type: object): void {
    const record = type as Dictionary
    for (const key of [UNREAD, ...MEMBER_KEYS]) {
      const range = record[key]
      if (typeof range !== 'string') continue
      const value = this.parse(this.bytes.toString('utf8', ...boundsOf(range)), record)
      Object.assign(
        record,
        key === UNREAD ? { ...(value as object), [key]: null } : { [key]: value },
      )
    }
  }

  /** As `fillIn`, for the interfaces alone, since a cache needs those of every type. */
  fillInInterfaces(type: object): void {
    const record = type as Dictionary
    const range = record[UNREAD]
    if (typeof range !== 'string' || 'interfaces' in record) return
    const bytes = this.bytes.subarray(...boundsOf(range))
    const start = bytes.lastIndexOf('"interfaces"')
    const list = start < 0 ? undefined : INTERFACES.exec(bytes.toString('utf8', start))?.[1]
    if (list) record.interfaces = this.parse(list, record)
    else this.fillIn(record)
  }

  private parse(text: string, type: Dictionary): unknown {
    try {
      return JSON.parse(text)
    } catch (error) {
      const place = `in the type ${String(type.name)}`
      throw mistake(`${this.origin} is not valid JSON ${place}: ${messageOf(error)}`)
    }
  }
}

function boundsOf(range: string): number[] {
  return range.split('-').map(Number)
}

/** Gives up on anything unexpected, for `JSON.parse` to explain or accept. */
export function outlineJson(bytes: Buffer, origin: string): OutlinedJson | undefined {
  let text = ''
  let copiedUpTo = 0
  const copyUpTo = (position: number): void => {
    text += bytes.toString('utf8', copiedUpTo, position)
    copiedUpTo = position
  }
  const skipTypes = (): void => {
    for (;;) {
      const start = TYPE_START.exec(bytes.toString('latin1', copiedUpTo, copiedUpTo + 240))
      if (!start) return
      const [matched, indent, head] = start
      const open = copiedUpTo + matched.length - head!.length - 1
      copiedUpTo =
        (endBeforeNextType(bytes, open, head!) ?? closingBracket(bytes, open, indent)) + 1
      text += `${matched}"${UNREAD}":"${open}-${copiedUpTo}"}`
    }
  }

  for (let open = nextBracket(bytes, 0); open < bytes.length; open = nextBracket(bytes, open + 1)) {
    if (bytes[open] !== OPEN_LIST) continue
    const key = ENDS_IN_KEY.exec(bytes.toString('latin1', Math.max(0, open - 48), open))
    if (!key) continue
    if (key[2] === 'types') {
      copyUpTo(open + 1)
      skipTypes()
    } else {
      copyUpTo(open)
      copiedUpTo = closingBracket(bytes, open, key[1]) + 1
      text += `"${open}-${copiedUpTo}"`
    }
    open = copiedUpTo - 1
  }

  try {
    const outline: unknown = JSON.parse(text + bytes.toString('utf8', copiedUpTo))
    return isRecord(outline) ? new OutlinedJson(outline, bytes, origin) : undefined
  } catch {
    return undefined
  }
}

/** Where an indented type ends, if one that starts alike follows. That is far quicker to search for. */
function endBeforeNextType(bytes: Buffer, open: number, head: string): number | undefined {
  const start = /^\{\r?\n[ \t]+"kind"/.exec(head)?.[0]
  const next = start ? bytes.indexOf(start, open + 1, 'latin1') : -1
  const between = /\},\s*$/.exec(bytes.toString('latin1', Math.max(open, next - 40), next))
  return between ? next - between[0].length : undefined
}
