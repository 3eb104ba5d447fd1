import type { GraphQLFormattedError } from 'graphql'
import { formatError, type Path } from '../execution/ResponseBuilder'
import { mistake } from '../support/errors'
import { checkKeys, checkOption } from '../support/suggest'
import { isCount, isError, isRange, isRecord, show, snapshot } from '../support/values'
import type { Reply } from './Call'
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

export const EXTRAS = ['extensions', 'status', 'headers']

/** `takes` names the options that it has beside those of any mock. */
export function checkMockOptions(
  caller: string,
  options: MockOptions | undefined,
  takes: readonly string[],
): void {
  checkKeys(caller, options, ['variables', 'times', 'delay', 'hold', ...takes])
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

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/
// These frame the response, so another value would break it.
const FRAMING =
  /^(?:content-length|content-encoding|transfer-encoding|connection|upgrade|trailer)$/i

/** What a response holds beside its data and errors. */
export function readExtras({ extensions, status, headers }: MockOptions = {}): Reply {
  const isHeader = ([name, value]: [string, unknown]): boolean =>
    HEADER_NAME.test(name) &&
    !FRAMING.test(name) &&
    typeof value === 'string' &&
    /^[\t -~\xa0-\xff]*$/.test(value)
  checkOption('extensions', extensions, isRecord(extensions), 'an object')
  checkOption(
    'status',
    status,
    isCount(status) && status >= 200 && status <= 599 && ![204, 205, 304].includes(status),
    'from 200 to 599, and one that may have a body',
  )
  checkOption(
    'headers',
    headers,
    isRecord(headers) && Object.entries(headers).every(isHeader),
    'header names to one line of Latin-1 text each, and none that frames the body',
  )
  return snapshot({ extensions, http: (status ?? headers) ? { status, headers } : undefined })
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
