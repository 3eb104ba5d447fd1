import type { GuessedValue } from '../backend/Backend'
import type { Wrapping } from '../schema/model'
import type { Leaf } from '../support/values'
import type { Guess } from '../values/LeafRule'
import type { Call } from './Call'

const MAX_GUESSES = 5
const LIKELIEST_FIRST: Guess[] = ['scalar', 'json', 'text']

/** The guessed values in a test's answers, each with a factory to paste. Those in the error come first. */
export function describeGuesses(calls: readonly Call[], errorText: string): string[] {
  const ranked = calls
    .flatMap(guessesShownBy)
    .map((it) => ({ ...it, inErrorAt: positionIn(errorText, it.value) }))
    .sort(
      (a, b) =>
        a.inErrorAt - b.inErrorAt ||
        LIKELIEST_FIRST.indexOf(a.guess) - LIKELIEST_FIRST.indexOf(b.guess),
    )
  const lines = new Map<string, string>()
  for (const { field, guess, value, inErrorAt } of ranked) {
    const subject = guess === 'scalar' ? field.type.name : field.toString()
    if (lines.has(subject)) continue
    const text = JSON.stringify(value)
    const factory =
      guess === 'scalar'
        ? `${field.type.name}: () => ${text},`
        : `${field.parent.name}: { ${field.name}: ${inLists(text, field.wrapping)} },`
    const notes = [
      guess === 'scalar' && `as in ${field.toString()}`,
      inErrorAt < errorText.length && 'in the error',
    ]
    const note = notes.filter(Boolean).join(', ')
    lines.set(subject, note ? `${factory} // ${note}` : factory)
  }
  const shown = [...lines.values()].slice(0, MAX_GUESSES)
  return lines.size > shown.length ? [...shown, `// and ${lines.size - shown.length} more`] : shown
}

/** A filter or a factory may have read others, which the app never saw. */
function guessesShownBy({ guesses = [], entry }: Call): GuessedValue[] {
  const shown = new Set<unknown>()
  const collect = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) shown.add(value)
    else Object.values(value).forEach(collect)
  }
  if (guesses.length > 0) collect(entry.result)
  return guesses.filter(({ value }) => typeof value === 'object' || shown.has(value))
}

/** The length of the text if the value is not in it. A short number would be found by chance. */
function positionIn(text: string, value: Leaf): number {
  const [word] = typeof value === 'object' ? Object.keys(value) : [String(value)]
  const position = word && word.length > 3 ? text.indexOf(word) : -1
  return position < 0 ? text.length : position
}

function inLists(text: string, { item }: Wrapping): string {
  return item ? `[${inLists(text, item)}]` : text
}
