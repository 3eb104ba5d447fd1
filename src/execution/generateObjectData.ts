import type { Database } from '../backend/Database'
import { present } from '../backend/read'
import { objectIn, Overlay, type Value } from '../backend/store/objects'
import { defaultRef } from '../backend/store/refs'
import { nodeOf } from '../backend/store/roles'
import type { FieldInfo } from '../schema/model'
import { captureSite, locate, mistake, type Source } from '../support/errors'
import { MAX_DEPTH, MAX_VALUES, tooDeep, tooManyValues } from '../support/limits'
import { checkKeys, checkOption } from '../support/suggest'
import { isCount, isError, put, snapshot, type Dictionary } from '../support/values'
import { scratchObject } from './scratchObject'
import { Progress } from './size/Progress'

/** Works in a scratch store, so that it neither reads nor writes the test's. */
export function generateObjectData(
  database: Database,
  typename: string,
  defaults: unknown = {},
  options?: { depth?: number },
): Dictionary {
  checkKeys('generateObjectData()', options, ['depth'])
  const { depth = 2 } = options ?? {}
  checkOption('depth', depth, isCount(depth), 'a whole number')
  if (depth > MAX_DEPTH)
    throw tooDeep(`A depth of ${depth}`, 'Deeper relations are getters anyway.')
  const type = database.settings.model.require(typename, 'generateObjectData()')
  const source = { label: `generateObjectData("${typename}")`, site: captureSite() }
  if (type.isLeaf)
    throw mistake(`${source.label}: ${typename} is a ${type.kind}, not an object type.`)

  const scratch = database.scratch(type)
  return dataOf(
    scratch,
    source,
    () => scratchObject(scratch, type, defaults, source),
    depth,
  ) as Dictionary
}

/** A value as plain data, with relations to some levels down, and getters below those. */
function dataOf(
  scratch: Database,
  source: Source,
  read: () => Value,
  depth: number,
  field?: FieldInfo,
): unknown {
  const progress = new Progress()
  let count = 0
  let root: Value

  const each = <Item, Result>(items: Item[], convert: (item: Item) => Result): Result[] => {
    progress.enter(items.length)
    const results = items.map((item) => {
      const result = convert(item)
      if (progress.advance(count) && exceedsLimit(scratch, root, depth))
        throw tooManyValues('The object')
      return result
    })
    progress.leave()
    return results
  }

  const convert = (value: Value, field: FieldInfo | undefined, levels: number): unknown => {
    if (++count > MAX_VALUES) throw tooManyValues('The object')
    if (isError(value)) {
      throw mistake(
        `${String(field)} is an Error (${value.message}), which only an operation can report.`,
      )
    }
    if (Array.isArray(value)) return each(value, (item) => convert(item, field, levels))
    const object = objectIn(value)
    if (!object) return snapshot(value)

    const data: Dictionary = { __typename: object.type.name }
    each(object.type.fields(), (child) => {
      const read = (): Value => readField(scratch, value, child)
      if (isShown(value, child, levels)) put(data, child.name, convert(read(), child, levels - 1))
      else defineLazily(data, child.name, () => dataOf(scratch, source, read, 0, child))
    })
    return data
  }

  try {
    return scratch.within(() => convert((root = read()), field, depth))
  } catch (error) {
    throw locate(error, source)
  }
}

/** Whether a field is filled in at once. What was given is, at any depth. */
function isShown(holder: Value, field: FieldInfo, levels: number): boolean {
  if (field.type.isLeaf || levels > 0 || givenFor(holder, field) !== undefined) return true
  const object = objectIn(holder)!
  // The nodes of a connection that was given as a list are given too.
  return (object.role?.kind === 'page' ? object.role.items?.[0] : nodeOf(object)) instanceof Overlay
}

function givenFor(holder: Value, { name }: FieldInfo): Value | undefined {
  return holder instanceof Overlay ? holder.defaults?.get(name) : undefined
}

function readField(scratch: Database, holder: Value, field: FieldInfo): Value {
  const [object, ref, given] = [objectIn(holder)!, defaultRef(field), givenFor(holder, field)]
  if (given === undefined) return scratch.read(object, ref)
  return field.type.isLeaf ? given : present(scratch, object, ref, given)
}

/** Counts level by level, and reads no leaves, which take most of the time. */
function exceedsLimit(scratch: Database, root: Value, depth: number): boolean {
  const { items } = scratch.request
  const itemsBefore = { ...items }
  items.given = items.generated = 0
  let count = 0
  let level: Value[] = []
  const reach = (value: Value): void => {
    count++
    if (Array.isArray(value)) return value.forEach(reach)
    const fields = objectIn(value)?.type.fields()
    count += fields?.filter(({ type }) => type.isLeaf).length ?? 0
    if (fields) level.push(value)
  }

  reach(root)
  for (let levels = depth; levels > 0 && level.length > 0; levels--) {
    const parents = level
    level = []
    for (const parent of parents) {
      for (const field of objectIn(parent)!.type.fields())
        if (!field.type.isLeaf) reach(readField(scratch, parent, field))
      if (count > MAX_VALUES) return true
    }
  }
  Object.assign(items, itemsBefore)
  return false
}

function defineLazily(data: Dictionary, name: string, compute: () => unknown): void {
  const keep = (value: unknown, enumerable: boolean): unknown => {
    // A frozen object cannot keep it, and computes the same value again.
    Reflect.defineProperty(data, name, { value, enumerable, writable: true, configurable: true })
    return value
  }
  Object.defineProperty(data, name, {
    configurable: true,
    get: () => keep(compute(), false),
    set: (value) => keep(value, true),
  })
}
