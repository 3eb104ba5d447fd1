import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const REPOSITORY = fileURLToPath(new URL('..', import.meta.url))

/** A folder outside the checkout, so that nothing resolves from the checkout's node_modules. */
export const workspace = mkdtempSync(join(tmpdir(), 'apollo-automock-'))
process.on(
  'exit',
  () => process.env.KEEP_WORKSPACE || rmSync(workspace, { recursive: true, force: true }),
)

/** Runs a command and returns what it printed. A failure ends the script with that output. */
export function run(cwd, [command, ...args], environment = {}) {
  // npm scripts put the checkout's binaries on the path, and its settings in the environment.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:package|lifecycle|config_local_prefix)/.test(name),
  )
  const path = process.env.PATH.split(':').filter((entry) => !entry.includes('node_modules'))
  const env = {
    ...Object.fromEntries(inherited),
    NO_COLOR: '1',
    ...environment,
    PATH: [environment.PATH ?? [], path].flat().join(':'),
  }
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  if (status === 0) return stdout
  console.error(`In ${cwd}, "${[command, ...args].join(' ')}" failed:\n${error ?? stdout + stderr}`)
  process.exit(1)
}

/** TARBALL names one that is packed already. */
export function pack() {
  if (process.env.TARBALL) return process.env.TARBALL
  run(REPOSITORY, ['npm', 'pack', '--pack-destination', workspace])
  const { name, version } = readJson(join(REPOSITORY, 'package.json'))
  return join(workspace, `${name}-${version}.tgz`)
}

export function createProject(name, { copy = [], files = {} }) {
  const folder = join(workspace, name.replace(/\W+/g, '-'))
  mkdirSync(folder)
  for (const [from, to] of copy) {
    cpSync(join(REPOSITORY, from), join(folder, to), {
      recursive: true,
      filter: (path) => !path.endsWith('node_modules'),
    })
  }
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(
      join(folder, path),
      typeof content === 'string' ? content : JSON.stringify(content),
    )
  }
  return folder
}

/** Installs a copy of an example with the tarball in place of the checkout. */
export function installExample(name, tarball) {
  const source = `examples/${name}`
  const manifest = readJson(join(REPOSITORY, source, 'package.json'))
  manifest.devDependencies['apollo-automock'] = `file:${tarball}`
  const folder = createProject(source, {
    copy: [[source, '.']],
    files: { 'package.json': manifest },
  })
  run(folder, ['npm', 'install', '--prefer-offline'])
  return folder
}

export function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'))
}
