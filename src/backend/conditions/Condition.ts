import type { FieldPath } from '../../conventions/fieldPaths'
import type { Operator } from '../../conventions/operators'
import type { FieldInfo, TypeInfo } from '../../schema/model'

/** What a request's arguments ask of an object. */
export type Condition =
  | { kind: 'and' | 'or'; conditions: Condition[] }
  | { kind: 'not'; condition: Condition }
  | CompareCondition
  | { kind: 'relation'; field: FieldInfo; condition: Condition }
  /** Inside a relation: it holds an object. */
  | { kind: 'exists' }
  | { kind: 'search'; words: string[] }
  | { kind: 'member'; members: readonly TypeInfo[]; argument: Passed }

export interface CompareCondition {
  kind: 'compare'
  field: FieldInfo
  operator: Operator
  operand: unknown
  ignoresCase: boolean
  isCategory: boolean
  argument: Passed
}

/** A value in a field's arguments, and the way to it. */
export interface Passed {
  path: readonly string[]
  value: unknown
}

export function combine(
  kind: 'and' | 'or',
  parts: readonly (Condition | undefined)[],
): Condition | undefined {
  const conditions = parts.flatMap((part) => (part?.kind === kind ? part.conditions : (part ?? [])))
  return conditions.length > 1 ? { kind, conditions } : conditions[0]
}

export function allOf(parts: readonly (Condition | undefined)[]): Condition | undefined {
  return combine('and', parts)
}

export function negatedIf(
  isNegated: boolean,
  condition: Condition | undefined,
): Condition | undefined {
  if (!isNegated || !condition) return condition
  return condition.kind === 'not' ? condition.condition : { kind: 'not', condition }
}

/** The conditions that must all hold. */
export function partsIn(condition: Condition | undefined): Condition[] {
  return condition?.kind === 'and' ? condition.conditions : condition ? [condition] : []
}

/** The ids that a condition allows, if it says that the leaf at `path` is one of some. */
export function idsIn(condition: Condition | undefined, path: FieldPath): unknown[] | undefined {
  const [field, ...rest] = path
  switch (condition?.kind) {
    case 'and':
      return condition.conditions.map((part) => idsIn(part, path)).find(Boolean)
    case 'or': {
      const choices = condition.conditions.map((part) => idsIn(part, path))
      return choices.includes(undefined) ? undefined : choices.flat()
    }
    case 'relation':
      return condition.field === field ? idsIn(condition.condition, rest) : undefined
    case 'compare': {
      const isEquality = condition.operator === 'equals' || condition.operator === 'in'
      return isEquality && condition.field === field ? [condition.operand].flat() : undefined
    }
    default:
      return undefined
  }
}
