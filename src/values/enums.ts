import { isKindName, membersNamed } from '../conventions/members'
import type { FieldInfo, TypeInfo } from '../schema/model'
import { pickPreferring } from '../support/hash'
import { fact } from '../support/memo'
import type { Generator } from './Randomness'

/** Sorted, so that a reordered schema gives the same answers. */
const currentValuesOf = fact((type: TypeInfo): string[] => {
  const values = type.enumValues()
  const current = values.filter((value) => value.deprecationReason == null)
  return (current.length > 0 ? current : values).map(({ name }) => name).sort()
})

/** The values that a server sends today. */
export const usableValuesOf = fact((type: TypeInfo): string[] => {
  const accessible = type
    .enumValues()
    .filter(({ extensions }) => !extensions.isInaccessible)
    .map(({ name }) => name)
    .sort()
  const usable = currentValuesOf(type).filter((name) => accessible.includes(name))
  return usable.length > 0 ? usable : accessible
})

export function enumGenerator(field: FieldInfo, wanted = usableValuesOf(field.type)): Generator {
  const current = currentValuesOf(field.type)
  const own = valuesNamingOwnType(field, usableValuesOf(field.type))
  return ({ seed }) => pickPreferring(seed, current, own.length > 0 ? own : wanted)
}

/** `TRAM` for the `kind` that a Tram has from its interface. */
function valuesNamingOwnType({ name, parent, isList }: FieldInfo, values: string[]): string[] {
  const shared =
    !isList && isKindName(name) ? parent.interfaces().find((it) => it.field(name)) : undefined
  return shared ? values.filter((value) => membersNamed(shared, value).includes(parent)) : []
}
