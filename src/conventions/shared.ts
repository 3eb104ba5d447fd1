import type { FieldInfo, TypeInfo } from '../schema/model'
import { fact } from '../support/memo'
import { inverseOf } from './relations'
import { listsNamed } from './typeNames'
import { snakeCase } from './words'

const TENANT = /^(?:organi[sz]ation|workspace|tenant|shop)$/

/** `Organization` for a `CurrentOrganization`, which shows more of the same object. */
export const plainTypeOf = fact((type: TypeInfo): TypeInfo => {
  const plain = /^Current[A-Z]/.test(type.name) && type.model.type(type.name.slice(7))
  return plain && plain.isEntity && plain.keyFields[0]!.type === type.keyFields[0]?.type
    ? plain
    : type
})

/**
 * The query field that holds every object that a relation may hold: the one `organization` that the
 * app runs in, or a list such as `channels`, which has no arguments and so must be complete.
 */
export const wholeSetFor = fact((field: FieldInfo): FieldInfo | undefined => {
  const { type, parent } = field
  const root = type.model.root('query')
  if (!root || !type.isEntity || type === parent || field.hasArguments) return undefined
  const name = snakeCase(type.name)
  const tenants = TENANT.test(name)
    ? [name, `current${type.name}`, `current_${name}`].flatMap((it) => root.field(it) ?? [])
    : []
  const found = [...tenants, ...listsNamed(root, type.name).filter(({ isList }) => isList)].find(
    (it) => !it.hasArguments && plainTypeOf(it.type) === type,
  )
  // Where the relation has another end, its object is generated to hold this one.
  return found && !inverseOf(field) ? found : undefined
})
