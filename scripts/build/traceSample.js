// Usage: node scripts/build/traceSample.js <entry of a build> <name of one of its files>
// Answers the sample's operations, and prints the offset of each function in that file which ran.
import { Session } from 'node:inspector/promises'
import { pathToFileURL } from 'node:url'
import { ApolloClient, InMemoryCache } from '@apollo/client'
import { getOperationAST } from 'graphql'
import { buildReferenceSchema, loadOperations } from '../corpus/load.js'
import { variablesFor } from '../corpus/operations.js'

const [entry, fileName] = process.argv.slice(2)
const SCHEMA = 'schema/schema.graphql'
const reference = buildReferenceSchema(SCHEMA)

const session = new Session()
session.connect()
await session.post('Profiler.enable')
await session.post('Profiler.startPreciseCoverage')

const { createAutomocker } = await import(pathToFileURL(entry))
const { link, reset } = createAutomocker({ schema: SCHEMA })
const client = new ApolloClient({ link, cache: new InMemoryCache() })
for (const document of loadOperations('schema/operations.graphql')) {
  const { operation } = getOperationAST(document)
  const variables = variablesFor(reference, document)
  if (operation === 'query') await client.query({ query: document, variables })
  if (operation === 'mutation') await client.mutate({ mutation: document, variables })
  await reset()
}

const { result } = await session.post('Profiler.takePreciseCoverage')
const { functions } = result.find(({ url }) => url.endsWith(fileName))
const ran = functions.map(({ ranges: [whole] }) => whole).filter(({ count }) => count > 0)
console.log(JSON.stringify(ran.map(({ startOffset }) => startOffset)))
