import { separateOperations, type DocumentNode } from 'graphql'
import { operationsOf, toDocument } from '../execution/documents'
import { findDefinition } from '../execution/Operation'
import { AUTOMOCKER_FLAGS, AUTOMOCKER_HELP, automockerFromFlags } from './automockerFlags'
import { flag, integerFlag, UsageError, type Command } from './command'
import { readJson, readText } from '../node/files'

export const sample: Command = {
  help: `Usage: apollo-automock sample --schema PATH (--operation FILE | --type NAME) [options]

Prints generated JSON: the response to an operation, or an object of a type.

Options:
  --operation FILE     A file with an operation, or - for standard input
  --name NAME          Which operation, if the file holds several
  --variables JSON     The operation's variables, as JSON or the path of a JSON file
  --type NAME          An object, interface or union type
  --depth N            How many levels of the type's relations to print (default 1)
${AUTOMOCKER_HELP}

Examples:
  apollo-automock sample --schema schema.json --type User
  apollo-automock sample --schema schema.json --operation ticket.graphql --variables '{"id":"7"}'`,

  flags: [...AUTOMOCKER_FLAGS, 'operation', 'name', 'variables', 'type', 'depth'],

  async run(flags) {
    const [file, type, variables] = [
      flag(flags, 'operation'),
      flag(flags, 'type'),
      flag(flags, 'variables'),
    ]
    if ((file === undefined) === (type === undefined))
      throw new UsageError('Give either --operation or --type.')
    const misplaced = (type === undefined ? ['depth'] : ['variables', 'name']).find(
      (name) => flags[name],
    )
    if (misplaced)
      throw new UsageError(
        `--${misplaced} does not go with --${type === undefined ? 'operation' : 'type'}.`,
      )

    const depth = integerFlag(flags, 'depth', 0, 100) ?? 1
    const automocker = await automockerFromFlags(flags)
    const output =
      type === undefined
        ? await automocker.execute(
            readOperation(file!, flag(flags, 'name')),
            variables === undefined ? undefined : (readJson(variables, 'variables') as never),
          )
        : automocker.generateObjectData<object>(type, {}, { depth })
    console.log(JSON.stringify(output, null, 2))
  },
}

function readOperation(file: string, name: string | undefined): DocumentNode {
  const document = toDocument(readText(file, 'The --operation file'))
  if (!name && operationsOf(document).length > 1) {
    throw new UsageError(`"${file}" holds several operations. Pick one with --name.`)
  }
  return separateOperations(document)[findDefinition(document, name).name?.value ?? '']!
}
