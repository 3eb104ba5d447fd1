import { MAX_DEPTH, tooDeep } from './limits'

export type Dictionary = Record<string, unknown>

export type Json = Leaf | null

/** A scalar or an enum value as it is sent. A custom scalar may be any JSON. */
export type Leaf = string | number | boolean | Json[] | { [key: string]: Json }

/** A number, or an inclusive `[min, max]`. */
export type Range = number | readonly [min: number, max: number]

export function leastOf(range: Range): number {
  return typeof range === 'number' ? range : range[0]
}

// Tags, unlike instanceof, hold across the realms that test runners create.
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

export function isRecord(value: unknown): value is Dictionary {
  return typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]'
}

export function isPlainRecord(value: unknown): value is Dictionary {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype === Object.prototype) return true
  return isRecord(value) && (prototype === null || Object.getPrototypeOf(prototype) === null)
}

export function isError(value: unknown): value is Error {
  if (typeof value !== 'object') return false
  const tag = value instanceof Error ? 'Error' : tagOf(value)
  return tag === 'Error' || tag === 'DOMException'
}

export function isFunction(value: unknown): value is (...args: unknown[]) => unknown {
  return typeof value === 'function'
}

export function isDate(value: unknown): value is Date {
  return tagOf(value) === 'Date'
}

// Not a check for `then`, which can be the name of a field.
export function isPromise(value: unknown): value is Promise<unknown> {
  return tagOf(value) === 'Promise'
}

export function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0
}

export function isRange(value: unknown, isBound: (bound: unknown) => boolean): value is Range {
  if (!Array.isArray(value)) return isBound(value)
  return value.length === 2 && value.every(isBound) && value[0] <= value[1]
}

/** Reads a key without falling through to `Object.prototype`. */
export function own<T>(
  record: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined
}

/** Writes a key, even when it is `__proto__`. */
export function put(record: Dictionary, key: string, value: unknown): void {
  if (key !== '__proto__') record[key] = value
  else {
    const descriptor = { value, enumerable: true, writable: true, configurable: true }
    Object.defineProperty(record, key, descriptor)
  }
}

/** Copies plain data and dates deeply. Files and other instances stay themselves. */
export function snapshot<T>(value: T, depth = 0): T {
  if (typeof value !== 'object' || value === null) return value
  // Each level of a response may be wrapped in lists, hence the room beyond the limit.
  if (depth > MAX_DEPTH * 5) throw tooDeep('A value')
  if (Array.isArray(value)) return value.map((item: unknown) => snapshot(item, depth + 1)) as T
  if (!isPlainRecord(value)) return isDate(value) ? (new Date(value) as T) : value
  const copy = { ...value } as Dictionary
  for (const key in copy) {
    const part = copy[key]
    if (typeof part === 'object' && part !== null) copy[key] = snapshot(part, depth + 1)
  }
  return copy as T
}

// A server may hold an upload as a promise.
const FILES = ['File', 'Blob', 'FileList', 'Promise']
const BOXES = ['Number', 'String', 'Boolean']

/** Copies a value as JSON would carry it, except that Files and bigints stay themselves. */
export function toWire(value: unknown, depth = 0): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? value : null
  if (typeof value === 'function' || typeof value === 'symbol') return undefined
  if (typeof value !== 'object' || value === null) return value
  if (depth > MAX_DEPTH) throw tooDeep('A value')
  if (Array.isArray(value)) return Array.from(value, (item) => toWire(item, depth + 1) ?? null)
  const { toJSON } = value as { toJSON?: unknown }
  if (typeof toJSON === 'function') return toWire(toJSON.call(value), depth + 1)
  if (isFile(value)) return value
  if (BOXES.includes(tagOf(value))) return toWire(value.valueOf())
  const copy: Dictionary = {}
  for (const [key, part] of Object.entries(value)) {
    const wire = toWire(part, depth + 1)
    if (wire !== undefined) put(copy, key, wire)
  }
  return copy
}

function isFile(value: object): boolean {
  return FILES.includes(tagOf(value)) || (typeof Blob === 'function' && value instanceof Blob)
}

/** Whether two values are equal as plain data. Files and other instances must be the very same. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true
  const areAlike = Array.isArray(a) ? Array.isArray(b) : isPlainRecord(a) && isPlainRecord(b)
  if (!areAlike) return false
  const keys = Object.keys(a as Dictionary)
  return (
    keys.length === Object.keys(b as Dictionary).length &&
    keys.every((key) => isSameData((a as Dictionary)[key], own(b as Dictionary, key)))
  )
}

/** The same text for equal values, whatever the order of their keys. */
export function stableText(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value !== 'object' || value === null) return String(value)
  if (Array.isArray(value)) return `[${value.map(stableText).join()}]`
  if (!isRecord(value)) return tagOf(value)
  const entries = Object.keys(value)
    .sort()
    .map((key) => `${key}:${stableText(value[key])}`)
  return `{${entries.join()}}`
}

/** A short rendering of any value, for messages. */
export function show(value: unknown, maxLength = 100): string {
  const text = render(value, 0)
  return text.length > maxLength ? `${text.slice(0, maxLength - 1)}...` : text
}

function render(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  if (depth > 3) return '...'
  if (Array.isArray(value)) {
    return `[${Array.from(value.slice(0, 10), (item) => render(item, depth + 1)).join(', ')}]`
  }
  if (isDate(value)) return `Date(${value.toJSON() ?? 'invalid'})`
  if (!isRecord(value)) return `[${tagOf(value)}]`
  if (typeof value.asymmetricMatch === 'function') return renderMatcher(value, depth)
  const entries = Object.keys(value)
    .slice(0, 20)
    .map((key) => `${key}: ${render(value[key], depth + 1)}`)
  return entries.length ? `{ ${entries.join(', ')} }` : '{}'
}

function renderMatcher(matcher: { sample?: unknown; toString(): string }, depth: number): string {
  const { sample } = matcher
  const text = typeof sample === 'function' ? sample.name : render(sample, depth + 1)
  return `${matcher.toString()}(${sample === undefined ? '' : text})`
}
