import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, relative, sep } from 'node:path'
import { loadModel, type FieldInfo, type SchemaModel } from '../schema/model'
import type { Command } from './command'
import { readText } from './files'
import { declaredScalars } from './init/declaredScalars'
import { findSchema } from './init/findSchema'
import { nextSteps } from './init/nextSteps'
import { quote } from './init/quote'
import { scalarFactoryText } from './init/scalarFactories'

export const init: Command = {
  help: `Usage: apollo-automock init [schema]

Writes a Vitest setup file and one example factory into the current folder, and a factory for each
scalar that your codegen config types otherwise than it would be generated. Overwrites nothing.

Without an argument, it looks for the schema in a codegen or graphql-config file, and then under
the usual names, such as schema.graphql and graphql.schema.json.`,

  flags: [],
  maxPositionals: 1,

  run(_flags, [argument]) {
    const found = argument === undefined ? findSchema() : { paths: [argument], foundBy: '' }
    if (!found) {
      throw new Error(
        'No schema file was found. Save your schema as introspection JSON or SDL, and run ' +
          '"apollo-automock init path/to/schema".',
      )
    }
    const model = loadModel(found.paths)
    const example = exampleField(model)
    const paths = found.paths.map((path) =>
      `./${relative('.', path).split(sep).join('/')}`.replace(/^\.\/\.\./, '..'),
    )
    console.log(`Schema: ${paths.join(', ')}${found.foundBy && ` (${found.foundBy})`}`)

    const manifest = existsSync('package.json') ? readText('package.json', 'The file') : ''
    const extension = existsSync('tsconfig.json') ? 'ts' : 'js'
    const setupFile = `automock.setup.${extension}`
    const usesReact = manifest.includes('"@testing-library/react"')
    create(setupFile, setupText(paths, extension, usesReact))
    if (example) create(`factories/${example.parent.name}.${extension}`, factoryText(example))
    const scalars = declaredScalars(model)
    if (scalars.size > 0)
      console.log(
        `Scalars with a type in your codegen config: ${[...scalars.keys()].map(({ name }) => name).join(', ')}`,
      )
    for (const [scalar, declared] of scalars) {
      const text = scalarFactoryText(scalar, declared, extension === 'ts')
      if (text) create(`factories/${scalar.name}.${extension}`, text)
    }

    console.log(`\n${nextSteps(setupFile, manifest).join('\n\n')}\n`)
  },
}

function create(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true })
  try {
    writeFileSync(path, text, { flag: 'wx' })
    console.log(`Created ${path}`)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    console.log(`Kept ${path}, which already exists`)
  }
}

/** A text field of a type that users will recognise. */
function exampleField(model: SchemaModel): FieldInfo | undefined {
  const root = model.root('query')
  const types = [model.type('User'), ...(root?.fields().map(({ type }) => type) ?? []), root]
  const fields = types
    .flatMap((type) => (type?.kind === 'object' ? type.fields() : []))
    .filter(
      (field) =>
        field.type.name === 'String' && !field.isList && !field.parent.keyFields.includes(field),
    )
  return (
    // A person's generated name and email agree, which a factory for one of them would spoil.
    fields.find(({ name }) => /^(?:title|description|bio)$/.test(name)) ??
    fields.find(({ name, parent }) => name === 'name' && parent.name !== 'User') ??
    fields[0]
  )
}

function setupText(paths: string[], extension: string, usesReact: boolean): string {
  const schema = paths.length === 1 ? quote(paths[0]!) : `[${paths.map(quote).join(', ')}]`
  const lines = [
    extension === 'ts' && '/// <reference types="vite/client" />',
    usesReact && "import { act, cleanup } from '@testing-library/react'",
    "import { setupAutomocker } from 'apollo-automock/vitest'",
    usesReact && "import { afterEach } from 'vitest'",
    '',
    'setupAutomocker({',
    `  schema: ${schema},`,
    "  values: 'typical',",
    `  factories: import.meta.glob('./factories/*.${extension}', { eager: true }),`,
    usesReact && '  act,',
    '})',
    usesReact && '\nafterEach(cleanup)',
  ]
  return `${lines.filter((line) => line !== false).join('\n')}\n`
}

function factoryText({ name, parent }: FieldInfo): string {
  const isPersonal = /user|person|author|customer/i.test(parent.name) && /name/i.test(name)
  const method = !isPersonal
    ? 'lorem.words(3)'
    : /^first/.test(name)
      ? 'person.firstName()'
      : 'person.fullName()'
  return `import { defineFactory } from 'apollo-automock'

// The file's name is the type's. Fields that are left out are generated.
export default defineFactory(({ faker }) => ({
  ${name}: faker.${method},
}))
`
}
