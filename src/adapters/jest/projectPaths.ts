import { expect } from '@jest/globals'
import { nodeModules } from '../../support/platform'

/**
 * Jest keeps the working directory, which in a subfolder or a monorepo is not the project's. So a path
 * that is not there is looked for in the packages that hold the test. Anything else is returned as it is.
 */
export function inProject<Source>(source: Source): Source | string {
  const { fs, path } = nodeModules()!
  const { testPath } = expect.getState()
  if (typeof source !== 'string' || !testPath || fs.existsSync(source)) return source
  for (let folder = testPath; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    const holds = (name: string): boolean => fs.existsSync(path.join(folder, name))
    if (holds('package.json') && holds(source)) return path.join(folder, source)
  }
  return source
}
