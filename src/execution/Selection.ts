import {
  GraphQLNonNull,
  Kind,
  valueFromAST,
  valueFromASTUntyped,
  type DirectiveNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type FragmentSpreadNode,
  type GraphQLArgument,
  type InlineFragmentNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql'
import type { Request, SelectedField, Shape } from '../backend/Backend'
import { abstractShapesAt } from '../backend/defaults/shapes'
import { defaultRef, fieldRef, type FieldRef } from '../backend/store/refs'
import { isMutationType } from '../conventions/roots'
import type { FieldInfo, TypeInfo } from '../schema/model'
import { mistake } from '../support/errors'
import { getOrCreate, once } from '../support/memo'
import { isSameData, own, put, type Dictionary } from '../support/values'
import { TYPENAME, variablesInArguments } from './documents'

/** What all selections of one plan share. */
export interface PlanScope {
  fragments: ReadonlyMap<string, FragmentDefinitionNode>
  /** The values of the variables that directives use. Without it, nothing is skipped. */
  conditions: Dictionary | undefined
  defer: boolean
  stream: boolean
  addTypename: boolean
}

export interface Deferral {
  label: string | undefined
  selection: Selection
}

/** The fields that one object type answers for a selection. */
export interface Fields {
  fields: PlannedField[]
  withoutTypename: PlannedField[]
  /** Those of them that hold a union or an interface. */
  abstract: PlannedField[]
  deferred: Deferral[]
  /** A result with its keys in place, which is quicker to copy and fill than one is to build up. */
  blank: Dictionary
}

/** Merged selection sets. Their fields are collected once for each object type that turns up. */
export class Selection implements Shape {
  private readonly byType = new Map<TypeInfo, Fields>()
  // Most selections only ever meet one type.
  private latestType: TypeInfo | undefined
  private latestFields: Fields | undefined

  constructor(
    private readonly scope: PlanScope,
    private readonly sets: readonly SelectionSetNode[],
    /** For an operation's own selection, its variables that are named like ids. */
    private readonly idVariables?: readonly string[],
  ) {}

  forType(type: TypeInfo): Fields {
    if (type === this.latestType) return this.latestFields!
    let fields = this.byType.get(type)
    if (!fields) this.byType.set(type, (fields = this.collect(type)))
    this.latestType = type
    return (this.latestFields = fields)
  }

  select(type: TypeInfo, key: string): readonly SelectedField[] {
    const { fields } = this.forType(type)
    const byKey = fields.filter(({ responseKey }) => responseKey === key)
    const found = byKey.length > 0 ? byKey : fields.filter(({ name }) => name === key)
    return found.filter((planned): planned is PlannedField & SelectedField => !!planned.field)
  }

  isTypename(type: TypeInfo, key: string): boolean {
    return this.forType(type).fields.some(
      (it) => it.responseKey === key && it.name === '__typename',
    )
  }

  keys(type: TypeInfo): string[] {
    return this.forType(type).fields.map(({ responseKey }) => responseKey)
  }

  readonly typeConditions = once((): string[] => {
    const names: string[] = []
    const sets = new Set(this.sets)
    for (const { selections } of sets) {
      for (const node of selections) {
        if (node.kind === Kind.FIELD || !isIncluded(node, this.scope)) continue
        const { typeCondition, selectionSet } = fragmentOf(node, this.scope)
        if (typeCondition) names.push(typeCondition.name.value)
        sets.add(selectionSet)
      }
    }
    return names
  })

  private collect(type: TypeInfo): Fields {
    const { scope, idVariables } = this
    const groups = new Map<string, FieldNode[]>()
    const deferred: Deferral[] = []
    const visited = new Set<SelectionSetNode>()
    // A mutation's root fields run in order, so none of them can be put off.
    const canDefer = scope.defer && !isMutationType(type)

    const walk = (set: SelectionSetNode): void => {
      if (visited.has(set)) return
      visited.add(set)
      for (const node of set.selections) {
        if (!isIncluded(node, scope)) continue
        if (node.kind === Kind.FIELD) {
          getOrCreate(groups, (node.alias ?? node.name).value, () => []).push(node)
          continue
        }
        const fragment = fragmentOf(node, scope)
        const condition = fragment.typeCondition?.name.value
        if (condition && !type.model.type(condition)!.includes(type)) continue
        const defer = canDefer ? activeDirective(node, 'defer', scope) : undefined
        if (!defer) walk(fragment.selectionSet)
        else {
          const selection = new Selection(scope, [fragment.selectionSet], idVariables)
          deferred.push({ label: defer.label as string | undefined, selection })
        }
      }
    }
    this.sets.forEach(walk)
    if (scope.addTypename && !idVariables && !groups.has('__typename'))
      groups.set('__typename', [TYPENAME])

    const fields: PlannedField[] = []
    groups.forEach((nodes, key) => fields.push(new PlannedField(scope, type, key, nodes)))
    if (idVariables?.length) for (const field of fields) field.adoptIdVariables(idVariables, fields)
    return {
      fields,
      withoutTypename: fields.filter(({ name }) => name !== '__typename'),
      abstract: fields.filter(({ field }) => field?.type.isAbstract),
      deferred,
      blank: Object.fromEntries(
        fields.map(({ name, responseKey }) => [
          responseKey,
          name === '__typename' ? type.name : null,
        ]),
      ),
    }
  }
}

export class PlannedField {
  readonly name: string
  /** Undefined for `__typename` and the introspection fields. */
  readonly field: FieldInfo | undefined
  readonly shape: Selection | undefined
  readonly stream: { label: string | undefined; initialCount: number } | undefined
  private readonly node: FieldNode
  private readonly variables: ReadonlySet<string>
  private idVariables: readonly string[] = []
  private abstractShapes: [TypeInfo, Shape][] | undefined
  private ref: FieldRef | undefined
  private refVariables: Dictionary | undefined

  constructor(
    scope: PlanScope,
    parent: TypeInfo,
    readonly responseKey: string,
    nodes: readonly FieldNode[],
  ) {
    const node = (this.node = nodes[0]!)
    this.name = node.name.value
    this.field = parent.field(this.name)
    this.variables = new Set(variablesInArguments(node))
    const sets = nodes.flatMap(({ selectionSet }) => selectionSet ?? [])
    this.shape = sets.length > 0 ? new Selection(scope, sets) : undefined
    const stream =
      scope.stream && this.field?.isList ? activeDirective(node, 'stream', scope) : undefined
    this.stream = stream && {
      label: stream.label as string | undefined,
      initialCount: Math.max(0, Number(stream.initialCount ?? 0)),
    }
  }

  /** `$userId` names a root field's user, unless it is there to look up another root field's. */
  adoptIdVariables(names: readonly string[], siblings: readonly PlannedField[]): void {
    const isTaken = (name: string): boolean =>
      siblings.some((other) => other.field?.type === this.field?.type && other.variables.has(name))
    this.idVariables = names.filter((name) => this.variables.has(name) || !isTaken(name))
  }

  noteSelectedMembers(request: Request): void {
    if (!this.shape) return
    this.abstractShapes ??= abstractShapesAt(this.field!, this.shape)
    for (const [type, shape] of this.abstractShapes) (request.shapes ??= new Map()).set(type, shape)
  }

  refFor(request: Request): FieldRef {
    const { variables } = request
    if (this.shape && this.abstractShapes?.length !== 0) this.noteSelectedMembers(request)
    if (this.ref && (this.refVariables === variables || !this.refVariables)) return this.ref
    const field = this.field!
    const isConstant = this.variables.size === 0 && this.idVariables.length === 0
    if (isConstant && !this.node.arguments?.length) return (this.ref = defaultRef(field))

    // A ref keeps what was worked out from its arguments, and tests send the same ones again and again.
    if (!this.hasSameVariables(variables)) this.ref = this.newRef(field, variables)
    this.refVariables = isConstant ? undefined : variables
    return this.ref!
  }

  private hasSameVariables(variables: Dictionary): boolean {
    const earlier = this.refVariables
    const isSame = (name: string): boolean => isSameData(own(earlier, name), own(variables, name))
    return !!earlier && this.idVariables.every(isSame) && [...this.variables].every(isSame)
  }

  private newRef(field: FieldInfo, variables: Dictionary): FieldRef {
    const ref = fieldRef(field, this.argumentsFor(field.args, variables))
    if (this.idVariables.length > 0) {
      ref.variables = Object.fromEntries(
        this.idVariables.map((name) => [name, own(variables, name) ?? null]),
      )
    }
    return ref
  }

  // Not getArgumentValues, whose signature differs between graphql 16 and 17, and which throws on
  // the missing variables that `generateOperationData` allows.
  argumentsFor(definitions: readonly GraphQLArgument[], variables: Dictionary): Dictionary {
    const args: Dictionary = {}
    for (const { name, type, defaultValue } of definitions) {
      const given = this.node.arguments?.find((arg) => arg.name.value === name)?.value
      const value =
        given?.kind === Kind.VARIABLE
          ? own(variables, given.name.value)
          : given &&
            valueFromAST(given, type, Object.assign(Object.create(null) as Dictionary, variables))
      const hasNull =
        value === undefined &&
        [...this.variables].some((it) => own(variables, it) === null) &&
        given?.kind !== Kind.VARIABLE
      if ((given && hasNull) || (value === null && type instanceof GraphQLNonNull))
        throw nullArgument(name, this.name)
      if (value !== undefined) put(args, name, value)
      else if (defaultValue !== undefined) put(args, name, defaultValue)
    }
    return args
  }
}

// Validation lets a nullable variable with a default stand where null is not allowed.
function nullArgument(name: string, owner: string): Error {
  return mistake(`a variable is null, which the argument "${name}" of ${owner} does not allow.`)
}

function fragmentOf(node: FragmentSpreadNode | InlineFragmentNode, { fragments }: PlanScope) {
  return node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value)! : node
}

function isIncluded(node: SelectionNode, scope: PlanScope): boolean {
  if (!node.directives?.length || !scope.conditions) return true
  const condition = (name: string): unknown => directiveValues(node, name, scope)?.if
  if (condition('skip') === null || condition('include') === null)
    throw nullArgument('if', '@skip or @include')
  return condition('skip') !== true && condition('include') !== false
}

function activeDirective(
  node: SelectionNode,
  name: string,
  scope: PlanScope,
): Dictionary | undefined {
  const values = directiveValues(node, name, scope)
  return values?.if === false ? undefined : values
}

function directiveValues(
  node: SelectionNode,
  name: string,
  scope: PlanScope,
): Dictionary | undefined {
  const directive = node.directives?.find((it: DirectiveNode) => it.name.value === name)
  const values = directive?.arguments?.map(
    (arg) => [arg.name.value, valueFromASTUntyped(arg.value, scope.conditions)] as const,
  )
  return directive && Object.fromEntries(values ?? [])
}
