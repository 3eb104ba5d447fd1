import { once } from 'node:events'
import { printSchema } from 'graphql'
import { coreOf } from '../automocker/Core'
import { loadModule } from '../node/modules'
import { listen } from '../server/listen'
import { splitOptions } from '../server/options'
import type { MockServerOptions } from '../server/types'
import { isRecord } from '../support/values'
import { AUTOMOCKER_FLAGS, AUTOMOCKER_HELP, automockerFromFlags } from './automockerFlags'
import { flag, integerFlag, type Command } from './command'

export const serve: Command = {
  help: `Usage: apollo-automock serve --schema PATH [options]
       apollo-automock serve --data FILE [options]

Serves the mocks at /graphql, with GraphiQL for browsers, and logs a line for each operation.
Subscriptions run over multipart HTTP, and over graphql-ws and graphql-sse if those are installed.

Options:
${AUTOMOCKER_HELP}
  --config FILE        A module whose default export is the options. Flags beat it
  --mocks DIR          JSON files of defaults, named after operations or root fields
  --print-schema       Print the schema as SDL, and do not serve
  --port N             Default 4000. With 0, a free one is picked
  --host ADDRESS       The address to listen on (default 127.0.0.1)
  --allow-host NAME    Accept this Host, with or without a port, besides loopback. May be repeated
  --allow-origin URL   Accept pages from this origin besides loopback ones. May be repeated
  --max-contexts N     How many contexts may exist at once (default 100)

The header "x-automock-context: NAME" gives a request a store, mocks and calls of its own.
The header "x-automock-scenario: NAME" has it answered from that subfolder of the mocks.
These JSON routes act on a context:

  POST /automock/result          { target, defaults, errors, variables, times, delay }
  POST /automock/error           { target, errors, variables, times, delay }
  POST /automock/network-error   { target, status, body, variables, times, delay }
  POST /automock/trigger         { target, defaults, variables }
  POST /automock/scenario        { name }
  GET  /automock/calls?target=NAME
  POST /automock/reset`,

  flags: [
    ...AUTOMOCKER_FLAGS,
    'config',
    'mocks',
    'port',
    'host',
    'allow-host',
    'allow-origin',
    'max-contexts',
  ],

  switches: ['print-schema'],

  async run(flags) {
    const port = integerFlag(flags, 'port', 0, 65_535)
    const maxContexts = integerFlag(flags, 'max-contexts', 1, 100_000)
    const [own, config] = splitOptions('The --config file', await readConfig(flag(flags, 'config')))
    const automocker = await automockerFromFlags(flags, own)
    if (flags['print-schema'])
      return console.log(printSchema(coreOf(automocker).settings.model.schema))
    const server = await listen(automocker, {
      port: port ?? config.port ?? 4000,
      host: flag(flags, 'host') ?? config.host,
      allowHosts: flags['allow-host'] ?? config.allowHosts,
      allowOrigins: flags['allow-origin'] ?? config.allowOrigins,
      maxContexts: maxContexts ?? config.maxContexts,
      mocks: flag(flags, 'mocks') ?? config.mocks,
      log: config.log ?? console.log,
    })
    console.log(`Serving mocks at ${server.url}`)

    await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')])
    await server.close()
  },
}

async function readConfig(file: string | undefined): Promise<MockServerOptions> {
  if (file === undefined) return {}
  const options: unknown = await (await loadModule(file, 'The --config file')).default
  if (isRecord(options)) return options
  throw new Error(
    `The --config file "${file}" must have an object of options as its default export.`,
  )
}
