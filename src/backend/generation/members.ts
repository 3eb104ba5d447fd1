import { goodMembersOf, isErrorType, membersNamedIn } from '../../conventions/members'
import type { TypeInfo } from '../../schema/model'
import { mistake, mistakeIn, type Source } from '../../support/errors'
import { isRecord, type Dictionary } from '../../support/values'
import { keysFromId } from '../../values/leaves'
import type { Backend, Shape } from '../Backend'
import { Checker } from '../defaults/check'
import { fieldFor, givenKeys } from '../defaults/shapes'
import { valueFactoryOf } from '../factories/factories'
import { runValueFactory } from '../factories/runFactory'
import { Precedence, type Layer, type Place, type StoredObject } from '../store/objects'
import type { FieldRef } from '../store/refs'
import { entityFor } from './identity'
import { chooseMember, memberForNewId } from './memberChoice'

/** The member of a union or interface that an id belongs to, if the store or the id itself says. */
function memberWithId(
  backend: Backend,
  type: TypeInfo,
  id: unknown,
  isAllowed: (member: TypeInfo) => boolean,
): TypeInfo[] {
  const { tables, settings } = backend
  const known = tables.typesWithin(type).filter((member) => {
    const keys = keysFromId(backend.settings.ids, member, id)
    return keys && isAllowed(member) && tables.known(member, keys)
  })
  if (known.length > 0) return known
  const named = settings.model.type(settings.ids.decode(String(id))?.type ?? '')
  return named?.isEntity && type.includes(named) && isAllowed(named) ? [named] : []
}

/** As `memberWithId`, but an id that nothing knows gets a member that suits the `lookup`, if there is one. */
export function memberFor(
  backend: Backend,
  type: TypeInfo,
  id: unknown,
  lookup?: FieldRef,
): TypeInfo | undefined {
  if (!type.isAbstract) return type
  const known = memberWithId(backend, type, id, (member) => !isErrorType(member))
  const named = lookup && membersNamedIn(type, lookup.args)
  return (
    known.find((member) => !named?.length || named.includes(member)) ??
    memberForNewId(backend, type, id, lookup)
  )
}

/** The entity that an id names, made if the test has not met it. */
export function entityWithId(
  backend: Backend,
  type: TypeInfo,
  id: unknown,
  place?: Place,
): StoredObject | undefined {
  if (id === undefined || typeof id === 'object') return undefined
  const member = memberFor(backend, type, id)
  const keys = member && keysFromId(backend.settings.ids, member, id)
  return keys && entityFor(backend, member, keys, place)
}

/** The member that a place holds when nothing says which, and what its type's factory gave. */
export function generatedMember(
  backend: Backend,
  place: Place,
  type: TypeInfo,
  choices: readonly TypeInfo[] = goodMembersOf(type),
): { member: TypeInfo; layer?: Layer & { givenBy: string } } {
  if (choices.length === 0) {
    throw mistake(`no object type implements ${type.name}, so none can be generated.`)
  }
  const factory = valueFactoryOf(backend, type)
  const values = factory && runValueFactory(backend, factory, place)
  if (!factory || !isRecord(values)) return { member: chooseMember(backend, place, type, choices) }

  const { source } = factory
  const checker = new Checker(backend.settings.ids, source)
  const fitting = checker.candidates(type, values, undefined, '')
  const preferred = fitting.filter((member) => choices.includes(member))
  const member =
    fitting.length === 1
      ? fitting[0]!
      : chooseMember(backend, place, type, preferred.length > 0 ? preferred : fitting)
  // An interface's factory is one of its members' own layers already.
  if (type.kind === 'interface') return { member }
  checker.object(member, values)
  return { member, layer: { precedence: Precedence.nested, source, values, givenBy: type.name } }
}

/** The member of a union or interface that a partial describes. */
export function describedMember(
  backend: Backend,
  place: Place,
  type: TypeInfo,
  partial: Dictionary,
  about: {
    shape: Shape | undefined
    source: Source
    path: string
    current(): TypeInfo | undefined
  },
): TypeInfo {
  const { shape, source, path } = about
  const fitting = new Checker(backend.settings.ids, source).candidates(type, partial, shape, path)
  if (fitting.length === 1) return fitting[0]!

  const keys = givenKeys(partial)
  const idKey = keys.find((key) =>
    fitting.some((member) => member.keyFields[0] === fieldFor(member, key, shape)),
  )
  const withId = idKey
    ? memberWithId(backend, type, partial[idKey], (it) => fitting.includes(it))
    : []
  if (withId.length === 1) return withId[0]!

  const [named, rival] = membersNamedIn(type, partial).filter((it) => fitting.includes(it))
  if (named && !rival) return named

  const current = about.current()
  if (current && fitting.includes(current)) return current

  const good = fitting.filter((member) => goodMembersOf(type).includes(member))
  // Fields that all of an interface's members share do not claim to pick one.
  const isShared = type.kind === 'interface' && fitting.length === type.members().length
  if (keys.length === 0 || isShared) {
    const choices = withId.length > 0 ? withId : good.length > 0 ? good : fitting
    const { member } = generatedMember(backend, place, type, choices)
    return fitting.includes(member) ? member : choices[0]!
  }

  const selected = fitting.filter((member) =>
    keys.every((key) => shape?.select(member, key).length),
  )
  const [only] = [selected, good].find((found) => found.length === 1) ?? []
  if (only) return only
  const names = fitting.map(({ name }) => name)
  throw mistakeIn(
    source,
    path,
    `the fields ${keys.join(', ')} fit several members of ${type.name}: ` +
      `${names.slice(0, 8).join(', ')}. Add a __typename, such as "${names[0]}".`,
  )
}

/** As `entityWithId`, but an id that is none of a closed type's rows names nothing. */
export function existingEntity(
  backend: Backend,
  type: TypeInfo,
  id: unknown,
): StoredObject | undefined {
  const { rows } = backend.tables
  const object = entityWithId(backend, type, id)
  return object && (!rows.isClosed(type) || rows.get(object) || object.record?.describedBy)
    ? object
    : undefined
}
