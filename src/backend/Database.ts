import { GraphQLList, type GraphQLField } from 'graphql'
import { FieldInfo, type TypeInfo } from '../schema/model'
import { mix } from '../support/hash'
import { fact } from '../support/memo'
import { Request, TestState, type Backend, type Expected, type Settings } from './Backend'
import type { Position } from './defaults/Materializer'
import { runPending, Writer } from './defaults/Writer'
import { createStore } from './publicStore'
import { read, readGiven } from './read'
import { objectIn, StoredObject, type Value } from './store/objects'
import { itemPlace, placeOf } from './store/places'
import { FieldRef } from './store/refs'
import { ROOT } from './store/roles'
import { Tables } from './store/Tables'

const IDLE = new Request()

/** The mock server's data for one test. A reset replaces it. */
export class Database implements Backend {
  readonly tables = new Tables()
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
    const { model } = settings
    // A schema without a Query type still needs a root, which then no operation reaches.
    this.queryRoot = this.newRoot(model.root('query') ?? model.type('__Schema')!, 0)
    this.hasLoadedRows = salt !== 0 || settings.rows.size === 0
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

  /** A position for an object that no field holds. */
  freePosition(type: TypeInfo, index = 0): Position {
    const holder = new StoredObject(this.queryRoot.type, undefined, this.queryRoot.hash, undefined)
    holder.role = ROOT
    return {
      place: itemPlace(placeOf(holder, freeRef(type)), index),
      type,
      wrapping: { nonNull: true, item: undefined },
      shape: undefined,
      path: '',
      fallback: () => undefined,
    }
  }

  isClosed(type: TypeInfo): boolean {
    const { rows } = this.settings
    if (rows.size === 0 || this.salt !== 0) return false
    if (!type.isAbstract) return rows.has(type)
    return type.members().length > 0 && type.members().every((member) => rows.has(member))
  }

  read(object: StoredObject, ref: FieldRef): Value {
    return read(this, object, ref)
  }

  readGiven(object: StoredObject, ref: FieldRef, expected?: Expected): Value | undefined {
    return readGiven(this, object, ref, expected)
  }

  within<Result>(work: () => Result): Result {
    return this.request === IDLE ? this.serve(new Request(), work) : work()
  }

  serve<Result>(request: Request, work: () => Result): Result {
    if (!this.hasLoadedRows) this.loadRows()
    const outer = this.request
    this.request = request
    this.tables.version++
    try {
      return work()
    } finally {
      this.request = outer
    }
  }

  private loadRows(): void {
    this.hasLoadedRows = true
    this.serve(new Request(), () => {
      // All rows exist before any is filled in, so that they can refer to each other.
      const rows = [...this.settings.rows].flatMap(([type, partials]) => {
        const writer = new Writer(this, { label: `the data for ${type.name}` })
        return partials.map((partial, index) => {
          const object = objectIn(writer.objectFor(partial, this.freePosition(type, index)))!
          this.tables.addRow(object, true)
          return () => writer.object(object, partial, undefined, String(index))
        })
      })
      for (const fill of rows) fill()
      runPending(this)
    })
  }
}

const freeRef = fact((type: TypeInfo): FieldRef => {
  const definition = {
    name: `new ${type.name}`,
    type: new GraphQLList(type.definition),
    args: [],
    extensions: {},
  }
  const field = new FieldInfo(type, definition as unknown as GraphQLField<unknown, unknown>)
  return new FieldRef(field, {}, field.name, '')
})
