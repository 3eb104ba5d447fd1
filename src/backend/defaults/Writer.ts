import { holdsMany } from '../../conventions/pages'
import { relationBehind } from '../../conventions/relations'
import { getOrCreate } from '../../support/memo'
import { isError, own, type Dictionary } from '../../support/values'
import type { Backend, Expected, SelectedField, Shape } from '../Backend'
import { holderOf } from '../relations/holders'
import { objectIn, Overlay, recordOf, type StoredObject, type Value } from '../store/objects'
import { defaultRef, wildcardRef, type FieldRef } from '../store/refs'
import { isItemsField } from '../store/roles'
import { Materializer, type Position } from './Materializer'
import { fieldFor, givenKeys, joinPath, mergeShapes } from './shapes'
import { write } from './write'
import { clearPage, finishPage } from './writeLists'

/** Writes defaults to the store, and returns views that show them where they were given. */
export class Writer extends Materializer {
  object(target: Value, partial: Dictionary, shape?: Shape, path = ''): Overlay {
    const { backend } = this
    const object = objectIn(target)!
    const shown = new Map<string, Value>()
    recordOf(object).describedBy = this.author
    this.noteDescribed(object, partial)
    const keys = givenKeys(partial)
    const isNewPage =
      object.role?.kind === 'page' && keys.some((key) => isPageList(object, key, shape))
    if (isNewPage) clearPage(backend, object)

    for (const key of keys) {
      for (const { ref, responseKey, inner } of this.targetsOf(object, partial, key, shape)) {
        const given = partial[key]
        const assign = (): void => {
          const below = (expected?: Expected): Value | undefined =>
            backend.readGiven(object, ref, expected)
          const value = this.field(object, ref, given, inner, joinPath(path, key), below)
          if (value === undefined) return
          shown.set(responseKey, value)
          if (Array.isArray(value)) backend.tables.dateLast(value)
          write(backend, object, ref, value)
        }
        if (object.type.keyFields.includes(ref.field)) {
          // The id picked the object. Only a null or an error in its place is left to show.
          if (given === null || isError(given)) shown.set(responseKey, given)
          else if (relationBehind(ref.field)) write(backend, object, ref, backend.read(object, ref))
        } else if (typeof given === 'function') defer(backend, object, ref, assign)
        else assign()
      }
    }
    if (object.role?.kind === 'page') finishPage(backend, object, isNewPage)
    return new Overlay(object, shown, target instanceof Overlay ? target.echo : undefined)
  }

  /** A child in defaults points back at its holder, unless it describes someone else there. */
  protected override heldBy(partial: Dictionary, { place }: Position): StoredObject | undefined {
    const { owner, ref } = place
    const holder = holdsMany(ref.field) ? undefined : holderOf(this.backend, owner, ref.field)
    const stored = (name: string): unknown => {
      const field = holder!.type.field(name)
      return field?.type.isLeaf ? this.backend.readGiven(holder!, defaultRef(field)) : undefined
    }
    return holder && !this.contradicts(holder, partial, stored) ? holder : undefined
  }

  protected apply(target: Value, partial: Dictionary, position: Position): Value {
    return this.object(target, partial, position.shape, position.path)
  }

  private targetsOf(object: StoredObject, partial: Dictionary, key: string, shape?: Shape) {
    const selected = shape?.select(object.type, key) ?? []
    if (selected.length === 0) {
      const field = object.type.field(key)
      return field ? [{ ref: wildcardRef(field), responseKey: key, inner: undefined }] : []
    }
    const byResponseKey = new Map<string, SelectedField[]>()
    for (const field of selected)
      getOrCreate(byResponseKey, field.responseKey, () => []).push(field)
    // What is given under a field's own name yields to what is given under its alias.
    return [...byResponseKey]
      .filter(([responseKey]) => responseKey === key || own(partial, responseKey) === undefined)
      .map(([responseKey, fields]) => ({
        ref: fields[0]!.refFor(this.backend.request),
        responseKey,
        inner: mergeShapes(selected.map((field) => field.shape)),
      }))
  }
}

/** Runs the functions in defaults that no read has asked for yet. */
export function runPending(backend: Backend): void {
  const { pending } = backend.request
  for (const [object, functions] of pending) {
    for (const run of functions.values()) run()
    pending.delete(object)
  }
}

function defer(backend: Backend, object: StoredObject, ref: FieldRef, assign: () => void): void {
  const functions = getOrCreate(
    backend.request.pending,
    object,
    () => new Map<string, () => void>(),
  )
  const earlier = functions.get(ref.key)
  functions.set(ref.key, () => {
    functions.delete(ref.key)
    earlier?.()
    assign()
  })
}

function isPageList(page: StoredObject, key: string, shape: Shape | undefined): boolean {
  const field = fieldFor(page.type, key, shape)
  return field !== undefined && isItemsField(page, field)
}
