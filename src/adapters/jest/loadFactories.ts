// Jest gives this module its own `createRequire`, which transforms files as it does for the tests.
// eslint-disable-next-line no-restricted-imports -- this entry runs in Node alone
import { createRequire } from 'node:module'
import { typeNameOf } from '../../backend/factories/readFactories'
import { checkOption } from '../../support/suggest'
import { factoryFilesIn } from '../factoryFiles'

/**
 * Loads a folder of factory files, each named after its type. A relative path starts at the working
 * directory, as the schema's does.
 *
 * @example
 * setupAutomocker({ schema: './schema.graphql', factories: loadFactories('./factories') })
 */
export function loadFactories(folder: string): Record<string, unknown> {
  checkOption('folder', folder ?? null, typeof folder === 'string', 'a path')
  return Object.fromEntries(
    factoryFilesIn(folder, 'The folder of factories').map((file) => {
      const exported = createRequire(file)(file) as { __esModule?: boolean }
      // `module.exports = { ... }` in a file that is not named like a type holds helpers.
      const isFactory =
        typeof exported === 'function' ||
        (!exported?.__esModule && /^[A-Z*]/.test(typeNameOf(file)))
      return [file, isFactory ? { default: exported } : exported]
    }),
  )
}
