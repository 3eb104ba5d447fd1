import { Rolldown } from 'tsdown'
import { WORD_LISTS } from '../../src/values/faker/wordLists.ts'
import { asciiOnly } from './asciiOnly.ts'

/** Replaces the two files that would load faker at import. */
export const lazyFaker = {
  name: 'lazy-faker',
  load(path) {
    if (/faker[\\/]wordLists\.ts$/.test(path)) return wordListsAsData()
    return /faker[\\/]loadFaker\.ts$/.test(path) ? compiledOnFirstCall(path) : undefined
  },
} satisfies Rolldown.Plugin

function wordListsAsData(): string {
  const lists = Object.entries(WORD_LISTS).map(
    ([name, words]) => `${name}: ${JSON.stringify(words.join('|'))}.split('|')`,
  )
  return `export const WORD_LISTS = { ${lists.join()} }`
}

// As a string, since even unused code takes long to parse. Not as a file to require later, since a
// test may have stubbed `fs` by then, and a bundler would leave the file behind.
async function compiledOnFirstCall(input: string): Promise<string> {
  const bundle = await Rolldown.rolldown({ input, plugins: [asciiOnly] })
  const { output } = await bundle.generate({ format: 'iife', name: 'bundled', minify: true })
  const body = `${output[0].code}\nreturn bundled.loadFaker()\n//# sourceURL=faker.js`
  return `let faker
    ${COMPILE}
    export function loadFaker() { return (faker ??= compile(${JSON.stringify(body)})()) }`
}

// `Function` comes first, since it compiles in the test's own context, where the clock may be faked.
// Node's --disallow-code-generation-from-strings forbids it, but leaves `node:vm` alone.
const COMPILE = `function compile(body) {
  try { return new Function(body) }
  catch { return process.getBuiltinModule('node:vm').compileFunction(body) }
}`
