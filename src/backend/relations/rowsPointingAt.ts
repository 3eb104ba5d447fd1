import { foreignKeyOf } from '../../conventions/foreignKeys'
import { holdsMany } from '../../conventions/pages'
import { inverseOf } from '../../conventions/relations'
import type { FieldInfo } from '../../schema/model'
import type { Backend } from '../Backend'
import { hasResolver, typeMocksInForce } from '../factories/factories'
import { ObjectIndex, type Filing } from '../store/ObjectIndex'
import { objectsIn, type StoredObject } from '../store/objects'
import { defaultRef } from '../store/refs'
import { disowns } from '../store/relations'

/** After every row. */
const NOT_A_ROW = 2 ** 40

/** The rows whose end of a relation, `lead`, holds an object. Undefined while they are being asked. */
export function rowsPointingAt(
  backend: Backend,
  owner: StoredObject,
  field: FieldInfo,
  lead: FieldInfo,
): StoredObject[] | undefined {
  const { tables, request } = backend
  const type = lead.parent
  const end = inverseOf(lead)
  const ref = defaultRef(lead)
  const isList = end !== undefined && holdsMany(end) && !holdsMany(lead)

  const filingOf = (object: StoredObject): Filing => {
    const row = tables.rows.get(object)
    // An object that a mock describes is no row, and yet is in the list of the holder that it names.
    const held = !row
      ? isList
        ? tables.written(object, ref)
        : undefined
      : holdsMany(lead)
        ? backend.itemsOf(object, ref)
        : backend.read(object, ref)
    const key = foreignKeyOf(lead)
    return {
      keys: objectsIn(held).filter((holder) => !isList || !disowns(tables, holder, end, object)),
      rank: row?.position ?? NOT_A_ROW + object.serial,
      // A list has default filters, and changes with its items.
      isVolatile:
        !!row &&
        (holdsMany(lead) || [lead, key].some((it) => it && hasResolver(backend, object, it))),
    }
  }
  const create = () => new ObjectIndex([...tables.rows.of(type), ...tables.all(type)], filingOf)
  return request.unlessUnderWay(lead, 'rows by holder', () =>
    tables.indexes
      .of(type, `by holder ${lead.name}`, typeMocksInForce(backend), create, end ?? field)
      .get(owner, tables.journal.version),
  ) as StoredObject[] | undefined
}
