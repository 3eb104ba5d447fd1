import { existsSync, readdirSync } from 'node:fs'
import { readText } from '../../node/files'

/** What `init` needs to know of the project in the working directory. */
export interface Project {
  has(packageName: string): boolean
  /** Whether package.json asks for a release of a package before this one. */
  hasBefore(packageName: string, major: number, minor: number): boolean
  runner: 'vitest' | 'jest'
  extension: 'ts' | 'js'
  /** Whether its files must use `require`, as plain JavaScript under Jest must. */
  isCommonJs: boolean
  /** Whether Jest runs ES modules natively, and so cannot `require` a folder of them. */
  isJestEsm: boolean
}

export function readProject(): Project {
  const manifest = existsSync('package.json') ? readText('package.json', 'The file') : ''
  const has = (name: string): boolean => manifest.includes(`"${name}"`)
  const usesJest = has('jest') || has('react-scripts') || jestConfigFile() !== undefined
  const runner = usesJest && !has('vitest') ? 'jest' : 'vitest'
  const extension = existsSync('tsconfig.json') ? 'ts' : 'js'
  const isModule = /"type"\s*:\s*"module"/.test(manifest)
  return {
    has,
    hasBefore: (name, major, minor) => {
      const [, range = '', ...parts] =
        new RegExp(`"${name}"\\s*:\\s*"([~^]?)(\\d+)\\.(\\d+)`).exec(manifest) ?? []
      const [asked, askedMinor] = parts.map(Number)
      return asked! < major || (asked === major && range !== '^' && askedMinor! < minor)
    },
    runner,
    extension,
    isCommonJs: runner === 'jest' && extension === 'js' && !isModule,
    isJestEsm:
      runner === 'jest' &&
      manifest.includes('experimental-vm-modules') &&
      (isModule || extension === 'ts'),
  }
}

export function jestConfigFile(): string | undefined {
  return readdirSync('.').find((name) => /^jest\.config\.\w+$/.test(name))
}

/** Code of ours, which is written as an ES module, in the project's own syntax. */
export function inSyntaxOf({ isCommonJs }: Project, code: string): string {
  if (!isCommonJs) return code
  return code
    .replace(/^import (\{.*\}) from ('.+')$/gm, 'const $1 = require($2)')
    .replace(/^export default /m, 'module.exports = ')
}
