import { readdirSync, statSync } from 'node:fs'
import { readText } from '../../node/files'

// In order of preference. A project with two schemas has, say, `codegen-main.ts`.
const CONFIG_NAMES = [
  'codegen',
  'codegen[.-].+',
  'graphql\\.config',
  '\\.graphqlrc',
  'apollo\\.config',
  'package(?=\\.json)',
].map((base) => new RegExp(`^${base}(?:\\.(?:[cm]?[jt]s|json|ya?ml))?$`))

// Strings are matched too, so that the `//` of a URL and the `/*` of a glob start no comment.
const STRING_OR_COMMENT =
  /((["'`])(?:\\.|(?!\2)[^\\\n])*\2)|(?<=^|[\s,{])(?:(?:#|\/\/).*$|\/\*[^]*?\*\/)/gm

/**
 * The project's codegen and graphql-config files, without their comments. A config is read as
 * text and never run, which also spares a parser for each of its formats.
 */
export function readConfigs(): { file: string; text: string }[] {
  const names = readdirSync('.').sort()
  const files = CONFIG_NAMES.flatMap((pattern) => names.filter((name) => pattern.test(name)))
  return [...new Set(files)].filter(isFile).map((file) => ({
    file,
    text: readText(file, 'The config file')
      .replace(/\r\n?/g, '\n')
      .replace(STRING_OR_COMMENT, '$1'),
  }))
}

export function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false
}
