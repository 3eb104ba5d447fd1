import type { ApolloClient } from '@apollo/client/core/index.js'
import type { DocumentNode } from 'graphql'
import type { Sender } from '../../mocks/Call'
import type { Dictionary } from '../../support/values'

/** What Apollo's caches can do from 4.3 on. */
interface WithScalars {
  configuresScalars?(): boolean
  getScalar(name: string): { coerceToSerialized(value: unknown): unknown } | undefined
  serializeVariables(document: DocumentNode, variables: Dictionary): unknown
}

export function senderOf(
  client: ApolloClient | undefined,
  cache: object | undefined,
  document: DocumentNode,
): Sender {
  // Apollo has document transforms from 3.8 on.
  const transform =
    client &&
    ((written: DocumentNode) => client.documentTransform?.transformDocument(written) ?? written)
  const scalars = cache as WithScalars | undefined
  if (!scalars?.configuresScalars?.()) return { transform }
  return {
    transform,
    serializeVariables: (variables) => scalars.serializeVariables(document, variables),
    serializeScalar: (name, value) => scalars.getScalar(name)?.coerceToSerialized(value) ?? value,
  }
}
