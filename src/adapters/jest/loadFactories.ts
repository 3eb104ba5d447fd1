// Jest gives this module its own `createRequire`, which transforms files as it does for the tests.
// eslint-disable-next-line no-restricted-imports -- this entry runs in Node alone
import { createRequire } from 'node:module'
import { typeNameOf } from '../../backend/factories/readFactories'
import { mistake } from '../../support/errors'
import { checkOption } from '../../support/suggest'
import { factoryFilesIn } from '../factoryFiles'
import { inProject } from './projectPaths'

/**
 * Loads a folder of factory files, each named after its type. A relative path starts at the working
 * directory, or else at the test's package, as the schema's does.
 *
 * @example
 * setupAutomocker({ schema: './schema.graphql', factories: loadFactories('./factories') })
 */
export function loadFactories(folder: string): Record<string, unknown> {
  checkOption('folder', folder ?? null, typeof folder === 'string', 'a path')
  return Object.fromEntries(
    factoryFilesIn(inProject(folder), 'The folder of factories').map((file) => {
      const exported = load(file) as { __esModule?: boolean }
      // `module.exports = { ... }` in a file that is not named like a type holds helpers.
      const isFactory =
        typeof exported === 'function' ||
        (!exported?.__esModule && /^[A-Z*]/.test(typeNameOf(file)))
      return [file, isFactory ? { default: exported } : exported]
    }),
  )
}

function load(file: string): unknown {
  try {
    return createRequire(file)(file)
  } catch (error) {
    if ((error as { code?: unknown } | null)?.code !== 'ERR_REQUIRE_ESM') throw error
    throw mistake(
      `loadFactories cannot load "${file}" while Jest runs ES modules natively. Import each factory in ` +
        'the setup file instead, and give them by type: factories: { User }.',
      undefined,
      error,
    )
  }
}
