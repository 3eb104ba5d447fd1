import type { NetworkFailure } from '../../mocks/types'
import { isError, isRecord, type Dictionary } from '../../support/values'
import { responseFor } from '../failures'
import { apollo, isApollo3 } from './installed'

/** What the installed Apollo's HttpLink makes of a failure: an error, a result, or in Apollo 3 both. */
export function readAsHttpLink(
  failure: NetworkFailure,
  operationName?: string,
): { result?: Dictionary; error?: Error } {
  if (isError(failure)) return { error: failure }
  const { response, text } = responseFor(failure)
  const { status } = failure
  const serverError = (message: string, result: unknown): Error =>
    isApollo3
      ? Object.assign(new Error(message), {
          name: 'ServerError',
          response,
          statusCode: status,
          result,
        })
      : new (apollo().ServerError)(message, { response, bodyText: text })
  const unsuccessful = `Response not successful: Received status code ${status}`

  let body: unknown
  try {
    body = JSON.parse(text)
  } catch (error) {
    if (status >= 300) return { error: serverError(unsuccessful, text) }
    const details = { response, bodyText: text }
    return {
      error: isApollo3
        ? Object.assign(error as Error, {
            name: 'ServerParseError',
            statusCode: status,
            ...details,
          })
        : new (apollo().ServerParseError)(error, details),
    }
  }
  const result = isRecord(body) && ('data' in body || 'errors' in body) ? body : undefined
  if (status >= 300) {
    const isPartial = isApollo3 && result?.data && result.errors
    return { error: serverError(unsuccessful, body), ...(isPartial ? { result } : {}) }
  }
  const problem = `Server response was ${isApollo3 ? 'missing' : 'malformed'} for query '${operationName}'.`
  return result ? { result } : { error: serverError(problem, body) }
}
