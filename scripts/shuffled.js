// Runs the suite with its files and tests in a random order for each seed, to show that none leans on another.
import { spawnSync } from 'node:child_process'

for (const seed of process.argv.length > 2 ? process.argv.slice(2) : [1]) {
  const args = [
    'vitest',
    'run',
    '--reporter=dot',
    '--sequence.shuffle.files',
    '--sequence.shuffle.tests',
    `--sequence.seed=${seed}`,
  ]
  const { status } = spawnSync('npx', args, { stdio: 'inherit' })
  if (status !== 0) process.exit(1)
}
