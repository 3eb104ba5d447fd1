import type { GraphQLFormattedError } from 'graphql'
import type { Backend } from '../backend/Backend'
import { layersOf } from '../backend/factories/factories'
import { Overlay, StoredObject, type Value } from '../backend/store/objects'
import type { Wrapping } from '../schema/model'
import { isError, isRecord, put, snapshot, type Dictionary } from '../support/values'
import { introspect } from './introspection'
import type { Deferral, PlannedField, Selection } from './Selection'
import { SizeLimit } from './size/SizeLimit'
import { valueOf } from './valueOf'

export type Path = (string | number)[]

/** A part of a response that `@defer` or `@stream` puts off. Null when an error swallowed it. */
export interface Patch {
  label: string | undefined
  /** The object that `data` merges into, or the list that `items` continue. */
  path: Path
  data?: Dictionary | null
  items?: unknown[] | null
  firstIndex?: number
  errors: GraphQLFormattedError[]
  /** The patch whose delivery makes this one's path exist. */
  after: Patch | undefined
}

/** An error reached a non-null position, and nulls the nearest nullable one above. */
export const FAILED = Symbol('failed')

export function formatError(error: Error, path?: Path): GraphQLFormattedError {
  const { extensions } = error as { extensions?: unknown }
  return {
    message: error.message,
    ...(path && { path: [...path] }),
    ...(isRecord(extensions) &&
      Object.keys(extensions).length > 0 && { extensions: snapshot(extensions) }),
  }
}

/** Walks a plan over the store and builds the response, as the specification's execution does. */
export class ResponseBuilder {
  errors: GraphQLFormattedError[] = []
  /** Where the walk is. After a throw, where it failed. */
  path: Path = []
  private currentPatch: Patch | undefined
  /** The nearest lookup above that repeats its arguments. A child that points back at it does so too. */
  private echoing: Overlay | undefined
  private readonly postponed: { patch: Patch; run: () => void }[] = []

  constructor(
    private readonly backend: Backend,
    readonly limit = new SizeLimit(backend),
  ) {}

  object(target: StoredObject | Overlay, selection: Selection): Dictionary | typeof FAILED {
    const object = target instanceof Overlay ? target.object : target
    const { backend } = this
    // Factories run when an object is first made, even if only its id is selected.
    if (!object.factories?.own) layersOf(backend, object)
    const fields = selection.forType(object.type)
    const { abstract, deferred } = fields
    const postponedBefore = this.postponed.length
    const result = { ...fields.blank }
    // `__typename` is filled in already, and counts too.
    this.limit.add(fields.fields.length - fields.withoutTypename.length)
    const { role } = object
    // A leaf that names a member may come first, and needs to know which members are selected.
    if (abstract.length > 0)
      for (const planned of abstract) planned.noteSelectedMembers(backend.request)
    for (const planned of fields.withoutTypename) {
      // A field further down may have read this same page with other arguments.
      if (role) object.role = role
      const value = this.field(target, object, planned)
      if (value === FAILED) return this.abandonSince(postponedBefore)
      put(result, planned.responseKey, value)
    }
    if (deferred.length > 0) for (const deferral of deferred) this.defer(target, deferral)
    return result
  }

  field(target: StoredObject | Overlay, object: StoredObject, planned: PlannedField): unknown {
    const { backend, path } = this
    const { field, responseKey } = planned
    if (!field) {
      this.limit.add()
      if (planned.name === '__typename') return object.type.name
      return introspect(backend.settings.model, planned, backend.request.variables, () =>
        this.limit.add(),
      )
    }

    path.push(responseKey)
    const value = valueOf(backend, target, object, planned)
    const result =
      planned.stream && Array.isArray(value)
        ? this.streamedList(value, field.wrapping, planned)
        : this.complete(value, field.wrapping, planned)
    path.pop()
    return result
  }

  /** Builds what was put off, which may put off more. */
  buildPatches(): Patch[] {
    const patches: Patch[] = []
    for (const { patch, run } of this.postponed) {
      this.currentPatch = patch
      this.path = [...patch.path]
      this.errors = patch.errors
      run()
      patches.push(patch)
    }
    return patches
  }

  private complete(value: Value, wrapping: Wrapping, planned: PlannedField): unknown {
    this.limit.add()
    if (typeof value !== 'object' || value === null) return value
    let result: unknown
    if (value instanceof StoredObject)
      result = this.object(this.echoing?.object === value ? this.echoing : value, planned.shape!)
    else if (value instanceof Overlay) result = this.overlay(value, planned.shape!)
    else if (!Array.isArray(value) && isError(value)) {
      this.errors.push(formatError(value, this.path))
      result = FAILED
    } else if (wrapping.item)
      result = this.items(value as Value[], 0, Infinity, wrapping.item, planned)
    else result = snapshot(value)
    return result === FAILED && !wrapping.nonNull ? null : result
  }

  private overlay(target: Overlay, selection: Selection): Dictionary | typeof FAILED {
    const outer = this.echoing
    if (target.echo) this.echoing = new Overlay(target.object, undefined, target.echo)
    const result = this.object(target, selection)
    this.echoing = outer
    return result
  }

  private items(
    values: Value[],
    from: number,
    to: number,
    wrapping: Wrapping,
    planned: PlannedField,
  ): unknown[] | typeof FAILED {
    const postponedBefore = this.postponed.length
    const listed = values.slice(from, to)
    const items: unknown[] = []
    if (planned.shape) this.limit.enter(listed, planned.shape)
    for (let index = from; index < from + listed.length; index++) {
      this.path.push(index)
      const item = this.complete(values[index]!, wrapping, planned)
      this.path.pop()
      if (item === FAILED) break
      items.push(item)
      if (planned.shape) this.limit.advance()
    }
    if (planned.shape) this.limit.leave()
    return items.length < listed.length ? this.abandonSince(postponedBefore) : items
  }

  private defer(target: StoredObject | Overlay, { label, selection }: Deferral): void {
    this.postpone(label, (patch) => {
      const data = this.object(target, selection)
      patch.data = data === FAILED ? null : data
    })
  }

  private streamedList(values: Value[], wrapping: Wrapping, planned: PlannedField): unknown {
    const { label, initialCount } = planned.stream!
    const first = this.items(values, 0, initialCount, wrapping.item!, planned)
    if (first === FAILED) return wrapping.nonNull ? FAILED : null
    if (values.length > initialCount) {
      this.postpone(label, (patch) => {
        const rest = this.items(values, initialCount, Infinity, wrapping.item!, planned)
        patch.items = rest === FAILED ? null : rest
        patch.firstIndex = initialCount
      })
    }
    return first
  }

  private postpone(label: string | undefined, fill: (patch: Patch) => void): void {
    this.limit.add()
    const patch: Patch = { label, path: [...this.path], errors: [], after: this.currentPatch }
    this.postponed.push({ patch, run: () => fill(patch) })
  }

  /** What was put off inside a value that has become null has nowhere to go. */
  private abandonSince(count: number): typeof FAILED {
    this.postponed.length = count
    return FAILED
  }
}
