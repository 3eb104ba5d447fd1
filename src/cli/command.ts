import { parseArgs } from 'node:util'
import { suggest } from '../support/suggest'

/** A wrong command line, as opposed to a failure while carrying it out. */
export class UsageError extends Error {}

export type Flags = Record<string, string[] | undefined>

export interface Command {
  help: string
  /** The names of its flags, each of which takes a value. */
  flags: readonly string[]
  /** The names of those that take none. Each that is given has an empty list. */
  switches?: readonly string[]
  maxPositionals?: number
  run(flags: Flags, positionals: string[]): Promise<void> | void
}

export function parseCommandLine(
  command: Command,
  args: string[],
): { flags: Flags; positionals: string[] } {
  const options = Object.fromEntries(
    command.flags.map((name) => [name, { type: 'string', multiple: true } as const]),
  )
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true })
  const { switches = [] } = command
  const flags = values as Flags
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    if (switches.includes(token.name)) {
      if (token.value !== undefined)
        throw new UsageError(`The option "${token.rawName}" takes no value.`)
      flags[token.name] = []
      continue
    }
    if (!command.flags.includes(token.name)) {
      const advice = suggest(
        token.rawName,
        [...command.flags, ...switches].map((name) => `--${name}`),
      )
      throw new UsageError(`Unknown option "${token.rawName}".${advice}`)
    }
    if (token.value === undefined || (!token.inlineValue && token.value.startsWith('--'))) {
      throw new UsageError(`The option "${token.rawName}" needs a value.`)
    }
  }
  const extra = positionals[command.maxPositionals ?? 0]
  if (extra !== undefined) throw new UsageError(`Unexpected argument "${extra}".`)
  return { flags, positionals }
}

export function flag(flags: Flags, name: string): string | undefined {
  return flags[name]?.at(-1)
}

export function integerFlag(
  flags: Flags,
  name: string,
  min: number,
  max: number,
): number | undefined {
  const text = flag(flags, name)
  if (text === undefined) return undefined
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text)
  throw new UsageError(`--${name} must be a whole number from ${min} to ${max}, but is "${text}".`)
}
