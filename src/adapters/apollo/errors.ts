import type { NetworkFailure } from '../../mocks/types'
import { isError } from '../../support/values'
import { responseFor } from '../failures'
import { apollo, isApollo3 } from './installed'

/** The error that the installed Apollo's HttpLink would raise. */
export function toLinkError(failure: NetworkFailure): Error {
  if (isError(failure)) return failure
  const { response, text } = responseFor(failure)
  const message = `Response not successful: Received status code ${failure.status}`
  if (!isApollo3) return new (apollo().ServerError)(message, { response, bodyText: text })
  const details = {
    name: 'ServerError',
    response,
    statusCode: failure.status,
    result: failure.body ?? text,
  }
  return Object.assign(new Error(message), details)
}
