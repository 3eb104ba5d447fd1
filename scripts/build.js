// Builds dist/ unless it is current, since installing, testing and packing each ask for a build.
import { execSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const STAMP = 'node_modules/.cache/apollo-automock/built'
const CONFIGS = ['package.json', 'tsconfig.json', 'tsdown.config.ts']

const filesIn = (folder) =>
  existsSync(folder)
    ? readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map(({ parentPath, name }) => join(parentPath, name))
    : []

function fingerprint() {
  const hash = createHash('sha256')
  for (const file of [...CONFIGS, ...filesIn('src'), ...filesIn('dist')].sort())
    hash.update(file).update(readFileSync(file))
  return hash.digest('hex')
}

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== fingerprint()) {
  execSync('tsdown', { stdio: 'inherit' })
  mkdirSync(dirname(STAMP), { recursive: true })
  writeFileSync(STAMP, fingerprint())
}
