import type { TypeInfo } from '../../schema/model'
import { orderIn } from '../../values/ordering'
import type { Backend } from '../Backend'
import { hasResolver, typeMocksInForce } from '../factories/factories'
import { recipeOf } from '../generation/recipes'
import { ObjectIndex, type Filing } from '../store/ObjectIndex'
import type { StoredObject } from '../store/objects'
import { partsIn, type CompareCondition, type Condition } from './Condition'
import { matcherOf, valueAt } from './matcher'

/**
 * The objects that meet a condition, deleted ones included: a closed type's rows, or with `among`
 * of `'all'`, any that the test has met. An equality such as `slug: "web"` is found in an index.
 */
export function objectsMeeting(
  backend: Backend,
  type: TypeInfo,
  condition: Condition | undefined,
  among: 'existing' | 'all' = 'existing',
): StoredObject[] {
  const { tables, request } = backend
  const onlyRows = among === 'existing' && tables.rows.isClosed(type)
  const every = (): StoredObject[] => (onlyRows ? tables.rows.of(type) : tables.all(type))
  const equality = partsIn(condition).find((part) => isIndexed(backend, type, part))
  // A function in a mock's defaults runs only when its field is read.
  const indexed =
    equality && request.pending.size === 0
      ? request.unlessUnderWay(type, 'index', () => havingValue(backend, equality, onlyRows, every))
      : undefined
  return (indexed ?? every()).filter(matcherOf(backend, condition))
}

function isIndexed(backend: Backend, type: TypeInfo, part: Condition): part is CompareCondition {
  if (part.kind !== 'compare' || part.operator !== 'equals' || part.ignoresCase) return false
  const { field } = part
  if (type.isAbstract || field.parent !== type || field.isList || part.isCategory) return false
  // These follow other objects.
  const { mayCount, neighbours } = recipeOf(backend, field)
  return !mayCount && neighbours?.kind !== 'currency' && neighbours?.kind !== 'member'
}

function havingValue(
  backend: Backend,
  { field, operand }: CompareCondition,
  onlyRows: boolean,
  every: () => StoredObject[],
): StoredObject[] {
  const { indexes, rows, journal, ids } = backend.tables
  const comparable = orderIn(ids, field)
  const filingOf = (object: StoredObject): Filing => {
    const rank = onlyRows ? rows.get(object)?.position : object.serial || undefined
    if (rank === undefined) return { keys: [], rank: 0, isVolatile: false }
    const value = valueAt(backend, object, [field])
    const isVolatile = hasResolver(backend, object, field)
    return { keys: value === null ? [] : [comparable(value)], rank, isVolatile }
  }
  const name = `${onlyRows ? 'rows' : 'all'} by ${field.name}`
  return indexes
    .of(field.parent, name, typeMocksInForce(backend), () => new ObjectIndex(every(), filingOf))
    .get(comparable(operand), journal.version)
    .filter((object) => onlyRows || !object.record?.isRolledBack)
}
