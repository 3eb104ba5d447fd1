import type { FieldInfo, TypeInfo } from '../../schema/model'
import { getOrCreate } from '../../support/memo'
import type { ObjectIndex } from './ObjectIndex'
import type { StoredObject } from './objects'

interface Kept {
  index: ObjectIndex
  /** What it was made under, besides the store. */
  premises: readonly unknown[]
}

/** A store's indexes, each of one type's objects by one of their fields. The store tells it of changes. */
export class Indexes {
  private readonly byType = new Map<TypeInfo, Map<string, Kept>>()
  /** For the other end of a relation, how to drop the indexes that what is written there bears on. */
  private readonly dependents = new Map<TypeInfo, Map<string, () => unknown>>()

  /** The index of that name, made anew unless its premises are the same. */
  of(
    type: TypeInfo,
    name: string,
    premises: readonly unknown[],
    create: () => ObjectIndex,
    otherEnd?: FieldInfo,
  ): ObjectIndex {
    const kept = getOrCreate(this.byType, type, () => new Map<string, Kept>())
    const known = kept.get(name)
    if (
      known?.premises.length === premises.length &&
      known.premises.every((it, at) => it === premises[at])
    )
      return known.index
    const index = create()
    kept.set(name, { index, premises })
    if (otherEnd)
      getOrCreate(this.dependents, otherEnd.parent, () => new Map()).set(otherEnd.name, () =>
        kept.delete(name),
      )
    return index
  }

  /** Something about an object has changed, which may be an entry of this key. */
  touch(object: StoredObject, key?: string): void {
    if (this.byType.size === 0) return
    this.byType.get(object.type)?.forEach(({ index }) => index.touch(object))
    if (key) this.dependents.get(object.type)?.get(/^\w*/.exec(key)![0])?.()
  }

  /** An object of this type was deleted, or brought back. */
  dropDependentsOf(type: TypeInfo): void {
    this.dependents.get(type)?.forEach((drop) => drop())
  }

  clear(): void {
    this.byType.clear()
    this.dependents.clear()
  }
}
