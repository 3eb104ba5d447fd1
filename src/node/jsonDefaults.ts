import { list } from '../backend/defaults/list'
import { MAX_DEPTH, tooDeep } from '../support/limits'
import { checkKeys } from '../support/suggest'
import { isRecord, type Range } from '../support/values'

/** Turns `{ "$list": 25, "item": { ... } }` into `list(25, { ... })`, at any depth. */
export function expandLists(json: unknown, depth = 0): unknown {
  if (depth > MAX_DEPTH * 2) throw tooDeep('The JSON', 'Nest it less deeply.')
  if (Array.isArray(json)) return json.map((item) => expandLists(item, depth + 1))
  if (!isRecord(json)) return json
  if (!Object.hasOwn(json, '$list')) {
    return Object.fromEntries(
      Object.entries(json).map(([key, value]) => [key, expandLists(value, depth + 1)]),
    )
  }
  checkKeys('A "$list"', json, ['$list', 'item'])
  const item = expandLists(json.item, depth + 1)
  return list(json.$list as Range, () => item)
}
