import type { StoredObject } from './objects'

/** Where an index files an object. */
export interface Filing {
  keys: readonly unknown[]
  /** Lower comes first under a key. */
  rank: number
  /** The keys depend on more than the object itself, as a user's function may. */
  isVolatile: boolean
}

const NONE: readonly StoredObject[] = []

/** Files objects under keys. After a change it looks again only at the objects that were touched. */
export class ObjectIndex {
  private readonly filings = new Map<StoredObject, Filing>()
  private readonly filed = new Map<unknown, StoredObject[]>()
  /** The lists that a caller may still hold, which are copied before they change. */
  private readonly handedOut = new WeakSet<object>()
  private readonly touched: Set<StoredObject>
  private readonly volatile = new Set<StoredObject>()
  private version: number | undefined

  constructor(
    objects: Iterable<StoredObject>,
    private readonly filingOf: (object: StoredObject) => Filing,
  ) {
    this.touched = new Set(objects)
  }

  touch(object: StoredObject): void {
    this.touched.add(object)
  }

  /** `version` is the journal's, which tells whether volatile keys may have changed. */
  get(key: unknown, version: number): readonly StoredObject[] {
    if (version !== this.version) for (const object of this.volatile) this.touched.add(object)
    this.version = version
    for (const object of [...this.touched]) {
      this.refile(object, this.filingOf(object))
      this.touched.delete(object)
    }
    const objects = this.filed.get(key) ?? NONE
    this.handedOut.add(objects)
    return objects
  }

  private refile(object: StoredObject, filing: Filing): void {
    const former = this.filings.get(object)
    if (filing.isVolatile) this.volatile.add(object)
    else this.volatile.delete(object)
    const stays = (key: unknown): boolean =>
      former?.rank === filing.rank && former.keys.includes(key) && filing.keys.includes(key)

    for (const key of new Set(former?.keys)) {
      const objects = stays(key) ? undefined : this.writable(key)
      objects?.splice(objects.indexOf(object, this.positionOf(objects, former!.rank - 1)), 1)
    }
    this.filings.set(object, filing)
    for (const key of new Set(filing.keys)) {
      const objects = stays(key) ? undefined : this.writable(key)
      objects?.splice(this.positionOf(objects, filing.rank), 0, object)
    }
  }

  private writable(key: unknown): StoredObject[] {
    let objects = this.filed.get(key)
    if (!objects || this.handedOut.has(objects))
      this.filed.set(key, (objects = objects?.slice() ?? []))
    return objects
  }

  /** The position after all those of this rank or a lower one. */
  private positionOf(objects: readonly StoredObject[], rank: number): number {
    let [low, high] = [0, objects.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (this.filings.get(objects[middle]!)!.rank <= rank) low = middle + 1
      else high = middle
    }
    return low
  }
}
