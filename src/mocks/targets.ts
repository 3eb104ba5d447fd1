import type { DocumentNode } from 'graphql'
import { differencesOf, isSameDocument } from '../execution/compareDocuments'
import { isDocument, toDocument } from '../execution/documents'
import { describeOperation, findDefinition } from '../execution/Operation'
import type { OperationKind } from '../schema/reading/catalog'
import { mistake } from '../support/errors'
import { show } from '../support/values'
import { rootFieldsOf, type Call } from './Call'

/** A document or a name, ready to be compared with calls. */
export interface CallTarget {
  label: string
  name: string | undefined
  kind: OperationKind | undefined
  document: DocumentNode | undefined
}

export function readTarget(target: unknown, kind?: OperationKind): CallTarget {
  if (typeof target === 'string' && /^\w+$/.test(target)) {
    return {
      label: kind ? `${kind} ${target}` : `"${target}"`,
      name: target,
      kind,
      document: undefined,
    }
  }
  const isText = (typeof target === 'string' || target instanceof String) && target.includes('{')
  if (!isDocument(target) && !isText) {
    throw mistake(
      `Expected a GraphQL document or the name of an operation or root field, but got ${show(target)}.`,
    )
  }
  const document = toDocument(target)
  const definition = findDefinition(document)
  const name = definition.name?.value
  const label = describeOperation(definition.operation, name)
  if (kind && kind !== definition.operation) throw mistake(`Expected a ${kind}, but got ${label}.`)
  return { label, name, kind: definition.operation, document }
}

/** 0 for no match. Otherwise, lower is closer: operation name, root field, either in another case. */
function closeness({ name, kind, document }: CallTarget, call: Call): number {
  const { entry } = call
  if (kind && kind !== entry.kind) return 0
  if (document) return Number(name === entry.operationName && wasSentAs(document, call))
  if (name === entry.operationName) return 1
  const rootFields = rootFieldsOf(call)
  if (rootFields.includes(name!)) return 2
  const lower = name!.toLowerCase()
  return [entry.operationName, ...rootFields].some((other) => other?.toLowerCase() === lower)
    ? 3
    : 0
}

function wasSentAs(written: DocumentNode, { entry, sender }: Call): boolean {
  if (isSameDocument(written, entry.document)) return true
  if (sender?.transform) return isSameDocument(sender.transform(written), entry.document)
  return (
    !!sender && !!entry.operationName && differencesOf(written, entry.document).unsent.length === 0
  )
}

export function matchesTarget(target: CallTarget, call: Call): boolean {
  return closeness(target, call) > 0
}

/** The calls that a target means: those that match it in the closest way that any does. */
export function callsFor(target: CallTarget, calls: readonly Call[]): Call[] {
  const ranks = calls.map((call) => closeness(target, call))
  const best = [1, 2, 3].find((rank) => ranks.includes(rank))
  return calls.filter((_, index) => ranks[index] === best)
}
