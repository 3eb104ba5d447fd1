import type { Automocker } from '../automocker/api'
import type { AutomockerOptions } from '../automocker/options'

export interface ServerOptions {
  /** By default a free one is picked. */
  port?: number
  /** The address to listen on. `127.0.0.1` by default. */
  host?: string
  /** `Host` headers to accept besides the loopback names, each with or without a port. */
  allowHosts?: readonly string[]
  /** Origins whose pages may call it, besides loopback ones. */
  allowOrigins?: readonly string[]
  /** How many contexts requests may open. 100 by default. */
  maxContexts?: number
  /** A folder of JSON files of defaults, with a subfolder for each scenario. */
  mocks?: string
  /** Gets a line for each operation and each problem. Without it, problems are warned of. */
  log?: (line: string) => void
}

/**
 * An automocker's options, and those of its server. Without a `schema`, one is inferred from `data`.
 *
 * @example
 * const options: MockServerOptions = { schema: './schema.graphql', values: 'typical', port: 4000 }
 */
export interface MockServerOptions extends Partial<AutomockerOptions>, ServerOptions {}

/**
 * A running mock server.
 *
 * @example
 * const server: MockServer = await startMockServer({ schema: './schema.graphql' })
 */
export interface MockServer {
  /** Where GraphQL is served, such as `http://127.0.0.1:4000/graphql`. */
  readonly url: string
  /** The automocker that answers requests with this `x-automock-context` header, or with none. */
  automocker(context?: string): Automocker
  /** Has a context answer from a subfolder of `mocks` until its reset. With `''`, from none. */
  setScenario(name: string, context?: string): void
  /** Ends every connection, and frees the port. */
  close(): Promise<void>
}
