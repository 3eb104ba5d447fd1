import pluralize from 'pluralize-esm'

const MAX_REMEMBERED = 10_000

const WORD = /[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g

/** `avatarURL`, `avatar_url` and `AvatarUrl` all become `avatar_url`. */
export const snakeCase = remembered((name) => name.match(WORD)?.join('_').toLowerCase() ?? '')

/** Splits a name in any case style into lower-case words. */
export function wordsOf(name: string): string[] {
  const snake = snakeCase(name)
  return snake ? snake.split('_') : []
}

/** A name's letters, without case or word breaks. */
export function flatten(name: string): string {
  return name.replaceAll('_', '').toLowerCase()
}

// By way of the plural, so that `cache` and `caches` meet, though as "cach". But `as` and `me` have
// none, and `news` is not that of `new`.
const singularOf = remembered((word) =>
  word.length < 3 || word === 'new' ? word : pluralize.singular(pluralize.plural(word)),
)

/** A spelling that ignores case style and plurals: `userEmails` and `UserEmail` share one. */
export const stemOf = remembered((name) => wordsOf(name).map(singularOf).join('_'))

export function containsStem(stem: string, part: string): boolean {
  return `_${stem}_`.includes(`_${part}_`)
}

export function isIdName(name: string): boolean {
  return /(?:^id|Id|ID|_id)s?$/.test(name)
}

/** Caches a function of a name, since the same names are looked at on every request. */
export function remembered(convert: (name: string) => string): (name: string) => string {
  const results = new Map<string, string>()
  return (name) => {
    let result = results.get(name)
    if (result !== undefined) return result
    if (results.size >= MAX_REMEMBERED) results.clear()
    results.set(name, (result = convert(name)))
    return result
  }
}

/** A stem without its word breaks, on which `OAuthKey` and `oauthKeys` agree. */
export const flatStemOf = remembered((name) => flatten(stemOf(name)))

/** The first entry of a table whose pattern matches a name in snake case. */
export function lookUpName<Result>(table: NameTable<Result>, name: string): Result | undefined {
  const snake = snakeCase(name)
  return table.find(([, pattern]) => pattern.test(snake))?.[0]
}

export type NameTable<Result> = readonly (readonly [Result, RegExp])[]

export function isOwnIdName(name: string): boolean {
  return name === 'id' || name === '_id'
}

export function isCredentialName(name: string): boolean {
  return /^(?:email|login|user_?name)$/i.test(name)
}

/** Words with spaces between them. A pattern would do, but takes longer to compile than to use. */
export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/))
}
