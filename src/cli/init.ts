import { mkdirSync, writeFileSync } from 'node:fs'
import { relative, sep } from 'node:path'
import { loadModel, type FieldInfo, type SchemaModel } from '../schema/model'
import type { Command } from './command'
import { constantsFactoryText, constantsIn } from './init/constants'
import { declaredScalars } from './init/declaredScalars'
import { findSchema } from './init/findSchema'
import { nextSteps } from './init/nextSteps'
import { inSyntaxOf, readProject } from './init/Project'
import { scalarFactoryText } from './init/scalarFactories'
import { setupText } from './init/setupText'
import { readSourceFiles } from './init/sourceFiles'

export const init: Command = {
  help: `Usage: apollo-automock init [schema]

Writes a setup file for Vitest or Jest, whichever the project has, and one example factory. Also
writes a factory for each scalar that your codegen config types otherwise than it would be
generated, and for Strings that your source files compare with constants. Overwrites nothing.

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

    const project = readProject()
    const { extension } = project
    const write = (name: string, code: string): void =>
      create(`${name}.${extension}`, inSyntaxOf(project, code))
    const scalars = declaredScalars(model)
    if (scalars.size > 0)
      console.log(
        `Scalars with a type in your codegen config: ${[...scalars.keys()].map(({ name }) => name).join(', ')}`,
      )
    const factories = new Map(example && [[example.parent.name, factoryText(example)]])
    for (const [scalar, declared] of scalars) {
      const text = scalarFactoryText(scalar, declared, extension === 'ts')
      if (text) factories.set(scalar.name, text)
    }
    for (const [type, constants] of constantsIn(model, readSourceFiles()))
      factories.set(type.name, constantsFactoryText(constants))
    write('automock.setup', setupText(project, paths, [...factories.keys()]))
    mkdirSync('factories', { recursive: true })
    for (const [name, text] of factories) write(`factories/${name}`, text)

    console.log(`\n${nextSteps(project, `automock.setup.${extension}`).join('\n\n')}\n`)
  },
}

function create(path: string, text: string): void {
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
