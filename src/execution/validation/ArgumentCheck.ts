import {
  GraphQLEnumType,
  GraphQLInputObjectType,
  GraphQLList,
  GraphQLNonNull,
  isInputType,
  isTypeSubTypeOf,
  Kind,
  typeFromAST,
  valueFromAST,
  type ArgumentNode,
  type GraphQLInputType,
  type ObjectFieldNode,
  type ValueNode,
  type VariableDefinitionNode,
} from 'graphql'
import { isRequired, type Definition } from '../../conventions/entries'
import type { SchemaModel } from '../../schema/model'
import { MAX_DEPTH } from '../../support/limits'

/** The part of `isPlainlyValid` that looks at one operation's arguments and variables. */
export class ArgumentCheck {
  private readonly used = new Set<string>()

  constructor(
    private readonly model: SchemaModel,
    private readonly variables: readonly VariableDefinitionNode[],
  ) {}

  /** Whether a field's arguments, or an input object's fields, are known, complete and well typed. */
  fit(
    definitions: readonly Definition[],
    given: readonly (ArgumentNode | ObjectFieldNode)[] = [],
    level = 0,
  ): boolean {
    let known = 0
    for (const definition of definitions) {
      const value = given.find(({ name }) => name.value === definition.name)?.value
      if (value) known++
      if (value ? !this.isOfType(value, definition.type, level) : isRequired(definition))
        return false
    }
    // Any that are left over are unknown or repeated.
    return known === given.length
  }

  /** For when all arguments have been seen. A variable's second definition counts as unused. */
  areAllVariablesUsed(): boolean {
    return this.used.size === this.variables.length
  }

  private isOfType(value: ValueNode, type: GraphQLInputType, level: number): boolean {
    if (level > MAX_DEPTH) return false
    if (value.kind === Kind.VARIABLE) return this.isVariableOfType(value.name.value, type)
    if (value.kind === Kind.NULL) return !(type instanceof GraphQLNonNull)
    const inner = type instanceof GraphQLNonNull ? type.ofType : type
    if (inner instanceof GraphQLList) {
      const items = value.kind === Kind.LIST ? value.values : [value]
      return items.every((it) => this.isOfType(it, inner.ofType, level + 1))
    }
    if (inner instanceof GraphQLInputObjectType) {
      if (value.kind !== Kind.OBJECT || inner.isOneOf) return false
      return this.fit(Object.values(inner.getFields()), value.fields, level + 1)
    }
    const isLeaf = value.kind !== Kind.LIST && value.kind !== Kind.OBJECT
    // In graphql 17, `valueFromAST` takes a bare name for an ID, and validation does not.
    if (value.kind === Kind.ENUM && !(inner instanceof GraphQLEnumType)) return false
    return isLeaf && isInputType(inner) && valueFromAST(value, inner) !== undefined
  }

  private isVariableOfType(name: string, expected: GraphQLInputType): boolean {
    const { schema } = this.model
    const node = this.variables.find(({ variable }) => variable.name.value === name)
    const type = node && typeFromAST(schema, node.type)
    if (!type || !isInputType(type) || node.directives?.length) return false
    const { defaultValue } = node
    if (defaultValue && !this.isOfType(defaultValue, type, 0)) return false
    this.used.add(name)
    // With a default, a nullable variable may stand where a value is required.
    const isFilled = defaultValue && defaultValue.kind !== Kind.NULL
    const wanted = isFilled && expected instanceof GraphQLNonNull ? expected.ofType : expected
    return isTypeSubTypeOf(schema, type, wanted)
  }
}
