import { isMutationType } from '../../conventions/roots'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { mistakeIn } from '../../support/errors'
import { mix } from '../../support/hash'
import { memo } from '../../support/memo'
import {
  isError,
  isFunction,
  isPlainRecord,
  isRecord,
  own,
  type Dictionary,
} from '../../support/values'
import type { Backend, RegisteredFactory, Settings } from '../Backend'
import { Checker } from '../defaults/check'
import { typenameIn } from '../defaults/shapes'
import { factoryStateOf, Precedence, type Layer, type StoredObject } from '../store/objects'
import { isFreeRef } from '../store/refs'
import { holdingOf } from '../store/roles'
import { checkEveryTypeValues, valuesFor } from './everyType'
import { defaultsOf, runFactory } from './runFactory'
import { viewedObject } from './views'

const NO_LAYERS: readonly Layer[] = []

/** The values that an object's type mocks and factories supply, strongest first. */
export function layersOf(backend: Backend, object: StoredObject): readonly Layer[] {
  if (!object.factories && !hasTypeMocks(backend) && !hasFactory(backend, object.type))
    return NO_LAYERS
  const state = factoryStateOf(object)
  const own = state.own ?? runFactories(backend, object)
  return state.handed || hasTypeMocks(backend) ? withOtherLayers(backend, object, own) : own
}

function withOtherLayers(backend: Backend, object: StoredObject, own: readonly Layer[]): Layer[] {
  const mocked = typeMocksFor(backend, object.type).map((mock) => mockLayer(backend, object, mock))
  return [...(factoryStateOf(object).handed ?? []), ...mocked, ...own].sort(
    (a, b) => a.precedence - b.precedence,
  )
}

/** Whether there is any factory or type mock at all. Without, most of the work here is skipped. */
export function hasUserValues(backend: Backend): boolean {
  return backend.settings.factories.size > 0 || hasTypeMocks(backend)
}

export function hasFactory(backend: Backend, type: TypeInfo): boolean {
  return (
    hasUserValues(backend) &&
    factoriesFor(backend, type).length + typeMocksFor(backend, type).length > 0
  )
}

/** Whether a factory or a type mock may give a field. A function may give any, to any object. */
export function mayGive(backend: Backend, { parent, name }: FieldInfo): boolean {
  return (
    hasUserValues(backend) &&
    [...factoriesFor(backend, parent), ...typeMocksFor(backend, parent)].some(
      ({ definition }) => !isPlainRecord(definition) || name in definition,
    )
  )
}

function hasTypeMocks({ state, request }: Backend): boolean {
  return state.typeMocks.length > 0 || request.typeMocks.length > 0
}

/** Adds values that something other than the object's own factories gave for it. */
export function addLayer(
  backend: Backend,
  object: StoredObject,
  layer: Layer & { givenBy: string },
): void {
  const layers = (factoryStateOf(object).handed ??= [])
  backend.tables.indexes.touch(object)
  const earlier = layers.find(
    ({ givenBy, precedence }) => givenBy === layer.givenBy && precedence === layer.precedence,
  )
  if (!earlier) layers.unshift(layer)
  else if (earlier.values !== layer.values) {
    earlier.values = { ...earlier.values, ...layer.values }
    earlier.relations = undefined
  }
}

/** Whether a field can take a value: it has not been read, and has none from an argument. */
export function isOpen({ factories }: StoredObject, name: string): boolean {
  return (
    !factories?.read.some((field) => field.name === name) &&
    !factories?.handed?.some((it) => it.precedence === Precedence.argument && name in it.values)
  )
}

export function openValues(object: StoredObject, values: Dictionary): Dictionary {
  return Object.fromEntries(Object.entries(values).filter(([name]) => isOpen(object, name)))
}

/** The newest mock of a scalar, enum or abstract type, else its factory. */
export function valueFactoryOf(backend: Backend, type: TypeInfo): RegisteredFactory | undefined {
  if (!hasUserValues(backend)) return undefined
  return typeMocksFor(backend, type)[0] ?? backend.settings.factories.get(type)
}

const factoriesUnder = memo(({ factories }: Settings) =>
  memo((type: TypeInfo): readonly RegisteredFactory[] =>
    [type, ...type.interfaces(), '*' as const]
      .flatMap((owner) => factories.get(owner) ?? [])
      .filter((factory) => appliesTo(factory, type)),
  ),
)

function factoriesFor({ settings }: Backend, type: TypeInfo): readonly RegisteredFactory[] {
  return factoriesUnder(settings)(type)
}

function typeMocksFor(backend: Backend, type: TypeInfo): readonly RegisteredFactory[] {
  if (!hasTypeMocks(backend)) return []
  return typeMocksInForce(backend)
    .filter((mock) => appliesTo(mock, type))
    .reverse()
}

function appliesTo({ type: owner, definition }: RegisteredFactory, type: TypeInfo): boolean {
  if (owner !== '*') return owner === type || type.interfaces().includes(owner)
  if (type.kind !== 'object' || isMutationType(type)) return false
  return (
    isFunction(definition) || Object.keys(definition as Dictionary).some((name) => type.field(name))
  )
}

function runFactories(backend: Backend, object: StoredObject): readonly Layer[] {
  // Set first, so that a factory that reads its own object does not run again.
  factoryStateOf(object).own = NO_LAYERS
  const factories = factoriesFor(backend, object.type)
  try {
    const layers = factories.map((factory) =>
      makeLayer(backend, object, factory, Precedence.factory),
    )
    return (factoryStateOf(object).own = layers)
  } catch (error) {
    factoryStateOf(object).own = undefined
    throw error
  }
}

function mockLayer(backend: Backend, object: StoredObject, mock: RegisteredFactory): Layer {
  const layers = (factoryStateOf(object).mocked ??= new Map<object, Layer>())
  let layer = layers.get(mock)
  if (layer) return layer
  layers.set(mock, { precedence: Precedence.typeMock, source: mock.source, values: {} })
  try {
    layers.set(mock, (layer = makeLayer(backend, object, mock, Precedence.typeMock)))
    return layer
  } finally {
    if (!layer) layers.delete(mock)
  }
}

function makeLayer(
  backend: Backend,
  object: StoredObject,
  factory: RegisteredFactory,
  precedence: Precedence,
): Layer {
  const { type } = object
  const { source } = factory
  const { randomness } = backend.settings
  const drawsBefore = randomness.totalDraws
  factoryStateOf(object).sequence ||= nextSequence(backend, object)
  const salt = (factory.type === '*' ? 0 : factory.type.hash) + precedence
  const result = runFactory(backend, factory, mix(object.hash, salt), {
    typename: type.name,
    fieldName:
      object.place && !isFreeRef(object.place.ref) ? holdingOf(object.place).field.name : '',
    owner: object.place?.owner,
    object,
    defaults: defaultsOf(object),
    sequence: factoryStateOf(object).sequence,
  })
  // An object that cannot be made fails in each field that is asked for.
  if (isError(result)) {
    const failing = type.fields().filter((field) => !type.keyFields.includes(field))
    return {
      precedence,
      source,
      values: Object.fromEntries(failing.map(({ name }) => [name, result])),
    }
  }
  if (result === undefined) {
    throw mistakeIn(source, '', 'it returned nothing. Write `() => ({ ... })`, with parentheses.')
  }
  let values = viewedObject(result) ? { ...result } : result
  const { model, ids } = backend.settings
  const checker = new Checker(ids, source)
  if (factory.type === '*') {
    checkEveryTypeValues(model, ids, source, values)
    values = valuesFor(ids, source, type, values)
  } else if (factory.type !== type && isRecord(values) && typenameIn(values) !== undefined) {
    // An interface's factory that names another member gives this one just the shared fields.
    const shared = factory.type
    if (checker.member(shared, values.__typename, '__typename') !== type) {
      values = Object.fromEntries(Object.entries(values).filter(([key]) => shared.field(key)))
    }
  }
  checker.object(type, values)
  const usedFaker = randomness.totalDraws > drawsBefore
  return { precedence, source, values: values as Dictionary, usedFaker }
}

function nextSequence({ state, tables }: Backend, object: StoredObject): number {
  tables.journal.onUndo(() => forgetFactories(object))
  return state.count(object.type, tables.journal)
}

/** Has an object's factories run again when it is next met, under the number that is then due. */
export function forgetFactories(object: StoredObject): void {
  Object.assign(factoryStateOf(object), {
    sequence: 0,
    own: undefined,
    mocked: undefined,
    computed: undefined,
    read: [],
  })
}

/** Whether a factory or a type mock has a function for a field. */
export function hasResolver(backend: Backend, object: StoredObject, { name }: FieldInfo): boolean {
  return layersOf(backend, object).some(({ values }) => typeof own(values, name) === 'function')
}

/** Oldest first. */
export function typeMocksInForce({ state, request }: Backend): readonly RegisteredFactory[] {
  return [...state.typeMocks, ...request.typeMocks]
}
