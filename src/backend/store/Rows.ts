import type { TypeInfo } from '../../schema/model'
import { getOrCreate } from '../../support/memo'
import type { Dictionary } from '../../support/values'
import type { Indexes } from './Indexes'
import type { Journal } from './Journal'
import type { StoredObject } from './objects'

/** How an object came to be a row. */
export interface Row {
  /** Higher for each later row. */
  position: number
  /** One of the rows that its type was closed with. */
  isGiven: boolean
  /** What the test said in such a row. */
  partial?: Dictionary
  /** Set if a mutation or an event created it. */
  creation?: Creation
}

export interface Creation {
  batch: number
  /** The arguments that it was created with, by name. */
  input: ReadonlyMap<string, unknown>
}

/** The rows of closed types, and the objects of any type that the test has created. */
export class Rows {
  private readonly byType = new Map<TypeInfo, Map<StoredObject, Row>>()
  private readonly closed = new Map<TypeInfo, true>()

  /** The batches in which rows were written. */
  readonly batches = new Set<number>()

  private count = 0
  /** Is new whenever a type gains or loses a row. */
  version = 0

  constructor(
    private readonly journal: Journal,
    private readonly indexes: Indexes,
  ) {}

  get isEmpty(): boolean {
    return this.byType.size === 0
  }

  /** Whether the type has its rows and no other objects. */
  isClosed(type: TypeInfo): boolean {
    if (this.closed.size === 0) return false
    if (!type.isAbstract) return this.closed.has(type)
    return type.members().length > 0 && type.members().every((member) => this.closed.has(member))
  }

  /** Closes a type, with no rows yet. */
  close(type: TypeInfo): void {
    this.journal.set(this.closed, type, true)
    this.journal.set(this.byType, type, new Map())
    this.indexes.clear()
    this.changed()
  }

  add(object: StoredObject, row: Omit<Row, 'position'>): void {
    const rows = getOrCreate(this.byType, object.type, () => new Map<StoredObject, Row>())
    const position = rows.get(object)?.position ?? ++this.count
    this.journal.set(rows, object, { ...row, position })
    this.indexes.touch(object)
    this.changed()
  }

  get(object: StoredObject): Row | undefined {
    return this.byType.get(object.type)?.get(object)
  }

  /** Oldest first, deleted ones included. */
  of(type: TypeInfo): StoredObject[] {
    const list = (): StoredObject[] =>
      [...this.byType].flatMap(([member, rows]) => (type.includes(member) ? [...rows.keys()] : []))
    return this.journal.derive(type, 'rows', list, this.version)
  }

  given(type: TypeInfo): StoredObject[] {
    const list = (): StoredObject[] => this.of(type).filter((row) => this.get(row)!.isGiven)
    return this.journal.derive(type, 'given rows', list, this.version)
  }

  private changed(): void {
    this.version++
    this.journal.onUndo(() => this.version++)
  }
}
