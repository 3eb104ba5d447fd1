import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { onTestFinished } from 'vitest'

export const CLI = resolve('dist/cli.js')

/** A folder of these files for one test. It lies in the repository, so it can import the built package. */
export function project(files = {}) {
  mkdirSync('.scratch', { recursive: true })
  const folder = mkdtempSync(resolve('.scratch/project-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

export function node(args, options = {}) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(?:VITEST|NODE_ENV$)/.test(name)),
  )
  return spawnSync(process.execPath, args, {
    encoding: 'utf8',
    env: { ...env, NO_COLOR: '1' },
    ...options,
  })
}

export const binary = (path) => resolve('node_modules', path)

/** The compiler's complaints about some files, against the built package's declarations. */
export function typeErrors(files) {
  const options =
    '--ignoreConfig --noEmit --strict --skipLibCheck --jsx react-jsx --module preserve --target es2023 --types node,vite/client'
  const { stdout, stderr, status } = node([
    binary('typescript/bin/tsc'),
    ...options.split(' '),
    ...files,
  ])
  return status === 0 ? '' : stdout + stderr
}
