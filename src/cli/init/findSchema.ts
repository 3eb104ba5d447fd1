import { existsSync } from 'node:fs'
import { isFile, readConfigs } from './configs'

const USUAL_PATHS = [
  '.',
  'schema',
  'graphql',
  'src',
  'src/graphql',
  'src/gql',
  'src/schema',
].flatMap((folder) =>
  [
    'graphql_introspection.json',
    'introspection.json',
    'graphql.schema.json',
    'schema.graphql',
    'schema.graphqls',
    'schema.gql',
    'schema.json',
  ].map((name) => `${folder}/${name}`),
)

const SCHEMA_FILE = /\.(?:graphqls?|gql|json)$/i

/** The project's schema files, and how they were found. */
export function findSchema(): { paths: string[]; foundBy: string } | undefined {
  for (const { file, text } of readConfigs()) {
    const paths = pathsInConfig(text)
    if (paths.length > 0) return { paths, foundBy: `from ${file}` }
  }
  const usual = USUAL_PATHS.find(isFile)
  return usual ? { paths: [usual], foundBy: 'by its name' } : undefined
}

function pathsInConfig(text: string): string[] {
  const setting =
    /(?:\bschema|localSchemaFile)["']?\s*:\s*(\[[^\]]*\]|(?:-\s.*\s*)+|.*)/.exec(text)?.[1] ?? ''
  const named = wordsIn(setting)
    .filter((path) => !path.includes('://') && SCHEMA_FILE.test(path.replace(/\{.*\}$/, 'graphql')))
    // A glob stands for the folder that it searches.
    .map((path) => path.replace(/(?:^|\/)[^/]*\*.*$/, '') || '.')
    .filter((path) => existsSync(path))
  if (named.length > 0) return [...new Set(named)]

  // With a remote schema, the config often saves a copy as one of its outputs.
  const outputs = [...text.matchAll(/["']?([\w./@ -]+\.(?:graphqls?|gql|json))["']?\s*:/g)]
  return outputs
    .map((match) => match[1]!.trim())
    .filter(isFile)
    .slice(0, 1)
}

function wordsIn(setting: string): string[] {
  const quoted = [...setting.matchAll(/(["'`])(.*?)\1/g)].map((match) => match[2]!)
  return quoted.length > 0
    ? quoted
    : setting.split(/[\n,[\]]/).map((part) => part.replace(/^\s*-\s+|\s#.*$/g, '').trim())
}
