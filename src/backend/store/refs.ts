import { PAGING_ARGUMENTS, readInput, type Input } from '../../conventions/inputs'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { hashText, mix } from '../../support/hash'
import { fact, getOrCreate } from '../../support/memo'
import { stableText, type Dictionary } from '../../support/values'

/** A field together with its arguments: the unit by which values are stored and seeded. */
export class FieldRef {
  readonly hash: number
  readonly argumentsHash: number
  /** On a root field, the variables that may name the id of its object. */
  variables: Dictionary | undefined
  private wholeList: FieldRef | undefined
  private inputs: Map<TypeInfo, Input> | undefined

  constructor(
    readonly field: FieldInfo,
    readonly args: Dictionary,
    readonly key: string,
    argumentsText: string,
  ) {
    this.argumentsHash = hashText(argumentsText)
    this.hash = mix(field.hash, this.argumentsHash)
  }

  /** For a connection: the list that all its pages share. */
  get list(): FieldRef {
    if (this.wholeList) return this.wholeList
    if (this.isWildcard && this.field.hasArguments) return this
    const text = textOf(this.args, PAGING_ARGUMENTS)
    const list = new FieldRef(this.field, this.args, `${this.field.name}[${text}]`, `[${text}`)
    list.variables = this.variables
    return (this.wholeList = list.wholeList = list)
  }

  get isWildcard(): boolean {
    return this.key === this.field.name
  }

  inputFor(target: TypeInfo): Input {
    const read = (): Input => readInput(this.field, this.args, target)
    return getOrCreate((this.inputs ??= new Map<TypeInfo, Input>()), target, read)
  }
}

export function fieldRef(field: FieldInfo, args: Dictionary): FieldRef {
  const text = textOf(args)
  return new FieldRef(field, args, field.hasArguments ? `${field.name}(${text})` : field.name, text)
}

/** Stands for a field whatever its arguments, as `store.set` means it. */
export const wildcardRef = fact((field: FieldInfo) => new FieldRef(field, {}, field.name, ''))

/** The field as an operation that passes no arguments selects it. */
export const defaultRef = fact((field: FieldInfo): FieldRef => {
  if (!field.hasArguments) return wildcardRef(field)
  const withDefaults = field.definition.args.filter((arg) => arg.defaultValue !== undefined)
  return fieldRef(
    field,
    Object.fromEntries(withDefaults.map((arg) => [arg.name, arg.defaultValue])),
  )
})

function textOf(args: Dictionary, leftOut?: ReadonlySet<string>): string {
  const names = Object.keys(args)
  let text = ''
  for (const name of names.length > 1 ? names.sort() : names) {
    if (args[name] == null || leftOut?.has(name)) continue
    text += `${text && ','}${name}:${stableText(args[name])}`
  }
  return text
}
