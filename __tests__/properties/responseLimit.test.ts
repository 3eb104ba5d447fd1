import fc from 'fast-check'
import { buildSchema } from 'graphql'
import { expect, test, vi } from 'vitest'
import { printSelection, schemas, selectionOn } from './arbitraries'
import { runs, timeout } from './damage'

// Responses of a million values would take too long to try by the hundred.
const limit = vi.hoisted(() => ({ values: Infinity, long: Infinity }))
vi.mock('../../src/support/limits', async (original) => ({
  ...(await original()),
  get MAX_VALUES() {
    return limit.values
  },
  get LONG_RESPONSE() {
    return limit.long
  },
}))
// The setup file has loaded the package already, with the real limit.
vi.resetModules()
const { createAutomocker } = await import('apollo-automock')

function valuesIn(parent) {
  if (!Array.isArray(parent) && !parent?.__typename) return 0
  return Object.values(parent).reduce((total, value) => total + 1 + valuesIn(value), 0)
}

// Generated items count even where they are dropped as repeats, as an enum's are.
const withoutEnumLists = schemas.map((sdl) => sdl.replaceAll('[Kind', '[Int'))

const settingsWith = (factories) =>
  fc.record({
    listLength: fc.constantFrom(3, 5, [2, 6]),
    nulls: fc.constantFrom('never', 'never', 'sometimes'),
    values: fc.constantFrom('any', 'typical'),
    factories: fc.constantFrom({}, {}, { A: {} }, { '*': () => ({}) }, ...factories),
  })

test.each([
  ['looking ahead', Infinity, [{ A: ({ sequence }) => ({ id: sequence }) }]],
  // It meets objects in another order, which a `sequence` would show.
  ['counting ahead', 1, []],
])('%s never refuses a response that is within the limit', { timeout }, (_, long, factories) => {
  limit.long = long
  const property = fc.asyncProperty(
    withoutEnumLists,
    settingsWith(factories),
    fc.gen(),
    async (sdl, options, gen) => {
      const schema = buildSchema(sdl)
      const query = printSelection(selectionOn(gen, schema, schema.getQueryType()))
      const answer = () => createAutomocker({ schema: sdl, ...options }).execute(query)
      limit.values = Infinity
      const whole = await answer()
      const size = valuesIn(whole.data)
      // Documents and `listLength` have the same limit.
      fc.pre(size > query.split(/__typename|: /).length + 6)

      limit.values = size
      expect(await answer()).toEqual(whole)
      limit.values = size - 1
      await expect(answer()).rejects.toThrow('exceeds the limit')
    },
  )
  return fc.assert(property, runs(100))
})
