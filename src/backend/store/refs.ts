import { defaultsIn } from '../../conventions/entries'
import { FieldInfo, type TypeInfo } from '../../schema/model'
import { hashText, mix } from '../../support/hash'
import { fact } from '../../support/memo'
import { stableText, type Dictionary } from '../../support/values'

/** A field together with its arguments: the unit by which values are stored and seeded. */
export class FieldRef {
  readonly hash: number
  readonly argumentsHash: number
  /** On a root field, the variables that may name the id of its object. */
  variables: Dictionary | undefined
  /** What has been worked out from the arguments. See `perRef`. */
  derived: unknown[] | undefined
  /** Only the list's length is wanted, so its items need not be made, sorted or told of their holder. */
  isOnlyCounted = false

  constructor(
    readonly field: FieldInfo,
    readonly args: Dictionary,
    readonly key: string,
    readonly argumentsText: string,
  ) {
    this.argumentsHash = hashText(argumentsText)
    this.hash = mix(field.hash, this.argumentsHash)
  }

  get isWildcard(): boolean {
    return this.key === this.field.name
  }
}

let perRefCount = 0

/** Caches a function of a field's arguments for as long as they are in use. */
export function perRef<Result>(compute: (ref: FieldRef) => Result): (ref: FieldRef) => Result {
  const slot = perRefCount++
  return (ref) => ((ref.derived ??= [])[slot] ??= compute(ref)) as Result
}

export function fieldRef(field: FieldInfo, args: Dictionary): FieldRef {
  const text = textOf(args)
  return new FieldRef(field, args, field.hasArguments ? `${field.name}(${text})` : field.name, text)
}

export const countingRef = perRef(({ field, args, key, argumentsText }): FieldRef => {
  const ref = new FieldRef(field, args, key, argumentsText)
  ref.isOnlyCounted = true
  return ref
})

/** Stands for a field whatever its arguments, as `store.set` means it. */
export const wildcardRef = fact((field: FieldInfo) => new FieldRef(field, {}, field.name, ''))

/** The field as an operation that passes no arguments selects it. */
export const defaultRef = fact((field: FieldInfo): FieldRef => {
  return field.hasArguments ? fieldRef(field, defaultsIn(field.args)) : wildcardRef(field)
})

/** Stands for a page's whole list, which all its pages share. */
export function listRef(
  field: FieldInfo,
  args: Dictionary,
  leftOut: ReadonlySet<string>,
): FieldRef {
  const text = textOf(args, leftOut)
  return new FieldRef(field, args, `${field.name}[${text}]`, `[${text}`)
}

/** The entry that holds a list which a test gave whole, and which its other arguments choose from. */
export function wholeListKey(field: FieldInfo): string {
  return `${field.name} whole`
}

/** Stands in for the field of a new object that no field holds. */
export const freeRef = fact((type: TypeInfo): FieldRef => {
  const list = { kind: 'LIST', ofType: { name: type.name } }
  const field = new FieldInfo(type, { name: `new ${type.name}`, type: list })
  return new FieldRef(field, {}, field.name, '')
})

export function isFreeRef({ field }: FieldRef): boolean {
  return !field.parent.field(field.name)
}

function textOf(args: Dictionary, leftOut?: ReadonlySet<string>): string {
  const names = Object.keys(args)
  let text = ''
  for (const name of names.length > 1 ? names.sort() : names) {
    if (args[name] == null || leftOut?.has(name)) continue
    text += `${text && ','}${name}:${stableText(args[name])}`
  }
  return text
}
