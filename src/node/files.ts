import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { factoryFilesIn } from '../adapters/factoryFiles'
import { decodeText } from '../schema/reading/files'
import { messageOf } from '../support/errors'
import type { Dictionary } from '../support/values'

export function readText(path: string, what: string): string {
  try {
    return decodeText(readFileSync(path === '-' ? 0 : path), `${what} "${path}"`)
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT'
    throw new Error(
      `${what} "${path}" ${isMissing ? 'does not exist.' : `cannot be read: ${messageOf(error)}`}`,
      { cause: error },
    )
  }
}

/** JSON given on the command line itself, or the path of a file that holds it. */
export function readJson(textOrPath: string, flagName: string): unknown {
  const isInline = /^\s*[{[]/.test(textOrPath)
  const text = isInline ? textOrPath : readText(textOrPath, `The --${flagName} file`)
  try {
    return JSON.parse(text)
  } catch (error) {
    const origin = isInline ? `--${flagName}` : `The --${flagName} file "${textOrPath}"`
    throw new Error(`${origin} is not valid JSON: ${messageOf(error)}`, { cause: error })
  }
}

/** A package from the user's project, or undefined when it is not installed. */
export async function importFromProject<Module>(name: string): Promise<Module | undefined> {
  for (const base of [pathToFileURL(resolve('package.json')), import.meta.url]) {
    let path: string
    try {
      path = createRequire(base).resolve(name)
    } catch {
      continue
    }
    return (await import(pathToFileURL(path).href)) as Module
  }
  return undefined
}

/** Loads a folder of factory files into what an eager `import.meta.glob` would give. */
export async function loadFactories(folder: string): Promise<Dictionary> {
  const files = factoryFilesIn(folder, 'The --factories folder').filter((file) =>
    /\.m?[jt]s$/.test(file),
  )
  if (files.length === 0)
    throw new Error(`The --factories folder "${folder}" holds no .ts or .js file.`)

  // Vite reads them as it does for the tests: TypeScript on any Node, and imports without extensions.
  const vite = await importFromProject<Partial<typeof import('vite')>>('vite')
  const load = async (file: string): Promise<unknown> => {
    try {
      // Vite does not run CommonJS, in which a Jest project may have written them.
      if (!vite?.runnerImport || isCommonJs(file)) return await import(pathToFileURL(file).href)
      return (await vite.runnerImport(file, { logLevel: 'silent' })).module
    } catch (error) {
      const advice =
        !vite?.runnerImport && file.endsWith('ts')
          ? ' To load TypeScript, install Vite 6.1 or later.'
          : ''
      throw new Error(`The factory file "${file}" cannot be loaded: ${messageOf(error)}${advice}`, {
        cause: error,
      })
    }
  }
  const modules: Dictionary = {}
  for (const file of files) modules[file] = await load(file)
  return modules
}

function isCommonJs(file: string): boolean {
  return /^\s*module\.exports\s*=/m.test(readText(file, 'The factory file'))
}
