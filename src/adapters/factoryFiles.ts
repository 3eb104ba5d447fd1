import { messageOf, mistake } from '../support/errors'
import { nodeModules } from '../support/platform'

/** The paths of the modules in a folder of factories. `what` names the folder in messages. */
export function factoryFilesIn(folder: string, what: string): string[] {
  const { fs, path } = nodeModules()!
  let names: string[]
  try {
    names = fs.readdirSync(folder)
  } catch (error) {
    throw mistake(`${what} "${folder}" cannot be read: ${messageOf(error)}`, undefined, error)
  }
  return names
    .filter((name) => /\.[cm]?[jt]sx?$/.test(name) && !/\.(?:d|test|spec)\.\w+$/.test(name))
    .sort()
    .map((name) => path.resolve(folder, name))
}
