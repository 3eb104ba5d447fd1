import {
  getNamedType,
  GraphQLInputObjectType,
  type GraphQLArgument,
  type GraphQLInputField,
} from 'graphql'
import { isRecord, own, type Dictionary } from '../support/values'
import type { FieldInfo, TypeInfo } from '../schema/model'
import { stemsOf } from './objects'
import { containsStem, snakeCase, stemOf } from './words'

type Definition = GraphQLArgument | GraphQLInputField

/** A field's arguments with their wrappers removed. */
export interface Input {
  /** What is said about the object. */
  values: Map<string, unknown>
  /** What picks the object: the contents of `where`, `filter` or `pk_columns`. */
  selectors: Map<string, unknown>
  /** One input per object, when the field takes a list of them. */
  batch?: Input[]
  /** The `update` of an upsert, which replaces its `create` when the object exists. */
  ifExisting?: Input
}

const WRAPPER =
  /^(?:input|datum|patch|set|object|attribute|attr|param|field|value|change|update|create|payload|opt|option|arg|record|dto)$/
const SELECTOR = /^(?:where|filter|filter_by|condition|pk_column|by|lookup|key|selector)$/
const IGNORED = /^(?:on_conflict|inc|append|prepend|delete_\w+|order|order_by|sort|sort_by|cursor)$/
const OPERATORS = ['_eq', 'eq', 'equals', 'equalTo', 'exact', 'set', '_in', 'in']

export const PAGE_SIZE_ARGUMENTS = ['first', 'limit', 'take', 'pageSize', 'perPage', 'per_page']
export const PAGE_NUMBER_ARGUMENTS = ['page', 'pageNumber']
export const OFFSET_ARGUMENTS = ['offset', 'skip']
export const AFTER_ARGUMENTS = ['after', 'nextToken']
export const PAGING_ARGUMENTS = new Set(
  [
    PAGE_SIZE_ARGUMENTS,
    PAGE_NUMBER_ARGUMENTS,
    OFFSET_ARGUMENTS,
    AFTER_ARGUMENTS,
    'last',
    'before',
  ].flat(),
)

export function isOrderingArgument(name: string): boolean {
  return /^(?:order|sort)/.test(name)
}

/** Unwraps `input`, `patch`, `_set`, `{ user: ... }` and the like around what describes `target`. */
export function readInput(field: FieldInfo, args: Dictionary, target: TypeInfo): Input {
  // `updateOrgBySlug` picks its object by the first `slug` in its arguments.
  const pickedBy = /_by_(.+)$/.exec(snakeCase(field.name))?.[1]?.split('_and_')
  return collect(field.definition.args, args, target, new Set(pickedBy), true)
}

function collect(
  definitions: readonly Definition[],
  given: Dictionary,
  target: TypeInfo,
  selectorNames: Set<string>,
  isOutermost: boolean,
): Input {
  const input: Input = { values: new Map(), selectors: new Map() }
  const nested: { definition: Definition; type: GraphQLInputObjectType; value: unknown }[] = []
  for (const definition of definitions) {
    const value = own(given, definition.name)
    const type = getNamedType(definition.type)
    if (value === undefined) continue
    if (!(type instanceof GraphQLInputObjectType)) {
      const isSelector = selectorNames.size > 0 && selectorNames.delete(snakeCase(definition.name))
      input[isSelector ? 'selectors' : 'values'].set(definition.name, value)
    } else if (value !== null) nested.push({ definition, type, value })
  }

  for (const { definition, type, value } of nested) {
    const { name } = definition
    const stem = stemOf(name)
    const inner = (item: unknown): Input =>
      collect(
        Object.values(type.getFields()),
        isRecord(item) ? item : {},
        target,
        selectorNames,
        false,
      )

    if (IGNORED.test(stem)) continue
    if (SELECTOR.test(stem)) {
      merge(input.selectors, inner(value).values)
      continue
    }
    const ownField = target.field(name)
    const isNamedForTarget = [stem, stemOf(type.name)].some((candidate) =>
      stemsOf(target).some((targetStem) => describes(candidate, targetStem)),
    )
    const isOnlyObject = isOutermost && nested.filter(isCandidate).length === 1
    const isWrapper = ownField
      ? isOutermost && (name === 'input' || (isNamedForTarget && ownField.type !== target))
      : WRAPPER.test(stem) || isNamedForTarget || isOnlyObject

    if (!isWrapper) input.values.set(name, operand(value))
    else if (name === 'update' && own(given, 'create')) input.ifExisting = inner(value)
    else if (Array.isArray(value)) input.batch ??= value.map(inner)
    else {
      const { values, selectors, batch } = inner(value)
      merge(input.values, values)
      merge(input.selectors, selectors)
      if (batch) input.batch ??= batch
    }
  }
  return input
}

function isCandidate({ definition }: { definition: Definition }): boolean {
  const stem = stemOf(definition.name)
  return !IGNORED.test(stem) && !SELECTOR.test(stem)
}

/** Whether a name is the type's with nothing but filler around it, as in `newUserInput`. */
function describes(stem: string, typeStem: string): boolean {
  if (!containsStem(stem, typeStem)) return false
  const rest = `_${stem}_`.replace(`_${typeStem}_`, '_').split('_').filter(Boolean)
  return rest.every((word) => WRAPPER.test(word) || /^(?:new|edit|save|insert|info)$/.test(word))
}

/** `{ _eq: 1 }` and `{ set: 1 }` both mean 1. */
function operand(value: unknown): unknown {
  if (!isRecord(value)) return value
  const [key, ...others] = Object.keys(value)
  return key && others.length === 0 && OPERATORS.includes(key) ? value[key] : value
}

function merge(into: Map<string, unknown>, from: Map<string, unknown>): void {
  for (const [name, value] of from) if (!into.has(name)) into.set(name, value)
}

/** Finds `userId`, `user_id` or `userID` for the type User; with `many`, their plurals. */
export function findTypedId(
  values: Iterable<[string, unknown]>,
  type: TypeInfo,
  many = false,
): unknown {
  for (const [name, value] of values) {
    if (value === null || Array.isArray(value) !== many || !/ids?$/i.test(name)) continue
    const base = /^(.+)_ids?$/.exec(snakeCase(name))?.[1]
    if (base && stemsOf(type).includes(stemOf(base))) return value
  }
  return undefined
}

/** Every name in a field's arguments, down to the depth at which wrappers end. */
export function argumentNames(definitions: readonly Definition[], depth = 3): string[] {
  return definitions.flatMap((definition) => {
    const type = getNamedType(definition.type)
    if (!(type instanceof GraphQLInputObjectType)) return [definition.name]
    const canUnwrap = depth > 1 && isCandidate({ definition })
    return canUnwrap ? argumentNames(Object.values(type.getFields()), depth - 1) : []
  })
}
