import type { TypeInfo } from '../schema/model'
import { warn } from '../support/errors'
import { mix } from '../support/hash'
import { Request, TestState, type Backend, type Expected, type Settings } from './Backend'
import { writeRows } from './defaults/writeRows'
import { ListHistories } from './lists/ListHistories'
import type { ListSource } from './lists/ListSource'
import { runPipeline } from './lists/pipeline'
import { UNPAGED } from './lists/request'
import { sourceOf } from './lists/source'
import { createStore } from './publicStore'
import { read, readGiven } from './read'
import { StoredObject, type Value } from './store/objects'
import type { FieldRef } from './store/refs'
import { ROOT } from './store/roles'
import { Tables } from './store/Tables'

const IDLE = new Request()

/** The mock server's data for one test. A reset replaces it. */
export class Database implements Backend {
  readonly tables: Tables
  readonly histories = new ListHistories()
  readonly store = createStore(() => this)
  readonly queryRoot: StoredObject
  request = IDLE
  private hasLoadedRows: boolean

  /** With a `salt`, it is a scratch store: it has no `data` rows, and generates objects of its own. */
  constructor(
    readonly settings: Settings,
    readonly state = new TestState(),
    private readonly salt = 0,
  ) {
    const { model, ids } = settings
    this.tables = new Tables(ids)
    // A schema without a Query type still needs a root, which then no operation reaches.
    this.queryRoot = this.newRoot(model.root('query') ?? model.type('__Schema')!, 0)
    this.hasLoadedRows = salt !== 0 || settings.rows.length === 0
  }

  /** A store that shares this one's factories and counters, and nothing else. */
  scratch(purpose: TypeInfo): Database {
    const salt = mix(purpose.hash, this.state.count(`scratch ${purpose.name}`))
    return new Database(this.settings, this.state, salt || 1)
  }

  /** Mutations and subscription events each get a root of their own, which is not kept. */
  newRoot(type: TypeInfo, occurrence: number): StoredObject {
    const hash = mix(mix(mix(this.settings.seed, this.salt), type.hash), occurrence)
    const root = new StoredObject(type, undefined, hash, undefined)
    root.role = ROOT
    return root
  }

  read(object: StoredObject, ref: FieldRef): Value {
    return read(this, object, ref)
  }

  readGiven(object: StoredObject, ref: FieldRef, expected?: Expected): Value | undefined {
    return readGiven(this, object, ref, expected)
  }

  sourceOf(object: StoredObject, ref: FieldRef): ListSource {
    return sourceOf(this, object, ref, readGiven(this, object, ref))
  }

  itemsOf(object: StoredObject, ref: FieldRef): Value[] {
    return runPipeline(this, ref, this.sourceOf(object, ref), UNPAGED).items
  }

  within<Result>(work: () => Result): Result {
    return this.request === IDLE ? this.serve(new Request(), work) : work()
  }

  serve<Result>(request: Request, work: () => Result): Result {
    if (!this.hasLoadedRows) this.loadRows()
    const outer = this.request
    this.request = request
    this.tables.journal.nextBatch()
    try {
      return work()
    } finally {
      this.request = outer
    }
  }

  private loadRows(): void {
    this.hasLoadedRows = true
    this.serve(new Request(), () => writeRows(this, this.settings.rows, warn))
  }
}
