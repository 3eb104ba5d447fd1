import { once } from 'node:events'
import { createServer, IncomingMessage } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'
import type { Automocker } from '../automocker/api'
import { messageOf } from '../support/errors'
import { once as onlyOnce } from '../support/memo'
import { checkOption } from '../support/suggest'
import { createLog } from './log'
import { handleRequest } from './routes'
import { Site } from './Site'
import { acceptSocket } from './streams/webSockets'
import type { MockServer, ServerOptions } from './types'

const RELOAD_INTERVAL = 500

/** Serves forks of an automocker, one for each context. */
export async function listen(base: Automocker, options: ServerOptions): Promise<MockServer> {
  const { port = 0, host = '127.0.0.1', maxContexts = 100, mocks } = options
  const urlHost = host.includes(':') ? `[${host}]` : host
  const allowed = {
    hosts: [urlHost, ...(options.allowHosts ?? [])],
    origins: options.allowOrigins ?? [],
  }
  const site = new Site(base, allowed, createLog(options.log), { maxContexts, mocks })

  const sockets = new Set<Socket>()
  const server = createServer({ IncomingMessage: WebSocketsOnly }, (request, response) =>
    handleRequest(site, request, response),
  )
    .on('upgrade', (request, socket, head) => acceptSocket(site, request, socket, head))
    .on('connection', (socket) => sockets.add(socket.on('close', () => sockets.delete(socket))))
  try {
    await once(server.listen(port, host), 'listening')
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
    const problem = isTaken ? 'the port is in use. Pick another with --port.' : messageOf(error)
    throw new Error(`Cannot listen on ${urlHost}:${port}: ${problem}`, { cause: error })
  }
  // Each request looks at the files too. This is so that a bad one is reported when it is saved.
  const timer = mocks ? setInterval(() => site.reloadFiles(), RELOAD_INTERVAL).unref() : undefined

  const contextNamed = (name: string) => {
    checkOption('context', name, typeof name === 'string', 'a name')
    site.reloadFiles()
    return site.contexts.keep(name)
  }
  return {
    url: `http://${urlHost}:${(server.address() as AddressInfo).port}/graphql`,
    automocker: (context = '') => contextNamed(context).automocker,
    setScenario: (name, context = '') => contextNamed(context).scenarios.choose(name),
    close: onlyOnce(async () => {
      clearInterval(timer)
      const closed = once(server.close(), 'close')
      for (const socket of sockets) socket.destroy()
      await Promise.all([closed, ...site.contexts.all().map((context) => context.reset())])
    }),
  }
}

/** Once a server takes upgrades, Node hands it all of them, even Java's and curl's offer of HTTP/2. */
class WebSocketsOnly extends IncomingMessage {
  declare private isOffered: boolean

  get upgrade(): boolean {
    return this.isOffered && this.headers.upgrade?.toLowerCase() === 'websocket'
  }

  set upgrade(isOffered: boolean) {
    this.isOffered = isOffered
  }
}
