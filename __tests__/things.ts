import { mocker } from './support'

/** Thirty Things, so that no seed passes by luck. `types` defines Thing. */
export async function things(types, selection, options = {}) {
  const m = mocker(`${types} type Query { things: [Thing!]! }`, { listLength: 30, ...options })
  return (await m.data(`{ things { ${selection} } }`)).things
}

/** Thirty values of a field, given by its definition. */
export async function valuesOf(field, types = '', options = {}) {
  const [, name] = /(\w+): [\w[\]!]+$/.exec(field)
  const found = await things(`${types} type Thing { id: ID! ${field} }`, name, options)
  return found.map((thing) => thing[name])
}

export const LATIN_WORDS = /^[a-z]+ [a-z]+ [a-z]+$/

export const between = (min, max) => (value) =>
  value !== '' && Number(value) >= min && Number(value) <= max

/** The values that a pattern or a predicate turns down. */
export const refused = (values, judge) =>
  values.filter((value) => !(judge instanceof RegExp ? judge.test(value) : judge(value)))
