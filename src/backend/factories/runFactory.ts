import type { TypeInfo } from '../../schema/model'
import { mistakeIn } from '../../support/errors'
import {
  isDate,
  isError,
  isFunction,
  isPlainRecord,
  put,
  snapshot,
  type Dictionary,
} from '../../support/values'
import { describeWrongLeaf, toScalar } from '../../values/leaves'
import type { Backend, RegisteredFactory } from '../Backend'
import { mapList } from '../defaults/list'
import { inputOf } from '../lookups/input'
import { factoryStateOf, type Place, type StoredObject } from '../store/objects'
import { seedOf } from '../store/places'
import { mutationAt } from '../store/roles'
import type { FactoryContext } from '../types'
import { warnOfParameters } from './parameters'
import { parentView, runUserCode } from './userCode'
import { viewedObject } from './views'

/** Runs the factory of a scalar, an enum or an abstract type for one place. */
export function runValueFactory(
  backend: Backend,
  factory: RegisteredFactory,
  place: Place,
  field = place.ref.field,
): unknown {
  const { source } = factory
  const type = factory.type as TypeInfo
  const value = runFactory(backend, factory, seedOf(place), {
    owner: place.owner,
    defaults: {},
    sequence: backend.state.count(type, backend.tables.journal),
    typename: field.parent.name,
    fieldName: field.name,
  })
  if (!type.isLeaf || value == null || isError(value)) return value
  const wire = toScalar(type, backend.request.serializeScalar?.(type.name, value) ?? value)
  if (wire === undefined) throw mistakeIn(source, '', describeWrongLeaf(type, value))
  return wire
}

export function runFactory(
  backend: Backend,
  { definition, source }: RegisteredFactory,
  seed: number,
  {
    owner,
    object,
    ...about
  }: { owner: StoredObject | undefined; object?: StoredObject } & Pick<
    FactoryContext,
    'defaults' | 'sequence' | 'typename' | 'fieldName'
  >,
): unknown {
  if (!isFunction(definition)) return definition
  warnOfParameters(backend.settings, definition.length, 'factory', source.label)
  const context: FactoryContext = {
    faker: backend.settings.randomness.faker,
    ...about,
    variables: backend.request.variablesForUsers,
    store: backend.store,
    get parent() {
      return parentView(backend, owner, object)
    },
  }
  return runUserCode(backend, seed, source, '', () => definition(context))
}

/** What a factory is told has been said of its object. */
export function defaultsOf(object: StoredObject): Dictionary {
  const { type, place } = object
  const defaults: Dictionary = {}
  const mutation = place && mutationAt(place.owner, place.ref)
  const input = mutation && inputOf(mutation, type)
  for (const { slot, value } of [input, input?.batch?.[place!.index]].flatMap((it) => [
    ...(it?.values.values() ?? []),
  ])) {
    if (slot.field?.type.isLeaf) put(defaults, slot.field.name, snapshot(value))
  }
  for (const [key, value] of Object.entries(factoryStateOf(object).defaults ?? {})) {
    if (value !== undefined && typeof value !== 'function') put(defaults, key, copyOf(value))
  }
  return defaults
}

/** Rows and mocks outlive a test, and a factory may sort or change what it is handed. */
function copyOf(given: unknown): unknown {
  if (Array.isArray(given)) return mapList(given, copyOf)
  if (!isPlainRecord(given) || viewedObject(given)) return isDate(given) ? snapshot(given) : given
  return Object.fromEntries(Object.entries(given).map(([key, value]) => [key, copyOf(value)]))
}
