// Has publint and arethetypeswrong judge the tarball.
import { pack, REPOSITORY, run } from './workspace.js'

const tarball = pack()
for (const command of [
  ['publint', 'run', tarball, '--strict'],
  ['attw', tarball, '--exclude-entrypoints', 'vitest'],
  ['attw', tarball, '--entrypoints', 'vitest', '--profile', 'esm-only'],
])
  run(REPOSITORY, ['npx', ...command])
console.log('The package: passed')
