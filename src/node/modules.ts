import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { factoryFilesIn } from '../adapters/factoryFiles'
import { messageOf } from '../support/errors'
import type { Dictionary } from '../support/values'
import { readText } from './files'
import { findPackage } from './peers'

/** Loads a folder of factory files into what an eager `import.meta.glob` would give. */
export async function loadFactories(folder: string): Promise<Dictionary> {
  const files = factoryFilesIn(folder, 'The --factories folder').filter((file) =>
    /\.m?[jt]s$/.test(file),
  )
  if (files.length === 0)
    throw new Error(`The --factories folder "${folder}" holds no .ts or .js file.`)

  const modules: Dictionary = {}
  for (const file of files) modules[file] = await loadModule(file, 'The factory file')
  return modules
}

/** Vite reads it as it does for the tests: TypeScript on any Node, and imports without extensions. */
export async function loadModule(file: string, what: string): Promise<Dictionary> {
  // Vite does not run CommonJS, in which a Jest project may have written it.
  const isCommonJs = /^\s*module\.exports\s*=/m.test(readText(file, what))
  const vitePath = findPackage('vite')
  const vite = vitePath ? await importFile<Partial<typeof import('vite')>>(vitePath) : undefined
  try {
    if (!vite?.runnerImport || isCommonJs) return await importFile(file)
    return (await vite.runnerImport<Dictionary>(resolve(file), { logLevel: 'silent' })).module
  } catch (error) {
    const advice =
      !vite?.runnerImport && file.endsWith('ts')
        ? ' To load TypeScript, install Vite 6.1 or later.'
        : ''
    throw new Error(`${what} "${file}" cannot be loaded: ${messageOf(error)}${advice}`, {
      cause: error,
    })
  }
}

function importFile<Module>(path: string): Promise<Module> {
  return import(pathToFileURL(path).href) as Promise<Module>
}
