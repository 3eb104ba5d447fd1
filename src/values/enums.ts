import type { FieldInfo, TypeInfo } from '../schema/model'
import { pick } from '../support/hash'
import { fact } from '../support/memo'
import type { Generator } from './Randomness'

/** The values that a server sends today. Sorted, so that a reordered schema gives the same answers. */
export const usableValuesOf = fact((type: TypeInfo): string[] => {
  const values = type.enumValues()
  const current = values.filter((value) => value.deprecationReason == null)
  return (current.length > 0 ? current : values).map(({ name }) => name).sort()
})

export function enumGenerator(field: FieldInfo): Generator {
  const names = usableValuesOf(field.type)
  return ({ seed }) => pick(seed, names)
}
