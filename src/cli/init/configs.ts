import { statSync } from 'node:fs'
import { readText } from '../files'

const CONFIG_FILES = ['codegen', 'codegen.config', 'graphql.config', '.graphqlrc', 'apollo.config']
  .flatMap((base) =>
    ['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs', '.json', '.yml', '.yaml', ''].map(
      (end) => base + end,
    ),
  )
  .concat('package.json')

/**
 * The project's codegen and graphql-config files, without their comment lines. A config is read as
 * text and never run, which also spares a parser for each of its formats.
 */
export function readConfigs(): { file: string; text: string }[] {
  return CONFIG_FILES.filter(isFile).map((file) => ({
    file,
    text: readText(file, 'The config file').replace(/^\s*(?:(?:#|\/\/).*$|\/\*[^]*?\*\/)/gm, ''),
  }))
}

export function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false
}
