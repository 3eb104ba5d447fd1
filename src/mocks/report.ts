import type { DocumentNode } from 'graphql'
import { differencesOf } from '../execution/compareDocuments'
import type { CallSite } from '../support/errors'
import { nearMiss } from '../support/suggest'
import { show } from '../support/values'
import { rootFieldsOf, type Call } from './Call'
import { describeGuesses } from './guesses'
import { matchesTarget, type CallTarget } from './targets'

/** A mock, as far as a report on why it went unused needs it. */
export interface Expectation {
  readonly target: CallTarget
  readonly site: CallSite
  /** How many calls had been made before it was set up. */
  readonly callsBefore: number
  readonly isUnused: boolean
  mismatchWith(call: Call): string | undefined
}

const MAX_LINES = 12
const MAX_PATHS = 4

const NOTE_BY_STATE: Partial<Record<Call['state'], string>> = {
  starting: 'not answered yet',
  waiting: 'not answered yet',
  cancelled: 'never answered',
  failed: 'network error',
  closed: 'closed',
  open: 'open',
}

/** What a failed test's author needs to know of its GraphQL traffic. */
export function describeTraffic(
  calls: readonly Call[],
  unused: readonly Expectation[],
  seed: string,
  errorText: string,
): string {
  const lines = [`GraphQL calls (seed ${seed}):`, describeCalls(calls)]
  if (unused.length > 0) {
    const misses = unused.map((mock) => `${mock.target.label}: ${describeMiss(mock, calls)}`)
    lines.push('Mocks never used:', indentedList(misses))
  }
  const ignored = new Set(
    calls.flatMap((call) => [...(call.ignored ?? [])].map((it) => `${it}, in ${call.label}`)),
  )
  if (ignored.size > 0) {
    lines.push(
      'Arguments that were not understood, and so ignored (see `npx apollo-automock explain`):',
      indentedList([...ignored]),
    )
  }
  const guesses = describeGuesses(calls, errorText)
  if (guesses.length > 0) {
    lines.push(
      'Values that were guessed. If one is to blame, correct it under "factories":',
      indentedList(guesses),
    )
  }
  return lines.join('\n')
}

/** One line a call, with repeats folded. */
export function describeCalls(calls: readonly Call[]): string {
  const counts = new Map<string, number>()
  for (const line of calls.map(describeCall)) counts.set(line, (counts.get(line) ?? 0) + 1)
  const lines = [...counts].map(([line, count]) => (count > 1 ? `${line} (${count} times)` : line))
  return indentedList(lines.length > 0 ? lines : ['none'])
}

export function describeCall(call: Call): string {
  const { label, entry, answerer, state } = call
  const hasVariables = Object.values(entry.variables).some((value) => value !== undefined)
  const origin =
    call.origin ?? (answerer ? 'mocked' : entry.kind === 'subscription' ? undefined : 'generated')
  const notes =
    state === 'rejected'
      ? ['a mistake']
      : [origin, NOTE_BY_STATE[state], entry.errors && 'with errors']
  return `${label}${hasVariables ? ` ${show(entry.variables, 80)}` : ''}: ${notes.filter(Boolean).join(', ')}`
}

/** Why a mock answered nothing. */
export function describeMiss(mock: Expectation, calls: readonly Call[]): string {
  const { target, callsBefore } = mock
  const call = calls.findLast((candidate) => matchesTarget(target, candidate))
  if (!call) {
    const namesake = calls.findLast(({ label }) => label === target.label)
    if (target.document && namesake) {
      const how = describeDifference(target.document, namesake.entry.document)
      return `an operation of that name was sent, but with a different document. ${how[0]!.toUpperCase()}${how.slice(1)}`
    }
    const names = calls.flatMap((other) =>
      [other.entry.operationName ?? [], rootFieldsOf(other)].flat(),
    )
    const meant = target.document ? undefined : nearMiss(target.name!, names)
    return `no such operation was sent${meant ? ` (did you mean "${meant}"?)` : ''}`
  }
  if (calls.lastIndexOf(call) < callsBefore)
    return 'it was set up after the operation had been sent'
  if (call.state === 'rejected') return 'the operation failed with a mistake'
  return mock.mismatchWith(call) ?? 'another mock answered instead'
}

function describeDifference(written: DocumentNode, sent: DocumentNode): string {
  const { unsent, added } = differencesOf(written, sent)
  const listed = (who: string, paths: string[]): string[] => {
    const outermost = paths.filter((path) => !paths.some((other) => path.startsWith(`${other}.`)))
    const more = outermost.length > MAX_PATHS ? ` and ${outermost.length - MAX_PATHS} more` : ''
    return paths.length > 0
      ? [`only ${who} selects ${outermost.slice(0, MAX_PATHS).join(', ')}${more}`]
      : []
  }
  const differences = [...listed('the mock', unsent), ...listed('the request', added)]
  return (
    differences.join('; ') ||
    'it has the same fields, in another order or with other fragments or directives'
  )
}

function indentedList(lines: readonly string[]): string {
  const hidden = lines.length - MAX_LINES
  const half = MAX_LINES / 2
  const shown =
    hidden > 1 ? [...lines.slice(0, half), `... ${hidden} more ...`, ...lines.slice(-half)] : lines
  return shown.map((line) => `  ${line}`).join('\n')
}
