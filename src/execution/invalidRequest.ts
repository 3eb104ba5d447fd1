import type { GraphQLError, GraphQLFormattedError } from 'graphql'
import type { SchemaModel } from '../schema/model'
import { mistake, type AutomockError } from '../support/errors'

const MAX_SHOWN = 5
const MAX_NAMES = 20
const reasons = new WeakMap<Error, GraphQLFormattedError[]>()

/** A request that a server would refuse before running it. */
export function invalidRequest(summary: string, errors: readonly Error[]): AutomockError {
  const lines = errors.slice(0, MAX_SHOWN).map(({ message }) => message)
  if (errors.length > MAX_SHOWN) lines.push(`... and ${errors.length - MAX_SHOWN} more.`)
  const error = mistake(
    lines.length > 1 ? `${summary}:\n- ${lines.join('\n- ')}` : `${summary}: ${lines[0]}`,
  )
  const formatted = errors.map((reason) => {
    const { message, locations } = reason as GraphQLError
    return locations ? { message, locations } : { message }
  })
  reasons.set(error, formatted)
  return error
}

/** What a server would say of the request, if that is what the error is about. */
export function requestErrorsOf(error: Error): GraphQLFormattedError[] | undefined {
  return reasons.get(error)
}

/** graphql-js names an enum's values only when one is close to what was given. */
export function withEnumValues(model: SchemaModel, error: GraphQLError): GraphQLError {
  const type = model.type(/does not exist in "(\w+)" enum\.$/.exec(error.message)?.[1] ?? '')
  if (type?.kind !== 'enum') return error
  const names = type.enumValues().map(({ name }) => name)
  const listed = names.length > MAX_NAMES ? [...names.slice(0, MAX_NAMES), '...'] : names
  return Object.assign(error, { message: `${error.message} It has ${listed.join(', ')}.` })
}
