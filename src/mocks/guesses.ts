import type { GuessedValue } from '../backend/Backend'
import type { TypeInfo, Wrapping } from '../schema/model'
import { getOrCreate } from '../support/memo'
import type { Leaf } from '../support/values'
import type { Guess } from '../values/LeafRule'
import type { Call } from './Call'

const MAX_GUESSES = 5
const LIKELIEST_FIRST: Guess[] = ['scalar', 'json', 'text', 'code']

type Suspect = GuessedValue & { inErrorAt: number }

/** The guessed values in a test's answers, as factories to paste. Those in the error come first. */
export function describeGuesses(calls: readonly Call[], errorText: string): string[] {
  // Testing Library's errors end in the whole page, which shows names whether or not they are to blame.
  const pageAt = errorText.search(/Ignored nodes|Here are the accessible|<body>|$/)
  const ranked = calls
    .flatMap(guessesShownBy)
    .map((it) => ({ ...it, inErrorAt: positionIn(errorText, it.value) }))
    .filter(({ guess, inErrorAt }) => guess !== 'code' || inErrorAt < pageAt)
    .sort(
      (a, b) =>
        a.inErrorAt - b.inErrorAt ||
        LIKELIEST_FIRST.indexOf(a.guess) - LIKELIEST_FIRST.indexOf(b.guess),
    )
  const bySubject = new Map<object, Suspect>()
  for (const it of ranked)
    getOrCreate(bySubject, it.guess === 'scalar' ? it.field.type : it.field, () => it)

  // One line for each type, since an object has each key once.
  const byType = new Map<TypeInfo, Suspect[]>()
  for (const it of [...bySubject.values()].slice(0, MAX_GUESSES))
    getOrCreate(byType, it.guess === 'scalar' ? it.field.type : it.field.parent, () => []).push(it)
  const lines = [...byType].map(([type, suspects]) => factoryLine(type, suspects, errorText.length))
  return bySubject.size > MAX_GUESSES
    ? [...lines, `// and ${bySubject.size - MAX_GUESSES} more`]
    : lines
}

function factoryLine(type: TypeInfo, suspects: Suspect[], errorLength: number): string {
  const [{ field, value }] = suspects as [Suspect]
  const entries = suspects.map(
    (it) => `${it.field.name}: ${inLists(JSON.stringify(it.value), it.field.wrapping)}`,
  )
  const factory = type.isLeaf ? `() => ${JSON.stringify(value)}` : `{ ${entries.join(', ')} }`
  const blamed = suspects
    .filter(({ inErrorAt }) => inErrorAt < errorLength)
    .map((it) => it.field.name)
  const notes = [
    type.isLeaf && `as in ${field.toString()}`,
    blamed.length > 0 && `in the error${type.isLeaf ? '' : `: ${blamed.join(', ')}`}`,
  ]
  const note = notes.filter(Boolean).join(', ')
  return `${type.name}: ${factory},${note && ` // ${note}`}`
}

/** A filter or a factory may have read others, which the app never saw. */
function guessesShownBy(call: Call): GuessedValue[] {
  const guesses = call.guesses ?? []
  const shown = new Set<unknown>()
  const collect = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) shown.add(value)
    else Object.values(value).forEach(collect)
  }
  if (guesses.length > 0) collect(call.entry.result)
  return guesses.filter(({ value }) => typeof value === 'object' || shown.has(value))
}

/** The length of the text if the value is not in it. A short number would be found by chance. */
function positionIn(text: string, value: Leaf): number {
  const [word] = typeof value === 'object' ? Object.keys(value) : [String(value)]
  // Errors such as JSON.parse's quote only a text's start.
  const position =
    word && word.length > 3
      ? Math.max(text.indexOf(word), text.indexOf(`"${word.slice(0, 10)}"`))
      : -1
  return position < 0 ? text.length : position
}

function inLists(text: string, { item }: Wrapping): string {
  return item ? `[${inLists(text, item)}]` : text
}
