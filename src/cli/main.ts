import { readFileSync } from 'node:fs'
import { messageOf } from '../support/errors'
import { suggest } from '../support/suggest'
import { parseCommandLine, UsageError, type Command } from './command'

const HELP = `Usage: apollo-automock <command> [options]

Commands:
  init [schema]   Write a Vitest or Jest setup file and an example factory
  sample          Print generated JSON for an operation or a type
  explain [field] Print what is recognised in a schema: lists, filters, relations, mutations
  serve           Serve the mocks over HTTP, with GraphiQL

Run "apollo-automock <command> --help" for a command's options.
Exit codes: 0 on success, 1 on failure, 2 for a wrong command line.`

// Imported on demand, so that `init` and `--help` need not load Apollo.
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['init', async () => (await import('./init')).init],
  ['sample', async () => (await import('./sample')).sample],
  ['explain', async () => (await import('./explain')).explain],
  ['serve', async () => (await import('./serve')).serve],
])

/** Runs a command line and returns its exit code. */
export async function main([name, ...args]: string[]): Promise<number> {
  const isHelp = (arg: string | undefined): boolean => arg === '--help' || arg === '-h'
  if (name === undefined) {
    console.error(HELP)
    return 2
  }
  const load = COMMANDS.get(name)
  try {
    if (isHelp(name) || name === 'help') console.log(HELP)
    else if (name === '--version') console.log(readVersion())
    else if (!load)
      throw new UsageError(`Unknown command "${name}".${suggest(name, COMMANDS.keys())}`)
    else {
      const command = await load()
      if (args.some(isHelp)) console.log(command.help)
      else {
        const { flags, positionals } = parseCommandLine(command, args)
        await command.run(flags, positionals)
      }
    }
    return 0
  } catch (error) {
    console.error(`apollo-automock: ${messageOf(error)}`)
    if (!(error instanceof UsageError)) return 1
    console.error(`See "apollo-automock ${load ? `${name} ` : ''}--help".`)
    return 2
  }
}

function readVersion(): string {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}
