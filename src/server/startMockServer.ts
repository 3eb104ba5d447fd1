import { createAutomocker } from '../adapters/createAutomocker'
import type { AutomockerOptions } from '../automocker/options'
import { withInferredSchema } from './inference/inferSchema'
import { listen } from './listen'
import { splitOptions } from './options'
import type { MockServer, MockServerOptions } from './types'

/**
 * Starts what `apollo-automock serve` does, on a free port unless one is given.
 *
 * @example
 * const server = await startMockServer({ schema: './schema.graphql' })
 * server.automocker().mockGraphQLResult('Tickets', { tickets: [] })
 * await server.close()
 */
export async function startMockServer(options: MockServerOptions): Promise<MockServer> {
  const [own, server] = splitOptions('startMockServer()', options)
  const complete = !own.schema && own.data ? withInferredSchema(own) : own
  return listen(createAutomocker(complete as AutomockerOptions), server)
}
