import { operationsOf } from '../execution/documents'
import { describeOperation } from '../execution/Operation'
import { isRecord, snapshot, type Dictionary } from '../support/values'
import { attachCall, type Call } from './Call'
import type { Incoming } from './transport'
import type { MockCall } from './types'

export function newCall(
  { document, operationName, variables, context, sender }: Incoming,
  release: MockCall['release'],
): Call {
  const operations = operationsOf(document)
  const definition = operations.find(({ name }) => name?.value === operationName) ?? operations[0]
  const entry: MockCall = {
    kind: definition?.operation ?? 'query',
    operationName: definition?.name?.value,
    document,
    variables: isRecord(variables) ? copyOf(variables) : {},
    context,
    result: undefined,
    errors: undefined,
    release,
  }
  const call: Call = {
    entry,
    label: describeOperation(entry.kind, entry.operationName),
    state: 'starting',
    sender,
  }
  attachCall(call)
  return call
}

function copyOf(variables: Dictionary): Dictionary {
  try {
    return snapshot({ ...variables })
  } catch {
    // They nest without end, which is for whoever answers to refuse.
    return { ...variables }
  }
}
