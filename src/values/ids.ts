import { scalarKindOf } from '../conventions/scalars'
import type { FieldInfo, TypeInfo } from '../schema/model'
import { hashText, mix, toHex } from '../support/hash'
import { fact } from '../support/memo'
import { fromBase64, toBase64 } from '../support/platform'
import { checkOption } from '../support/suggest'
import { isRecord, type Leaf } from '../support/values'

/**
 * How a type and a number are spelled as an id: a named format, a template with `{id}` and
 * optionally `{type}`, or a pair of functions.
 *
 * @example
 * const ids: IdFormat = 'gid://shop/{type}/{id}'
 */
export type IdFormat =
  | 'plain'
  | 'uuid'
  | 'relay'
  | `${string}{id}${string}`
  | {
      encode(type: string, id: string): string
      decode(
        id: string,
      ): { type?: string; id: string | number } | string | number | null | undefined
    }

/** The wire values of an entity's key fields. */
export type Keys = readonly Leaf[]

export type SomeKeys = readonly (Leaf | undefined)[]

export function areComplete(keys: SomeKeys): keys is Keys {
  return !keys.includes(undefined)
}

export interface DecodedId {
  type?: string | undefined
  id: string
}

interface Codec {
  encode(type: string, id: string): string
  decode(id: string): DecodedId | undefined
}

const NUMERIC = /^(?:0|[1-9]\d*)$/

const plain: Codec = { encode: (_type, id) => id, decode: () => undefined }

const relay: Codec = {
  encode: (type, id) => toBase64(`${type}:${id}`),
  decode: (id) => {
    const [, type, local] = /^([A-Za-z_]\w*):(.+)$/.exec(fromBase64(id) ?? '') ?? []
    return local ? { type, id: local } : undefined
  },
}

// The number stands last in the clear. The first group is its checksum, which tells these
// apart from UUIDs made elsewhere.
const uuid: Codec = {
  encode: (type, id) => {
    if (Number(id) >= 2 ** 48) return id
    const tail = Number(id).toString(16).padStart(12, '0')
    const hash = mix(hashText(type), hashText(tail))
    const a = toHex(hash)
    const b = toHex(mix(hash, 1))
    return `${checksum(tail)}-${a.slice(0, 4)}-4${a.slice(5)}-8${b.slice(5)}-${tail}`
  },
  decode: (id) => {
    const tail = id.slice(24)
    const isOurs = id.length === 36 && id.startsWith(checksum(tail))
    return isOurs ? { id: String(parseInt(tail, 16)) } : undefined
  },
}

const objectId: Codec = {
  encode: (type, id) => uuid.encode(type, id).replace(/-(\w{4})-\w{4}-\w{4}-/, '$1'),
  decode: (id) =>
    id.length === 24 ? uuid.decode(`${id.slice(0, 8)}${'-'.repeat(16)}${id.slice(12)}`) : undefined,
}

function checksum(text: string): string {
  return toHex(mix(hashText(text), 0))
}

function template(pattern: string): Codec {
  const parts = pattern.split(/(\{type\}|\{id\})/)
  const source = parts
    .map((part, index) => {
      if (index % 2 === 0) return part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      const name = part.slice(1, -1)
      if (parts.indexOf(part) < index) return `\\k<${name}>`
      return name === 'id' ? '(?<id>.+)' : '(?<type>[A-Za-z_](?:\\w|::)*?)'
    })
    .join('')
  const matcher = new RegExp(`^${source}$`)
  return {
    encode: (type, id) =>
      parts.map((part) => (part === '{id}' ? id : part === '{type}' ? type : part)).join(''),
    decode: (id) => matcher.exec(id)?.groups as DecodedId | undefined,
  }
}

function custom(format: Exclude<IdFormat, string>): Codec {
  return {
    encode: (type, id) => String(format.encode(type, id)),
    decode: (id) => {
      let decoded
      try {
        decoded = format.decode(id)
      } catch {
        // A decoder may well throw on an id that a test typed by hand.
        return undefined
      }
      const { type, id: local } = isRecord(decoded) ? decoded : { type: undefined, id: decoded }
      return local == null || Number.isNaN(local) ? undefined : { type, id: String(local) }
    },
  }
}

function codecOf(format: IdFormat): Codec {
  if (format === 'plain') return plain
  if (format === 'uuid') return uuid
  if (format === 'relay') return relay
  const isValid =
    typeof format === 'string'
      ? format.includes('{id}')
      : typeof format?.encode === 'function' && typeof format.decode === 'function'
  const expected = '"plain", "uuid", "relay", a template with {id}, or { encode, decode }'
  checkOption('ids', format, isValid, expected)
  return typeof format === 'string' ? template(format) : custom(format)
}

/** How a key field spells a number, or undefined for a natural key such as a slug. */
const idStyleOf = fact((field: FieldInfo) => {
  if (field.type.kind !== 'scalar' || field.parent.keyFields.length > 1) return undefined
  const kind = scalarKindOf(field.type)
  if (kind === 'int' || kind === 'float') return 'number'
  if (kind === 'uuid' || kind === 'objectId' || kind === 'bigInt') return kind
  return kind === 'id' || (kind === 'string' && /^_?id$/.test(field.name)) ? 'format' : undefined
})

export function hasNumberedIds(type: TypeInfo): boolean {
  return type.isEntity && idStyleOf(type.keyFields[0]!) !== undefined
}

export class Ids {
  private readonly codec: Codec

  constructor(format: IdFormat) {
    this.codec = codecOf(format)
  }

  /** The id as the server sends it, or undefined when the type's id field cannot hold it. */
  toWire(type: TypeInfo, given: unknown): string | number | undefined {
    if (typeof given !== 'string' && !Number.isSafeInteger(given)) return undefined
    const text = String(given)
    const field = type.keyFields[0]
    const style = field ? idStyleOf(field) : 'format'
    if (style === 'number') {
      const limit = field!.type.name === 'Int' ? 2 ** 31 : 2 ** 53
      return /^-?\d+$/.test(text) && Math.abs(Number(text)) < limit ? Number(text) : undefined
    }
    const isNumeric = typeof given === 'number' ? given >= 0 : NUMERIC.test(text)
    if (!isNumeric || !style || style === 'bigInt') return text
    const codec = style === 'uuid' ? uuid : style === 'objectId' ? objectId : this.codec
    return codec.encode(type.name, text)
  }

  decode(id: string): DecodedId | undefined {
    if (NUMERIC.test(id)) return { id }
    const decoded = this.codec.decode(id) ?? uuid.decode(id) ?? objectId.decode(id)
    return decoded?.type?.includes('::')
      ? { ...decoded, type: decoded.type.replaceAll('::', '') }
      : decoded
  }

  /** Rails puts the model into a global id, so BookReview 7 may be `gid://shop/Book::Review/7`. */
  withoutNamespace(id: string): string {
    const { type, id: local } = (id.includes('::') && this.codec.decode(id)) || {}
    return type?.includes('::') ? this.codec.encode(type.replaceAll('::', ''), local!) : id
  }

  /** Whether two spellings, such as `7` and `'gid://shop/User/7'`, can be one id. */
  areSame(a: string | number, b: string | number): boolean {
    const first = this.withoutNamespace(String(a))
    const second = this.withoutNamespace(String(b))
    if (first === second) return true
    if (NUMERIC.test(first)) return this.decode(second)?.id === first
    return NUMERIC.test(second) && this.decode(first)?.id === second
  }
}
