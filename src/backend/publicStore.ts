import type { TypeInfo } from '../schema/model'
import { captureSite, mistake, mistakeIn } from '../support/errors'
import { isRecord, show, type Dictionary } from '../support/values'
import { areComplete, type Keys } from '../values/ids'
import { keysFromId, toLeaf } from '../values/leaves'
import type { Backend } from './Backend'
import { Checker } from './defaults/check'
import { lengthOf } from './defaults/list'
import { runPending, Writer } from './defaults/Writer'
import { checkRows, writeRows } from './defaults/writeRows'
import { isInUserCode } from './factories/userCode'
import { frozenView, liveView } from './factories/views'
import { entityFor } from './generation/identity'
import { isDeleted, living, markDeleted, revive } from './store/deletion'
import type { StoredObject } from './store/objects'
import type { Store, StoreId } from './types'

/** The `store` that users see, over whichever backend is current. */
export function createStore(current: () => Backend): Store {
  const withBackend =
    <Args extends unknown[], Result>(method: (backend: Backend, ...args: Args) => Result) =>
    (...args: Args): Result => {
      const backend = current()
      return backend.within(() => method(backend, ...args))
    }
  return {
    get: withBackend(get),
    set: withBackend(set),
    setRows: withBackend(setRows),
    delete: withBackend(remove),
    list: withBackend(list),
  } as Store
}

function get(backend: Backend, name: string, id: StoreId): Dictionary | undefined {
  const declared = backend.settings.model.require(name, 'store.get()')
  if (declared === backend.queryRoot.type) return liveView(backend, backend.queryRoot)
  const object = backend.tables
    .typesWithin(declared)
    .map((type) => backend.tables.known(type, keysOf(backend, 'get', type, id)))
    .find((found) => found && !isDeleted(found))
  return object && view(backend, object)
}

function set(backend: Backend, name: string, id: StoreId, values: Dictionary): Dictionary {
  const { tables, settings, queryRoot } = backend
  const type = settings.model.require(name, 'store.set()')
  const source = { label: `store.set(${show(name)}, ${show(id)})`, site: captureSite() }
  const keys = type === queryRoot.type ? undefined : keysOf(backend, 'set', type, id)
  new Checker(settings.ids, source).object(type, values)
  const object = tables.journal.transaction(() => {
    const target = keys ? entityFor(backend, type, keys, undefined, values) : queryRoot
    revive(tables, target)
    if (tables.rows.isClosed(type) && !tables.rows.get(target))
      tables.rows.add(target, { isGiven: false })
    tables.journal.nextBatch()
    new Writer(backend, source).object(target, values)
    if (!isInUserCode()) runPending(backend)
    return target
  })
  return keys ? view(backend, object) : liveView(backend, object)
}

function setRows(backend: Backend, name: string, rows: unknown): void {
  const { model, ids } = backend.settings
  const source = { label: `store.setRows(${show(name)})`, site: captureSite() }
  if (!Array.isArray(rows))
    throw mistakeIn(source, '', `the rows must be a list, but are ${show(rows)}.`)
  const given = checkRows(
    model,
    ids,
    name,
    rows.slice(0, lengthOf(rows, backend.queryRoot.hash)),
    'store.setRows()',
    source,
  )
  backend.tables.journal.transaction(() =>
    writeRows(backend, [given], (message) => {
      throw mistake(message, source.site)
    }),
  )
}

function remove(backend: Backend, name: string, id: StoreId): void {
  const type = backend.settings.model.require(name, 'store.delete()')
  markDeleted(backend.tables, entityFor(backend, type, keysOf(backend, 'delete', type, id)))
}

function list(backend: Backend, name: string): Dictionary[] {
  const type = backend.settings.model.require(name, 'store.list()')
  return living(backend.tables.existing(type)).map((object) => view(backend, object))
}

// Inside a factory, copying every field could run the very function that is asking.
function view(backend: Backend, object: StoredObject): Dictionary {
  return (isInUserCode() ? liveView : frozenView)(backend, object)
}

function keysOf(backend: Backend, method: string, type: TypeInfo, id: StoreId): Keys {
  const call = `store.${method}(${show(type.name)}, ${show(id)})`
  if (type.isAbstract && method !== 'get') {
    throw mistake(`${call}: ${type.name} is not an object type. Name one of its members.`)
  }
  if (!type.isEntity) {
    throw mistake(
      `${call}: ${type.name} has no id, so it is stored in the field that holds it. Set that ` +
        'field, or name its identifying fields in the "keyFields" option.',
    )
  }
  const { ids } = backend.settings
  const keys = isRecord(id)
    ? type.keyFields.map((field) =>
        id[field.name] == null ? undefined : toLeaf(ids, field, id[field.name]),
      )
    : keysFromId(ids, type, id)
  if (keys && areComplete(keys)) return keys
  const expected = type.keyFields.map(({ name, type }) => `${name}: ${type.name}`).join(', ')
  throw mistake(`${call}: this is not a valid id. ${type.name} is identified by { ${expected} }.`)
}
