import fc from 'fast-check'

/** More runs, on another seed: `PROPERTY_RUNS=100000 PROPERTY_SEED=7 npx vitest run properties/validation`. */
export function runs(usual) {
  const { PROPERTY_RUNS, PROPERTY_SEED } = process.env
  return { numRuns: Number(PROPERTY_RUNS ?? usual), seed: Number(PROPERTY_SEED ?? 1) }
}

export const timeout = process.env.PROPERTY_RUNS ? 0 : 60_000

const IN_ONE_PLACE = ['drop', 'insert', 'replace', 'copy']

/** Up to three edits to a list of tokens, each of which may bring in one of `extras`. */
export const edits = (extras) => fc.array(edit(extras, [...IN_ONE_PLACE, 'swap']), { maxLength: 3 })

/** For where a harmless edit must not hide behind a harmful one. */
export const oneEdit = (extras) => fc.tuple(edit(extras, IN_ONE_PLACE))

function edit(extras, kinds) {
  const anywhere = fc.nat(1_000_000)
  return fc.noBias(
    fc.record({
      kind: fc.constantFrom(...kinds),
      at: anywhere,
      from: anywhere,
      length: fc.constantFrom(1, 1, 1, 2, 3, 4, 6),
      extra: fc.constantFrom(...extras),
    }),
  )
}

export function edited(original, changes) {
  const tokens = [...original]
  for (const { kind, at, from, length, extra } of changes) {
    const [here, there] = [at % tokens.length, from % tokens.length]
    if (kind === 'drop') tokens.splice(here, length)
    if (kind === 'insert') tokens.splice(here, 0, extra)
    if (kind === 'replace') tokens[here] = extra
    if (kind === 'copy') tokens.splice(here, 0, ...tokens.slice(there, there + length))
    if (kind === 'swap') [tokens[here], tokens[there]] = [tokens[there], tokens[here]]
  }
  return tokens
}

/** Undefined if the work throws. */
export function attempt(work) {
  try {
    return work()
  } catch {
    return undefined
  }
}
