import { isRecord, type Dictionary } from '../../support/values'
import { Refusal } from './Refusal'
import type { Parameters } from './request'

const MAX_QUERIES = 1000

/** Apollo's automatic persisted queries: a hash stands for a text that was sent with it before. */
export class PersistedQueries {
  private readonly texts = new Map<string, string>()

  resolve(parameters: Parameters): Parameters | { errors: Dictionary[] } {
    const persisted = parameters.extensions?.persistedQuery
    if (!persisted) return parameters
    if (
      !isRecord(persisted) ||
      persisted.version !== 1 ||
      typeof persisted.sha256Hash !== 'string'
    ) {
      throw new Refusal(400, '"persistedQuery" must be { version: 1, sha256Hash }.')
    }
    const query = parameters.query ?? this.texts.get(persisted.sha256Hash)
    if (query === undefined) {
      return {
        errors: [
          { message: 'PersistedQueryNotFound', extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } },
        ],
      }
    }
    if (this.texts.size >= MAX_QUERIES) this.texts.delete(this.texts.keys().next().value!)
    // The hash is taken on trust: clients may bring their own function, and tests often do.
    this.texts.set(persisted.sha256Hash, query)
    return { ...parameters, query }
  }
}
