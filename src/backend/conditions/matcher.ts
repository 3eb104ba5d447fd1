import { textPathsOf, type FieldPath } from '../../conventions/fieldPaths'
import { foreignKeyOf } from '../../conventions/foreignKeys'
import { holdsMany } from '../../conventions/pages'
import type { FieldInfo } from '../../schema/model'
import { getOrCreate, once } from '../../support/memo'
import { isError } from '../../support/values'
import type { Backend } from '../Backend'
import { entityWithId } from '../generation/members'
import { objectIn, objectsIn, type StoredObject, type Value } from '../store/objects'
import { defaultRef } from '../store/refs'
import { testOf } from './comparisons'
import type { Condition } from './Condition'

/** Tests an object, or the absence of one in a relation that is null. */
export type Matcher = (object: StoredObject | undefined) => boolean

export function matcherOf(backend: Backend, condition: Condition | undefined): Matcher {
  switch (condition?.kind) {
    case undefined:
      return () => true
    case 'and':
    case 'or': {
      const matchers = condition.conditions.map((part) => matcherOf(backend, part))
      return condition.kind === 'and'
        ? (object) => matchers.every((matches) => matches(object))
        : (object) => matchers.some((matches) => matches(object))
    }
    case 'not': {
      const matches = matcherOf(backend, condition.condition)
      return (object) => !matches(object)
    }
    case 'member':
      return (object) => object !== undefined && condition.members.includes(object.type)
    case 'exists':
      return (object) => object !== undefined
    case 'compare': {
      const test = testOf(backend.settings.ids, condition)
      return (object) => test(valueAt(backend, object, [condition.field]))
    }
    case 'relation':
      return relationMatcher(backend, condition.field, condition.condition)
    case 'search':
      return (object) => object !== undefined && holdsWords(backend, object, condition.words)
  }
}

function relationMatcher(backend: Backend, field: FieldInfo, condition: Condition): Matcher {
  const test = matcherOf(backend, condition)
  // Without this, a filter that goes back and forth over a relation would take exponential time.
  const verdicts = new Map<StoredObject | undefined, boolean>()
  const matches: Matcher = (object) => getOrCreate(verdicts, object, () => test(object))
  if (!holdsMany(field)) {
    const relatedTo = isAboutId(condition, field) ? namedBy : heldBy
    return (object) => matches(relatedTo(backend, object, field))
  }
  return (object) => {
    const own = object && fieldOn(object, field)
    return !!own && objectsIn(backend.itemsOf(object, defaultRef(own))).some(matches)
  }
}

function isAboutId(condition: Condition, relation: FieldInfo): boolean {
  if (condition.kind === 'not') return isAboutId(condition.condition, relation)
  return condition.kind === 'compare' && condition.field === relation.type.keyFields[0]
}

function heldBy(
  backend: Backend,
  object: StoredObject | undefined,
  relation: FieldInfo,
): StoredObject | undefined {
  return objectIn(valueAt(backend, object, [relation]))
}

/** As `heldBy`, but a key that names nobody counts, for those who ask for no more than the id. */
function namedBy(
  backend: Backend,
  object: StoredObject | undefined,
  relation: FieldInfo,
): StoredObject | undefined {
  const related = heldBy(backend, object, relation)
  const key = !related && object && foreignKeyOf(relation)
  return key ? entityWithId(backend, relation.type, valueAt(backend, object, [key])) : related
}

/** The value at the end of a path. Null if the way there is, or if reading it fails. */
export function valueAt(
  backend: Backend,
  object: StoredObject | undefined,
  path: FieldPath,
): Value {
  let value: Value = object ?? null
  for (const [index, step] of path.entries()) {
    const owner = objectIn(value)
    const field: FieldInfo | undefined = owner && fieldOn(owner, step)
    if (!field) value = null
    else if (index + 1 < path.length && path[index + 1] === field.type.keyFields[0])
      value = namedBy(backend, owner, field) ?? null
    else value = backend.read(owner!, defaultRef(field))
  }
  return isError(value) ? null : value
}

/** An object's own version of a field, which may have been found on an interface. */
function fieldOn({ type }: StoredObject, field: FieldInfo): FieldInfo | undefined {
  return field.parent === type ? field : type.field(field.name)
}

function holdsWords(backend: Backend, object: StoredObject, words: readonly string[]): boolean {
  const { tables } = backend
  const isWritten = (path: FieldPath): boolean =>
    tables.written(
      objectIn(valueAt(backend, object, path.slice(0, -1))) ?? object,
      defaultRef(path.at(-1)!),
    ) !== undefined
  const textIn = (paths: FieldPath[]): string =>
    paths
      .flatMap((path) => valueAt(backend, object, path) ?? [])
      .map(String)
      .join('\n')
      .toLowerCase()

  const paths = textPathsOf(object.type)
  const written = tables.rows.get(object)?.isGiven ? paths.filter(isWritten) : []
  const text = textIn(written.length > 0 ? written : paths)
  // What is generated beside a row's own text counts by whole words, or "bo" would find "laborum".
  const filler = once(() => (written.length > 0 ? textIn(paths).split(/[.,]?(?:\s+|$)/) : []))
  return words.every((word) => text.includes(word) || filler().includes(word))
}
