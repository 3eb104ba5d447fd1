/** Caches a function of one object for as long as that object lives. */
export function memo<Key extends object, Result>(compute: (key: Key) => Result) {
  const results = new WeakMap<Key, Result>()
  return (key: Key): Result => {
    const known = results.get(key)
    if (known !== undefined || results.has(key)) return known as Result
    const result = compute(key)
    results.set(key, result)
    return result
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
