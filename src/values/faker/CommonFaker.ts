import type { Randomizer } from '@faker-js/faker'
import { WORD_LISTS } from './wordLists'

export interface Person {
  firstName: string
  lastName: string
}

/** The methods of faker that nearly every schema needs. */
export interface CommonFaker {
  lorem: {
    word(): string
    words(count: number): string
    slug(count: number): string
    sentence(): string
  }
  word: { noun(): string; adjective(): string }
  company: { catchPhrase(): string }
  person: { firstName(): string; lastName(): string }
  internet: { username(person: Person): string; exampleEmail(person: Person): string }
  string: { uuid(): string }
  system: { semver(): string }
}

/**
 * Gives what the English faker would, draw for draw, so that these values need not load it. A test
 * compares the two.
 */
export function standInFor({ next }: Randomizer): CommonFaker {
  const below = (count: number): number => Math.floor(next() * count)
  const oneOf = <Item>(items: readonly Item[]): Item => items[below(items.length)]!
  const winsOver = (weight: number, other: number): boolean => next() * (weight + other) < weight

  function words(count: number, separator = ' '): string {
    let text = oneOf(WORD_LISTS.lorem)
    while (--count > 0) text += separator + oneOf(WORD_LISTS.lorem)
    return text
  }

  function sentence(): string {
    const text = words(3 + below(8))
    return `${text[0]!.toUpperCase()}${text.slice(1)}.`
  }

  function catchPhrase(): string {
    const { catchPhraseAdjectives, catchPhraseDescriptors, catchPhraseNouns } = WORD_LISTS
    return [catchPhraseAdjectives, catchPhraseDescriptors, catchPhraseNouns].map(oneOf).join(' ')
  }

  function firstName(): string {
    const { femaleNames, maleNames, unisexNames } = WORD_LISTS
    const gendered = oneOf([femaleNames, maleNames])
    const isGendered = winsOver(3 * Math.sqrt(gendered.length), Math.sqrt(unisexNames.length))
    return oneOf(isGendered ? gendered : unisexNames)
  }

  function lastName(): string {
    // faker draws a sex here too, though English surnames have none.
    next()
    const isSingle = winsOver(95, 5)
    const name = oneOf(WORD_LISTS.lastNames)
    return isSingle ? name : `${name}-${oneOf(WORD_LISTS.lastNames)}`
  }

  function username(person: Person): string {
    const name = (person.firstName + oneOf(['.', '_']) + person.lastName).replaceAll("'", '')
    return oneOf([`${name}${below(100)}`, name])
  }

  function exampleEmail(person: Person): string {
    const host = oneOf(WORD_LISTS.emailHosts)
    return `${username(person)}@${host}`
  }

  function uuid(): string {
    const hex = (count: number): string =>
      Array.from({ length: count }, () => below(16).toString(16)).join('')
    const [start, end] = [`${hex(8)}-${hex(4)}-4${hex(3)}`, `${hex(3)}-${hex(12)}`]
    return `${start}-${oneOf(['8', '9', 'a', 'b'])}${end}`
  }

  return {
    lorem: { word: () => words(1), words, slug: (count) => words(count, '-'), sentence },
    word: { noun: () => oneOf(WORD_LISTS.nouns), adjective: () => oneOf(WORD_LISTS.adjectives) },
    company: { catchPhrase },
    person: { firstName, lastName },
    internet: { username, exampleEmail },
    string: { uuid },
    system: { semver: () => [10, 21, 21].map(below).join('.') },
  }
}
