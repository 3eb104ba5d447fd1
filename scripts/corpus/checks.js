// Each check returns undefined when it does not apply, true when it passes, or what is wrong.
// None of them uses the library's own rules, so they cannot agree with it by construction.
import { isDeepStrictEqual } from 'node:util'
import { InMemoryCache } from '@apollo/client'
import {
  executeSync,
  getArgumentValues,
  getNamedType,
  getNullableType,
  getOperationAST,
  isAbstractType,
  isListType,
  isScalarType,
  visit,
} from 'graphql'
import { GIVEN_TEXT } from './operations.js'

const plain = (value) => JSON.parse(JSON.stringify(value))
const isInstant = (value) => /^\d{4}-\d\d-\d\dT/.test(value) && !Number.isNaN(Date.parse(value))

const FORMATS = [
  [/date_?time|^GitTimestamp$|^timestamptz$/i, isInstant],
  [/^Time$/, (value) => isInstant(value) || /^\d\d:\d\d:\d\d/.test(value)],
  [/Date$/, (value) => /^\d{4}-\d\d-\d\d/.test(value) && !Number.isNaN(Date.parse(value))],
  [/Timestamp$/, (value) => Number.isInteger(value) || isInstant(value)],
  [
    /uuid$/i,
    (value) => /^[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.test(value),
  ],
  [/UR[LI]$/i, (value) => URL.canParse(value)],
  [/Decimal$/, (value) => /^-?\d+(?:\.\d+)?$/.test(value)],
  [/^AWSJSON$|JSONString$/, (value) => typeof value === 'string' && isJson(value)],
]

function isJson(text) {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

/** Runs the operation over its own answer with graphql-js, and notes each scalar on the way. */
function replay({ schema, document, variables, data }, onScalar = () => {}) {
  return executeSync({
    schema,
    document,
    rootValue: data,
    variableValues: variables,
    fieldResolver: (source, _args, _context, { path, returnType }) => {
      const type = getNamedType(returnType)
      const value = source[path.key]
      if (isScalarType(type)) {
        for (const item of isListType(getNullableType(returnType)) ? [value].flat(9) : [value]) {
          if (item != null) onScalar(type.name, item)
        }
      }
      return value
    },
  })
}

export function accepted(answer) {
  const { data, errors } = replay(answer)
  if (errors) return errors[0].message
  return isDeepStrictEqual(plain(data), answer.data) || 'the replay differs'
}

/** The answer of a store that has been through all the operations before it is accepted too. */
export function inSequence(answer) {
  return accepted({ ...answer, data: answer.laterData })
}

export function formats(answer) {
  let problem
  replay(answer, (scalar, value) => {
    const isValid = FORMATS.find(([pattern]) => pattern.test(scalar))?.[1]
    if (isValid && !isValid(value)) problem = `${JSON.stringify(value)} is no ${scalar}`
  })
  return problem ?? true
}

export function cached({ possibleTypes, document, variables, data }) {
  const cache = new InMemoryCache({ possibleTypes })
  // The cache reads queries only, so a mutation is read as one, from the mutation root.
  const id = `ROOT_${getOperationAST(document).operation.toUpperCase()}`
  const query = visit(document, {
    OperationDefinition: (node) => ({ ...node, operation: 'query' }),
  })
  cache.writeQuery({ query, variables, data, id })
  const read = cache.readQuery({ query, variables, id })
  return isDeepStrictEqual(plain(read), data) || 'the cache gives back something else'
}

export function repeated({ data, secondData }) {
  return JSON.stringify(data) === JSON.stringify(secondData) || 'a second instance differs'
}

function rootFields({ schema, document, variables, data }, kind) {
  const operation = getOperationAST(document)
  if (operation.operation !== kind) return []
  const fields = schema.getRootType(kind).getFields()
  return operation.selectionSet.selections
    .filter((node) => node.kind === 'Field' && node.name.value !== '__typename')
    .map((node) => {
      const field = fields[node.name.value]
      return {
        field,
        args: getArgumentValues(field, node, variables),
        value: data[(node.alias ?? node.name).value],
      }
    })
}

/** An object's entries under their field names, without the aliases of generated operations. */
function entriesOf(object) {
  const isObject = object !== null && typeof object === 'object' && !Array.isArray(object)
  return isObject
    ? Object.entries(object).map(([key, value]) => [key.replace(/^[A-Za-z]\w*?__/, ''), value])
    : []
}

function all(verdicts) {
  const applicable = verdicts.filter((verdict) => verdict !== undefined)
  return applicable.length === 0
    ? undefined
    : (applicable.find((verdict) => verdict !== true) ?? true)
}

export function lookups(answer) {
  return all(
    rootFields(answer, 'query').map(({ field, args, value }) => {
      const type = getNullableType(field.type)
      if (isListType(type) || !type.getFields?.().id) return undefined
      const name = Object.keys(args).find((arg) =>
        ['id', `${type.name.toLowerCase()}id`].includes(arg.toLowerCase()),
      )
      if (!name) return undefined
      if (value === null) return `${field.name} is null`
      const id = new Map(entriesOf(value)).get('id')
      return id === undefined
        ? undefined
        : String(id) === String(args[name]) || `${field.name} gave the id ${id}`
    }),
  )
}

export function successes(answer) {
  return all(
    rootFields(answer, 'mutation').map(({ field, value }) => {
      if (value === null || value === false) return `${field.name} is ${value}`
      const isFailure = (typename) => /Error|Fail|Throttled/.test(typename ?? '')
      if (isAbstractType(getNamedType(field.type)) && isFailure(value.__typename))
        return `it is a ${value.__typename}`
      // An entity's own fields, such as a build's `errors`, do not report on the mutation.
      const entries = getNamedType(field.type).getFields?.().id ? [] : entriesOf(value)
      const bad = entries.find(([key, part]) => {
        if (key === 'success' || key === 'ok') return part !== true
        return /^errors?$|Errors$/.test(key)
          ? part !== null && part.length !== 0
          : isFailure(part?.__typename)
      })
      return bad ? `${field.name}.${bad[0]} is ${JSON.stringify(bad[1])}` : true
    }),
  )
}

export function echoes(answer) {
  return all(
    rootFields(answer, 'mutation').map(({ field, args, value }) => {
      if (!/create|update/i.test(field.name)) return undefined
      const objects = [value, ...entriesOf(value).map(([, part]) => part)].flat()
      const verdicts = Object.entries(GIVEN_TEXT).flatMap(([key, text]) => {
        const returned = objects.flatMap(entriesOf).filter(([name]) => name === key)
        const applies = returned.length > 0 && JSON.stringify(args).includes(`"${key}":"${text}"`)
        return applies ? [returned.some(([, part]) => part === text)] : []
      })
      return verdicts.length === 0
        ? undefined
        : verdicts.includes(true) || `${field.name} lost its input`
    }),
  )
}
