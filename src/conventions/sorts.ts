import type { TypeInfo } from '../schema/model'
import {
  describeEntries,
  enumValuesOf,
  inputFieldsOf,
  typeNameIn,
  type Definition,
  type Entries,
} from './entries'
import { fieldNamed, pathNamed, type FieldPath } from './fieldPaths'
import { holdsMany } from './pages'
import { snakeCase } from './words'

/** One step of an order. Without a path, it only says which way the steps beside it go. */
export interface SortKey {
  path?: FieldPath | undefined
  isDescending?: boolean | undefined
  nullsFirst?: boolean | undefined
}

/** What an argument, or an entry of a sort object, says about the order. */
export type Sort =
  | { kind: 'group'; entries: Entries<Sort> }
  /** `read` gives undefined for a value that is not understood. */
  | { kind: 'value'; read(value: string): SortKey[] | undefined }
  | { kind: 'unknown' }

const SORT_ARGUMENT =
  /^(?:sort|order)(?:s|ing|ed)?(?:_(?:by|key|keys|field|column|options?|input|type|order|dir|direction|desc|descending))*$/
const DIRECTION_ARGUMENT = /^(?:dir|direction|reversed?|desc|descending|asc|ascending)$/
const KEY_ENTRY = /^(?:(?:sort|order)_)?(?:field|key|column|by|property|attribute)(?:_name)?$/
const DIRECTION =
  /^(?:(?:(asc)(?:end(?:ing)?)?|(desc)(?:end(?:ing)?)?)_?)?(?:(?:nulls_)?(first|last))?$/
const UNKNOWN: Sort = { kind: 'unknown' }

/** Describes an argument that is about order, or gives undefined for any other. */
export function sortOf(type: TypeInfo, definition: Definition): Sort | undefined {
  const name = snakeCase(definition.name)
  if (DIRECTION_ARGUMENT.test(name))
    return isDirection(definition) ? directionSort(definition) : undefined
  if (!SORT_ARGUMENT.test(name)) return undefined
  // `order: ID` and `orderType: OrderType` are about an order that was placed.
  const namesakes = [type.field(definition.name), fieldNamed(type, name)]
  const isFilter =
    namesakes.some((it) => it?.type.name === typeNameIn(definition)) ||
    /^(?:ID|Int)$/.test(typeNameIn(definition))
  return isFilter || name === 'orders' ? undefined : describe(type, [], definition)
}

function describe(type: TypeInfo, path: FieldPath, definition: Definition): Sort {
  const fields = inputFieldsOf(definition)
  const hasField = path.at(-1)?.type.isLeaf === true
  if (!fields) {
    if (hasField) return directionSort(definition, path)
    if (path.length > 0) return UNKNOWN
    return isDirection(definition)
      ? directionSort(definition)
      : { kind: 'value', read: (value) => readKeys(type, value) }
  }
  // `{ field: NAME, order: ASC }`, as opposed to `{ name: ASC, order: DESC }`.
  const isPair = fields.some(
    (it) => KEY_ENTRY.test(snakeCase(it.name)) && !isDirection(it) && !inputFieldsOf(it),
  )
  const entries = describeEntries(fields, (entry): Sort => {
    if (hasField) return directionSort(entry, entry.name === 'nulls' ? undefined : path)
    if (isPair) {
      const isKey = KEY_ENTRY.test(snakeCase(entry.name)) && !isDirection(entry)
      return isKey ? describe(type, path, entry) : directionSort(entry)
    }
    const rest = pathNamed(path.at(-1)?.type ?? type, entry.name)
    if (rest) return isSortable(rest) ? describe(type, [...path, ...rest], entry) : UNKNOWN
    return path.length === 0 ? (sortOf(type, entry) ?? UNKNOWN) : UNKNOWN
  })
  return { kind: 'group', entries }
}

function isDirection(definition: Definition): boolean {
  const values = enumValuesOf(definition)
  if (values) return values.every((value) => DIRECTION.test(snakeCase(value)))
  const name = snakeCase(definition.name)
  return typeNameIn(definition) === 'Boolean' || /(?:^|_)dir(?:ection)?$/.test(name)
}

function directionSort(definition: Definition, path?: FieldPath): Sort {
  const meansAscending = /asc/i.test(definition.name)
  const read = (value: string): SortKey[] | undefined => {
    if (value === 'true' || value === 'false')
      return [{ path, isDescending: (value === 'true') !== meansAscending }]
    if (value === '1' || value === '-1') return [{ path, isDescending: value === '-1' }]
    const direction = readDirection(value)
    return direction && [{ path, ...direction }]
  }
  return { kind: 'value', read }
}

function readDirection(text: string): SortKey | undefined {
  const [match, up, down, nulls] = DIRECTION.exec(snakeCase(text)) ?? []
  if (!match) return undefined
  return {
    isDescending: (up ?? down) ? !!down : undefined,
    nullsFirst: nulls ? nulls === 'first' : undefined,
  }
}

/** `NAME_ASC`, `createdAt`, `NEWEST`, and text such as `"name:desc"` or `"-views,name"`. */
function readKeys(type: TypeInfo, value: string): SortKey[] | undefined {
  if (value === 'NATURAL') return []
  const keys = value.split(',').map((part): SortKey | undefined => {
    const text = snakeCase(part)
      .replace(/^(?:newest|latest)(?:_first)?$/, 'created_desc')
      .replace(/^oldest(?:_first)?$/, 'created_asc')
    const [, name = '', direction] =
      /^(.*?)(?:(?:^|_)((?:asc|desc)(?:end(?:ing)?)?(?:_nulls_(?:first|last))?))?$/.exec(text)!
    const way = direction
      ? readDirection(direction)
      : part.trim().startsWith('-')
        ? { isDescending: true }
        : {}
    if (!name) return direction ? way : undefined
    const path =
      pathNamed(type, name) ?? pathNamed(type, `${name.replace(/^creation_date$/, 'created')}_at`)
    return path?.at(-1)!.type.isLeaf && isSortable(path) ? { path, ...way } : undefined
  })
  return keys.every((key) => key !== undefined) ? keys : undefined
}

function isSortable(path: FieldPath): boolean {
  return !path.some(holdsMany)
}
