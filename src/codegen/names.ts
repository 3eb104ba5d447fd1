import { BaseVisitor, type RawConfig } from '@graphql-codegen/visitor-plugin-common'
import type { OperationDefinitionNode } from 'graphql'

/** The code generator's options that bear on names. */
export interface NamingConfig {
  namingConvention?: string | object | ((name: string) => string)
  typesPrefix?: string
  typesSuffix?: string
  documentVariablePrefix?: string
  documentVariableSuffix?: string
}

/** The names under which the other plugins export things, from the code that they use for it. */
export function exportedNames(config: NamingConfig) {
  const { documentVariablePrefix = '', documentVariableSuffix = 'Document' } = config
  const visitor = new BaseVisitor(config as RawConfig, {})
  return {
    ofType: (name: string): string => visitor.convertName(name),
    ofDocument: (operation: OperationDefinitionNode): string =>
      visitor.convertName(operation, {
        prefix: documentVariablePrefix,
        suffix: documentVariableSuffix,
        useTypesPrefix: false,
      }),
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
