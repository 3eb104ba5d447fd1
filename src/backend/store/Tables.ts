import type { TypeInfo } from '../../schema/model'
import { getOrCreate } from '../../support/memo'
import { stableText } from '../../support/values'
import type { Keys } from '../../values/ids'
import { recordOf, type StoredObject, type Value } from './objects'
import type { FieldRef } from './refs'

export function keyText(keys: Keys): string {
  return keys.length === 1 && typeof keys[0] !== 'object' ? String(keys[0]) : stableText(keys)
}

/** The objects of one test, and every change to them, undoable within a transaction. */
export class Tables {
  /** Goes up with each change, so that derived values know when they are stale. */
  version = 0
  hasDeletions = false
  /** The generated ids and keys in use. */
  readonly claimed = new Set<number | string>()
  /** For what a mutation or an event created: the version then, and the objects it was made for. */
  readonly creations = new Map<StoredObject, { version: number; holders: StoredObject[] }>()
  private readonly entities = new Map<TypeInfo, Map<string, StoredObject>>()
  /** Each row, and whether it is one of the given ones. */
  private readonly rows = new Map<TypeInfo, Map<StoredObject, boolean>>()
  private readonly listVersions = new WeakMap<object, number>()
  private undoLog: (() => void)[] | undefined

  /** The one object with this identity, even when it was deleted. */
  find(type: TypeInfo, keys: Keys): StoredObject | undefined {
    return this.entities.get(type)?.get(keyText(keys))
  }

  /** As `find`, but blind to what a rejected mutation left behind. */
  known(type: TypeInfo, keys: Keys): StoredObject | undefined {
    const object = this.find(type, keys)
    return object?.record?.isRolledBack ? undefined : object
  }

  /** The types that `type` includes and that have entities. */
  typesWithin(type: TypeInfo): TypeInfo[] {
    return type.isAbstract ? [...this.entities.keys()].filter((it) => type.includes(it)) : [type]
  }

  all(type: TypeInfo): StoredObject[] {
    return this.typesWithin(type)
      .flatMap((member) => [...(this.entities.get(member)?.values() ?? [])])
      .filter((object) => !object.record?.isRolledBack)
  }

  add(object: StoredObject): void {
    let table = this.entities.get(object.type)
    if (!table) this.entities.set(object.type, (table = new Map<string, StoredObject>()))
    table.set(keyText(object.keys!), object)
    this.undoLog?.push(() => (recordOf(object).isRolledBack = true))
  }

  get hasRows(): boolean {
    return this.rows.size > 0
  }

  /** A type's `data` rows and the objects created since, oldest first, deleted ones included. */
  rowsOf(type: TypeInfo): StoredObject[] {
    return [...this.rows].flatMap(([member, rows]) =>
      type.includes(member) ? [...rows.keys()] : [],
    )
  }

  isRow(object: StoredObject): boolean {
    return this.rows.get(object.type)?.has(object) ?? false
  }

  isDataRow(object: StoredObject): boolean {
    return this.rows.get(object.type)?.get(object) ?? false
  }

  addRow(object: StoredObject, isDataRow = false): void {
    const rows = getOrCreate(this.rows, object.type, () => new Map<StoredObject, boolean>())
    if (rows.has(object)) return
    rows.set(object, isDataRow)
    this.changed(() => {
      rows.delete(object)
      this.creations.delete(object)
    })
  }

  written(object: StoredObject, ref: FieldRef): Value | undefined {
    const written = object.record?.written
    if (!written) return undefined
    const value = written.get(ref.key)
    return value !== undefined || !ref.field.hasArguments ? value : written.get(ref.field.name)
  }

  write(object: StoredObject, ref: FieldRef, value: Value): void {
    if (ref.isWildcard && ref.field.hasArguments) {
      const { name } = ref.field
      this.erase(object, (key) => key.startsWith(`${name}(`) || key.startsWith(`${name}[`))
    }
    this.setEntry(object, ref.key, value)
    if (!ref.field.type.isLeaf && Array.isArray(value)) this.listVersions.set(value, this.version)
  }

  /** The version at which a list was written. 0 for a generated one. */
  versionOf(list: readonly Value[]): number {
    return this.listVersions.get(list) ?? 0
  }

  erase(object: StoredObject, matches: (key: string) => boolean): void {
    const keys = [...(object.record?.written?.keys() ?? [])]
    for (const key of keys.filter(matches)) this.setEntry(object, key, undefined)
  }

  setDeleted(object: StoredObject, isDeleted: boolean): void {
    const record = recordOf(object)
    const before = record.isDeleted
    record.isDeleted = isDeleted
    this.hasDeletions ||= isDeleted
    this.changed(() => (record.isDeleted = before))
  }

  /** Undoes what `run` changed if it throws. */
  transaction<Result>(run: () => Result): Result {
    if (this.undoLog) return run()
    const undoLog: (() => void)[] = (this.undoLog = [])
    try {
      return run()
    } catch (error) {
      for (const undo of undoLog.reverse()) undo()
      this.version++
      throw error
    } finally {
      this.undoLog = undefined
    }
  }

  private setEntry(object: StoredObject, key: string, value: Value | undefined): void {
    const written = (recordOf(object).written ??= new Map<string, Value>())
    const before = written.get(key)
    const set = (next?: Value) =>
      next === undefined ? written.delete(key) : written.set(key, next)
    set(value)
    this.changed(() => set(before))
  }

  private changed(undo: () => unknown): void {
    this.version++
    this.undoLog?.push(undo)
  }
}
