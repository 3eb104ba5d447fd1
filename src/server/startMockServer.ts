import { createAutomocker } from '../adapters/createAutomocker'
import type { AutomockerOptions } from '../automocker/options'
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
  return listen(createAutomocker(own as AutomockerOptions), server)
}
