import type { Entries } from '../../conventions/entries'
import { listOfIdList } from '../../conventions/foreignKeys'
import { hasIdentity } from '../../conventions/identity'
import type { NestedOperation, NestedSlot, ValueSlot } from '../../conventions/inputs'
import { holdsMany, itemTypeOf, pageAt } from '../../conventions/pages'
import { inverseOf, relationBehind } from '../../conventions/relations'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { isRecord, type Dictionary } from '../../support/values'
import { argumentToLeaf, operandToLeaf } from '../../values/leaves'
import type { Backend } from '../Backend'
import { objectsMeeting } from '../conditions/find'
import { objectWithId } from '../conditions/fit'
import { wasGiven, write } from '../defaults/write'
import { childAt } from '../generation/identity'
import { idInInput } from '../lookups/ids'
import { conditionOfValues, readInput, type Input, type InputValue } from '../lookups/input'
import { living } from '../store/deletion'
import { objectIn, type StoredObject, type Value } from '../store/objects'
import { itemPlace, placeOf } from '../store/places'
import { defaultRef, freeRef, wildcardRef } from '../store/refs'
import { link, unlink } from '../store/relations'
import { markCreated } from './creation'

/** Writes a mutation's input to objects, except where defaults have spoken. */
export class InputWriter {
  private madeCount = 0

  constructor(
    private readonly backend: Backend,
    private readonly root: StoredObject,
    private readonly mutation: FieldInfo,
  ) {}

  /** Returns how many of the values the object has a field for. */
  write(object: StoredObject, values: Iterable<InputValue>, isNew: boolean): number {
    const written = new Set<FieldInfo>()
    // `labelIds` replaces a list, which `addedLabelIds` then changes.
    const inOrder = [...values].sort((a, b) => Number(!!a.slot.change) - Number(!!b.slot.change))
    for (const { slot, value } of inOrder) {
      const field =
        slot.field &&
        (slot.field.parent === object.type ? slot.field : object.type.field(slot.field.name))
      if (!field || object.type.keyFields.includes(field) || (written.has(field) && !slot.change))
        continue
      if (
        field.type.isLeaf
          ? this.leaf(object, field, value)
          : this.relation(object, field, slot, value, isNew)
      )
        written.add(field)
    }
    return written.size
  }

  /** An object that no field of the response holds. */
  newObject(type: TypeInfo, values: Dictionary = {}): StoredObject {
    const place = itemPlace(placeOf(this.root, freeRef(type)), this.madeCount++)
    return childAt(this.backend, place, type, values)
  }

  private leaf(object: StoredObject, field: FieldInfo, value: unknown): boolean {
    const relation = relationBehind(field)
    const partner = relation ?? listOfIdList(field)
    if (partner && wasGiven(this.backend, object, partner)) return false
    const { ids } = this.backend.settings
    return this.set(
      object,
      field,
      relation ? operandToLeaf(ids, field, value) : argumentToLeaf(ids, field, value),
    )
  }

  private set(object: StoredObject, field: FieldInfo, value: Value | undefined): boolean {
    const isAllowed = value !== undefined && (value !== null || !field.wrapping.nonNull)
    if (!isAllowed || wasGiven(this.backend, object, field)) return false
    write(this.backend, object, wildcardRef(field), value)
    return true
  }

  private relation(
    object: StoredObject,
    field: FieldInfo,
    slot: ValueSlot,
    value: unknown,
    isNew: boolean,
  ): boolean {
    const { nested, change } = slot
    if (field.wrapping.item?.item) return false
    if (value === null) return !change && this.set(object, field, null)
    const operations = Object.entries(nested && isRecord(value) ? value : {}).flatMap(
      ([name, operand]) => {
        const inner = nested!.slot(name)
        return inner.kind === 'operation' && operand !== null ? [{ ...inner, operand }] : []
      },
    )
    if (operations.length === 0) {
      const operation = change === 'add' ? 'connect' : change === 'remove' ? 'disconnect' : 'set'
      return this.operate(object, field, operation, nested, value, isNew)
    }
    // A new object's list holds what the input puts there, and nothing generated.
    if (isNew && holdsMany(field)) this.set(object, field, [])
    const inOrder = operations.sort(
      (a, b) => ORDER.indexOf(a.operation) - ORDER.indexOf(b.operation),
    )
    return inOrder
      .map((it) => this.operate(object, field, it.operation, it.entries, it.operand, isNew))
      .includes(true)
  }

  private operate(
    object: StoredObject,
    field: FieldInfo,
    operation: NestedOperation,
    entries: Entries<NestedSlot> | undefined,
    value: unknown,
    isNew: boolean,
  ): boolean {
    const { backend } = this
    const isMany = holdsMany(field)
    if (typeof value === 'boolean')
      return operation === 'disconnect' && value && !isMany && this.set(object, field, null)
    if (operation === 'set' && Array.isArray(value) !== isMany) return false
    const inputs = [value].flat().map((item) => entries && readInput(this.mutation, entries, item))
    const type = itemTypeOf(field)
    const ids = [value]
      .flat()
      .map((item, index) => (inputs[index] ? idInInput(backend, inputs[index], type, true) : item))

    if (
      !isMany &&
      inputs[0] &&
      ids[0] === undefined &&
      (operation === 'set' || operation === 'update')
    ) {
      return this.describeOwn(object, field, inputs[0], isNew, operation === 'update')
    }
    const related = inputs.map((input, index) =>
      this.resolve(type, operation, ids[index], input, isMany),
    )
    if (!related.every((it) => it !== undefined)) return false
    if (operation === 'update') return true
    if (operation === 'set' || (!isMany && operation !== 'disconnect'))
      return this.set(object, field, isMany ? related : related[0])
    for (const other of related)
      (operation === 'disconnect' ? unlink : link)(backend.tables, object, field, other)
    return true
  }

  /** The object that one item of nested input names, or else a new one that it describes. */
  private resolve(
    type: TypeInfo,
    operation: NestedOperation,
    id: unknown,
    input: Input | undefined,
    isInList: boolean,
  ): StoredObject | undefined {
    const { backend } = this
    const named = id === undefined ? undefined : objectWithId(backend, type, id)
    if (!input || (id !== undefined && !named && type.isEntity)) return named
    const values = [...input.values.values()]
    const onlyNames = operation === 'connect' || operation === 'disconnect'
    if (!named && onlyNames) {
      const { condition, isComplete } = conditionOfValues(this.mutation, values)
      const match =
        condition && isComplete ? living(objectsMeeting(backend, type, condition))[0] : undefined
      if (match || operation === 'disconnect' || backend.tables.rows.isClosed(type)) return match
    }
    if (!named && (type.isAbstract || operation === 'update')) return undefined
    const object = named ?? this.newObject(type)
    const isNew = !named || operation === 'create'
    if (isNew || (!onlyNames && (isInList || operation === 'update')))
      this.write(object, values, isNew)
    if (isNew && !onlyNames && hasIdentity(type)) markCreated(backend, object, input)
    return object
  }

  /** Nested input without an id is about the object that the field holds, if that is the holder's own. */
  private describeOwn(
    object: StoredObject,
    field: FieldInfo,
    input: Input,
    isNew: boolean,
    mayBeShared: boolean,
  ): boolean {
    const values = [...input.values.values()]
    if (pageAt(field) || !values.some(({ slot }) => slot.field)) return false
    const current = objectIn(this.backend.read(object, defaultRef(field)))
    const inverse = inverseOf(field)
    const isOwn =
      current &&
      (!current.type.isEntity ||
        (current.origin?.owner === object && (isNew || !inverse || !holdsMany(inverse))))
    if (current && (isOwn || mayBeShared)) return this.write(current, values, isNew) > 0
    if ((current && !isNew) || field.type.isAbstract) return false
    return this.set(object, field, this.resolve(field.type, 'create', undefined, input, false))
  }
}

const ORDER: NestedOperation[] = ['set', 'disconnect', 'connect', 'create', 'update']
