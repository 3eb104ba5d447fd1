import type { FieldInfo, TypeInfo } from '../../schema/model'
import { getOrCreate } from '../../support/memo'
import { stableText } from '../../support/values'
import type { Ids, Keys } from '../../values/ids'
import { Indexes } from './Indexes'
import { Journal } from './Journal'
import { recordOf, type StoredObject, type Value } from './objects'
import type { FieldRef } from './refs'
import { Rows } from './Rows'

export function keyText(keys: Keys): string {
  return keys.length === 1 && typeof keys[0] !== 'object' ? String(keys[0]) : stableText(keys)
}

const newTable = () => new Map<string, StoredObject>()
const newSet = () => new Set<StoredObject>()

/** The objects of one test, and the values written to their fields. */
export class Tables {
  readonly journal = new Journal(() => this.indexes.clear())
  readonly indexes = new Indexes()
  readonly rows = new Rows(this.journal, this.indexes)
  hasDeletions = false
  /** The generated ids and keys in use. */
  readonly claimed = new Set<number | string>()
  private readonly entities = new Map<TypeInfo, Map<string, StoredObject>>()
  /** The objects that have an identity but no keys. */
  private readonly keyless = new Map<TypeInfo, Set<StoredObject>>()
  private serial = 0
  private readonly listBatches = new WeakMap<object, number>()

  constructor(readonly ids: Ids) {}

  /** The one object with this identity, even when it was deleted. */
  find(type: TypeInfo, keys: Keys): StoredObject | undefined {
    return this.entities.get(type)?.get(this.ids.withoutNamespace(keyText(keys)))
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
      .flatMap((member) => [
        ...(this.entities.get(member)?.values() ?? this.keyless.get(member) ?? []),
      ])
      .filter((object) => !object.record?.isRolledBack)
  }

  /** The rows of a closed type, and otherwise the objects that the test has met. */
  existing(type: TypeInfo): StoredObject[] {
    return this.rows.isClosed(type) ? this.rows.of(type) : this.all(type)
  }

  add(object: StoredObject): void {
    const { type, keys } = object
    if (keys)
      getOrCreate(this.entities, type, newTable).set(
        this.ids.withoutNamespace(keyText(keys)),
        object,
      )
    else getOrCreate(this.keyless, type, newSet).add(object)
    object.serial = ++this.serial
    this.indexes.touch(object)
    this.journal.onUndo(() => (recordOf(object).isRolledBack = true))
  }

  /** What was written for these arguments, or else for any. */
  written(object: StoredObject, ref: FieldRef): Value | undefined {
    const written = object.record?.written
    if (!written) return undefined
    const value = written.get(ref.key)
    return value !== undefined || !ref.field.hasArguments ? value : written.get(ref.field.name)
  }

  write(object: StoredObject, ref: FieldRef, value: Value): void {
    if (ref.isWildcard && ref.field.hasArguments) this.eraseField(object, ref.field)
    this.setEntry(object, ref.key, value, ref.field.type.isLeaf)
  }

  entry(object: StoredObject, key: string): Value | undefined {
    return object.record?.written?.get(key)
  }

  setEntry(object: StoredObject, key: string, value: Value | undefined, isLeaf = false): void {
    this.journal.set((recordOf(object).written ??= new Map<string, Value>()), key, value, isLeaf)
    this.indexes.touch(object, key)
    if (Array.isArray(value)) this.listBatches.set(value, this.journal.batch)
  }

  /** The batch in which a list was written. 0 for any other list. */
  batchOf(list: readonly Value[]): number {
    return this.listBatches.get(list) ?? 0
  }

  /** Has a list that is derived from another count as written at the same time. */
  dateLike(list: readonly Value[], original: readonly Value[]): void {
    this.listBatches.set(list, this.batchOf(original))
  }

  /** Has a list count as written after anything that can happen to it. */
  dateLast(list: readonly Value[]): void {
    this.listBatches.set(list, Infinity)
  }

  /** Forgets what was written to a field, for all arguments. */
  eraseField(object: StoredObject, { name }: FieldInfo): void {
    this.erase(
      object,
      (key) => key === name || key.startsWith(`${name}(`) || key.startsWith(`${name}[`),
    )
  }

  erase(object: StoredObject, matches: (key: string) => boolean): void {
    const keys = [...(object.record?.written?.keys() ?? [])]
    for (const key of keys.filter(matches)) this.setEntry(object, key, undefined)
  }

  /** Looks at an object as it was before anything was written to it. */
  withoutWrites<Result>(object: StoredObject, look: () => Result): Result {
    const { record } = object
    if (!record?.written) return look()
    const { written } = record
    record.written = undefined
    this.indexes.touch(object)
    try {
      return this.journal.aside(look)
    } finally {
      record.written = written
      this.indexes.touch(object)
    }
  }
}
