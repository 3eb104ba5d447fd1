import { dirname, join, parse, relative, resolve, sep } from 'node:path'
import { mistake } from '../support/errors'

/** What the code generator tells a plugin of the file that it is writing. */
export interface OutputInfo {
  outputFile?: string | undefined
  allPlugins?: readonly (string | object)[] | undefined
}

// The near-operation-file preset's default name for what it writes beside each source file.
export const NEAR_EACH_FILE = './[name].generated'

/** Whether another plugin writes the typed documents into this same file. */
export function hasOwnDocuments({ allPlugins = [] }: OutputInfo): boolean {
  const names = allPlugins.flatMap((it) => (typeof it === 'string' ? it : Object.keys(it)))
  return names.some((name) => /typed-document-node|typescript-\w+-(?:apollo|urql)/.test(name))
}

/** The module with an operation's document. A path with `[name]` starts at the operation's own file. */
export function documentModuleOf(
  documentsFrom: string,
  location: string | undefined,
  { outputFile }: OutputInfo,
): string {
  if (!documentsFrom.includes('[name]')) return documentsFrom
  if (!location || !outputFile) {
    throw mistake('"documentsFrom" has [name] in it, but the operations do not come from files.')
  }
  const { dir, name } = parse(resolve(location))
  const path = relative(
    dirname(resolve(outputFile)),
    join(
      dir,
      documentsFrom.replaceAll('[name]', () => name),
    ),
  )
  return `${path.startsWith('..') ? '' : './'}${path.split(sep).join('/')}`
}
