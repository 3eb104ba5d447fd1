import type * as Common from '@graphql-codegen/visitor-plugin-common'
import type { OperationDefinitionNode } from 'graphql'
import { mistake } from '../support/errors'
import { requireFrom } from '../support/platform'
import { show } from '../support/values'

const NAMING_PACKAGE = '@graphql-codegen/visitor-plugin-common'

/** The code generator's options that bear on names. */
export interface NamingConfig {
  namingConvention?: string | object | ((name: string) => string)
  typesPrefix?: string
  typesSuffix?: string
  documentVariablePrefix?: string
  documentVariableSuffix?: string
}

interface Names {
  ofType(this: void, name: string): string
  ofDocument(operation: OperationDefinitionNode): string
}

/** The names under which the other plugins export things, from the code that they use for it. */
export function exportedNames(config: NamingConfig): Names {
  const { documentVariablePrefix: prefix = '', documentVariableSuffix: suffix = 'Document' } =
    config
  const common = requireFrom(NAMING_PACKAGE, import.meta.url) as typeof Common | undefined
  if (!common) return plainNames(config, prefix, suffix)
  const visitor = new common.BaseVisitor(config, {})
  return {
    ofType: (name) => visitor.convertName(name),
    ofDocument: (operation) =>
      visitor.convertName(operation, { prefix, suffix, useTypesPrefix: false }),
  }
}

/** For a program that calls the plugin itself, with no code generator installed. */
function plainNames(config: NamingConfig, prefix: string, suffix: string): Names {
  const { namingConvention, typesPrefix = '', typesSuffix = '' } = config
  const { typeNames = '#pascalCase', transformUnderscore = false } = (
    typeof namingConvention === 'object' ? namingConvention : { typeNames: namingConvention }
  ) as { typeNames?: unknown; transformUnderscore?: boolean }
  if (typeNames !== 'keep' && !String(typeNames).endsWith('#pascalCase'))
    throw mistake(`Install ${NAMING_PACKAGE} for the naming convention ${show(typeNames)}.`)
  const convert = (name: string): string =>
    typeNames === 'keep'
      ? name
      : (transformUnderscore ? [name] : name.split('_')).map(pascalCase).join('_')
  return {
    ofType: (name) => typesPrefix + convert(name) + typesSuffix,
    ofDocument: ({ name }) => convert(prefix + name!.value + suffix) + typesSuffix,
  }
}

/** `LoginMutation`, whether the operation is called `Login`, `login` or `LoginMutation`. */
export function helperName({ name, operation }: OperationDefinitionNode): string {
  const [base, kind] = [pascalCase(name!.value), pascalCase(operation)]
  return base.endsWith(kind) ? base : base + kind
}

function pascalCase(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1_$2')
    .split('_')
    .filter(Boolean)
    .map(
      (word, index) =>
        (index > 0 && /^\d/.test(word) ? '_' : '') +
        word[0]!.toUpperCase() +
        word.slice(1).toLowerCase(),
    )
    .join('')
}
