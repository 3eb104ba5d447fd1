import { membersNamed } from '../../conventions/members'
import type { FieldInfo } from '../../schema/model'
import { usableValuesOf } from '../../values/enums'
import { initialsOf } from '../../values/generators'
import { nameForCode } from '../../values/neighbours/labels'
import type { Backend, Neighbours } from '../Backend'
import { objectIn, type StoredObject, type Value } from '../store/objects'
import type { FieldRef } from '../store/refs'
import { sharedCurrency } from './currency'
import { orderedLeaf, type Draw } from './order'
import { valueOnPath } from './paths'

/** A generated leaf that does not contradict the fields beside it. */
export function agreeingLeaf(
  backend: Backend,
  object: StoredObject,
  ref: FieldRef,
  neighbours: Neighbours,
  draw: Draw,
): Value {
  const agreed = backend.request.unlessUnderWay(object, ref.field, () => {
    switch (neighbours.kind) {
      case 'order':
        return orderedLeaf(backend, object, ref, draw)
      case 'currency':
        return sharedCurrency(backend, object, ref.field)
      case 'label': {
        const code = valueOnPath(backend, object, [neighbours.code], 'any')
        return nameForCode(backend.settings.randomness.faker, neighbours.of, String(code))
      }
      case 'member':
        return kindOfMember(backend, object, ref.field, neighbours.of, draw)
      case 'name':
        return nameFromParts(backend, object, neighbours)
    }
  })
  return agreed ?? draw()
}

/** A full name, or initials, once a test has given the first name or the last. */
function nameFromParts(
  backend: Backend,
  object: StoredObject,
  { parts, isInitials }: Neighbours & { kind: 'name' },
): string | undefined {
  if (parts.every((part) => valueOnPath(backend, object, [part], 'given') === undefined))
    return undefined
  const names = parts.map((part) => valueOnPath(backend, object, [part], 'any'))
  if (!names.every((name) => typeof name === 'string')) return undefined
  return isInitials ? initialsOf(names) : names.join(' ').trim()
}

/** The value of a leaf such as `targetType` that names the member in `target`. */
function kindOfMember(
  backend: Backend,
  object: StoredObject,
  { type }: FieldInfo,
  kinded: FieldInfo,
  draw: Draw,
): Value | undefined {
  const member = objectIn(valueOnPath(backend, object, [kinded], 'any'))?.type
  const values = type.kind === 'enum' ? [draw(), ...usableValuesOf(type)] : [member?.name]
  return member && values.find((value) => membersNamed(kinded.type, value).includes(member))
}
