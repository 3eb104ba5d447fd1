import type { GraphQLFormattedError } from 'graphql'
import { formatError, type Path } from '../execution/ResponseBuilder'
import { mistake } from '../support/errors'
import { checkKeys, checkOption } from '../support/suggest'
import { isCount, isError, isRange, isRecord, show, snapshot } from '../support/values'
import type { MockOptions, NetworkFailure } from './types'

export function checkDelay(delay: unknown): void {
  const isValid =
    delay === Infinity ||
    isRange(delay, (bound) => Number.isFinite(bound) && (bound as number) >= 0)
  checkOption('delay', delay, isValid, 'milliseconds or [min, max]')
}

export function checkVariablesMatcher(variables: unknown): void {
  const isValid = typeof variables === 'function' || isRecord(variables)
  checkOption('variables', variables, isValid, 'an object or a predicate')
}

export function checkMockOptions(
  caller: string,
  options: MockOptions | undefined,
  takesErrors: boolean,
): void {
  checkKeys(caller, options, [
    'variables',
    'times',
    'delay',
    'hold',
    ...(takesErrors ? ['errors'] : []),
  ])
  const { variables, times, delay, hold } = options ?? {}
  checkVariablesMatcher(variables)
  checkOption(
    'times',
    times,
    times === Infinity || (isCount(times) && times > 0),
    'a whole number above 0',
  )
  checkDelay(delay)
  checkOption(
    'hold',
    hold,
    typeof hold === 'boolean' || hold === 'deferred',
    'a boolean or "deferred"',
  )
}

export function readErrors(input: unknown): GraphQLFormattedError[] {
  return [input].flat().map((error) => {
    if (typeof error === 'string') return { message: error }
    if (isError(error)) return formatError(error, (error as { path?: Path }).path)
    if (isRecord(error) && typeof error.message === 'string') {
      return snapshot({ ...error }) as unknown as GraphQLFormattedError
    }
    throw mistake(
      `A GraphQL error is a message or { message, extensions, path }, but got ${show(error)}.`,
    )
  })
}

/** As `readErrors`, for a response that has nothing else in it. */
export function readSomeErrors(input: unknown): GraphQLFormattedError[] {
  const errors = readErrors(input)
  if (errors.length === 0)
    throw mistake('A response without data needs at least one error, but got [].')
  return errors
}

export function readFailure(input: unknown): NetworkFailure {
  if (input === undefined || input === true) return new TypeError('Failed to fetch')
  if (typeof input === 'string') return new Error(input)
  if (isError(input)) return input
  if (!isRecord(input)) {
    throw mistake(`A network error is an Error or { status, body }, but got ${show(input)}.`)
  }
  checkKeys('A network error', input, ['status', 'body'])
  const { status, body } = input
  if (isCount(status) && status >= 200 && status <= 599) return { status, body: snapshot(body) }
  throw mistake(`A network error's "status" must be from 200 to 599, but is ${show(status)}.`)
}
