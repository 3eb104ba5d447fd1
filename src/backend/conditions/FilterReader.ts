import type { Entries } from '../../conventions/entries'
import type { CompareFilter, Filter } from '../../conventions/Filter'
import { isIdField } from '../../conventions/identity'
import { membersNamed } from '../../conventions/members'
import { isSearchQualifier, type Operator } from '../../conventions/operators'
import { holdsMany } from '../../conventions/pages'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { MAX_DEPTH, tooDeep } from '../../support/limits'
import { isRecord, stableText } from '../../support/values'
import { comparableIn } from '../../values/ordering'
import { isTextOperator, toPattern } from './comparisons'
import { allOf, combine, negatedIf, type Condition, type Passed } from './Condition'

/** Reads the values of filters, and keeps what it could make nothing of. */
export class FilterReader {
  readonly ignored: Passed[] = []
  /** Whether a null, or an object with nothing in it, was passed over. */
  hasSkipped = false

  /** With `isLiteral`, an empty text or list is a value like any other. Else it asks nothing. */
  constructor(
    private readonly field: FieldInfo,
    private readonly isLiteral: boolean,
  ) {}

  /** Undefined when the value rules nothing out. */
  read(
    filter: Filter,
    value: unknown,
    path: readonly string[],
    ignoresCase = false,
  ): Condition | undefined {
    if (path.length > MAX_DEPTH)
      throw tooDeep(`The filter "${path[0]}" of ${this.field.toString()}`, 'Nest it less deeply.')
    if (value === null && filter.ifNull) return this.read(filter.ifNull, true, path)
    if (value == null) {
      this.hasSkipped = true
      return undefined
    }
    switch (filter.kind) {
      case 'group':
        return this.group(filter, value, path, ignoresCase)
      case 'compare':
        return this.compare(filter, { path, value }, ignoresCase)
      case 'relation':
        return this.relation(filter.field, filter.filter, value, path)
      case 'exists':
        return negatedIf(filter.isNegated === value, EXISTS)
      case 'search':
        return this.search({ path, value })
      case 'member':
        return negatedIf(filter.isNegated, this.member(filter.type, { path, value }))
      case 'caseMode':
        return undefined
      default:
        return this.ignore({ path, value })
    }
  }

  ignore(argument: Passed): undefined {
    if (this.isLiteral || !isEmptyArgument(argument.value)) this.ignored.push(argument)
    return undefined
  }

  private group(
    filter: Filter & { kind: 'group' },
    value: unknown,
    path: readonly string[],
    ignoresCase: boolean,
  ): Condition | undefined {
    const { logic } = filter
    const ignoredBefore = this.ignored.length
    const objects = Array.isArray(value) ? (value as unknown[]) : [value]
    const parts = objects.map((object, index) =>
      this.entries(
        filter,
        object,
        Array.isArray(value) ? [...path, String(index)] : path,
        ignoresCase,
      ),
    )
    if (logic === 'and') return allOf(parts.flat())
    // Leaving out a part of these would rule out more, not less.
    if (this.ignored.length > ignoredBefore) return undefined
    if (logic === 'not') return allOf(parts.map((part) => negatedIf(true, allOf(part))))
    if (objects.length === 0) this.hasSkipped = true
    return combine('or', Array.isArray(value) ? parts.map(allOf) : parts.flat())
  }

  private entries(
    { entries, clause }: Filter & { kind: 'group' },
    object: unknown,
    path: readonly string[],
    isInsideCaseMode: boolean,
  ): (Condition | undefined)[] {
    const given = Object.entries(isRecord(object) ? object : {})
    if (given.length === 0) this.hasSkipped = true
    const ignoresCase =
      isInsideCaseMode ||
      given.some(([name, value]) => {
        const filter = entries.slot(name)
        return filter.kind === 'caseMode' && value === filter.insensitive
      })
    const stated =
      clause && isRecord(object) && object[clause.entries[0]!] != null
        ? clause.read(object)
        : undefined
    const others = given.filter(([name]) => !clause?.entries.includes(name))
    const conditions = others.map(([name, value]) => {
      const filter = entries.slot(name)
      const isUnasked = filter.kind === 'unknown' && isDefaultValue(entries, name, value)
      return isUnasked ? undefined : this.read(filter, value, [...path, name], ignoresCase)
    })
    return stated ? [this.read(stated.filter, stated.operand, path), ...conditions] : conditions
  }

  /** Each quantifier is a condition of its own, and the other entries must hold for one object. */
  private relation(
    field: FieldInfo,
    filter: Filter,
    value: unknown,
    path: readonly string[],
  ): Condition | undefined {
    const some = (condition: Condition | undefined): Condition | undefined => {
      const isAbsence = condition?.kind === 'not' && condition.condition === EXISTS
      return (
        condition &&
        negatedIf(isAbsence, { kind: 'relation', field, condition: isAbsence ? EXISTS : condition })
      )
    }
    if (filter.kind === 'quantifier') {
      const ignoredBefore = this.ignored.length
      const condition = this.read(filter.filter, value, path)
      const isComplete = this.ignored.length === ignoredBefore
      if (filter.quantifier === 'some')
        return some(condition ?? (isComplete && holdsMany(field) ? EXISTS : undefined))
      if (!isComplete) return undefined
      return negatedIf(
        true,
        some(filter.quantifier === 'none' ? (condition ?? EXISTS) : negatedIf(true, condition)),
      )
    }
    if (filter.kind !== 'group' || !isRecord(value)) return some(this.read(filter, value, path))
    const quantified = Object.keys(value).filter(
      (name) => value[name] != null && filter.entries.slot(name).kind === 'quantifier',
    )
    const rest = Object.fromEntries(
      Object.entries(value).filter(([name]) => !quantified.includes(name)),
    )
    return allOf([
      ...quantified.map((name) =>
        this.relation(field, filter.entries.slot(name), value[name], [...path, name]),
      ),
      quantified.length > 0 && Object.keys(rest).length === 0
        ? undefined
        : some(this.read(filter, rest, path)),
    ])
  }

  private compare(
    filter: CompareFilter,
    argument: Passed,
    ignoresCase: boolean,
  ): Condition | undefined {
    const { field, operator, isCategory, values } = filter
    const { value } = argument
    if (filter.isBare && !this.isLiteral && isEmptyArgument(value)) return undefined
    const isFlag = operator === 'isNull' || operator === 'isEmpty'
    let operand = value
    if (values) {
      const translated = [value].flat().map((it) => values.get(it as string))
      if (translated.includes(null)) return undefined
      operand = Array.isArray(value) ? translated : translated[0]
    }
    if (!isFlag && !isValidOperand(field, operator, operand)) return this.ignore(argument)
    const condition: Condition = {
      kind: 'compare',
      field,
      operator,
      operand,
      ignoresCase: ignoresCase || filter.ignoresCase,
      isCategory,
      argument,
    }
    return negatedIf(filter.isNegated !== (isFlag && value === false), condition)
  }

  private member(type: TypeInfo, argument: Passed): Condition | undefined {
    const members = [argument.value].flat().flatMap((value) => membersNamed(type, value))
    return members.length > 0 ? { kind: 'member', members, argument } : this.ignore(argument)
  }

  private search(argument: Passed): Condition | undefined {
    const words = String(argument.value).toLowerCase().split(/\s+/).filter(Boolean)
    if (words.some(isSearchQualifier)) return this.ignore(argument)
    return words.length > 0 ? { kind: 'search', words } : undefined
  }
}

const EXISTS: Condition = { kind: 'exists' }

function isValidOperand(field: FieldInfo, operator: Operator, operand: unknown): boolean {
  if (operator === 'between' && !(Array.isArray(operand) && operand.length === 2)) return false
  if (operator === 'matches') return toPattern(String(operand), false) !== undefined
  if (isTextOperator(operator) || isIdField(field)) return true
  return [operand]
    .flat()
    .every((it) => it === null || (it !== undefined && !Number.isNaN(comparableIn(field)(it))))
}

export function isEmptyArgument(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return value == null || value === ''
  return (Array.isArray(value) || isRecord(value)) && Object.values(value).every(isEmptyArgument)
}

export function isDefaultValue(
  { definitions }: Entries<unknown>,
  name: string,
  value: unknown,
): boolean {
  const { defaultValue } = definitions.find((it) => it.name === name)!
  return (
    defaultValue !== undefined &&
    (defaultValue === value || stableText(defaultValue) === stableText(value))
  )
}
