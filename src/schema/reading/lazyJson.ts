import { messageOf, mistake } from '../../support/errors'
import { isRecord, type Dictionary } from '../../support/values'
import { closingBracket, nextBracket, OPEN_LIST } from './jsonBrackets'
import { skipTypes, type UnreadType } from './skipTypes'

/** The lists that make up nine tenths of an introspection result. */
const MEMBER_KEYS = ['fields', 'inputFields', 'enumValues']
const ENDS_IN_KEY = /"(types|fields|inputFields|enumValues)" ?: ?$/
const INTERFACES = /^"interfaces" ?: ?(null|\[[^\]]*\])/

/**
 * Introspection JSON whose types are still text, to be parsed when they are used. Decoding and
 * parsing all of a large file would be most of a test file's start-up.
 */
export class OutlinedJson {
  constructor(
    /** The JSON, with a number for each run of skipped types, and a range of bytes for others' members. */
    readonly outline: object,
    private readonly runs: readonly UnreadType[][],
    readonly bytes: Buffer,
    readonly origin: string,
  ) {}

  /** The types that one of the outline's lists stands for. */
  typesIn<Type>(list: readonly Type[]): Type[] {
    return list.flatMap((it) => (typeof it === 'number' && (this.runs[it] as Type[])) || [it])
  }

  /** Parses what is unread of one of those types into it. */
  fillIn(type: object): void {
    const record = type as Dictionary & Partial<UnreadType>
    const parse = (range: number[]): unknown =>
      this.parse(this.bytes.toString('utf8', ...range), record)
    if (record.unread) {
      const whole = parse(record.unread) as Dictionary
      if (whole.name !== record.name || whole.kind !== record.kind)
        throw mistake(`${this.origin} has a second name or kind in the type ${record.name}.`)
      Object.assign(record, whole, { unread: undefined })
    }
    for (const key of MEMBER_KEYS) {
      const range = record[key]
      if (typeof range === 'string') record[key] = parse(range.split('-').map(Number))
    }
  }

  /** As `fillIn`, for the interfaces alone, since a cache needs those of every type. */
  fillInInterfaces(type: object): void {
    const record = type as Dictionary & Partial<UnreadType>
    if (!record.unread || 'interfaces' in record) return
    const bytes = this.bytes.subarray(...record.unread)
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

/** Gives up on anything unexpected, for `JSON.parse` to explain or accept. */
export function outlineJson(bytes: Buffer, origin: string): OutlinedJson | undefined {
  const runs: UnreadType[][] = []
  let text = ''
  let copiedUpTo = 0
  const replace = (start: number, end: number, standIn: string): void => {
    text += bytes.toString('utf8', copiedUpTo, start) + standIn
    copiedUpTo = end
  }

  for (let open = nextBracket(bytes, 0); open < bytes.length; open = nextBracket(bytes, open + 1)) {
    if (bytes[open] !== OPEN_LIST) continue
    const key = ENDS_IN_KEY.exec(bytes.toString('latin1', Math.max(0, open - 20), open))
    if (key?.[1] === 'types') {
      const run = skipTypes(bytes, open + 1)
      if (run.length > 0) replace(open + 1, run.at(-1)!.unread[1], String(runs.push(run) - 1))
    } else if (key) {
      const end = closingBracket(bytes, open) + 1
      replace(open, end, `"${open}-${end}"`)
    }
    open = Math.max(open, copiedUpTo - 1)
  }

  try {
    const outline: unknown = JSON.parse(text + bytes.toString('utf8', copiedUpTo))
    return isRecord(outline) ? new OutlinedJson(outline, runs, bytes, origin) : undefined
  } catch {
    return undefined
  }
}
