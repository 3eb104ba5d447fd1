import {
  findTypedId,
  isOrderingArgument,
  PAGING_ARGUMENTS,
  type Input,
} from '../../conventions/inputs'
import { intentOf, isMutationType } from '../../conventions/mutations'
import { canBeEntity, holdsMany, itemTypeOf, relationNamedBy } from '../../conventions/objects'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { isRecord, stableText, type Dictionary } from '../../support/values'
import { areComplete, type Keys } from '../../values/ids'
import { argumentToLeaf, toLeaf } from '../../values/leaves'
import type { Backend } from '../Backend'
import { entityWithId } from '../generation/members'
import { objectIn, type StoredObject, type Value } from '../store/objects'
import { defaultRef, type FieldRef } from '../store/refs'

type Entries = Iterable<[string, unknown]>

export function entriesOf(input: Input): [string, unknown][] {
  return [...input.selectors, ...input.values]
}

/** The id, or with `many` the ids, that arguments give for a type. Outer arguments come first. */
export function findId(
  args: Dictionary,
  input: Input,
  type: TypeInfo,
  options: { plain: boolean; many?: boolean },
): unknown {
  const { plain, many = false } = options
  const keyName = type.keyFields[0]?.name ?? 'id'
  const isOwnName = keyName !== 'id' && keyName !== '_id'
  const names = isOwnName ? [keyName] : ['id', '_id', 'pk']
  for (const scope of [new Map(Object.entries(args)), input.selectors, input.values]) {
    // In a filter, `id` may be one id or several, whatever the field returns.
    const isFilter = many && scope === input.selectors
    for (const name of plain || isOwnName ? names : []) {
      const value = many ? (scope.get(`${name}s`) ?? scope.get(name)) : scope.get(name)
      if (value == null || isRecord(value)) continue
      if (Array.isArray(value) === many) return value
      if (isFilter) return [value]
    }
    const typed = isOwnName ? undefined : findTypedId(scope, type, many)
    if (typed !== undefined && !isRecord(typed)) return typed
  }
  return undefined
}

/** The `$userId` that names a root field's user. When one is being created, it names another. */
export function idInVariables({ field, variables }: FieldRef, type: TypeInfo): unknown {
  const { verb, named } = isMutationType(field.parent) ? intentOf(field) : {}
  if (!variables || (verb === 'create' && named === type)) return undefined
  return findTypedId(Object.entries(variables), type)
}

/** For a type with several key fields: their values, if the arguments give them all. */
export function compositeKeys(
  backend: Backend,
  type: TypeInfo,
  entries: Entries,
): Keys | undefined {
  if (type.keyFields.length < 2) return undefined
  const given = new Map(entries)
  const keys = type.keyFields.map((field) =>
    toLeaf(backend.settings.ids, field, given.get(field.name)),
  )
  return areComplete(keys) && !keys.includes(null!) ? keys : undefined
}

/** The fields of a type that arguments name and can fill: leaves, and relations given by id. */
export function fieldValues(
  backend: Backend,
  type: TypeInfo,
  entries: Entries,
): Map<FieldInfo, Value> {
  const values = new Map<FieldInfo, Value>()
  const set = (field: FieldInfo, value: Value | undefined): void => {
    if (value !== undefined && !values.has(field)) values.set(field, value)
  }
  for (const [name, value] of entries) {
    const field =
      type.field(name) ??
      type.field(name.replace(/^new([A-Z])/, (_, first: string) => first.toLowerCase()))
    if (field && type.keyFields.includes(field)) continue
    if (field?.type.isLeaf) set(field, argumentToLeaf(backend.settings.ids, field, value))
    const relation = field && !field.type.isLeaf ? field : relationNamedBy(type, name)
    // `userId` on a User is its own id, not that of a related user.
    if (relation && (relation === field || findTypedId([[name, value]], type) === undefined)) {
      set(relation, relatedObjects(backend, relation, value))
    }
  }
  return values
}

function relatedObjects(backend: Backend, relation: FieldInfo, value: unknown): Value | undefined {
  const type = itemTypeOf(relation)
  if (!canBeEntity(type)) return undefined
  if (value === null) return relation.wrapping.nonNull ? undefined : null
  const find = (id: unknown) => entityWithId(backend, type, id)
  if (!holdsMany(relation)) return find(value)
  if (!Array.isArray(value) || relation.wrapping.item?.item) return undefined
  const objects = value.map(find)
  return objects.includes(undefined) ? undefined : (objects as StoredObject[])
}

/** A list field's arguments as a test of its items. */
export interface Filter {
  matches(object: StoredObject): boolean
  /** Whether every argument was understood. */
  isComplete: boolean
}

export function filterOf(
  backend: Backend,
  ref: FieldRef,
  type: TypeInfo,
  entries = entriesOf(ref.inputFor(type)),
): Filter {
  const isSet = ([name, value]: [string, unknown]): boolean =>
    value !== null && !PAGING_ARGUMENTS.has(name) && !isOrderingArgument(name)
  const isDefault = (name: string): boolean =>
    stableText(ref.args[name]) === stableText(defaultRef(ref.field).args[name]) && name in ref.args
  const tests: ((object: StoredObject) => boolean)[] = []
  let isComplete = true

  for (const [name, value] of entries.filter(isSet)) {
    const leaf = type.field(name)?.type.isLeaf ? type.field(name) : undefined
    const field = leaf ?? relationNamedBy(type, name) ?? type.field(name)
    // A list of values for a single field means any of them.
    const choices = Array.isArray(value) && field && !field.isList ? value : [value]
    const wanted = choices.map((choice) =>
      leaf
        ? argumentToLeaf(backend.settings.ids, leaf, choice)
        : field && relatedObjects(backend, field, choice),
    )
    if (!field || wanted.includes(undefined) || (!leaf && holdsMany(field))) {
      isComplete &&= isDefault(name)
    } else {
      tests.push((object) => wanted.some((choice) => hasValue(backend, object, field, choice)))
    }
  }
  return { isComplete, matches: (object) => tests.every((test) => test(object)) }
}

export function hasValue(
  backend: Backend,
  object: StoredObject,
  field: FieldInfo,
  value: Value | undefined,
): boolean {
  const actual = backend.read(object, defaultRef(object.type.field(field.name)!))
  if (!field.type.isLeaf) return objectIn(actual) === value
  return actual === value || (typeof value === 'object' && stableText(actual) === stableText(value))
}
