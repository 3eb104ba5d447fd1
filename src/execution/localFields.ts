import { Kind, type DocumentNode, type SelectionSetNode } from 'graphql'
import { mapList } from '../backend/defaults/list'
import { viewedObject } from '../backend/factories/views'
import { memo } from '../support/memo'
import { isFunction, isPlainRecord, isRecord, own, put, snapshot } from '../support/values'
import { fragmentsOf, operationsOf } from './documents'
import { survey } from './survey'

// An operation's result type holds its `@client` fields, so typed data does too. The schema knows
// nothing of them: they are taken out of the defaults, and put back into the result as given.

/** By response key: `true` for a local field, and a tree for a field with local ones below. */
export type LocalFields = Map<string, true | LocalFields>

/** `root` is a fragment's selection. By default, it is the operations'. */
export function localFieldsIn(
  document: DocumentNode,
  root?: SelectionSetNode,
): LocalFields | undefined {
  if (!survey(document, 'the document').directives.has('client')) return undefined
  const collect = (
    set: SelectionSetNode,
    into: LocalFields,
    isInLocal: boolean,
    spread: string[],
  ): void => {
    for (const node of set.selections) {
      const isLocal = isInLocal || !!node.directives?.some(({ name }) => name.value === 'client')
      if (node.kind === Kind.INLINE_FRAGMENT) collect(node.selectionSet, into, isLocal, spread)
      else if (node.kind === Kind.FRAGMENT_SPREAD) {
        const { value } = node.name
        const fragment = spread.includes(value) ? undefined : fragmentsOf(document).get(value)
        if (fragment) collect(fragment.selectionSet, into, isLocal, [...spread, value])
      } else if (node.name.value !== '__typename') {
        const key = (node.alias ?? node.name).value
        if (isLocal) into.set(key, true)
        else if (node.selectionSet) {
          const below =
            into.get(key) instanceof Map
              ? (into.get(key) as LocalFields)
              : (new Map() as LocalFields)
          collect(node.selectionSet, below, false, spread)
          if (below.size > 0) into.set(key, below)
        }
      }
    }
  }
  const fields: LocalFields = new Map()
  for (const set of root ? [root] : operationsOf(document).map((it) => it.selectionSet))
    collect(set, fields, false, [])
  return fields
}

export const localFieldsOf = memo((document: DocumentNode) => localFieldsIn(document))

export function withoutLocalFields(given: unknown, fields: LocalFields | undefined): unknown {
  if (!fields) return given
  if (isFunction(given)) return (context: unknown) => withoutLocalFields(given(context), fields)
  if (Array.isArray(given)) return mapList(given, (item) => withoutLocalFields(item, fields))
  if (!isPlainRecord(given) || viewedObject(given)) return given
  return Object.fromEntries(
    Object.entries(given).flatMap(([key, value]) => {
      const below = fields.get(key)
      return below === true ? [] : [[key, withoutLocalFields(value, below)]]
    }),
  )
}

/** Copies the local fields of `given` into the data that was made from it. */
export function addLocalFields(
  data: unknown,
  given: unknown,
  fields: LocalFields | undefined,
): void {
  if (Array.isArray(data) && Array.isArray(given))
    data.forEach((item, index) => addLocalFields(item, given[index], fields))
  if (!isRecord(data) || !isPlainRecord(given)) return
  for (const [key, below] of fields ?? []) {
    const value = own(given, key)
    if (below !== true) addLocalFields(own(data, key), value, below)
    else if (value !== undefined && !isFunction(value)) put(data, key, snapshot(value))
  }
}
