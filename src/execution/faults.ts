import type { DocumentNode } from 'graphql'
import type { Settings } from '../backend/Backend'
import { Checker } from '../backend/defaults/check'
import { messageOf, type AutomockError } from '../support/errors'
import { localFieldsOf, withoutLocalFields } from './localFields'
import { isReadyToSend, operationFor } from './Operation'

/** An exchange as a test wrote it down, for another link to play back. */
export interface WrittenExchange {
  document: DocumentNode
  /** Undefined where any variables will do. */
  variables: unknown
  data: unknown
}

/** Everything in it that no server with this schema would accept or send. */
export function faultsIn(
  { model, ids }: Settings,
  { document, variables, data }: WrittenExchange,
): string[] {
  const faults: AutomockError[] = []
  const attempt = (check: () => unknown): void => {
    try {
      check()
    } catch (error) {
      faults.push(error as AutomockError)
    }
  }
  attempt(() => {
    if (!isReadyToSend(model, document)) return
    const operation = operationFor(model, document)
    if (variables !== undefined) attempt(() => operation.coerceVariables(variables))
    if (data == null) return
    const serverData = withoutLocalFields(data, localFieldsOf(document))
    new Checker(ids, { label: '' }, faults).object(operation.rootType, serverData, operation.shape)
  })
  return faults.map(messageOf)
}
