/** Splits a name in any case style into lower-case words. */
export function wordsOf(name: string): string[] {
  const words = name.match(/[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []
  return words.map((word) => word.toLowerCase())
}

/** `avatarURL`, `avatar_url` and `AvatarUrl` all become `avatar_url`. */
export function snakeCase(name: string): string {
  return wordsOf(name).join('_')
}

/** A spelling that ignores case style and plurals: `userEmails` and `UserEmail` share one. */
export function stemOf(name: string): string {
  return wordsOf(name).map(singular).join('_')
}

export function containsStem(stem: string, part: string): boolean {
  return `_${stem}_`.includes(`_${part}_`)
}

export function isIdName(name: string): boolean {
  return /(?:^id|Id|ID|_id)s?$/.test(name)
}

function singular(word: string): string {
  if (word === 'people') return 'person'
  if (word.endsWith('ies')) return `${word.slice(0, -3)}y`
  if (/(?:ss|x|ch|sh|status)es$/.test(word)) return word.slice(0, -2)
  return /[^su]s$/.test(word) ? word.slice(0, -1) : word.replace(/ie$/, 'y')
}
