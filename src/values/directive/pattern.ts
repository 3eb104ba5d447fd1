import type { Faker } from '@faker-js/faker'
import { messageOf } from '../../support/errors'

/** Makes texts that match a part of a pattern. */
interface Part {
  longest: number
  make(faker: Faker): string
}

const MAX_LENGTH = 1000
/** How many more times than its least `*`, `+` and `{2,}` repeat at most. */
const OPEN_REPEATS = 8
const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index))
const TOKEN =
  /\[(?:\\.|[^\]\\])*\]|\\(?:u[\da-f]{4}|x[\da-f]{2}|.)|\((?:\?(?:<\w+>|<?.))?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./gisu

/**
 * Makes texts that match a regular expression, or says why it cannot. faker's own `fromRegExp`
 * knows neither `\d` nor groups.
 */
export function readPattern(pattern: string): Part | string {
  if (pattern.length > MAX_LENGTH) return 'is longer than 1,000 characters'
  try {
    new RegExp(pattern)
    const whole = choiceIn([...(pattern.match(TOKEN) ?? [])])
    return whole.longest > MAX_LENGTH ? 'may give more than 1,000 characters' : whole
  } catch (error) {
    return `cannot be used: ${messageOf(error)}`
  }
}

/** Takes tokens up to the end of their group. */
function choiceIn(tokens: string[]): Part {
  const branches: Part[][] = [[]]
  for (let token; (token = tokens.shift()) !== undefined && token !== ')';) {
    const parts = branches.at(-1)!
    if (token === '|') branches.push([])
    else if (/^(?:[*+?]|\{\d)/.test(token)) parts.push(repeated(parts.pop()!, token))
    else if (/^(?:\(\?<?[=!]|\\[1-9bBkpP])$/.test(token))
      throw new Error(`"${token}" is not supported.`)
    else if (token.startsWith('(')) parts.push(choiceIn(tokens))
    else if (token !== '^' && token !== '$') parts.push(character(token))
  }
  const lengthOf = (parts: Part[]): number => parts.reduce((sum, part) => sum + part.longest, 0)
  return {
    // At least 1, so that empty groups cannot repeat without bound.
    longest: Math.max(1, ...branches.map(lengthOf)),
    make: (faker) =>
      faker.helpers
        .arrayElement(branches)
        .map((part) => part.make(faker))
        .join(''),
  }
}

function repeated(part: Part, token: string): Part {
  const [, least, comma, most] = /^\{(\d+)(,?)(\d*)/.exec(token) ?? []
  const min = Number(least ?? token.startsWith('+'))
  const isOpen = least ? comma && !most : !token.startsWith('?')
  const max = isOpen ? min + OPEN_REPEATS : Number(most || (least ?? 1))
  return {
    longest: part.longest * max,
    make: (faker) =>
      Array.from({ length: faker.number.int({ min, max }) }, () => part.make(faker)).join(''),
  }
}

/** A literal, an escape or a class. The engine itself says which characters it stands for. */
function character(token: string): Part {
  const isClass = /^(?:\[|\\|\.$)/.test(token)
  const matcher = isClass ? new RegExp(`^${token}$`) : undefined
  const plain = token.replace(
    /\\(?:u([\da-f]{4})|x([\da-f]{2}))/gi,
    (_, long?: string, short?: string) => String.fromCharCode(parseInt((long ?? short)!, 16)),
  )
  const inRanges = [...plain.matchAll(/(.)-(.)/g)].flatMap(([, from, to]) => {
    const [first, last] = [from!.charCodeAt(0), to!.charCodeAt(0)]
    return Array.from({ length: last - first }, (_, index) => String.fromCharCode(first + index))
  })
  const found = [
    [...PRINTABLE, ...plain, ...inRanges],
    ['\n', '\t', '\r'],
  ]
    .map((characters) => [...new Set(characters)].filter((it) => matcher?.test(it) ?? it === token))
    .find((characters) => characters.length > 0)
  if (!found) throw new Error(`no character was found for "${token}".`)
  return { longest: 1, make: (faker) => faker.helpers.arrayElement(found) }
}
