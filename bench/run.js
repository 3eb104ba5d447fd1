// Usage: npm run bench -- [corpus folder]
import { existsSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { GITHUB_SCHEMA } from '../scripts/corpus/load.js'
import { growth } from './growth.js'
import { firstAnswer, testFile, throughput } from './peers.js'
import { refusals } from './refusals.js'
import { rowCount } from './rows.js'
import { underRunners } from './runners.js'
import { heapOverCycles, listLength, schemaSize } from './scaling.js'

const corpus = process.argv[2] ?? '../shared/corpus'
const [linear, evergreen] = ['linear', 'evergreen'].map((app) =>
  join(corpus, app, 'schema.graphql'),
)
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`)

const app = existsSync(evergreen)
  ? ['Evergreen', evergreen, join(corpus, 'evergreen/operations.graphql')]
  : ['the helpdesk sample', 'schema/schema.graphql', 'schema/operations.graphql']
await testFile(...app)

if (existsSync(linear))
  await firstAnswer("Linear's SDL", linear, '{ viewer { id name email createdAt } }')
else console.log(`\nThere is no ${linear}, so its row is left out.`)

await firstAnswer(
  "GitHub's introspection JSON",
  GITHUB_SCHEMA,
  '{ viewer { id login name createdAt } }',
)

await throughput(...app)

await schemaSize()
await listLength()
await refusals()
await heapOverCycles()
await rowCount()
await growth()
await underRunners(...app)
