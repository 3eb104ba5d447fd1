import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { messageOf } from '../support/errors'
import { AUTOMOCKER_FLAGS, AUTOMOCKER_HELP, automockerFromFlags } from './automockerFlags'
import { flag, integerFlag, type Command } from './command'

export const serve: Command = {
  help: `Usage: apollo-automock serve --schema PATH [options]

Serves the mocks at /graphql, with GraphiQL for browsers, and logs a line for each operation.

Options:
${AUTOMOCKER_HELP}
  --port N             Default 4000. With 0, a free one is picked
  --host ADDRESS       The address to listen on (default 127.0.0.1)
  --allow-host NAME    Accept this Host header besides the loopback names. May be repeated
  --allow-origin URL   Accept pages from this origin besides loopback ones. May be repeated
  --max-contexts N     How many contexts may exist at once (default 100)

The header "x-automock-context: NAME" gives a request a store, mocks and calls of its own.
These JSON routes act on that context:

  POST /automock/result          { target, defaults, errors, variables, times, delay }
  POST /automock/error           { target, errors, variables, times, delay }
  POST /automock/network-error   { target, status, body, variables, times, delay }
  POST /automock/trigger         { target, defaults, variables }
  GET  /automock/calls?target=NAME
  POST /automock/reset`,

  flags: [...AUTOMOCKER_FLAGS, 'port', 'host', 'allow-host', 'allow-origin', 'max-contexts'],

  async run(flags) {
    const port = integerFlag(flags, 'port', 0, 65_535) ?? 4000
    const host = flag(flags, 'host') ?? '127.0.0.1'
    const maxContexts = integerFlag(flags, 'max-contexts', 1, 100_000) ?? 100
    const automocker = await automockerFromFlags(flags)
    const { createMockServer } = await import('../server/createMockServer')
    const urlHost = host.includes(':') ? `[${host}]` : host
    const server = createMockServer(automocker, {
      hosts: [urlHost, ...(flags['allow-host'] ?? [])],
      origins: flags['allow-origin'] ?? [],
      maxContexts,
      // Names and variables come from clients, and must not steer the terminal.
      log: (line) => console.log(line.replace(/\p{Cc}/gu, ' ')),
    })

    try {
      await once(server.listen(port, host), 'listening')
    } catch (error) {
      const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
      const problem = isTaken ? 'the port is in use. Pick another with --port.' : messageOf(error)
      throw new Error(`Cannot listen on ${urlHost}:${port}: ${problem}`, { cause: error })
    }
    console.log(
      `Serving mocks at http://${urlHost}:${(server.address() as AddressInfo).port}/graphql`,
    )

    await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')])
    server.close()
    server.closeAllConnections()
  },
}
