import fc from 'fast-check'
import { getNamedType, isAbstractType, isLeafType } from 'graphql'

const OBJECTS = ['A', 'B', 'C', 'D']
const LEAVES = ['String', 'Int', 'Float', 'Boolean', 'ID', 'Kind', 'DateTime', 'JSON']
const NAMES = ['name', 'title', 'count', 'owner', 'items', 'length', 'then', 'constructor', 'total']

const wrapped = (names) =>
  fc
    .tuple(
      fc.constantFrom(...names),
      fc.constantFrom('_', '_', '_!', '_!', '[_]', '[_!]!', '[[_!]]'),
    )
    .map(([name, wrapper]) => wrapper.replace('_', name))

const fields = (types) =>
  fc
    .uniqueArray(
      fc.record({
        name: fc.constantFrom(...NAMES),
        type: wrapped(types),
        args: fc.constantFrom('', '', '(x: Int = 1)', '(id: ID, by: Filter)'),
      }),
      { selector: ({ name }) => name, minLength: 1, maxLength: 5 },
    )
    .map((list) =>
      list.map(({ name, args, type }) => `"""${name} }""" ${name}${args}: ${type}`).join('\n'),
    )

const composites = [...OBJECTS, 'Node', 'Either', 'AConnection']

/** SDL with entities, value objects, an interface, a union and a connection. */
export const schemas = fc
  .record({
    bodies: fc.tuple(...OBJECTS.map(() => fields([...LEAVES, ...composites]))),
    isNode: fc.tuple(fc.constant(true), fc.boolean(), fc.boolean(), fc.boolean()),
    members: fc.subarray(OBJECTS, { minLength: 1 }),
    query: fields(composites),
  })
  .map(({ bodies, isNode, members, query }) =>
    [
      'scalar DateTime scalar JSON enum Kind { ONE TWO } input Filter { kind: Kind, not: Filter }',
      'interface Node { id: ID! }',
      `union Either = ${members.join(' | ')}`,
      'type PageInfo { hasNextPage: Boolean!, endCursor: String } type AEdge { cursor: String!, node: A! }',
      'type AConnection { edges: [AEdge!]!, nodes: [A!]!, totalCount: Int!, pageInfo: PageInfo! }',
      ...OBJECTS.map(
        (name, index) =>
          `type ${name} ${isNode[index] ? 'implements Node { id: ID!' : '{'} ${bodies[index]} }`,
      ),
      `type Query { ${query} }`,
    ].join('\n'),
  )

// By index, because fast-check compares the arguments of `gen` deeply, and schemas have cycles.
const someItems = (gen, items) => gen(fc.subarray, [...items.keys()]).map((index) => items[index])

/** A selection as a tree. `gen` is fast-check's generator, so that failures shrink. */
export function selectionOn(gen, schema, type, depth = 3) {
  if (isAbstractType(type)) {
    return schema.getPossibleTypes(type).map((member) => ({
      text: `... on ${member}`,
      children: selectionOn(gen, schema, member, depth),
    }))
  }
  const available = Object.values(type.getFields()).filter(
    (field) => depth > 0 || isLeafType(getNamedType(field.type)),
  )
  return someItems(gen, available).map((field) => {
    const named = getNamedType(field.type)
    // An id that another lookup has made known rightly decides a member, so these get their own.
    const id = { Node: 2, Either: 3 }[named.name] ?? 1
    const choices = {
      x: ['', '(x: 2)'],
      id: ['', `(id: ${id})`, `(id: "${id}", by: { not: { kind: ONE } })`],
    }[field.args[0]?.name] ?? ['']
    const variant = gen(fc.nat, choices.length - 1)
    const directive = gen(fc.constantFrom, '', '', '', '@include(if: true)', '@skip(if: true)')
    return {
      // The alias keeps fields of one name in different members from conflicting.
      text: `${type}_${field.name}_${variant}: ${field.name}${choices[variant]} ${directive}`,
      children: isLeafType(named) ? undefined : selectionOn(gen, schema, named, depth - 1),
    }
  })
}

export function printSelection(selection) {
  return `{ __typename ${selection.map(({ text, children }) => `${text} ${children ? printSelection(children) : ''}`).join(' ')} }`
}

export function narrowed(gen, selection) {
  return someItems(gen, selection).map(({ text, children }) => ({
    text,
    children: children && narrowed(gen, children),
  }))
}

/** Some of a response: what a test might write as defaults. */
export function someOf(gen, value) {
  if (Array.isArray(value)) return value.map((item) => someOf(gen, item))
  if (value === null || typeof value !== 'object' || !value.__typename) return value
  const kept = gen(fc.subarray, Object.keys(value))
  return Object.fromEntries(['__typename', ...kept].map((name) => [name, someOf(gen, value[name])]))
}
