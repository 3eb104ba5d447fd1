import { GraphQLBoolean } from 'graphql'
import type { FieldInfo, TypeInfo } from '../schema/model'
import {
  describeEntries,
  enumValuesOf,
  inputFieldsOf,
  takesList,
  typeNameIn,
  type Definition,
} from './entries'
import { LOGIC, UNKNOWN, type Filter } from './Filter'
import { idPathOf, isNumericTwin } from './identity'
import { comparisonNamed, type Comparison } from './operators'
import { cannotHold, scalarKindOf } from './scalars'
import { flatten, isIdName, snakeCase } from './words'

/** Describes a value for a leaf, or an object of operators on it. */
export function leafFilter(
  field: FieldInfo,
  definition: Definition,
  comparison?: Comparison,
): Filter {
  const fields = inputFieldsOf(definition)
  if (!fields) return compareFilter(field, definition, comparison)
  const entries = describeEntries(fields, (entry): Filter => {
    const filter = operatorFilter(field, entry)
    if (!takesNull(field, entry)) return filter
    const isNull = { ...comparisonNamed(entry.name)!, operator: 'isNull' } as const
    return { ...filter, ifNull: compareFilter(field, flagNamed(entry.name), isNull) }
  })
  return { kind: 'group', logic: comparison?.isNegated ? 'not' : 'and', entries }
}

function operatorFilter(field: FieldInfo, entry: Definition): Filter {
  if (entry.name === 'mode')
    return {
      kind: 'caseMode',
      insensitive: enumValuesOf(entry)?.find((it) => /^insensitive$/i.test(it)),
    }
  const operator = comparisonNamed(entry.name)
  if (!inputFieldsOf(entry)) return operator ? compareFilter(field, entry, operator) : UNKNOWN
  const isRange = operator?.operator === 'between'
  const isNegated = (isRange && operator.isNegated) || entry.name === 'none'
  const logic =
    LOGIC.exactly(entry.name) ??
    (isNegated ? 'not' : isRange || entry.name === 'some' ? 'and' : undefined)
  const inner = logic && leafFilter(field, entry)
  return inner && inner.kind === 'group' ? { ...inner, logic } : UNKNOWN
}

/** Prisma, Hot Chocolate and Amplify spell "is null" so. Hasura's `_eq: null` does not mean that. */
export function takesNull(field: FieldInfo, { name }: Definition): boolean {
  return !field.wrapping.nonNull && /^(?:eq|equals|is|neq?|not|isNot)$/.test(name)
}

function flagNamed(name: string): Definition {
  return { name, type: GraphQLBoolean } as Definition
}

function compareFilter(field: FieldInfo, definition: Definition, spelled?: Comparison): Filter {
  const comparison = spelled ?? {
    operator: takesList(definition) ? 'in' : 'equals',
    isNegated: false,
    ignoresCase: false,
  }
  const argument = field.parent.model.type(typeNameIn(definition))!
  const isFlag = comparison.operator === 'isNull' || comparison.operator === 'isEmpty'
  if (isFlag ? argument.name !== 'Boolean' : !canCompare(argument, field.type)) return UNKNOWN
  // A number may bound a date, as milliseconds since 1970.
  const isBound = /^(?:above|atLeast|below|atMost|between)$/.test(comparison.operator)
  if (!isFlag && !isBound && cannotHold(field.type, argument)) return UNKNOWN
  if (!spelled && isAmountOf(field, definition)) return UNKNOWN
  const isForeignKey =
    isIdName(field.name) &&
    !idPathOf(field.parent)?.includes(field) &&
    !isNumericTwin(field) &&
    !/^(?:node|external)/i.test(field.name)
  return {
    kind: 'compare',
    field,
    ...comparison,
    ignoresCase: comparison.ignoresCase || (argument.kind === 'enum' && field.type.kind !== 'enum'),
    isBare: !spelled,
    isCategory:
      argument.kind === 'enum' ||
      field.type.kind === 'enum' ||
      argument.name === 'Boolean' ||
      isForeignKey,
    values:
      argument.kind === 'enum' && argument !== field.type
        ? translate(argument, field.type)
        : undefined,
  }
}

/** `days: 7` says how many days, and not which `day`. */
function isAmountOf(field: FieldInfo, definition: Definition): boolean {
  const isPlural = flatten(definition.name) === `${flatten(field.name)}s`
  return isPlural && !takesList(definition) && /^(?:Int|Float)$/.test(typeNameIn(definition))
}

function canCompare(argument: TypeInfo, leaf: TypeInfo): boolean {
  if (argument === leaf) return true
  const a = scalarKindOf(argument)
  const b = scalarKindOf(leaf)
  if (a === 'boolean' || b === 'boolean' || b === 'json') return a === b
  if (argument.kind === 'enum') return b === 'string' && translate(argument, leaf).size > 0
  return leaf.kind !== 'enum' || a === 'string'
}

function translate(argument: TypeInfo, leaf: TypeInfo): Map<string, string | null> {
  const values = new Map<string, string | null>()
  for (const { name } of argument.enumValues()) {
    const same =
      leaf.kind === 'enum'
        ? leaf.enumValues().find((it) => snakeCase(it.name) === snakeCase(name))?.name
        : name
    const isAll = /^(?:all|any|both)$/i.test(name) && (leaf.kind !== 'enum' || !same)
    if (isAll || same) values.set(name, isAll ? null : same!)
  }
  return values
}
