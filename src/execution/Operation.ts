import { visit, type DocumentNode, type OperationDefinitionNode } from 'graphql'
import { isIdName } from '../conventions/words'
import type { SchemaModel, TypeInfo } from '../schema/model'
import type { OperationKind } from '../schema/reading/catalog'
import { getOrCreate, memo, once } from '../support/memo'
import { suggest } from '../support/suggest'
import { isSameData, own, stableText, type Dictionary } from '../support/values'
import {
  CLIENT_DIRECTIVES,
  forServer,
  fragmentsOf,
  operationsOf,
  spreadsIn,
  variablesIn,
} from './documents'
import { invalidRequest } from './invalidRequest'
import { Selection, type PlanScope } from './Selection'
import { survey, type Size } from './survey'
import { assertValid } from './validation/assertValid'
import { coerceVariables } from './variables'

export interface PlanOptions {
  defer?: boolean
  stream?: boolean
  addTypename?: boolean
}

const MAX_PLANS = 256

const operationsIn = memo((_model: SchemaModel) =>
  memo((_document: DocumentNode) => new Map<string | undefined, Operation>()),
)

/** The validated operation. Each document is validated and planned once per schema. */
export function operationFor(model: SchemaModel, document: DocumentNode, name?: string): Operation {
  return getOrCreate(
    operationsIn(model)(document),
    name,
    () => new Operation(model, document, name),
  )
}

export function findDefinition(document: DocumentNode, name?: string): OperationDefinitionNode {
  const operations = operationsOf(document)
  const names = operations.flatMap((node) => node.name?.value ?? [])
  const found = name ? operations.filter((node) => node.name?.value === name) : operations
  if (found.length === 1 || (name && found.length > 1)) return found[0]!
  let problem = `It holds several operations (${names.join(', ')}), and none was named.`
  if (operations.length === 0) problem = 'It holds no query, mutation or subscription.'
  else if (name) problem = `It holds no operation named "${name}".${suggest(name, names)}`
  throw invalidRequest('The document cannot be run', [new Error(problem)])
}

export function describeOperation(kind: string, name: string | undefined): string {
  return name ? `${kind} ${name}` : `an anonymous ${kind}`
}

/** Checks a document's limits and validity, and returns it as a server would get it. */
export function prepareDocument(
  model: SchemaModel,
  document: DocumentNode,
  label: string,
  holds: 'operation' | 'fragments',
): { sent: DocumentNode; directives: ReadonlySet<string>; size: Size } {
  const { size, directives } = survey(document, label)
  const hasClientParts = [...directives].some((name) => CLIENT_DIRECTIVES.has(name))
  const sent = hasClientParts ? forServer(document) : document
  assertValid(model, sent, label, holds)
  return { sent, directives, size }
}

export class Operation {
  readonly kind: OperationKind
  readonly name: string | undefined
  readonly label: string
  readonly rootType: TypeInfo
  readonly size: Size
  /** Everything the operation can select, skipped or not: what defaults are read against. */
  readonly shape: Selection
  private readonly sent: DocumentNode
  private readonly definition: OperationDefinitionNode
  private readonly hasDirectives: boolean
  private latest: { given: Dictionary; lenient: boolean; variables: Dictionary } | undefined
  private readonly plans = new Map<string, Selection>()

  constructor(
    private readonly model: SchemaModel,
    document: DocumentNode,
    name: string | undefined,
  ) {
    const written = findDefinition(document, name)
    this.kind = written.operation
    this.name = written.name?.value
    this.label = describeOperation(this.kind, this.name)
    const rootType = model.root(this.kind)
    if (!rootType) {
      throw invalidRequest(`The schema rejects ${this.label}`, [
        new Error(`It has no ${this.kind} type.`),
      ])
    }
    const { sent, directives, size } = prepareDocument(model, document, this.label, 'operation')
    this.rootType = rootType
    this.sent = sent
    this.size = size
    this.definition = findDefinition(sent, name)
    this.hasDirectives = directives.size > 0
    this.shape = this.newPlan(undefined, {})
  }

  readonly rootFieldNames = once(() =>
    this.shape.forType(this.rootType).fields.map(({ name }) => name),
  )

  /** The selection under these variables. Only those that directives use make a difference. */
  plan(variables: Dictionary, options: PlanOptions): Selection {
    if (!this.hasDirectives && !options.addTypename) return this.shape
    const conditions = Object.create(null) as Dictionary
    for (const name of this.conditionNames()) conditions[name] = own(variables, name)
    if (this.plans.size >= MAX_PLANS) this.plans.clear()
    const key = stableText([conditions, options])
    return getOrCreate(this.plans, key, () => this.newPlan(conditions, options))
  }

  /**
   * The variables as a server would have them. With `lenient`, required ones may be missing. Tests
   * send the same ones again and again, and get the same object, which must not be changed.
   */
  coerceVariables(given: unknown, lenient = false): Dictionary {
    const { latest } = this
    if (latest?.lenient === lenient && isSameData(latest.given, given ?? {}))
      return latest.variables
    const definitions = this.definition.variableDefinitions ?? []
    const { sent, variables } = coerceVariables(this.model, definitions, given, this.label, lenient)
    this.latest = { given: sent, lenient, variables }
    return variables
  }

  private readonly conditionNames = once(() => {
    const names = new Set<string>()
    visit(this.sent, { Directive: (node) => variablesIn(node).forEach((name) => names.add(name)) })
    return [...names]
  })

  private newPlan(conditions: Dictionary | undefined, options: PlanOptions): Selection {
    const { defer = false, stream = false, addTypename = false } = options
    const scope: PlanScope = {
      fragments: fragmentsOf(this.sent),
      conditions,
      defer,
      stream,
      addTypename,
    }
    const idVariables = (this.definition.variableDefinitions ?? [])
      .map(({ variable }) => variable.name.value)
      .filter((name) => name !== 'id' && isIdName(name))
    return new Selection(scope, [this.definition.selectionSet], idVariables)
  }
}

/** A client adds the fragments of its registry, and its transform may take out directives of its own. */
export function isReadyToSend({ schema }: SchemaModel, document: DocumentNode): boolean {
  const isKnown = (name: string): boolean =>
    CLIENT_DIRECTIVES.has(name) ||
    name === 'defer' ||
    name === 'stream' ||
    !!schema.getDirective(name)
  const { directives, hasAllFragments } = outlineOf(document)
  return hasAllFragments && directives.every(isKnown)
}

const outlineOf = memo((document: DocumentNode) => ({
  directives: [...survey(document, 'the document').directives],
  hasAllFragments: [...spreadsIn(document)].every((name) => fragmentsOf(document).has(name)),
}))
