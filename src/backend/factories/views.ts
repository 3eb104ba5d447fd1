import { countedListOf } from '../../conventions/counts'
import { needsArguments } from '../../conventions/entries'
import type { FieldInfo } from '../../schema/model'
import { mistake } from '../../support/errors'
import { nearMiss } from '../../support/suggest'
import { isError, put, snapshot, type Dictionary } from '../../support/values'
import type { Backend } from '../Backend'
import { objectIn, type StoredObject, type Value } from '../store/objects'
import { defaultRef } from '../store/refs'

const viewed = new WeakMap<object, StoredObject>()

// Keys that promises, JSON and test runners probe on any object.
const PROBED = new Set(['then', 'toJSON', 'length', 'size', 'nodeType', 'nodeName', 'tagName'])

/** The object behind something that `self`, `parent` or `store.get` handed out. */
export function viewedObject(value: unknown): StoredObject | undefined {
  return typeof value === 'object' && value !== null ? viewed.get(value) : undefined
}

/** A read-only object whose fields resolve when they are read. Only leaves are enumerable. */
export function liveView(backend: Backend, object: StoredObject): Dictionary {
  const { type } = object
  const isListed = (key: string | symbol): boolean =>
    key === '__typename' || (typeof key === 'string' && type.field(key)?.type.isLeaf === true)
  const get = (target: object, key: string | symbol): unknown => {
    if (key === '__typename') return type.name
    const field = typeof key === 'string' ? type.field(key) : undefined
    if (field) return readExposed(backend, object, field, liveView)
    if (typeof key === 'symbol' || key in target || PROBED.has(key)) return Reflect.get(target, key)
    const meant = nearMiss(key, type.fieldNames())
    if (meant) throw mistake(`${type.name} has no field "${key}". Did you mean "${meant}"?`)
    return undefined
  }
  const view = new Proxy<Dictionary>(
    {},
    {
      get,
      has: (_, key) => key === '__typename' || (typeof key === 'string' && !!type.field(key)),
      ownKeys: () => ['__typename', ...type.fieldNames().filter(isListed)],
      getOwnPropertyDescriptor: (target, key) =>
        isListed(key)
          ? { enumerable: true, configurable: true, get: () => get(target, key) }
          : undefined,
      set: (_, key) => {
        throw mistake(`${type.name}.${String(key)} cannot be assigned. Use store.set().`)
      },
    },
  )
  viewed.set(view, object)
  return view
}

/** A plain copy of an object's leaves as they are now, with getters for its relations and their counts. */
export function frozenView(backend: Backend, object: StoredObject): Dictionary {
  const view: Dictionary = { __typename: object.type.name }
  for (const field of object.type.fields()) {
    const get = (): unknown => readExposed(backend, object, field, frozenView)
    if (!field.type.isLeaf || needsArguments(field))
      Object.defineProperty(view, field.name, { get })
    else if (isDerivedCount(backend, object, field))
      Object.defineProperty(view, field.name, { get, enumerable: true })
    else {
      const value = backend.within(() => backend.read(object, defaultRef(field)))
      put(view, field.name, snapshot(value))
    }
  }
  viewed.set(view, object)
  return Object.freeze(view)
}

function isDerivedCount(backend: Backend, object: StoredObject, field: FieldInfo): boolean {
  return (
    countedListOf(field) !== undefined &&
    backend.within(() => backend.readGiven(object, defaultRef(field))) === undefined
  )
}

function readExposed(
  backend: Backend,
  object: StoredObject,
  field: FieldInfo,
  toView: typeof liveView,
): unknown {
  const expose = (value: Value): unknown => {
    if (isError(value)) throw value
    if (Array.isArray(value)) return value.map(expose)
    const related = objectIn(value)
    return related ? toView(backend, related) : snapshot(value)
  }
  return backend.within(() => expose(backend.read(object, defaultRef(field))))
}
