import type { Entries } from '../../conventions/entries'
import type { Filter } from '../../conventions/Filter'
import { inputSlotsOf, type NestedSlot, type ValueSlot } from '../../conventions/inputs'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { getOrCreate } from '../../support/memo'
import { isRecord, own } from '../../support/values'
import { allOf, type Condition, type Passed } from '../conditions/Condition'
import { FilterReader } from '../conditions/FilterReader'
import { defaultRef, perRef, type FieldRef } from '../store/refs'

/** What a field's arguments say about one type, with their wrappers removed. */
export interface Input {
  /** What is said about the object, by name. */
  values: Map<string, InputValue>
  /** What picks the object, if anything does: the contents of `where` or `pk_columns`. */
  selector?: Selector
  /** One input per object, when the field takes a list of them. */
  batch?: Input[]
  /** The `update` of an upsert, which replaces its `create` when the object exists. */
  ifExisting?: Input
}

export interface InputValue {
  slot: ValueSlot
  value: unknown
  /** An argument of the field itself. */
  isOuter: boolean
}

export interface Selector {
  condition: Condition | undefined
  ignored: Passed[]
  /** A part of it was null or empty, which servers take in different ways. */
  hasSkipped: boolean
  /** It was `{}`, and so picks every object. */
  isEmpty: boolean
}

const inputsOf = perRef(() => new Map<TypeInfo, Input>())

export function inputOf(ref: FieldRef, type: TypeInfo): Input {
  return getOrCreate(inputsOf(ref), type, () =>
    readInput(ref.field, inputSlotsOf(ref.field, type), ref.args, true),
  )
}

export function readInput(
  field: FieldInfo,
  slots: Entries<NestedSlot>,
  given: unknown,
  isOuter = false,
): Input {
  const input: Input = { values: new Map() }
  const passed = slots.definitions.flatMap(({ name }) => {
    const value = isRecord(given) ? own(given, name) : undefined
    return value === undefined ? [] : [{ name, value, slot: slots.slot(name) }]
  })
  const objects = passed.filter(
    ({ slot, value }) =>
      value !== null &&
      typeof value === 'object' &&
      (slot.kind === 'wrapper' ||
        slot.kind === 'ifExisting' ||
        (slot.kind === 'value' && slot.nested)),
  )
  const inner: Input[] = []
  for (const { name, value, slot: described } of passed) {
    const slot =
      (described.kind === 'wrapper' && objects.length > 1 && described.unlessAlone) || described
    if (slot.kind === 'value')
      input.values.set(name, { slot, value: unwrapped(slot, value), isOuter })
    else if (value === null || slot.kind === 'ignored' || slot.kind === 'operation') continue
    else if (slot.kind === 'selector')
      addSelector(input, readSelector(field, slot.filter, value, name))
    else if (slot.kind === 'ifExisting') input.ifExisting = readInput(field, slot.entries, value)
    else if (Array.isArray(value))
      input.batch ??= value.map((item) => readInput(field, slot.entries, item))
    else inner.push(readInput(field, slot.entries, value))
  }
  for (const { values, selector, batch } of inner) {
    for (const [name, value] of values) if (!input.values.has(name)) input.values.set(name, value)
    if (selector) addSelector(input, selector)
    if (batch) input.batch ??= batch
  }
  return input
}

/** For a leaf, `{ set: 1 }` and `{ _eq: 1 }` both mean 1. */
function unwrapped({ field, nested }: ValueSlot, value: unknown): unknown {
  if (!nested || !field!.type.isLeaf || !isRecord(value)) return value
  const [name, other] = Object.keys(value)
  const slot = name && !other ? nested.slot(name) : undefined
  return slot?.kind === 'operation' && slot.operation === 'set' ? value[name!] : value
}

function readSelector(field: FieldInfo, filter: Filter, value: unknown, name: string): Selector {
  const reader = new FilterReader(field, true)
  const condition = reader.read(filter, value, [name])
  const isEmpty = isRecord(value) && Object.keys(value).length === 0
  return { condition, ignored: reader.ignored, hasSkipped: reader.hasSkipped && !isEmpty, isEmpty }
}

function addSelector(input: Input, added: Selector): void {
  const { selector } = input
  input.selector = !selector
    ? added
    : {
        condition: allOf([selector.condition, added.condition]),
        ignored: [...selector.ignored, ...added.ignored],
        hasSkipped: selector.hasSkipped || added.hasSkipped,
        isEmpty: selector.isEmpty && added.isEmpty,
      }
}

/** The values that say something of the object's fields, as a condition. */
export function conditionOfValues(
  field: FieldInfo,
  values: Iterable<InputValue>,
): { condition: Condition | undefined; isComplete: boolean } {
  const reader = new FilterReader(field, true)
  const defaults = defaultRef(field).args
  const conditions = [...values].map(({ slot, value }) =>
    slot.filter().kind === 'unknown' && own(defaults, slot.name) === value
      ? undefined
      : reader.read(slot.filter(), value, [slot.name]),
  )
  return { condition: allOf(conditions), isComplete: reader.ignored.length === 0 }
}
