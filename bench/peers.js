import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { addTypenameToDocument } from '@apollo/client/utilities'
import { getOperationAST } from 'graphql'
import { buildReferenceSchema, loadOperations } from '../scripts/corpus/load.js'
import { variablesFor } from '../scripts/corpus/operations.js'
import { contenders, linkFrom, OURS, send } from './contenders.js'
import { interleaved, milliseconds, round } from './measure.js'

const FIRST_ANSWER = fileURLToPath(new URL('firstAnswer.js', import.meta.url))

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

export async function firstAnswer(label, path, query) {
  const run = (name) => () =>
    Number(execFileSync(process.execPath, [FIRST_ANSWER, name, path, query]))
  const runs = Object.fromEntries(Object.keys(contenders).map((name) => [name, run(name)]))
  report(`Fresh process: import, read ${label}, first answer (ms)`, await interleaved(runs, 15, 1))
}

export async function throughput(label, schemaPath, operationsPath) {
  const schema = buildReferenceSchema(schemaPath)
  const operations = loadOperations(operationsPath)
    .filter((query) => getOperationAST(query).operation !== 'subscription')
    .map((query) => ({
      query: addTypenameToDocument(query),
      variables: variablesFor(schema, query),
    }))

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
