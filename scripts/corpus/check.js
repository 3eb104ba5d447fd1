// Usage: npm run check:corpus -- <folder>
// Answers real operations against real schemas with no configuration, judges each answer, takes
// journeys through each list, and judges whether each field's values are plausible.
import { existsSync } from 'node:fs'
import { addTypenameToDocument } from '@apollo/client/utilities'
import { createAutomocker } from 'apollo-automock'
import { getOperationAST, isAbstractType } from 'graphql'
import * as checks from './checks.js'
import { takeJourneys } from './journeys/run.js'
import { buildReferenceSchema, GITHUB_SCHEMA, loadCorpus } from './load.js'
import { operationsForRootFields, variablesFor } from './operations.js'
import { judgePlausibility } from './plausibility/run.js'

const COLUMNS = [
  'answered',
  'accepted',
  'inSequence',
  'cached',
  'repeated',
  'formats',
  'lookups',
  'successes',
  'echoes',
]
const requiredShare = (column) => (column === 'echoes' ? 0.95 : 1)

const folder = process.argv[2]
const corpus = folder && existsSync(folder) ? loadCorpus(folder) : []
if (corpus.length === 0) {
  console.error('Usage: npm run check:corpus -- <folder that holds schemas>')
  process.exit(2)
}

const rows = {}
const journeys = {}
const plausibility = { any: [], typical: [] }
const totals = { 'all real operations': newTally(), 'all generated operations': newTally() }
for (const { name, path, operations } of [
  ...corpus,
  { name: 'GitHub', path: GITHUB_SCHEMA, operations: [] },
]) {
  const schema = buildReferenceSchema(path)
  journeys[name] = await takeJourneys(name, path, schema)
  for (const [values, tallies] of Object.entries(plausibility))
    tallies.push(judgePlausibility(name, path, schema, values))
  if (operations.length > 0)
    await judge(name, path, schema, operations, totals['all real operations'])
  await judge(
    `${name} (root fields)`,
    path,
    schema,
    operationsForRootFields(schema),
    totals['all generated operations'],
  )
}

const format = (tally) =>
  Object.fromEntries(COLUMNS.map((column) => [column, tally[column].join('/')]))
console.table(
  Object.fromEntries(
    Object.entries({ ...rows, ...totals }).map(([name, tally]) => [name, format(tally)]),
  ),
)
const sum = (counts) => counts.reduce(([a, b], [passed, taken]) => [a + passed, b + taken], [0, 0])
const tallies = Object.values(journeys)
const allJourneys = sum(tallies.flatMap(Object.values))
console.table({
  ...Object.fromEntries(
    Object.keys(tallies[0]).map((journey) => [
      journey,
      sum(tallies.map((tally) => tally[journey])).join('/'),
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(journeys).map(([name, tally]) => [
      `on ${name}`,
      sum(Object.values(tally)).join('/'),
    ]),
  ),
  'all journeys': allJourneys.join('/'),
})

const plausible = (values, kind) =>
  sum(
    plausibility[values].flatMap((tally) =>
      kind ? [tally[kind] ?? [0, 0]] : Object.values(tally),
    ),
  )
const kinds = [...new Set(plausibility.typical.flatMap(Object.keys))].sort()
console.table(
  Object.fromEntries(
    [...kinds, undefined].map((kind) => [
      kind ?? 'all judged fields',
      { any: plausible('any', kind).join('/'), typical: plausible('typical', kind).join('/') },
    ]),
  ),
)

const missed = COLUMNS.filter((column) =>
  Object.values(totals).some(
    (tally) => tally[column][0] < tally[column][1] * requiredShare(column),
  ),
)
if (allJourneys[0] < allJourneys[1] * 0.98) missed.push('journeys')
for (const values of Object.keys(plausibility)) {
  const [passed, judged] = plausible(values)
  if (passed < judged * 0.98) missed.push(`plausibility of ${values} values`)
}
console.log(missed.length > 0 ? `Below target: ${missed.join(', ')}` : 'Every target is met.')
process.exitCode = missed.length > 0 ? 1 : 0

function newTally() {
  return Object.fromEntries(COLUMNS.map((column) => [column, [0, 0]]))
}

async function judge(name, path, schema, operations, total) {
  const tally = (rows[name] = newTally())
  const [first, second, neverReset] = [1, 2, 3].map(() => createAutomocker({ schema: path }))
  const possibleTypes = Object.fromEntries(
    Object.values(schema.getTypeMap())
      .filter(isAbstractType)
      .map((type) => [type.name, schema.getPossibleTypes(type).map(String)]),
  )

  for (const written of operations) {
    const document = addTypenameToDocument(written)
    const variables = variablesFor(schema, document)
    const note = (column, verdict) => {
      if (verdict === undefined) return
      for (const { [column]: counts } of [tally, total]) {
        counts[0] += Number(verdict === true)
        counts[1] += 1
      }
      if (verdict !== true)
        console.log(`${name}, ${getOperationAST(document).name?.value}, ${column}: ${verdict}`)
    }
    try {
      const { data, errors } = await first.execute(document, variables)
      const { data: secondData } = await second.execute(document, variables)
      const { data: laterData } = await neverReset.execute(document, variables)
      note('answered', errors ? errors[0].message : true)
      const answer = { schema, possibleTypes, document, variables, data, secondData, laterData }
      for (const column of COLUMNS.slice(1)) note(column, checks[column](answer))
    } catch (error) {
      note('answered', error.message.slice(0, 300))
    }
    for (const automocker of [first, second]) {
      automocker.takeAutomockErrors()
      await automocker.reset()
    }
  }
}
