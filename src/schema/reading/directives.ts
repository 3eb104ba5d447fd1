import { valueFromASTUntyped, type DirectiveNode } from 'graphql'
import { isRecord, type Dictionary } from '../../support/values'

export interface WithDirectives {
  directives?: readonly DirectiveNode[] | undefined
}

export function directiveArguments(
  node: WithDirectives | null | undefined,
  name: string,
): Dictionary | undefined {
  const directive = node?.directives?.find((candidate) => candidate.name.value === name)
  if (!directive) return undefined
  return Object.fromEntries(
    (directive.arguments ?? []).map((arg) => [arg.name.value, valueFromASTUntyped(arg.value)]),
  )
}

/** Reads federation's directives, under the names that a schema's `@link` gives them. */
export class Federation {
  private readonly links: Dictionary[]

  constructor(schemaNodes: readonly (WithDirectives | null | undefined)[]) {
    this.links = schemaNodes
      .flatMap((node) => this.argumentsOf(node, ['link']))
      .filter(({ url }) => String(url).includes('specs.apollo.dev/federation/'))
  }

  isInaccessible(node: WithDirectives | null | undefined): boolean {
    return this.argumentsOf(node, this.namesOf('inaccessible')).length > 0
  }

  /** Amplify has a `@key` too, whose `fields` are a list. */
  keysIn(node: WithDirectives | null | undefined): string[] {
    return this.argumentsOf(node, this.namesOf('key')).flatMap(({ fields, resolvable }) =>
      typeof fields === 'string' && resolvable !== false ? [fields] : [],
    )
  }

  private namesOf(name: string): string[] {
    const imported = this.links
      .flatMap((link) => link.import)
      .find((it) => isRecord(it) && it.name === `@${name}`) as Dictionary | undefined
    const namespaces = ['federation', ...this.links.flatMap((link) => link.as ?? [])]
    return [
      String(imported?.as ?? name).replace('@', ''),
      ...namespaces.map((it) => `${String(it)}__${name}`),
    ]
  }

  private argumentsOf(node: WithDirectives | null | undefined, names: string[]): Dictionary[] {
    return (node?.directives ?? [])
      .filter(({ name }) => names.includes(name.value))
      .map((directive) => directiveArguments({ directives: [directive] }, directive.name.value)!)
  }
}
