import { Kind, parse, type OperationDefinitionNode } from 'graphql'
import type { FieldInfo, TypeInfo } from '../schema/model'
import { messageOf, mistake } from '../support/errors'
import { fact } from '../support/memo'

export function isEntitiesField({ name, parent, isList }: FieldInfo): boolean {
  return name === '_entities' && isList && parent.rootKind() === 'query'
}

export function isServiceSdl({ name, parent }: FieldInfo): boolean {
  return name === 'sdl' && parent.name === '_Service'
}

/** For each `@key` of a type, the names of its outermost fields. */
export const keyNamesOf = fact((type: TypeInfo): string[][] =>
  (type.details.keys ?? []).map((fields) => {
    try {
      const [{ selectionSet }] = parse(`{${fields}\n}`).definitions as [OperationDefinitionNode]
      return selectionSet.selections.flatMap((it) => (it.kind === Kind.FIELD ? it.name.value : []))
    } catch (error) {
      throw mistake(`The @key of ${type.name} is no list of fields: ${messageOf(error)}`)
    }
  }),
)
