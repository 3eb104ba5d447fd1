import { isError, own, type Dictionary } from '../../support/values'
import type { Backend } from '../Backend'
import { givenLeaf } from '../defaults/givenLeaf'
import { Materializer, type Fallback, type Position } from '../defaults/Materializer'
import { givenKeys } from '../defaults/shapes'
import { runPending, Writer } from '../defaults/Writer'
import {
  factoryStateOf,
  objectIn,
  Precedence,
  type Layer,
  type StoredObject,
  type Value,
} from '../store/objects'
import type { FieldRef } from '../store/refs'
import { isMutationRoot } from '../store/roles'
import { addLayer, openValues } from './factories'

const computedLists = new WeakSet<Value[]>()

/** Whether a function in a factory gave this list, and so has had the arguments to filter and page it. */
export function isComputed(list: Value[]): boolean {
  return computedLists.has(list)
}

/** Hands what a factory says about a related object to that object, without writing it. */
class LayerMaterializer extends Materializer {
  constructor(
    backend: Backend,
    private readonly layer: Layer,
    keepsFallback: boolean,
  ) {
    super(backend, layer.source)
    this.keepsFallback = keepsFallback
  }

  /** A filter on a related object's fields is about one of its own, and not one that a factory names. */
  override objectFor(partial: Dictionary, position: Position): Value {
    const fallback: Fallback = (expected) => {
      const value = position.fallback(expected)
      const object = objectIn(value)
      return object && !Array.isArray(value) && this.isShared(object, position) ? undefined : value
    }
    return super.objectFor(partial, { ...position, fallback })
  }

  protected apply(target: Value, values: Dictionary, position: Position): Value {
    const object = objectIn(target)!
    const { source } = this
    // An object that is shared here has a pinned id. It takes what the test has not yet seen of it.
    const isShared = this.isShared(object, position)
    const taken = isShared ? openValues(object, values) : values
    const saysMoreThanId = givenKeys(taken).some(
      (key) => !object.type.keyFields.some(({ name }) => name === key),
    )
    if (saysMoreThanId) {
      const nested =
        this.layer.precedence <= Precedence.typeMock ? Precedence.typeMockNested : Precedence.nested
      const precedence = isShared ? Precedence.argument : nested
      const givenBy = `${source.label} ${position.place.ref.field.toString()}`
      addLayer(this.backend, object, { precedence, source, values: taken, givenBy })
    }
    return target
  }

  /** An argument must not change an object that others hold too. */
  private isShared(object: StoredObject, { place }: Position): boolean {
    return this.layer.precedence === Precedence.argument && object.place?.owner !== place.owner
  }
}

/**
 * The value that the strongest layer gives for a field, merged over those below it.
 * `bottom` gives what lies below them all.
 */
export function readLayers(
  backend: Backend,
  object: StoredObject,
  ref: FieldRef,
  layers: readonly Layer[],
  bottom: Fallback,
  isLookup: boolean,
  from = 0,
): Value | undefined {
  const { field } = ref
  for (let index = from; index < layers.length; index++) {
    const layer = layers[index]!
    const given = own(layer.values, field.name)
    if (given === undefined) continue
    if (given === null || isError(given)) return given
    const isFunction = typeof given === 'function'
    if (!isFunction && field.type.isLeaf && !field.isList) {
      return givenLeaf(backend, field, given)
    }

    const below: Fallback = (expected) =>
      readLayers(backend, object, ref, layers, bottom, isLookup, index + 1) ?? bottom(expected)
    const materialize = (): Value | undefined => {
      if (!isMutationRoot(object)) {
        const materializer = new LayerMaterializer(backend, layer, isLookup && !isFunction)
        return materializer.field(object, ref, given, undefined, field.name, below)
      }
      // What a mutation's resolver returns has happened, so it is written.
      const value = new Writer(backend, layer.source).field(
        object,
        ref,
        given,
        undefined,
        field.name,
        below,
      )
      runPending(backend)
      return value
    }

    if (!isFunction && isLookup) return materialize()
    const value = isFunction
      ? oncePerRequest(backend, object, `${index} ${ref.key}`, materialize)
      : oncePerLayer(backend, layer, ref, materialize)
    if (isFunction && Array.isArray(value)) computedLists.add(value)
    if (value !== undefined) return value
  }
  return undefined
}

function oncePerLayer(
  { tables }: Backend,
  layer: Layer,
  ref: FieldRef,
  materialize: () => Value | undefined,
): Value | undefined {
  const relations = (layer.relations ??= new Map<string, Value>())
  if (!relations.has(ref.key)) {
    tables.journal.onUndo(() => relations.delete(ref.key))
    relations.set(ref.key, materialize())
  }
  return relations.get(ref.key)
}

// An object that appears twice in a response, or is also read through `self`, must agree with itself.
function oncePerRequest(
  backend: Backend,
  object: StoredObject,
  slot: string,
  compute: () => Value | undefined,
): Value | undefined {
  const known = factoryStateOf(object).computed?.get(slot)
  if (known?.token === backend.tables.journal.version) return known.value
  const value = compute()
  ;(factoryStateOf(object).computed ??= new Map()).set(slot, {
    token: backend.tables.journal.version,
    value,
  })
  return value
}
