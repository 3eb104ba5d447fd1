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
} from './entries'
import { pathNamed, type FieldPath } from './fieldPaths'
import { LOGIC, UNKNOWN, type Clause, type Filter, type Logic, type Quantifier } from './Filter'
import { idPathOf } from './identity'
import { leafFilter, takesNull } from './leafFilters'
import { isExcluding, isKindName, membersNamed } from './members'
import { comparisonNamed, type Comparison } from './operators'
import { itemTypeOf, pageAt } from './pages'
import { Phrases } from './phrases'
import { snakeCase, wordsOf } from './words'

const QUANTIFIERS = new Phrases<Quantifier>([
  ['some is', 'some'],
  ['every all', 'every'],
  ['none is_not', 'none'],
])
const SEARCH =
  /^(?:(?:\w+_)?search(?:_(?:term|text|query|string|key|value|phrase))?|q|query(?:_string|_text)?|term|text|keywords?|filter(?:_text)?)$/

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
  const logic = LOGIC.exactly(name)
  if (logic) return filterObjectOf(type, definition, logic)
  const path = pathNamed(type, name)
  const filter = path ? filterOnPath(path, definition) : affixedFilter(type, definition)
  if (filter.kind !== 'unknown') return filter
  if (namesMembers(type, definition)) return { kind: 'member', type, isNegated: isExcluding(name) }
  if (SEARCH.test(snakeCase(name)) && typeNameIn(definition) === 'String' && !takesList(definition))
    return { kind: 'search' }
  // Prisma's compound keys: `{ row_number: { row, number } }`.
  const isCompound =
    inputFieldsOf(definition)
      ?.map((it) => it.name)
      .join('_') === name
  return isCompound ? filterObjectOf(type, definition) : UNKNOWN
}

function namesMembers(type: TypeInfo, definition: Definition): boolean {
  if (!type.isAbstract) return false
  const naming = enumValuesOf(definition)?.map((value) => membersNamed(type, value).length > 0)
  if (!isKindName(definition.name)) return !!naming?.every(Boolean)
  return naming ? naming.includes(true) : typeNameIn(definition) === 'String'
}

/** `views_gt`, `createdAfter`, `kites_some`, `minPrice`, `hasOwner`. */
function affixedFilter(type: TypeInfo, definition: Definition): Filter {
  const words = wordsOf(definition.name)
  const readings = words
    .slice(1)
    .map((_, index) => [words.slice(0, -index - 1), words.slice(-index - 1)])
  if (/^(?:min|max|from|to)$/.test(words[0]!) && canBeBounded(type, words.slice(1).join('_')))
    readings.push([words.slice(1), words.slice(0, 1)])
  if (words[0] === 'has') readings.push([words.slice(1), ['exists']])
  for (const [subject, affix] of readings.map((parts) => parts.map((part) => part.join('_')))) {
    const comparison = comparisonNamed(affix!)
    const quantifier = QUANTIFIERS.exactly(affix!)
    const path =
      subject &&
      (comparison ?? quantifier) &&
      (pathNamed(type, subject) ?? pathNamed(type, `${subject}_at`))
    if (path) return filterOnPath(path, definition, comparison, quantifier)
  }
  return UNKNOWN
}

/** `maxUsers` limits how many there are, and sets no bound on a `user`, a `line` or a list of `tags`. */
function canBeBounded(type: TypeInfo, name: string): boolean {
  const field = pathNamed(type, name)?.at(-1)
  if (!field) return true
  return field.type.isLeaf && !field.isList && (field.name.endsWith('s') || !name.endsWith('s'))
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
      const how = inputFieldsOf(entry) && QUANTIFIERS.exactly(entry.name)
      if (how) {
        const isNegated = how === 'some'
        const ifNull = takesNull(field, entry)
          ? ({ kind: 'exists', isNegated } as const)
          : undefined
        return { ...relationFilter(field, entry, undefined, how), ifNull }
      }
      const logic = LOGIC.exactly(entry.name)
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
