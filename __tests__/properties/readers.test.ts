import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createAutomocker } from 'apollo-automock'
import fc from 'fast-check'
import {
  buildClientSchema,
  buildSchema,
  getIntrospectionQuery,
  introspectionFromSchema,
  lexicographicSortSchema,
  parse,
  printSchema,
} from 'graphql'
import { afterAll, expect, test } from 'vitest'
import { attempt, edited, oneEdit, runs, timeout } from './damage'
import { jsonTexts, sdlTokens, sdlTrivia, spaced } from './schemaTexts'

// The scanner runs only on large files, so each text is padded until it is one.
const SDL_PADDING = `#${'.'.repeat(100_000)}\n`

const folder = mkdtempSync(join(tmpdir(), 'readers-'))
afterAll(() => rmSync(folder, { recursive: true }))

function file(text) {
  const path = join(folder, 'schema')
  writeFileSync(path, text)
  return path
}

const introspection = parse(
  getIntrospectionQuery({ directiveIsRepeatable: true, specifiedByUrl: true }),
)

/** All that a schema source holds, or the word `refused`. */
async function read(schema) {
  try {
    const automocker = createAutomocker({ schema })
    // A client asks for every type's interfaces first, which are read on their own.
    automocker.createMockClient()
    return (await automocker.execute(introspection)).data
  } catch (error) {
    expect(error.name, error.stack).toBe('AutomockError')
    return 'refused'
  }
}

const print = (schema) => printSchema(lexicographicSortSchema(schema))

/** What the real parser refuses may still be read, if the damage is in a part that is never used. */
async function expectSameOrRefused(source, parsed, undamaged) {
  const outcome = await read(source)
  const expected = parsed ? await read(parsed) : 'refused'
  const isUnnoticed = expected === 'refused' && outcome !== 'refused'
  expect(outcome).toEqual(isUnnoticed ? await read(undamaged) : expected)
  return outcome === 'refused' ? 'refused' : 'read'
}

test('scanned SDL is the schema that graphql-js builds', { timeout }, () =>
  fc.assert(
    fc.asyncProperty(sdlTokens, sdlTrivia, async (tokens, trivia) => {
      const sdl = spaced(tokens, trivia)
      const scanned = buildClientSchema(await read(file(SDL_PADDING + sdl)))
      expect(print(scanned)).toBe(print(buildSchema(sdl)))
    }),
    runs(60),
  ),
)

const SDL_DAMAGE = [
  ...'{ } ( ) [ ] ! : @ & | = " """ # \\ $ . 1 é type extend implements on query fragment'.split(
    ' ',
  ),
  ...['{ a }', 'a: Int', 'scalar X', 'schema', 'repeatable', '\u00A0', '\uFEFF', '\f', '\0', '\n'],
]

test('damaged SDL is read as graphql-js parses it, or refused', { timeout }, async () => {
  const verdicts = new Set()
  await fc.assert(
    fc.asyncProperty(
      sdlTokens,
      sdlTrivia,
      oneEdit(SDL_DAMAGE),
      fc.boolean(),
      async (tokens, trivia, changes, byCharacter) => {
        const whole = spaced(tokens, trivia)
        const sdl = byCharacter
          ? edited(whole, changes).join('')
          : spaced(edited(tokens, changes), trivia)
        const parsed = attempt(() => parse(sdl))
        verdicts.add(await expectSameOrRefused(file(SDL_PADDING + sdl), parsed, parse(whole)))
      },
    ),
    runs(250),
  )
  expect(verdicts).toEqual(new Set(['read', 'refused']))
})

const jsonFiles = sdlTokens.chain((tokens) =>
  jsonTexts(introspectionFromSchema(buildSchema(tokens.join(' ')))),
)

const JSON_DAMAGE = ['{', '}', '[', ']', ',', ':', '"', '\\', '0', 'null', ' ', '\n', 'é', '},']

test('damaged JSON is read as JSON.parse reads it, or refused', { timeout }, async () => {
  const verdicts = new Set()
  await fc.assert(
    fc.asyncProperty(jsonFiles, oneEdit(JSON_DAMAGE), async (whole, changes) => {
      const tokens = whole.match(/"(?:[^"\\]|\\.)*"|\s+|\w+|./g)
      const text = edited(tokens, changes).join('')
      const parsed = attempt(() => JSON.parse(text))
      verdicts.add(await expectSameOrRefused(file(text), parsed, JSON.parse(whole)))
    }),
    runs(150),
  )
  expect(verdicts).toEqual(new Set(['read', 'refused']))
})
