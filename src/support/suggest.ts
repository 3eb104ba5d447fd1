import { mistake } from './errors'
import { isRecord, show } from './values'

const MAX_LISTED = 8

/** A sentence that offers the nearest valid name, or lists the choices when none is near. */
export function suggest(name: string, choices: Iterable<string>): string {
  const ranked = rank(name, choices)
  const [nearest] = ranked
  if (!nearest) return ''
  if (isNear(name, nearest.distance)) return ` Did you mean "${nearest.choice}"?`
  const listed = ranked.slice(0, MAX_LISTED).map(({ choice }) => `"${choice}"`)
  return ` Choose from ${listed.join(', ')}${ranked.length > MAX_LISTED ? ', ...' : '.'}`
}

export function nearMiss(name: string, choices: Iterable<string>): string | undefined {
  const [nearest] = rank(name, choices)
  return nearest && isNear(name, nearest.distance) ? nearest.choice : undefined
}

/** Refuses anything but an object whose keys are all known. */
export function checkKeys(owner: string, options: unknown, known: readonly string[]): void {
  if (options === undefined) return
  if (!isRecord(options)) {
    throw mistake(`${owner} takes an object of options, but got ${show(options)}.`)
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key))
  if (unknown !== undefined) {
    throw mistake(`${owner} has no option "${unknown}".${suggest(unknown, known)}`)
  }
}

/** As `checkKeys`, for options that another library owns and may add to: only typos are refused. */
export function refuseNearMisses(owner: string, options: object, known: readonly string[]): void {
  const others = Object.keys(options ?? {}).filter(
    (key) => !known.includes(key) && !nearMiss(key, known),
  )
  checkKeys(owner, options, [...known, ...others])
}

/** Refuses an option's value unless it is absent or valid. */
export function checkOption(name: string, value: unknown, valid: boolean, expected: string): void {
  if (value === undefined || valid) return
  throw mistake(`The option "${name}" must be ${expected}, but is ${show(value)}.`)
}

export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  const expected = `one of ${choices.map((choice) => `"${choice}"`).join(', ')}`
  checkOption(name, value, choices.includes(value as string), expected)
}

function isNear(name: string, distance: number): boolean {
  return distance <= Math.floor(name.length * 0.4) + 1
}

function rank(name: string, choices: Iterable<string>): { choice: string; distance: number }[] {
  const lower = name.slice(0, 100).toLowerCase()
  return [...new Set(choices)]
    .map((choice) => ({ choice, distance: editDistance(lower, choice.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance)
}

// Swapping two neighbours counts as one edit, since it is the commonest typo.
function editDistance(a: string, b: string): number {
  let older: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const replaced = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1)
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      const swapped = isSwap ? older[j - 2]! + 1 : Infinity
      row.push(Math.min(previous[j]! + 1, row[j - 1]! + 1, replaced, swapped))
    }
    older = previous
    previous = row
  }
  return previous[b.length]!
}
