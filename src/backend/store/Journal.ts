import type { FieldInfo, TypeInfo } from '../../schema/model'
import { getOrCreate } from '../../support/memo'
import type { StoredObject } from './objects'

interface Derived {
  version: number
  result: unknown
}

/** Counts the changes to the store, and undoes those of a transaction that fails. */
export class Journal {
  /** Is new after each change, so that derived values know when they are stale. */
  version = 0
  /** As `version`, but the same across requests and the writing of leaves. */
  relationVersion = 0
  private lastVersion = 0
  /** Whether anything was ever written. */
  hasChanges = false
  /**
   * Goes up with each thing that a test says or does: a mock's defaults, a `store.set`, a mutation's
   * effect. Where two batches disagree about a relation, the later one wins.
   */
  batch = 0
  private undoLog: (() => unknown)[] | undefined
  private readonly stated = new Map<StoredObject, Set<FieldInfo>>()
  private readonly derived = new Map<unknown, Map<string, Derived>>()

  constructor(private readonly onRollback: () => void) {}

  nextBatch(): void {
    this.batch++
    this.version = ++this.lastVersion
    if (this.stated.size > 0) this.stated.clear()
  }

  /** Notes that this batch gives a relation its value, which keeping the other end in step must not undo. */
  state(object: StoredObject, field: FieldInfo): void {
    getOrCreate(this.stated, object, () => new Set<FieldInfo>()).add(field)
  }

  isStated(object: StoredObject, field: FieldInfo): boolean {
    return this.stated.get(object)?.has(field) ?? false
  }

  changed(undo: () => unknown, isLeaf = false): void {
    this.hasChanges = true
    this.version = ++this.lastVersion
    if (!isLeaf) this.relationVersion = this.version
    this.onUndo(undo)
  }

  onUndo(undo: () => unknown): void {
    this.undoLog?.push(undo)
  }

  /** Sets or, with undefined, removes an entry of a map as a change that can be undone. */
  set<Key, Entry>(map: Map<Key, Entry>, key: Key, entry: Entry | undefined, isLeaf = false): void {
    const before = map.get(key)
    const put = (next: Entry | undefined) =>
      next === undefined ? map.delete(key) : map.set(key, next)
    put(entry)
    this.changed(() => put(before), isLeaf)
  }

  /** Computes something once for a version. */
  derive<Result>(
    about: TypeInfo | FieldInfo | StoredObject,
    name: string,
    compute: () => Result,
    version = this.relationVersion,
  ): Result {
    const results = getOrCreate(this.derived, about, () => new Map<string, Derived>())
    const known = results.get(name)
    if (known?.version === version) return known.result as Result
    const result = compute()
    results.set(name, { version, result })
    return result
  }

  /** Runs `look` on a passing state of the store. What was derived before it still holds after. */
  aside<Result>(look: () => Result): Result {
    const { version, relationVersion } = this
    const during = (this.version = this.relationVersion = ++this.lastVersion)
    try {
      return look()
    } finally {
      const isUnchanged = this.version === during
      this.version = isUnchanged ? version : ++this.lastVersion
      this.relationVersion = isUnchanged ? relationVersion : this.version
    }
  }

  /** Undoes what `run` changed if it throws. */
  transaction<Result>(run: () => Result): Result {
    if (this.undoLog) return run()
    const undoLog: (() => unknown)[] = (this.undoLog = [])
    try {
      return run()
    } catch (error) {
      for (const undo of undoLog.reverse()) undo()
      this.version = this.relationVersion = ++this.lastVersion
      this.onRollback()
      throw error
    } finally {
      this.undoLog = undefined
    }
  }
}
