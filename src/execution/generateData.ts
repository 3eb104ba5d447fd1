import type { DocumentNode, FragmentDefinitionNode } from 'graphql'
import { Request, type Shape } from '../backend/Backend'
import type { Database } from '../backend/Database'
import { Checker } from '../backend/defaults/check'
import { runPending, Writer } from '../backend/defaults/Writer'
import { freePosition } from '../backend/defaults/writeRows'
import { present } from '../backend/read'
import { objectIn, Overlay, type Value } from '../backend/store/objects'
import { itemPlace } from '../backend/store/places'
import { defaultRef } from '../backend/store/refs'
import { nodeOf } from '../backend/store/roles'
import type { FieldInfo, SchemaModel, TypeInfo } from '../schema/model'
import { captureSite, locate, mistake, type Source } from '../support/errors'
import { MAX_DEPTH, MAX_VALUES, tooDeep, tooManyValues } from '../support/limits'
import { memo } from '../support/memo'
import { checkKeys, checkOption, suggest } from '../support/suggest'
import { isCount, isError, isFunction, put, snapshot, type Dictionary } from '../support/values'
import { fragmentsOf, spreadsIn, toDocument } from './documents'
import { addLocalFields, localFieldsIn, withoutLocalFields } from './localFields'
import { operationFor, prepareDocument } from './Operation'
import { respond } from './respond'
import { FAILED, ResponseBuilder } from './ResponseBuilder'
import { Selection } from './Selection'

// Each of these works in a scratch store, so that it neither reads nor writes the test's.

export function generateObjectData(
  database: Database,
  typename: string,
  defaults: unknown = {},
  options?: { depth?: number },
): Dictionary {
  checkKeys('generateObjectData()', options, ['depth'])
  const { depth = 2 } = options ?? {}
  checkOption('depth', depth, isCount(depth), 'a whole number')
  if (depth > MAX_DEPTH)
    throw tooDeep(`A depth of ${depth}`, 'Deeper relations are getters anyway.')
  const type = database.settings.model.require(typename, 'generateObjectData()')
  const source = { label: `generateObjectData("${typename}")`, site: captureSite() }
  if (type.isLeaf)
    throw mistake(`${source.label}: ${typename} is a ${type.kind}, not an object type.`)

  const scratch = database.scratch(type)
  let count = 0
  const guarded = <Result>(work: () => Result): Result => {
    count = 0
    try {
      return scratch.within(work)
    } catch (error) {
      throw locate(error, source)
    }
  }

  const toData = (value: Value, field: FieldInfo | undefined, levels: number): unknown => {
    if (++count > MAX_VALUES) throw tooManyValues('The object')
    if (isError(value)) {
      throw mistake(
        `${String(field)} is an Error (${value.message}), which only an operation can report.`,
      )
    }
    if (Array.isArray(value)) return value.map((item) => toData(item, field, levels))
    const object = objectIn(value)
    if (!object) return snapshot(value)

    const data: Dictionary = { __typename: object.type.name }
    for (const child of object.type.fields()) {
      const ref = defaultRef(child)
      const given = value instanceof Overlay ? value.defaults?.get(child.name) : undefined
      const read = (): Value => {
        if (given === undefined) return scratch.read(object, ref)
        return child.type.isLeaf ? given : present(scratch, object, ref, given)
      }
      // The nodes of a connection that was given as a list are given too.
      const holdsGiven =
        given !== undefined ||
        (object.role?.kind === 'page' ? object.role.items?.[0] : nodeOf(object)) instanceof Overlay
      if (child.type.isLeaf || levels > 0 || holdsGiven)
        put(data, child.name, toData(read(), child, levels - 1))
      else defineLazily(data, child.name, () => guarded(() => toData(read(), child, 0)))
    }
    return data
  }

  return guarded(
    () => toData(newObject(scratch, type, defaults, source), undefined, depth) as Dictionary,
  )
}

export function generateOperationData(
  database: Database,
  document: unknown,
  defaults?: unknown,
  options?: { variables?: unknown },
): Dictionary {
  checkKeys('generateOperationData()', options, ['variables'])
  const written = toDocument(document)
  const operation = operationFor(database.settings.model, written)
  const variables = operation.coerceVariables(options?.variables, true)
  const { data, errors } = respond(database.scratch(operation.rootType), {
    operation,
    variables,
    defaults: isFunction(defaults) ? defaults(variables) : defaults,
    written,
    site: captureSite(),
    addTypename: true,
  })
  if (data) return data
  throw mistake(`${operation.label}: an error left no data to return: ${errors[0]?.message}`)
}

export function generateFragmentData(
  database: Database,
  source: unknown,
  defaults: unknown = {},
  options?: { fragmentName?: string; variables?: unknown },
): Dictionary {
  checkKeys('generateFragmentData()', options, ['fragmentName', 'variables'])
  const { model } = database.settings
  const written = toDocument(source)
  const document = validFragments(model)(written)
  const fragment = chooseFragment(
    document,
    options?.fragmentName ?? chooseFragment(written, undefined).name.value,
  )
  const local = localFieldsIn(written, fragmentsOf(written).get(fragment.name.value)!.selectionSet)
  const type = model.type(fragment.typeCondition.name.value)!
  const variables = snapshot(options?.variables ?? {}) as Dictionary
  const selectionWith = (conditions: Dictionary | undefined): Selection => {
    const scope = {
      fragments: fragmentsOf(document),
      conditions,
      defer: false,
      stream: false,
      addTypename: true,
    }
    return new Selection(scope, [fragment.selectionSet])
  }

  const scratch = database.scratch(type)
  const builder = new ResponseBuilder(scratch)
  const origin = { label: `fragment ${fragment.name.value}`, site: captureSite() }
  try {
    const data = scratch.serve(new Request(variables), () =>
      builder.object(
        newObject(
          scratch,
          type,
          withoutLocalFields(defaults, local),
          origin,
          selectionWith(undefined),
        ),
        selectionWith(variables),
      ),
    )
    addLocalFields(data, defaults, local)
    if (data !== FAILED) return data
    throw mistake(`an error left no data to return: ${builder.errors[0]?.message}`)
  } catch (error) {
    throw locate(error, origin, builder.path.join('.'))
  }
}

function newObject(
  scratch: Database,
  type: TypeInfo,
  defaults: unknown,
  { site }: Source,
  shape?: Shape,
): Overlay {
  const source = { label: '', site }
  new Checker(scratch.settings.ids, source).object(type, defaults, shape)
  const writer = new Writer(scratch, source)
  const partial = defaults as Dictionary
  const position = freePosition(scratch, type)
  const view = writer.object(
    writer.objectFor(partial, { ...position, place: itemPlace(position.place, 0), shape }),
    partial,
    shape,
  )
  runPending(scratch)
  return view
}

function defineLazily(data: Dictionary, name: string, compute: () => unknown): void {
  const keep = (value: unknown, enumerable: boolean): unknown => {
    // A frozen object cannot keep it, and computes the same value again.
    Reflect.defineProperty(data, name, { value, enumerable, writable: true, configurable: true })
    return value
  }
  Object.defineProperty(data, name, {
    configurable: true,
    get: () => keep(compute(), false),
    set: (value) => keep(value, true),
  })
}

const validFragments = memo((model: SchemaModel) =>
  memo(
    (document: DocumentNode) => prepareDocument(model, document, 'the fragment', 'fragments').sent,
  ),
)

/** The named fragment, else the one that no other spreads. */
function chooseFragment(document: DocumentNode, name: string | undefined): FragmentDefinitionNode {
  const fragments = fragmentsOf(document)
  const spread = new Set([...fragments.values()].flatMap((fragment) => [...spreadsIn(fragment)]))
  const names = name ? [name] : [...fragments.keys()].filter((candidate) => !spread.has(candidate))
  const fragment = names.length === 1 ? fragments.get(names[0]!) : undefined
  if (fragment) return fragment
  if (name)
    throw mistake(`The document has no fragment "${name}".${suggest(name, fragments.keys())}`)
  if (names.length === 0)
    throw mistake('The document holds no fragment. For an operation, use generateOperationData().')
  throw mistake(
    `The document holds several fragments (${names.join(', ')}). Pick one with "fragmentName".`,
  )
}
