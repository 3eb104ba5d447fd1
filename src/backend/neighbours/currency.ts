import type { FieldInfo } from '../../schema/model'
import type { Leaf } from '../../support/values'
import { toScalar } from '../../values/leaves'
import { currencyPathsOf, sharesCurrency } from '../../values/neighbours/currency'
import type { Backend } from '../Backend'
import type { StoredObject } from '../store/objects'
import { valueOnPath } from './paths'

/** The currency of the whole object that a leaf is part of: one that was given, or else its first. */
export function sharedCurrency(
  backend: Backend,
  object: StoredObject,
  field: FieldInfo,
): Leaf | undefined {
  let whole = object
  while (whole.origin && !whole.origin.owner.role && sharesCurrency(whole.origin.ref.field))
    whole = whole.origin.owner
  const paths = currencyPathsOf(whole.type)
  for (const origin of ['given', 'any'] as const) {
    for (const path of paths) {
      const currency = valueOnPath(backend, whole, path, origin)
      if (currency !== undefined) return toScalar(field.type, currency)
    }
  }
  return undefined
}
