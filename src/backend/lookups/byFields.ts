import { hasIdentity, identifierOf } from '../../conventions/identity'
import { scalarKindOf } from '../../conventions/scalars'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { getOrCreate } from '../../support/memo'
import type { Backend } from '../Backend'
import { allOf, idsIn, partsIn, type Condition } from '../conditions/Condition'
import { equalitiesIn, variantsOf } from '../conditions/equalities'
import { objectsMeeting } from '../conditions/find'
import { childWith, handValues, valuesToFit } from '../conditions/fit'
import { matcherOf } from '../conditions/matcher'
import { generatedMember } from '../generation/members'
import { claim } from '../relations/claim'
import { isDeleted, living } from '../store/deletion'
import type { StoredObject, Value } from '../store/objects'
import { isAt, placeOf } from '../store/places'
import { perRef, type FieldRef } from '../store/refs'
import { holdingOf, isRoot } from '../store/roles'
import { conditionOfValues, inputOf } from './input'
import { notFound, withEcho } from './results'
import { holderEndAt, isPutElsewhere, keepsToHolder } from './underHolder'

/** What a field's arguments say of its object. */
interface Description {
  condition: Condition | undefined
  /** Whether that is enough to tell which object is meant. */
  identifies: boolean
  /** Whether all the arguments were understood. */
  isComplete: boolean
}

const descriptionsOf = perRef(() => new Map<TypeInfo, Description>())

export function describedBy(ref: FieldRef, type: TypeInfo): Description {
  return getOrCreate(descriptionsOf(ref), type, () => describe(ref, type))
}

function describe(ref: FieldRef, type: TypeInfo): Description {
  const { values, selector } = inputOf(ref, type)
  const fromValues = conditionOfValues(ref.field, values.values())
  const condition = allOf([fromValues.condition, selector?.condition])
  const parts = partsIn(equalitiesIn(condition))
  const idPath = identifierOf(type)
  const isComplete = fromValues.isComplete && !selector?.ignored.length
  const isTelling =
    parts.some((it) => it.kind === 'compare' && isDistinctive(it.field)) ||
    parts.filter(({ kind }) => kind === 'relation').length > 1
  return {
    condition,
    isComplete,
    identifies:
      !!(idPath && idsIn(condition, idPath)) || (hasIdentity(type) && isComplete && isTelling),
  }
}

function isDistinctive({ type, isList }: FieldInfo): boolean {
  return type.kind === 'scalar' && !isList && scalarKindOf(type) !== 'boolean'
}

/** Answers a lookup by something other than an id, such as `project(slug: "web")`. */
export function lookUpByFields(
  backend: Backend,
  owner: StoredObject,
  ref: FieldRef,
  wanted?: TypeInfo,
): Value | undefined {
  const { field } = ref
  const { tables } = backend
  if (field.type.isAbstract && field.type.members().length === 0) return undefined
  const place = placeOf(owner, ref)
  const type =
    wanted ??
    (field.type.isAbstract ? generatedMember(backend, place, field.type).member : field.type)
  const { condition, identifies } = describedBy(ref, type)
  if (!condition) return undefined

  const isAtRoot = owner === backend.queryRoot
  const end = holderEndAt(place)
  const isClosed = (isAtRoot || !!end) && tables.rows.isClosed(type)
  const isOwn = (it: StoredObject): boolean =>
    (!!it.place && holdingOf(it.place).holder === owner && !isPutElsewhere(backend, place, it)) ||
    (!!end && (isClosed || !!it.record?.written) && keepsToHolder(backend, place, it))
  // A subscription's event is a new object each time, however well an old one matches.
  if (isClosed || (identifies && (isAtRoot || !isRoot(owner)))) {
    const found = objectsMeeting(
      backend,
      type,
      condition,
      isAtRoot || isClosed ? 'existing' : 'all',
    )
    const matches = isAtRoot ? found : found.filter(isOwn)
    const match = living(matches)[0] ?? matches[0]
    const missing =
      !wanted && (match ? isDeleted(match) : isClosed)
        ? notFound(backend, place, !!match)
        : undefined
    if (missing !== undefined || match) return missing === undefined ? match : missing
  }

  const equalities = equalitiesIn(condition)
  const [variant] = equalities ? variantsOf(equalities) : []
  const values = variant && valuesToFit(backend, variant)
  if (!values) return undefined
  const object = childWith(backend, place, type, values)
  handValues(backend, object, values, place)
  if (end) claim(backend, object, end, owner, place)
  // It has been renamed or moved since it was last looked up this way.
  const hasLeft =
    identifies &&
    isAt(object, place) &&
    object.record?.written !== undefined &&
    (!matcherOf(backend, variant)(object) || isPutElsewhere(backend, place, object))
  const missing =
    !wanted && (hasLeft || isDeleted(object))
      ? notFound(backend, place, isDeleted(object))
      : undefined
  return missing === undefined ? withEcho(backend, object, inputOf(ref, type), place) : missing
}
