import {
  Kind,
  type DocumentNode,
  type GraphQLResolveInfo,
  type OperationDefinitionNode,
} from 'graphql'
import type { Core } from '../../automocker/Core'
import { Request } from '../../backend/Backend'
import type { Database } from '../../backend/Database'
import { reachableFragments } from '../../execution/documents'
import { operationFor, type Operation } from '../../execution/Operation'
import { AutomockError, locate } from '../../support/errors'
import { isRecord } from '../../support/values'
import { variablesAsSent } from './variables'

const documents = new WeakMap<OperationDefinitionNode, DocumentNode>()

/** One run of an operation by graphql-js, which asks the store for one field at a time. */
export class Execution {
  readonly operation: Operation
  readonly database: Database
  private readonly request: Request

  constructor(
    private readonly core: Core,
    context: unknown,
    info: GraphQLResolveInfo,
  ) {
    this.database = core.session.database
    this.operation = operationFor(core.settings.model, documentOf(info))
    this.request = new Request(
      this.operation.coerceVariables(variablesAsSent(info)),
      isRecord(context) ? context : {},
      [],
      this.operation.kind === 'mutation',
    )
  }

  /** A mistake fails the field, and is kept for the next reset to tell of. */
  serve<Result>(work: () => Result): Result {
    try {
      return this.database.serve(this.request, work)
    } catch (error) {
      const located = locate(error, { label: this.operation.label })
      if (located instanceof AutomockError) this.core.recordMistake(located)
      throw located
    }
  }
}

function documentOf({ operation, fragments }: GraphQLResolveInfo): DocumentNode {
  let document = documents.get(operation)
  if (document) return document
  const reached = reachableFragments({
    kind: Kind.DOCUMENT,
    definitions: [operation, ...Object.values(fragments)],
  })
  document = {
    kind: Kind.DOCUMENT,
    definitions: [operation, ...[...reached].map((it) => fragments[it]!)],
  }
  documents.set(operation, document)
  return document
}
