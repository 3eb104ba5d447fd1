import type { FieldInfo } from '../../schema/model'
import type { Leaf } from '../../support/values'
import { toLeaf } from '../../values/leaves'
import type { Backend } from '../Backend'

/** A given value as it is sent, serialized by the asking client's own scalar if it has one. */
export function givenLeaf(
  { settings, request }: Backend,
  field: FieldInfo,
  value: unknown,
): Leaf | undefined {
  const { serializeScalar } = request
  return toLeaf(
    settings.ids,
    field,
    serializeScalar ? serializeScalar(field.type.name, value) : value,
  )
}
