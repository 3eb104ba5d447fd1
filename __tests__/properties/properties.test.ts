import { createAutomocker } from 'apollo-automock'
import fc from 'fast-check'
import { buildSchema, graphqlSync, parse, validate } from 'graphql'
import { expect, test } from 'vitest'
import { narrowed, printSelection, schemas, selectionOn, someOf } from './arbitraries'

// Raise PROPERTY_RUNS, or set PROPERTY_SEED, to search further than the suite has time for.
const parameters = {
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 150),
}

const settings = fc.record({
  seed: fc.nat(),
  ids: fc.constantFrom('plain', 'uuid', 'relay'),
  listLength: fc.constantFrom(2, [0, 3]),
  nulls: fc.constantFrom('never', 'sometimes'),
})

function forAll(check) {
  const property = fc.asyncProperty(schemas, settings, fc.gen(), (sdl, options, gen) => {
    const schema = buildSchema(sdl)
    const fresh = (overrides = {}) => createAutomocker({ schema: sdl, ...options, ...overrides })
    return check({
      sdl,
      schema,
      gen,
      fresh,
      select: () => selectionOn(gen, schema, schema.getQueryType()),
    })
  })
  return fc.assert(property, parameters)
}

function expectValid(schema, source, answer) {
  const fieldResolver = (parent, _args, _context, { path }) => parent[path.key]
  const replayed = graphqlSync({ schema, source, rootValue: answer.data, fieldResolver })
  expect(JSON.stringify(replayed)).toBe(JSON.stringify(answer))
}

test('graphql-js accepts every answer unchanged', () =>
  forAll(async ({ schema, fresh, select }) => {
    const source = printSelection(select())
    expectValid(schema, source, await fresh().execute(source))
  }))

test('every default shows up, in an answer that is still valid', () =>
  forAll(async ({ schema, gen, fresh, select }) => {
    const source = printSelection(select())
    const defaults = someOf(
      gen,
      (await fresh({ seed: 'another', nulls: 'sometimes' }).execute(source)).data,
    )
    const automocker = fresh()
    automocker.mockGraphQLResult(source, defaults)
    const answer = await automocker.execute(source)
    expect(answer.data).toMatchObject(defaults)
    expectValid(schema, source, answer)
  }))

test('widening a selection changes no value', () =>
  forAll(async ({ gen, fresh, select }) => {
    const wide = select()
    const narrow = await fresh().execute(printSelection(narrowed(gen, wide)))
    expect(await fresh().execute(printSelection(wide))).toMatchObject(narrow)
  }))

test('reordering requests changes no value', () =>
  forAll(async ({ fresh, select }) => {
    const executeOn = (automocker) => (source) => automocker.execute(source)
    const sources = [select(), select(), select()].map(printSelection)
    const forwards = await Promise.all(sources.map(executeOn(fresh())))
    const backwards = await Promise.all(sources.toReversed().map(executeOn(fresh())))
    expect(backwards.toReversed()).toEqual(forwards)
  }))

test('the lazily read schema accepts and rejects what buildSchema does', async () => {
  // Only a large text is read lazily.
  const padding = `# ${'.'.repeat(20_000)}\n`
  const verdicts = new Set()
  await forAll(async ({ sdl, schema, gen, fresh, select }) => {
    const words = printSelection(select()).split(/\b/)
    const wordIndexes = words.flatMap((word, index) =>
      /^[A-Za-z_]/.test(word) && word !== 'on' ? [index] : [],
    )
    words[gen(fc.constantFrom, ...wordIndexes)] = gen(
      fc.constantFrom,
      'A',
      'B',
      'Node',
      'Either',
      'Kind',
      'Missing',
      'id',
      'name',
      'x',
      'TWO',
      'skip',
    )
    const source = words.join('')
    const isValid = validate(schema, parse(source)).length === 0
    const verdict = await fresh({ schema: padding + sdl })
      .execute(source)
      .then(
        () => 'accepted',
        ({ message }) => message,
      )
    expect(verdict).toMatch(isValid ? /^accepted$/ : /The schema rejects/)
    verdicts.add(isValid)
  })
  expect(verdicts).toEqual(new Set([true, false]))
})
