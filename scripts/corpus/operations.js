import {
  getNamedType,
  getNullableType,
  getOperationAST,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isRequiredArgument,
  isRequiredInputField,
  parse,
  typeFromAST,
} from 'graphql'

export const GIVEN_TEXT = { name: 'A given name', title: 'A given title' }
export const GIVEN_UUID = '5f0c7c1e-8a52-4d0b-9c3e-7b1d2f6a4e90'

/** One operation for each root field: all leaves, and those of two levels of relations. */
export function operationsForRootFields(schema) {
  return ['query', 'mutation', 'subscription'].flatMap((kind) =>
    Object.values(schema.getRootType(kind)?.getFields() ?? {}).map((field) => {
      const args = field.args.filter((arg) => isRequiredArgument(arg) || isWorthGiving(arg, 0))
      const list = (write) => (args.length > 0 ? `(${args.map(write).join()})` : '')
      const declarations = list(({ name, type }) => `$${name}: ${type}`)
      const call = field.name + list(({ name }) => `${name}: $${name}`)
      return parse(
        `${kind} ${field.name}${declarations} { ${call} ${selection(schema, getNamedType(field.type), 2)} }`,
      )
    }),
  )
}

function selection(schema, type, levels) {
  if (isLeafType(type)) return ''
  if (!isAbstractType(type)) return `{ __typename ${fieldsOf(schema, type, levels, '')} }`
  // Aliased, because members may give one field name different types.
  const members = schema
    .getPossibleTypes(type)
    .map(
      (member) =>
        `... on ${member} { __typename ${fieldsOf(schema, member, Math.min(levels - 1, 1), `${member}__`)} }`,
    )
  return `{ __typename ${levels > 0 ? members.slice(0, levels > 1 ? 300 : 5).join(' ') : ''} }`
}

function fieldsOf(schema, type, levels, aliasPrefix) {
  return Object.values(type.getFields())
    .filter((field) => !field.args.some(isRequiredArgument))
    .map((field) => ({ field, named: getNamedType(field.type) }))
    .filter(({ named }, index) => isLeafType(named) || (levels > 0 && (levels > 1 || index < 8)))
    .map(
      ({ field, named }) =>
        `${aliasPrefix && `${aliasPrefix}${field.name}: `}${field.name} ${selection(schema, named, levels - 1)}`,
    )
    .join(' ')
}

/** Values for the required variables, and for ids, names and titles. */
export function variablesFor(schema, document) {
  const definitions = (getOperationAST(document).variableDefinitions ?? []).map((node) => ({
    name: node.variable.name.value,
    type: typeFromAST(schema, node.type),
  }))
  return valuesFor(definitions, 0)
}

function valuesFor(definitions, depth, isOneOf = false) {
  const chosen = isOneOf
    ? definitions.slice(0, 1)
    : definitions.filter((input) => isRequiredInputField(input) || isWorthGiving(input, depth))
  return Object.fromEntries(chosen.map(({ name, type }) => [name, valueFor(name, type, depth)]))
}

function isWorthGiving({ name, type }, depth) {
  const nullable = getNullableType(type)
  if (isLeafType(nullable)) return name in GIVEN_TEXT || (depth === 0 && /^id$|Id$/.test(name))
  return (
    depth < 2 && isInputObjectType(nullable) && !/filter|condition|where|order|sort/i.test(name)
  )
}

export function valueFor(name, wrapped, depth) {
  const type = getNullableType(wrapped)
  if (isListType(type)) return [valueFor(name, type.ofType, depth)]
  if (isInputObjectType(type))
    return valuesFor(Object.values(type.getFields()), depth + 1, type.isOneOf)
  if (isEnumType(type)) return type.getValues()[0].name
  if (type.name === 'Boolean') return true
  if (/^(?:Int|Float)$|Timestamp$/.test(type.name)) return 3
  if (/uuid/i.test(type.name)) return GIVEN_UUID
  if (/^(?:Timeless|AWS)?Date(?:OrDuration)?$/.test(type.name)) return '2024-05-06'
  if (/date|time/i.test(type.name)) return '2024-05-06T07:08:09.000Z'
  if (/ur[li]$/i.test(type.name)) return 'https://example.com/given'
  if (/decimal/i.test(type.name)) return '1.50'
  if (/^AWSJSON$|JSONString/.test(type.name)) return '{}'
  if (/json|map/i.test(type.name)) return {}
  if (depth < 3 && Object.hasOwn(GIVEN_TEXT, name)) return GIVEN_TEXT[name]
  return `given-${name}`
}
