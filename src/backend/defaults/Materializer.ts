import { foreignKeyOf } from '../../conventions/foreignKeys'
import { pageAt } from '../../conventions/pages'
import { inverseOf } from '../../conventions/relations'
import type { FieldInfo, TypeInfo, Wrapping } from '../../schema/model'
import { mistakeIn, type Source } from '../../support/errors'
import { once } from '../../support/memo'
import {
  isError,
  isFunction,
  isRecord,
  own,
  type Dictionary,
  type Leaf,
} from '../../support/values'
import { areComplete, type SomeKeys } from '../../values/ids'
import { toLeaf } from '../../values/leaves'
import type { Backend, Expected, Shape } from '../Backend'
import { callFieldFunction } from '../factories/userCode'
import { viewedObject } from '../factories/views'
import { generateValue } from '../generation/generateValue'
import { childAt, distinctEntity, entityFor } from '../generation/identity'
import { withoutRepeatedValues } from '../generation/leaves'
import { describedMember } from '../generation/members'
import { pageFor } from '../lists/givenPages'
import { unpagedRefOf } from '../lists/identity'
import { isDeleted } from '../store/deletion'
import {
  factoryStateOf,
  objectIn,
  type Place,
  type StoredObject,
  type Value,
} from '../store/objects'
import { itemPlace, placeOf, seedOf } from '../store/places'
import { wildcardRef, type FieldRef } from '../store/refs'
import { Checker } from './check'
import { givenLeaf } from './givenLeaf'
import { lengthOf } from './list'
import { fieldFor, givenKeys, joinPath, nodeListWrapping, nodeShape, typenameIn } from './shapes'

/** What the field would hold without the value being materialised. */
export type Fallback = (expected?: Expected) => Value | undefined

/** Where in the graph, the selection and the user's text a given value stands. */
export interface Position {
  place: Place
  type: TypeInfo
  wrapping: Wrapping
  shape: Shape | undefined
  path: string
  fallback: Fallback
  /** The objects that other items of its list are. */
  taken?: () => Set<StoredObject | undefined>
}

/**
 * Turns checked values that a user gave into stored values: it finds or makes the object that each
 * partial describes. What then happens with the partial's fields is up to the subclass.
 */
export abstract class Materializer {
  /** Whether the fallback object stays, even when a partial names another id. */
  protected keepsFallback = false
  private readonly described = new Map<StoredObject, Dictionary>()

  constructor(
    protected readonly backend: Backend,
    protected readonly source: Source,
  ) {}

  protected abstract apply(target: Value, partial: Dictionary, position: Position): Value

  protected heldBy?(partial: Dictionary, position: Position): StoredObject | undefined

  /** `given` may be a function, whose result is checked here. Undefined gives undefined. */
  field(
    owner: StoredObject,
    ref: FieldRef,
    given: unknown,
    shape: Shape | undefined,
    path: string,
    fallback: Fallback,
  ): Value | undefined {
    const { field } = ref
    let value = given
    if (typeof given === 'function') {
      value = callFieldFunction(this.backend, given, owner, ref, this.source, path)
      this.checker().field(field, value, shape, path)
    }
    if (value === undefined) return undefined
    const page = Array.isArray(value) ? pageAt(field) : undefined
    return this.value(value, {
      place: placeOf(owner, page ? unpagedRefOf(ref) : ref),
      type: page?.item ?? field.type,
      wrapping: page ? nodeListWrapping(page) : field.wrapping,
      shape: page ? nodeShape(page, shape) : shape,
      path,
      fallback,
    })
  }

  /** The object that a partial describes, before its fields are applied. */
  objectFor(partial: Dictionary, position: Position): Value {
    const { backend } = this
    const { place } = position
    const type = position.type.isAbstract ? this.memberFor(partial, position) : position.type
    const fallback = (): Value | undefined => {
      const value = position.fallback({ type })
      const object = objectIn(value)
      if (object?.type !== type) return undefined
      if (!object.factories?.own)
        factoryStateOf(object).defaults = { ...partial, ...factoryStateOf(object).defaults }
      return value
    }
    if (type === place.ref.field.type && pageAt(place.ref.field)) {
      const below = position.fallback({ type })
      if (Array.isArray(below)) return pageFor(backend, place.owner, place.ref, below)
      return pageFor(backend, place.owner, place.ref, undefined, objectIn(below))
    }

    const keys = this.keysIn(type, partial, position)
    if (!keys)
      return (
        fallback() ?? this.heldBy?.(partial, position) ?? this.newObject(type, partial, position)
      )
    if (!areComplete(keys)) return childAt(backend, place, type, partial, keys)
    const kept = this.keepsFallback ? fallback() : undefined
    return kept ?? entityFor(backend, type, keys, place, partial)
  }

  private value(given: unknown, position: Position): Value {
    const { place, type, wrapping, shape, path } = position
    let value = given
    if (typeof value === 'function') {
      const { owner, ref, index } = place
      value = callFieldFunction(this.backend, value, owner, ref, this.source, path, index + 1)
      this.checker().value(ref.field, type, wrapping, value, shape, path)
    }
    if (value === null || isError(value)) return value
    if (value === undefined && (wrapping.item || type.isLeaf)) {
      return position.fallback() ?? generateValue(this.backend, place, type, wrapping)
    }
    if (wrapping.item) return this.list(value as unknown[], position)
    if (type.isLeaf) return givenLeaf(this.backend, place.ref.field, value)!
    const existing = viewedObject(value)
    if (existing) return this.apply(existing, {}, position)
    const partial = (value ?? {}) as Dictionary
    const object = this.objectFor(partial, position)
    position.taken?.().add(objectIn(object))
    return this.apply(object, partial, position)
  }

  private list(given: readonly unknown[], position: Position): Value[] {
    const { place, type, shape, path } = position
    const length = lengthOf(given, seedOf(place))
    this.backend.request.countItems('given', length)
    const below = once(() => {
      const items = position.fallback({})
      return Array.isArray(items) ? (items as Value[]).filter((item) => this.mayDescribe(item)) : []
    })
    // No two items that leave their ids open may be one object, nor one that another item names.
    const named = new Set(type.isLeaf ? [] : given.flatMap((item) => this.namedBy(item, position)))
    const taken = once(() => new Set([...named, ...below().map(objectIn)]))
    const items = Array.from({ length }, (_, index) =>
      this.value(given[index], {
        place: itemPlace(place, index),
        type,
        wrapping: position.wrapping.item!,
        shape,
        path: joinPath(path, index),
        fallback: () => (named.has(objectIn(below()[index])!) ? undefined : below()[index]),
        taken,
      }),
    )
    if (type.kind === 'enum' && !position.wrapping.item!.item)
      return withoutRepeatedValues(this.backend, place, items, given)
    return given.some(viewedObject) && inverseOf(place.ref.field)
      ? withoutRepeats(items, given)
      : items
  }

  /** A deleted object comes back only for the live mock that had described it. */
  private mayDescribe(value: Value): boolean {
    const object = objectIn(value)
    return !isDeleted(object) || object!.record!.describedBy === this.author
  }

  /** The object generated for a position, or if that one is spoken for, one from a place beside it. */
  private newObject(type: TypeInfo, partial: Dictionary, position: Position): StoredObject {
    const { backend } = this
    const { place, taken, path } = position
    const isFree = (object: StoredObject): boolean =>
      !taken?.().has(object) && this.mayDescribe(object) && !this.contradicts(object, partial)
    let object = childAt(backend, place, type, partial)
    for (let attempt = 1; !isFree(object) && object !== backend.queryRoot; attempt++) {
      const beside = itemPlace(place, -attempt)
      object = childAt(backend, beside, type, partial)
      if (
        isFree(object) ||
        (object.place?.path === beside.path && object.place.owner === beside.owner)
      )
        continue
      // A factory pins the id, or the key has run out of its usual values.
      const distinct = distinctEntity(backend, place, type, partial, isFree)
      if (distinct) return distinct
      const names = type.keyFields.map(({ name }) => name).join(', ')
      throw mistakeIn(
        this.source,
        path,
        `there are more ${type.name} objects than values of their key (${names}), so two would be one. Give fewer, or change "keyFields".`,
      )
    }
    return object
  }

  protected noteDescribed(object: StoredObject, partial: Dictionary): void {
    if (!object.keys) return
    const earlier = this.described.get(object)
    this.described.set(object, earlier ? { ...earlier, ...partial } : partial)
  }

  /** Whether a partial gives a leaf another value than was just given for this object, or than `stored`. */
  protected contradicts(
    object: StoredObject,
    partial: Dictionary,
    stored?: (name: string) => unknown,
  ): boolean {
    const earlier = this.described.get(object)
    const isPlain = (value: unknown): boolean =>
      value !== undefined && (typeof value !== 'object' || value === null)
    return (
      (!!earlier || !!stored) &&
      givenKeys(partial).some((key) => {
        const before = own(earlier, key) ?? stored?.(key)
        return isPlain(before) && isPlain(partial[key]) && before !== partial[key]
      })
    )
  }

  /** The known objects that a list item names by id. */
  private namedBy(item: unknown, { type, shape }: Position): StoredObject[] {
    const existing = viewedObject(item)
    if (existing || !isRecord(item)) return existing ? [existing] : []
    const { tables, settings } = this.backend
    return tables.typesWithin(type).flatMap((member) => {
      const keys = member.keyFields.map((field) => {
        const key = givenKeys(item).find(
          (candidate) => fieldFor(member, candidate, shape) === field,
        )
        return key === undefined ? undefined : toLeaf(settings.ids, field, item[key])
      })
      return (member.isEntity && areComplete(keys) && tables.find(member, keys)) || []
    })
  }

  private memberFor(partial: Dictionary, position: Position): TypeInfo {
    const { place, type, shape, path } = position
    const member = describedMember(this.backend, place, type, partial, {
      shape,
      path,
      source: this.source,
      current: () => objectIn(position.fallback({}))?.type,
    })
    if (typenameIn(partial) === undefined) this.checker().object(member, partial, shape, path)
    return member
  }

  /** The key values that a partial gives, if any. */
  private keysIn(type: TypeInfo, partial: Dictionary, position: Position): SomeKeys | undefined {
    const { keyFields } = type
    if (keyFields.length === 0) return undefined
    const keys: (Leaf | undefined)[] = keyFields.map(() => undefined)
    for (const key of givenKeys(partial)) {
      const given = fieldFor(type, key, position.shape)
      // In a join table, `kite: { id: 3 }` gives the key `kiteId`.
      const field = (given && foreignKeyOf(given)) ?? given
      let value = field === given ? partial[key] : idOfRelated(given!, partial[key])
      if (!field || !keyFields.includes(field)) continue
      if (typeof value === 'function') {
        const path = joinPath(position.path, key)
        const draft = childAt(this.backend, position.place, type)
        value = callFieldFunction(this.backend, value, draft, wildcardRef(field), this.source, path)
        this.checker().field(field, value, undefined, path)
      }
      if (value == null || isError(value)) continue
      keys[keyFields.indexOf(field)] = toLeaf(this.backend.settings.ids, field, value)
    }
    return keys.some((key) => key !== undefined) ? keys : undefined
  }

  protected get author(): object {
    return this.source.site ?? this.source
  }

  protected checker(): Checker {
    return new Checker(this.backend.settings.ids, this.source)
  }
}

/** `[...club.kites, kite]` holds the kite once, though setting its club had already put it there. */
function withoutRepeats(items: Value[], given: readonly unknown[]): Value[] {
  const copied = new Set<StoredObject | undefined>()
  return items.filter((item, index) => {
    if (copied.has(objectIn(item))) return false
    if (viewedObject(given[index])) copied.add(objectIn(item))
    return true
  })
}

function idOfRelated({ type }: FieldInfo, related: unknown): unknown {
  const id = isRecord(related) ? own(related, type.keyFields[0]!.name) : undefined
  return isFunction(id) ? undefined : id
}
