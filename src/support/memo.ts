/** Caches a function of one object for as long as that object lives. */
export function memo<Key extends object, Result>(compute: (key: Key) => Result) {
  const results = new WeakMap<Key, { result: Result }>()
  return (key: Key): Result => {
    let known = results.get(key)
    if (!known) results.set(key, (known = { result: compute(key) }))
    return known.result
  }
}

let factCount = 0
const UNDEFINED = Symbol('undefined')

/** As `memo`, for the hot path: the result is kept on the object, which is quicker than a WeakMap. */
export function fact<Key extends { facts: unknown[] }, Result>(compute: (key: Key) => Result) {
  const slot = factCount++
  return (key: Key): Result => {
    let known = key.facts[slot]
    if (known === undefined) {
      const result = compute(key)
      known = key.facts[slot] = result === undefined ? UNDEFINED : result
    }
    return (known === UNDEFINED ? undefined : known) as Result
  }
}

export function once<Result>(compute: () => Result): () => Result {
  let state: { result: Result } | undefined
  return () => (state ??= { result: compute() }).result
}

export function getOrCreate<Key, Value>(
  map: Map<Key, Value>,
  key: Key,
  create: () => Value,
): Value {
  let value = map.get(key)
  if (value === undefined) map.set(key, (value = create()))
  return value
}
