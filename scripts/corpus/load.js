import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildASTSchema, buildClientSchema, parse, separateOperations, visit } from 'graphql'

export const GITHUB_SCHEMA = fileURLToPath(
  new URL('./schema.json', import.meta.resolve('@octokit/graphql-schema')),
)

/** Every schema under a folder, with the operations of an `operations.graphql` beside it. */
export function loadCorpus(folder) {
  const files = readdirSync(folder, { recursive: true })
    .filter((name) => /\.(?:graphqls?|json)$/.test(name))
    .map((name) => join(folder, name))
    .sort()
  const schemas = files.filter((file) => !file.endsWith('operations.graphql'))
  return schemas.map((path) => {
    const operationsFile = path.replace(/schema\.\w+$/, 'operations.graphql')
    const hasOperations = operationsFile !== path && files.includes(operationsFile)
    return {
      name: relative(folder, path),
      path,
      operations: hasOperations ? loadOperations(operationsFile) : [],
    }
  })
}

export function loadOperations(file) {
  return Object.values(separateOperations(parse(readFileSync(file, 'utf8'))))
}

/** The schema as graphql-js itself builds it, to judge answers by. */
export function buildReferenceSchema(path) {
  const text = readFileSync(path, 'utf8')
  if (path.endsWith('.json')) {
    const json = JSON.parse(text)
    return buildClientSchema(json.data ?? json, { assumeValid: true })
  }
  const undeclared = new Set()
  const document = parse(text)
  visit(document, {
    NamedType: ({ name }) => void (/^AWS[A-Z]/.test(name.value) && undeclared.add(name.value)),
  })
  for (const { name } of document.definitions) undeclared.delete(name?.value)
  const scalars = [...undeclared].map((name) => `scalar ${name}\n`).join('')
  return buildASTSchema(scalars ? parse(scalars + text) : document, { assumeValid: true })
}
