import {
  getNamedType,
  getNullableType,
  GraphQLEnumType,
  GraphQLInputObjectType,
  GraphQLList,
  GraphQLNonNull,
  type GraphQLArgument,
  type GraphQLInputField,
} from 'graphql'
import type { FieldInfo } from '../schema/model'
import { getOrCreate } from '../support/memo'
import type { Dictionary } from '../support/values'

/** An argument, or a field of an input object. */
export type Definition = GraphQLArgument | GraphQLInputField

/** What each of a field's arguments, or of an input object's fields, is for. */
export interface Entries<Slot> {
  definitions: readonly Definition[]
  slot(name: string): Slot
}

/** Input types are often huge and recursive, so an entry is described when it is first used. */
export function describeEntries<Slot>(
  definitions: readonly Definition[],
  describe: (definition: Definition) => Slot,
): Entries<Slot> {
  const slots = new Map<string, Slot>()
  const find = (name: string): Definition => definitions.find((it) => it.name === name)!
  return { definitions, slot: (name) => getOrCreate(slots, name, () => describe(find(name))) }
}

/** The fields of the input object that a definition takes, alone or in a list. */
export function inputFieldsOf({ type }: Definition): readonly Definition[] | undefined {
  const named = getNamedType(type)
  return named instanceof GraphQLInputObjectType ? Object.values(named.getFields()) : undefined
}

export function enumValuesOf({ type }: Definition): string[] | undefined {
  const named = getNamedType(type)
  return named instanceof GraphQLEnumType ? named.getValues().map(({ name }) => name) : undefined
}

export function typeNameIn({ type }: Definition): string {
  return getNamedType(type).name
}

export function takesList({ type }: Definition): boolean {
  return getNullableType(type) instanceof GraphQLList
}

export function isRequired({ type, defaultValue }: Definition): boolean {
  return type instanceof GraphQLNonNull && defaultValue === undefined
}

export function needsArguments(field: FieldInfo): boolean {
  return field.args.some(isRequired)
}

/** What is passed when nothing is. */
export function defaultsIn(definitions: readonly Definition[]): Dictionary {
  const withDefaults = definitions.filter(({ defaultValue }) => defaultValue !== undefined)
  return Object.fromEntries(withDefaults.map(({ name, defaultValue }) => [name, defaultValue]))
}
