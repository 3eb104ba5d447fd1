import { setImmediate } from 'node:timers/promises'
import type { DocumentNode, GraphQLFormattedError } from 'graphql'
import { errorForMistake } from '../../adapters/failures'
import { Refusal } from '../../adapters/http/Refusal'
import { toDocument } from '../../execution/documents'
import { requestErrorsOf } from '../../execution/invalidRequest'
import { findDefinition } from '../../execution/Operation'
import type { NetworkFailure } from '../../mocks/types'
import type { AutomockError } from '../../support/errors'
import type { Dictionary } from '../../support/values'
import type { Context } from '../Context'

const MAX_OPEN = 1000

export interface StreamedOperation {
  query: string
  operationName?: string | null | undefined
  variables?: Dictionary | null | undefined
  extensions?: Dictionary | null | undefined
}

/**
 * An operation's results, as graphql-ws and graphql-sse take them from an executor. It has all of a
 * generator's methods, by which they know that they can stop it. A real one cannot stop while it waits.
 */
export class Results implements AsyncIterableIterator<Dictionary> {
  document: DocumentNode | undefined
  /** Set if the operation was refused, or made a mistake. They are also its last result. */
  errors: readonly GraphQLFormattedError[] | undefined
  /** A mocked network error. */
  failure: NetworkFailure | undefined
  private readonly queue: Dictionary[] = []
  private isOver = false
  private wake = (): void => {}
  private cancel = (): void => {}

  /** Resolves once it is known whether the operation is refused at once. */
  static async of(
    context: Context,
    operation: StreamedOperation,
    request: Dictionary,
  ): Promise<Results> {
    if (context.core.session.exchanges.size >= MAX_OPEN)
      throw new Refusal(429, 'The limit of 1,000 open operations in one context is reached.')
    const results = new Results()
    results.start(context, operation, request)
    await setImmediate()
    context.collectMistakes()
    return results
  }

  async next(): Promise<IteratorResult<Dictionary>> {
    while (this.queue.length === 0 && !this.isOver)
      await new Promise<void>((resolve) => (this.wake = resolve))
    if (this.queue.length > 0) return { done: false, value: this.queue.shift()! }
    if (this.failure) throw new Error('The connection was broken by a mock.')
    return { done: true, value: undefined }
  }

  async return(): Promise<IteratorResult<Dictionary>> {
    this.cancel()
    this.end()
    return { done: true, value: undefined }
  }

  throw(): Promise<IteratorResult<Dictionary>> {
    return this.return()
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  private start({ core }: Context, operation: StreamedOperation, request: Dictionary): void {
    const { query, variables, extensions } = operation
    const operationName = operation.operationName || undefined
    let kind
    try {
      this.document = toDocument(query)
      kind = findDefinition(this.document, operationName).operation
    } catch (error) {
      core.recordMistake(error as AutomockError)
      return this.refuse(error as AutomockError)
    }
    if (kind === 'mutation' && request.method === 'GET')
      throw new Refusal(405, 'A mutation must be sent with POST.', { allow: 'POST' })
    const context = { ...request, extensions: extensions ?? undefined }
    this.cancel = core.receive(
      {
        document: this.document,
        operationName,
        variables,
        context,
        sender: { transform: undefined },
      },
      {
        next: (result) => this.push(result),
        complete: () => this.end(),
        drop: () => this.end(),
        reject: (mistake) => this.refuse(mistake),
        fail: (failure) => {
          this.failure = failure
          this.end()
        },
      },
    )
  }

  private refuse(mistake: AutomockError): void {
    this.errors = requestErrorsOf(mistake) ?? [errorForMistake(mistake)]
    this.push({ errors: this.errors })
    this.end()
  }

  private push(result: Dictionary): void {
    this.queue.push(result)
    this.wake()
  }

  private end(): void {
    this.isOver = true
    this.wake()
  }
}
