import { mistake } from '../support/errors'
import { show } from '../support/values'

export type NamingConvention = string | { typeNames?: string; transformUnderscore?: boolean }

/** Spells a name as the code generator's TypeScript plugins do under the same convention. */
export function nameConverter(convention: NamingConvention | undefined): (name: string) => string {
  const { typeNames = 'change-case-all#pascalCase', transformUnderscore = false } =
    typeof convention === 'object' ? convention : { typeNames: convention }
  if (typeNames === 'keep') return (name) => name
  if (typeof typeNames !== 'string' || !typeNames.endsWith('#pascalCase')) {
    throw mistake(
      `The plugin knows the naming conventions "keep" and pascalCase, but not ${show(typeNames)}.`,
    )
  }
  return transformUnderscore ? pascalCase : (name) => name.split('_').map(pascalCase).join('_')
}

export function pascalCase(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1_$2')
    .split('_')
    .filter(Boolean)
    .map(
      (word, index) =>
        (index > 0 && /^\d/.test(word) ? '_' : '') +
        word[0]!.toUpperCase() +
        word.slice(1).toLowerCase(),
    )
    .join('')
}
