import { countedListOf, listCountedIn } from '../../conventions/counts'
import { isRequired } from '../../conventions/entries'
import { listFieldOf } from '../../conventions/lists'
import { isError, own } from '../../support/values'
import { toDerived } from '../../values/leaves'
import type { FieldInfo } from '../../schema/model'
import type { Backend } from '../Backend'
import { hasResolver } from '../factories/factories'
import { recipeOf } from '../generation/recipes'
import type { StoredObject, Value } from '../store/objects'
import { countingRef, type FieldRef } from '../store/refs'
import { sameArgumentsOn } from './source'
import { totalOf } from './window'

/** The list that a field counts, and the object that has it. */
function listCountedBy(
  object: StoredObject,
  field: FieldInfo,
): { holder: StoredObject; list: FieldInfo } | undefined {
  const box = object.keys ? undefined : object.place
  const inBox = box && listCountedIn(box.ref.field, field)
  const list = inBox ?? countedListOf(field)
  return list && { holder: inBox ? box.owner : object, list }
}

/** For a count that stands beside a list, the length of that list. */
export function countOf(backend: Backend, object: StoredObject, ref: FieldRef): Value | undefined {
  const counted = listCountedBy(object, ref.field)
  const listRef = counted && sameArgumentsOn(counted.list, ref)
  if (!listRef || lacksArguments(listRef)) return undefined
  const { holder } = counted
  const { request, tables } = backend
  const length = request.unlessUnderWay(holder, listRef.key, () =>
    tables.journal.derive(
      holder,
      listRef.key,
      () => lengthOf(backend, holder, listRef),
      tables.journal.version,
    ),
  )
  return length === undefined ? undefined : toDerived(ref.field.type, length)
}

/** Whether it takes an argument to say which of a field's lists is meant. */
function lacksArguments({ field, args }: FieldRef): boolean {
  return field.args.some(
    (it) =>
      isRequired(it) &&
      own(args, it.name) === undefined &&
      listFieldOf(field).arguments.slot(it.name)?.kind !== 'paging',
  )
}

function lengthOf(backend: Backend, holder: StoredObject, ref: FieldRef): number | undefined {
  let given: Value | undefined
  try {
    given = backend.readGiven(holder, ref)
  } catch (error) {
    // The function may rely on arguments that the app always passes, and a count does not.
    if (ref.field.hasArguments && hasResolver(backend, holder, ref.field)) return undefined
    throw error
  }
  if (isError(given)) return undefined
  const { isNullField, isEmpty } = recipeOf(backend, ref.field)
  if (given === undefined && (isNullField || isEmpty)) return 0
  return totalOf(backend, holder, countingRef(ref))
}
