import { GraphQLBoolean } from 'graphql'
import type { FieldInfo, TypeInfo } from '../schema/model'
import type { Dictionary } from '../support/values'
import {
  describeEntries,
  enumValuesOf,
  inputFieldsOf,
  takesList,
  typeNameIn,
  type Definition,
  type Entries,
} from './entries'
import { pathNamed, type FieldPath } from './fieldPaths'
import { idPathOf, isNumericTwin } from './identity'
import { comparisonNamed, type Comparison } from './operators'
import { itemTypeOf, pageAt } from './pages'
import { scalarKindOf } from './scalars'
import { isIdName, lookUpName, snakeCase, wordsOf, type NameTable } from './words'

/** What an argument, or an entry of a filter object, asks of an object. */
export type Filter = FilterKind & {
  /** What an explicit null asks, as a flag that is true. Else it asks nothing. */
  ifNull?: Filter
}

type FilterKind =
  | { kind: 'group'; logic: Logic; entries: Entries<Filter>; clause?: Clause | undefined }
  | CompareFilter
  /** Its filter is about the objects that `field` holds. */
  | { kind: 'relation'; field: FieldInfo; filter: Filter }
  /** Inside a relation: how many of its objects must pass. Without one, some must. */
  | { kind: 'quantifier'; quantifier: Quantifier; filter: Filter }
  /** Inside a relation: a boolean for whether it holds anything. */
  | { kind: 'exists'; isNegated: boolean }
  | { kind: 'search' }
  /** Prisma's `mode`, which can make the comparisons beside it ignore case. */
  | { kind: 'caseMode'; insensitive: string | undefined }
  | { kind: 'unknown' }

export interface CompareFilter extends Comparison {
  kind: 'compare'
  field: FieldInfo
  /** No operator was spelled out, so an empty value asks nothing. */
  isBare: boolean
  /** Many objects share each value, as with an enum, a boolean or a foreign key. */
  isCategory: boolean
  /** For an enum argument: the field's value for each of its own, and null for one like `ALL`. */
  values: ReadonlyMap<string, string | null> | undefined
}

/** Lighthouse's `{ column, operator, value }`, whose values say what is compared, and how. */
export interface Clause {
  entries: readonly string[]
  read(object: Dictionary): { filter: Filter; operand: unknown }
}

export type Logic = 'and' | 'or' | 'not'
export type Quantifier = 'some' | 'every' | 'none'

const LOGIC: NameTable<Logic> = [
  ['and', /^(?:and|all_of)$/],
  ['or', /^(?:or|any_of)$/],
  ['not', /^not$/],
]
const QUANTIFIERS: NameTable<Quantifier> = [
  ['some', /^(?:some|is)$/],
  ['every', /^(?:every|all)$/],
  ['none', /^(?:none|is_not)$/],
]
const SEARCH =
  /^(?:(?:\w+_)?search(?:_(?:term|text|query|string|key|value|phrase))?|q|query(?:_string|_text)?|term|text|keywords?|filter(?:_text)?)$/
const UNKNOWN: Filter = { kind: 'unknown' }

/** Describes a filter object, or a list of them, on a type. */
export function filterObjectOf(
  type: TypeInfo,
  definition: Definition,
  logic: Logic = 'and',
): Filter {
  const fields = inputFieldsOf(definition)
  return fields
    ? {
        kind: 'group',
        logic,
        entries: describeEntries(fields, (it) => filterOf(type, it)),
        clause: clauseOf(type, fields),
      }
    : UNKNOWN
}

function clauseOf(type: TypeInfo, fields: readonly Definition[]): Clause | undefined {
  const entries = ['column', 'operator', 'value']
  if (!entries.every((name) => fields.some((it) => it.name === name)) || type.field('column'))
    return undefined
  const read = ({ column, operator = 'EQ', value }: Dictionary) => {
    const [path, comparison] = [pathNamed(type, String(column)), comparisonNamed(String(operator))]
    const leaf = path?.at(-1)
    if (!comparison || !leaf?.type.isLeaf) return { filter: UNKNOWN, operand: column }
    const isFlag = comparison.operator === 'isNull'
    // The value is of no particular type, so it is taken to be of the field's.
    const definition = {
      name: leaf.name,
      type: isFlag ? GraphQLBoolean : leaf.type.definition,
    } as Definition
    return { filter: filterOnPath(path!, definition, comparison), operand: isFlag || value }
  }
  return { entries, read }
}

/** Describes one argument or entry, such as `name`, `states`, `views_gt`, `club` or `_or`. */
export function filterOf(type: TypeInfo, definition: Definition): Filter {
  const { name } = definition
  const logic = lookUpName(LOGIC, name)
  if (logic) return filterObjectOf(type, definition, logic)
  const path = pathNamed(type, name)
  const filter = path ? filterOnPath(path, definition) : affixedFilter(type, definition)
  if (filter.kind !== 'unknown') return filter
  if (SEARCH.test(snakeCase(name)) && typeNameIn(definition) === 'String' && !takesList(definition))
    return { kind: 'search' }
  // Prisma's compound keys: `{ row_number: { row, number } }`.
  const isCompound =
    inputFieldsOf(definition)
      ?.map((it) => it.name)
      .join('_') === name
  return isCompound ? filterObjectOf(type, definition) : UNKNOWN
}

/** `views_gt`, `createdAfter`, `kites_some`, `minPrice`, `hasOwner`. */
function affixedFilter(type: TypeInfo, definition: Definition): Filter {
  const words = wordsOf(definition.name)
  const readings = words
    .slice(1)
    .map((_, index) => [words.slice(0, -index - 1), words.slice(-index - 1)])
  if (/^(?:min|max|from|to)$/.test(words[0]!)) readings.push([words.slice(1), words.slice(0, 1)])
  if (words[0] === 'has') readings.push([words.slice(1), ['exists']])
  for (const [subject, affix] of readings.map((parts) => parts.map((part) => part.join('_')))) {
    const comparison = comparisonNamed(affix!)
    const quantifier = lookUpName(QUANTIFIERS, affix!)
    const path =
      subject &&
      (comparison ?? quantifier) &&
      (pathNamed(type, subject) ?? pathNamed(type, `${subject}_at`))
    if (path) return filterOnPath(path, definition, comparison, quantifier)
  }
  return UNKNOWN
}

function filterOnPath(
  path: FieldPath,
  definition: Definition,
  comparison?: Comparison,
  quantifier?: Quantifier,
): Filter {
  const last = path.at(-1)!
  const filter = last.type.isLeaf
    ? quantifier && !comparison
      ? UNKNOWN
      : leafFilter(last, definition, comparison)
    : relationFilter(last, definition, comparison, quantifier)
  const relations = last.type.isLeaf ? path.slice(0, -1) : path
  if (filter.kind === 'unknown') return filter
  return relations.reduceRight<Filter>(
    (inner, field) => ({ kind: 'relation', field, filter: inner }),
    filter,
  )
}

function relationFilter(
  field: FieldInfo,
  definition: Definition,
  comparison?: Comparison,
  quantifier?: Quantifier,
): Filter {
  const type = itemTypeOf(field)
  const fields = inputFieldsOf(definition)
  if (field.wrapping.item?.item || pageAt(field)?.counts) return UNKNOWN
  if (fields) {
    const entries = describeEntries(fields, (entry) => {
      const how = inputFieldsOf(entry) && lookUpName(QUANTIFIERS, entry.name)
      if (how) {
        const isNegated = how === 'some'
        const ifNull = takesNull(field, entry)
          ? ({ kind: 'exists', isNegated } as const)
          : undefined
        return { ...relationFilter(field, entry, undefined, how), ifNull }
      }
      const logic = lookUpName(LOGIC, entry.name)
      const inner = logic && relationFilter(field, entry)
      if (inner && inner.kind === 'group') return { ...inner, logic }
      const filter = filterOf(type, entry)
      const operator =
        filter.kind === 'unknown' && comparisonNamed(entry.name.replace(/^any$/, 'exists'))
      return operator && !inputFieldsOf(entry) ? relationFilter(field, entry, operator) : filter
    })
    const group: Filter = { kind: 'group', logic: 'and', entries }
    return quantifier ? { kind: 'quantifier', quantifier, filter: group } : group
  }
  if (comparison?.operator === 'isNull' || comparison?.operator === 'isEmpty') {
    return typeNameIn(definition) === 'Boolean'
      ? { kind: 'exists', isNegated: !comparison.isNegated }
      : UNKNOWN
  }
  const idPath = idPathOf(type)
  return idPath && !enumValuesOf(definition)
    ? filterOnPath(idPath, definition, comparison)
    : UNKNOWN
}

function leafFilter(field: FieldInfo, definition: Definition, comparison?: Comparison): Filter {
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
    lookUpName(LOGIC, entry.name) ??
    (isNegated ? 'not' : isRange || entry.name === 'some' ? 'and' : undefined)
  const inner = logic && leafFilter(field, entry)
  return inner && inner.kind === 'group' ? { ...inner, logic } : UNKNOWN
}

/** Prisma, Hot Chocolate and Amplify spell "is null" so. Hasura's `_eq: null` does not mean that. */
function takesNull(field: FieldInfo, { name }: Definition): boolean {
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

function canCompare(argument: TypeInfo, leaf: TypeInfo): boolean {
  if (argument === leaf) return true
  const [a, b] = [scalarKindOf(argument), scalarKindOf(leaf)]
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
