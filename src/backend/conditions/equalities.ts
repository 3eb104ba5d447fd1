import { canBeEntity, identifierOf } from '../../conventions/identity'
import { itemTypeOf } from '../../conventions/pages'
import { allOf, combine, type Condition, type Passed } from './Condition'

/**
 * The part of a condition that an object can be made to fit: equalities, and a choice between them.
 * Ranges, negations and searches are left out.
 */
export function equalitiesIn(condition: Condition | undefined): Condition | undefined {
  switch (condition?.kind) {
    case 'and':
      return allOf(condition.conditions.map(equalitiesIn))
    case 'or': {
      const choices = condition.conditions.map(equalitiesIn)
      return choices.includes(undefined) ? undefined : combine('or', choices)
    }
    case 'relation': {
      const inner = equalitiesIn(condition.condition)
      return inner && { ...condition, condition: inner }
    }
    case 'compare': {
      const { operator, field } = condition
      const isEquality =
        operator === 'equals' || operator === 'in' || (operator === 'contains' && field.isList)
      return isEquality || (operator === 'isNull' && !field.wrapping.nonNull)
        ? condition
        : undefined
    }
    case 'member':
      return condition
    case 'not':
      return isAbsence(condition) ? condition : undefined
    default:
      return undefined
  }
}

/** Whether a condition asks for a relation to hold nothing. */
export function isAbsence(condition: Condition): boolean {
  const inner = condition.kind === 'not' ? condition.condition : undefined
  return inner?.kind === 'relation' && inner.condition.kind === 'exists'
}

/** Equalities with each choice made, one variant for each value of the longest choice. */
export function variantsOf(equalities: Condition): Condition[] {
  switch (equalities.kind) {
    case 'or':
      return equalities.conditions.flatMap(variantsOf)
    case 'and': {
      const parts = equalities.conditions.map(variantsOf)
      const length = parts.some((it) => it.length === 0)
        ? 0
        : Math.max(...parts.map((it) => it.length))
      return Array.from({ length }, (_, index) => allOf(parts.map((it) => it[index % it.length]))!)
    }
    case 'relation':
      return variantsOf(equalities.condition).map((condition) => ({ ...equalities, condition }))
    case 'compare':
      if (equalities.operator !== 'in') return [equalities]
      return [equalities.operand]
        .flat()
        .map((operand) => ({ ...equalities, operator: 'equals', operand }))
    default:
      return [equalities]
  }
}

/** Whether many objects would meet these equalities, as they share an enum value or a holder. */
export function isCategory(equalities: Condition): boolean {
  switch (equalities.kind) {
    case 'and':
    case 'or':
      return equalities.conditions.every(isCategory)
    case 'relation': {
      const { field, condition } = equalities
      const isPartOfObject =
        !canBeEntity(itemTypeOf(field)) || identifierOf(field.parent)?.[0] === field
      return !isPartOfObject || isCategory(condition)
    }
    case 'compare':
      return equalities.isCategory || equalities.operator === 'isNull' || equalities.field.isList
    default:
      return true
  }
}

/** The arguments that a condition's comparisons come from. */
export function argumentsIn(condition: Condition | undefined): Passed[] {
  if (condition?.kind === 'compare' || condition?.kind === 'member') return [condition.argument]
  if (condition?.kind === 'relation' || condition?.kind === 'not')
    return argumentsIn(condition.condition)
  return condition?.kind === 'and' || condition?.kind === 'or'
    ? condition.conditions.flatMap(argumentsIn)
    : []
}
