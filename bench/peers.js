import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { addTypenameToDocument } from '@apollo/client/utilities'
import { getOperationAST, print } from 'graphql'
import { buildReferenceSchema, loadOperations } from '../scripts/corpus/load.js'
import { variablesFor } from '../scripts/corpus/operations.js'
import { contenders, linkFrom, OURS, send } from './contenders.js'
import { interleaved, milliseconds, round } from './measure.js'

const TEST_FILE = fileURLToPath(new URL('testFile.js', import.meta.url))

function report(title, medians) {
  const fastestPeer = Math.min(
    ...Object.keys(contenders)
      .filter((name) => name !== OURS)
      .map((name) => medians[name]),
  )
  console.log(`\n${title}`)
  console.table(
    Object.fromEntries(
      Object.entries(medians).map(([name, value]) => [
        name,
        { median: round(value), 'faster peer ÷ this': round(fastestPeer / value) },
      ]),
    ),
  )
}

async function inFreshProcesses(title, path, requests, tests) {
  const input = JSON.stringify(requests)
  const run = (name) => () =>
    Number(execFileSync(process.execPath, [TEST_FILE, name, path, String(tests)], { input }))
  const runs = Object.fromEntries(Object.keys(contenders).map((name) => [name, run(name)]))
  report(`Fresh process: ${title} (ms)`, await interleaved(runs, 61, 1))
}

export function firstAnswer(label, path, query) {
  return inFreshProcesses(`import, read ${label}, first answer`, path, [{ query }], 1)
}

export function testFile(label, schemaPath, operationsPath) {
  return inFreshProcesses(
    `import, read ${label}, ten tests of a dozen operations`,
    schemaPath,
    dozenRequestsIn(schemaPath, operationsPath),
    10,
  )
}

/** Evenly spread, so that nobody picks them. */
export function dozenRequestsIn(schemaPath, operationsPath) {
  const all = requestsIn(schemaPath, operationsPath)
  return Array.from({ length: 12 }, (_, i) => all[Math.floor((i * all.length) / 12)]).map(
    ({ query, variables }) => ({ query: print(query), variables }),
  )
}

function requestsIn(schemaPath, operationsPath) {
  const schema = buildReferenceSchema(schemaPath)
  return loadOperations(operationsPath)
    .filter((query) => getOperationAST(query).operation !== 'subscription')
    .map((query) => ({
      query: addTypenameToDocument(query),
      variables: variablesFor(schema, query),
    }))
}

export async function throughput(label, schemaPath, operationsPath) {
  const operations = requestsIn(schemaPath, operationsPath)

  const perValue = async ({ link, reset }) => {
    const results = []
    const elapsed = await milliseconds(async () => {
      await reset()
      for (const { query, variables } of operations)
        results.push(await send(link, query, variables))
    })
    return (elapsed * 1000) / countValues(results.map(({ data }) => data))
  }

  const runs = {}
  for (const [name, create] of Object.entries(contenders)) {
    const contender = await create(schemaPath)
    runs[name] = () => perValue(contender)
  }

  // A seed that is new each round finds nothing of faker's remembered.
  const ours = await contenders[OURS](schemaPath)
  let seed = 1
  runs[`${OURS}, new seed each round`] = () => perValue(ours.fork({ seed: ++seed }))

  const canned = new Map()
  for (const { query, variables } of operations)
    canned.set(query, JSON.stringify(await send(ours.link, query, variables)))
  const link = linkFrom(({ query }) => JSON.parse(canned.get(query)))
  runs['a link of canned JSON'] = () => perValue({ link, reset: () => {} })

  report(
    `Reset, then all ${operations.length} operations of ${label} (µs per value returned)`,
    await interleaved(runs, 41, 20),
  )
}

/** Leaves only: scalars and nulls, `__typename` included. */
function countValues(value) {
  if (typeof value !== 'object' || value === null) return 1
  return Object.values(value).reduce((total, part) => total + countValues(part), 0)
}
