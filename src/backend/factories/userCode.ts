import { AutomockError, locate, messageOf, mistake, type Source } from '../../support/errors'
import { mix } from '../../support/hash'
import { MAX_DEPTH, tooDeep } from '../../support/limits'
import { isError, isPromise, show, snapshot } from '../../support/values'
import type { Backend } from '../Backend'
import type { StoredObject } from '../store/objects'
import type { FieldRef } from '../store/refs'
import { holderAbove, isRoot } from '../store/roles'
import type { FieldContext } from '../types'
import { warnOfParameters } from './parameters'
import { liveView } from './views'

// Shared by all stores, since a factory can reach itself through `generateObjectData`.
let depth = 0
let running: Backend | undefined

/** The backend whose factory or field function is running. */
export function runningBackend(): Backend | undefined {
  return running
}

export function isInUserCode(): boolean {
  return depth > 0
}

/**
 * Sorts what user code threw. An Error that stands for a server's failure is returned as a value.
 * A bug or a failed assertion is a mistake, which is thrown.
 */
export function sortThrown(thrown: unknown, source: Source, path: string): Error {
  if (thrown instanceof AutomockError) {
    // Only the outermost function adds its place, or a cycle would add a hundred.
    throw depth > 1 ? thrown : locate(thrown, source, path)
  }
  if (!isError(thrown)) return new Error(typeof thrown === 'string' ? thrown : show(thrown))
  const isOverflow = thrown.name === 'RangeError' && /call stack/.test(thrown.message)
  if (!isOverflow && !/^(?:TypeError|ReferenceError)$|Assertion/.test(thrown.name)) {
    if (!('matcherResult' in thrown)) return thrown
  }
  const problem = `a function threw ${thrown.name}: ${messageOf(thrown)}`
  throw locate(mistake(problem, thrown, thrown), source, path)
}

export function runUserCode(
  backend: Backend,
  seed: number,
  source: Source,
  path: string,
  run: () => unknown,
): unknown {
  if (depth >= MAX_DEPTH) {
    const advice = `${[source.label, path].filter(Boolean).join(', at ')} is part of a cycle.`
    throw tooDeep('A chain of factories and field functions', advice)
  }
  const outer = running
  running = backend
  depth++
  try {
    const result = backend.settings.randomness.seeded(seed, run)
    if (!isPromise(result)) return result
    result.catch(() => {})
    throw mistake(
      "a function returned a promise. Only a mock's whole defaults may be asynchronous.",
    )
  } catch (thrown) {
    return sortThrown(thrown, source, path)
  } finally {
    running = outer
    depth--
  }
}

/** Runs a function that stands in place of a field's value. */
export function callFieldFunction(
  backend: Backend,
  compute: unknown,
  object: StoredObject,
  ref: FieldRef,
  source: Source,
  path: string,
  index = 0,
): unknown {
  const { length } = compute as () => unknown
  if (length > 1) {
    const what = `${source.label ? `In ${source.label}, the` : 'The'} function for ${ref.field.toString()}`
    warnOfParameters(backend.settings, length, 'field', what)
  }
  const { variablesForUsers: variables, context } = backend.request
  const fieldContext: FieldContext = {
    args: snapshot({ ...ref.args }),
    variables,
    context,
    faker: backend.settings.randomness.faker,
    store: backend.store,
    self: liveView(backend, object),
    get parent() {
      return parentView(backend, object.place?.owner, object)
    },
  }
  const run = (): unknown => (compute as (context: FieldContext) => unknown)(fieldContext)
  return runUserCode(backend, mix(mix(object.hash, ref.hash), index), source, path, run)
}

/** `object` is left out for a leaf, whose owner is its parent. */
export function parentView(
  backend: Backend,
  owner: StoredObject | undefined,
  object?: StoredObject,
) {
  // An edge and a `pageInfo` belong to their connection, and its items to whatever has the connection.
  const isPartOfPage = object?.role?.kind === 'edge' || object?.role?.kind === 'box'
  const parent = isPartOfPage ? owner : holderAbove(owner)
  return parent && !isRoot(parent) ? liveView(backend, parent) : undefined
}
