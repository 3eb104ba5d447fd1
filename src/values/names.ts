import { isBuiltInScalar } from '../conventions/scalars'
import { snakeCase } from '../conventions/words'
import { TypeInfo, type FieldInfo } from '../schema/model'
import { NAMED_BY_TYPE } from './rules/text'

/** A type's name without the words that only say that it is a type. */
export function typeWordsOf({ name }: TypeInfo): string {
  return snakeCase(name).replace(/_(?:type|node|display)$/, '')
}

/** A field's name in snake case. `Country.code` says as much as `countryCode`, and is read as that. */
export function meaningfulNameOf(field: FieldInfo): string {
  const name = snakeCase(field.name)
  if (!NAMED_BY_TYPE.whole(name)) return name
  const type = typeWordsOf(field.parent)
  return `_${type}`.endsWith(`_${name}`) ? type : `${type}_${name}`
}

/** The built-in scalars' descriptions say nothing of a field's values, and so count as empty. */
export function descriptionOf(about: FieldInfo | TypeInfo): string {
  if (about instanceof TypeInfo)
    return isBuiltInScalar(about) ? '' : (about.details.description ?? '')
  // "The country's name, not its ISO 3166 code" states no format.
  return (
    about.details.description?.replace(
      /\b(?:not|rather than|instead of) (?:an?|the|its|in) [^.;]*/gi,
      '',
    ) ?? ''
  )
}
