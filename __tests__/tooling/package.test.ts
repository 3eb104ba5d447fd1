import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { Rolldown } from 'tsdown'
import { expect, onTestFinished, test } from 'vitest'
import { binary, node, project } from './processes'

const read = (path) => readFileSync(path, 'utf8')

test.each([
  [
    'index',
    `AutomockError convertToGraphQLId createAutomocker createMockClient defineFactory execute
    generateFragmentData generateObjectData generateOperationData getAutomocker getGraphQLMockCalls
    getGraphQLSubscriptionHandler getIdFromGraphQLId list mockGraphQLError mockGraphQLNetworkError
    mockGraphQLResult mockGraphQLType pauseGraphQL reset resumeGraphQL setAutomocker takeAutomockErrors
    waitForGraphQLIdle waitForGraphQLMockCalls waitForGraphQLSubscription`,
  ],
  ['vitest', 'setupAutomocker test'],
  ['react', 'AutomockProvider MockedProvider'],
  ['codegen', 'plugin'],
])('the entry %s exports what it promises, and no more', async (entry, names) => {
  expect(Object.keys(await import(`../../src/${entry}.ts`)).sort()).toEqual(names.split(/\s+/))
})

/** The files and packages that a module loads at once. */
function staticImports(file, suffix = '') {
  return [
    ...read(file).matchAll(/^(?:import|export) (?!type )(?:[^'"=(]*? from )?['"](.+)['"]/gm),
  ].map(([, path]) => (path.startsWith('.') ? resolve(dirname(file), path + suffix) : path))
}

test('the main entry loads faker, its peers, and nothing of Node, Vitest, React or HTTP', () => {
  const loaded = new Set([resolve('dist/index.js')])
  for (const file of loaded)
    if (file.startsWith(resolve('dist'))) staticImports(file).forEach((next) => loaded.add(next))
  const files = [...loaded].filter((path) => path.startsWith(resolve('dist')))
  expect([...loaded].filter((path) => !files.includes(path)).sort()).toEqual([
    '@apollo/client/core/index.js',
    '@faker-js/faker/locale/en',
    'graphql',
  ])
  expect(files.map(read).join()).not.toContain('multipart/mixed')
})

test('the plugin runs where no code generator is installed', () => {
  const folder = mkdtempSync(join(tmpdir(), 'bare-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  cpSync('dist', join(folder, 'dist'), { recursive: true })
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(resolve('node_modules/graphql'), join(folder, 'node_modules/graphql'))
  const script = `import { buildSchema, parse } from 'graphql'
    import { plugin } from ${JSON.stringify(join(folder, 'dist/codegen.js'))}
    const generate = (config) => plugin(buildSchema('type Query { a: Int } type kite_line { a: Int }'),
      [{ document: parse('query myKite { a }') }], { typesFrom: './t', documentsFrom: './d', ...config })
    console.log(generate({ typesPrefix: 'I' }))
    try { generate({ namingConvention: 'change-case-all#upperCase' }) } catch ({ message }) { console.log(message) }`
  expect(node(['--input-type=module', '--eval', script]).stdout).toMatch(
    /Schema\.IKite_Line\n[^]*Documents\.MyKiteDocument[^]*Install @graphql-codegen\/visitor-plugin-common/,
  )
})

test('import and require share the current automocker', () => {
  const script = `import { createRequire } from 'node:module'
    // As the first release leaves it.
    globalThis[Symbol.for('apollo-automock.current')] = { concurrentTests: 0 }
    const { createAutomocker, execute, setAutomocker } = await import('apollo-automock')
    const required = createRequire(process.cwd() + '/')('apollo-automock')
    setAutomocker(createAutomocker({ schema: 'type Query { wind: Int }' }))
    required.mockGraphQLResult('wind', { wind: 9 })
    console.log(required.execute === execute, (await execute('{ wind }')).data.wind)`
  expect(node(['--input-type=module', '--eval', script]).stdout).toMatch(/false.* .*9/)
})

test('the Jest entry exports what it promises, and no more', () => {
  expect(read('dist/jest.js')).toContain('export { loadFactories, setupAutomocker };')
})

test('no source files import each other in a circle', () => {
  const cleared = new Set()
  const visit = (file, trail) => {
    expect(trail).not.toContain(file)
    if (cleared.has(file) || !file.startsWith(resolve('src'))) return
    for (const next of staticImports(file, '.ts')) visit(next, [...trail, file])
    cleared.add(file)
  }
  const sources = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'))
  for (const name of sources) visit(resolve('src', name), [])
  expect(cleared.size).toBe(sources.length)
})

test('the declarations hold no `any`', () => {
  const declarations = readdirSync('dist').filter((name) => name.endsWith('.d.ts'))
  const code = declarations
    .map((name) => read(join('dist', name)).replace(/\/\*[^]*?\*\/|\/\/.*/g, ''))
    .join()
  expect(code).toContain('mockGraphQLResult')
  // In quotes it is a value of the option `values`, and no type.
  expect(code).not.toMatch(/(?<!')\bany\b/)
})

test('the demo shows an answer, an override, a mutation and an event', () => {
  expect(node([binary('jiti/lib/jiti-cli.mjs'), 'examples/demo.ts']).stdout).toMatch(
    /1\. An operation[^]+"title": "Printer on fire"[^]+"state": "PENDING"[^]+"state": "CLOSED"/,
  )
})

test('a huge schema that is cut short, or has too many types, is refused in a 1 GB heap', () => {
  const script = `import { createAutomocker } from 'apollo-automock'
    const types = (count, body) => Array.from({ length: count }, (_, index) => 'type T' + index + body).join('\\n')
    for (const schema of [types(100_000, '{' + 'field(a: [Int!]): [String!]! '.repeat(20) + '}').slice(0, -30), types(1_500_000, '{a:Int}')]) {
      try { createAutomocker({ schema }) } catch ({ message }) { console.log(message) }
    }`
  const { stdout } = node(['--max-old-space-size=1024', '--input-type=module', '--eval', script])
  expect(stdout).toMatch(/at line 100000.*truncated.*\n.*500,000 definitions/)
})

test('the largest responses, and the refusal of larger ones, fit in a 1 GB heap', () => {
  const script = `import { createAutomocker } from 'apollo-automock'
    const schema = 'type T { id: ID!, next: T!, all: [T!]! } type Query { all: [T!]! }'
    const attempt = (listLength, query) =>
      createAutomocker({ schema, listLength }).execute(query).then(({ data }) => data.all.length, ({ message }) => message)
    console.log(await attempt(499_000, '{ all { id } }'))
    console.log(await attempt(600_000, '{ all { all { all { id } } } }'))
    console.log(await attempt(100_000, '{ all ${'{ next '.repeat(90)} { id } ${'}'.repeat(90)} }'))`
  const { stdout } = node(['--max-old-space-size=1024', '--input-type=module', '--eval', script])
  expect(stdout).toMatch(/^499000\n.*limit of 1,000,000 values.*\n.*limit of 1,000,000 values/)
})

test("no source files import each other's types in a circle", () => {
  const importsOf = (file) =>
    [...read(file).matchAll(/ from '(\..+)'/g)].map(([, path]) =>
      resolve(dirname(file), `${path}.ts`),
    )
  const cleared = new Set()
  const visit = (file, trail) => {
    expect(trail).not.toContain(file)
    if (!cleared.has(file) && existsSync(file))
      importsOf(file).forEach((next) => visit(next, [...trail, file]))
    cleared.add(file)
  }
  for (const entry of ['index', 'vitest', 'jest', 'react', 'codegen', 'cli'])
    visit(resolve(`src/${entry}.ts`), [])
  expect(cleared).toContain(resolve('src/mocks/Call.ts'))
})

test.each([
  ['schema', 'mockSchema'],
  ['server', 'startMockServer'],
])('the entry %s exports %s alone, to import and to require', (entry, name) => {
  const script = `import { createRequire } from 'node:module'
    const entry = 'apollo-automock/${entry}'
    console.log([await import(entry), createRequire(process.cwd() + '/')(entry)].map(Object.keys).join())`
  expect(node(['--input-type=module', '--eval', script]).stdout).toBe(`${name},${name}\n`)
})

test('the server says which package a transport needs', () => {
  const folder = mkdtempSync(join(tmpdir(), 'bare-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  cpSync('dist', join(folder, 'dist'), { recursive: true })
  mkdirSync(join(folder, 'node_modules'))
  for (const name of ['graphql', '@apollo'])
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name))
  const script = `const { startMockServer } = require('./dist/cjs/server.cjs')
    startMockServer({ schema: 'type Query { a: Int }' }).then(async ({ url, close }) => {
      await fetch(url, { headers: { accept: 'text/event-stream' } })
      const headers = { connection: 'upgrade', upgrade: 'websocket' }
      require('node:http').get(url, { headers }, close)
    })`
  expect(node(['--eval', script], { cwd: folder }).stderr).toMatch(
    /501 .*--save-dev graphql-sse[^]+501 .*--save-dev graphql-ws ws/,
  )
})

test("a factory's faker, and what it throws, are those that the user imports", () => {
  const script = `import { Faker, FakerError } from '@faker-js/faker'
    import { createAutomocker } from 'apollo-automock'
    const throwsOwnError = (faker) => {
      try { faker.number.int({ min: 2, max: 1 }) } catch (error) { return error instanceof FakerError }
    }
    const Query = ({ faker }) => ({ checks: [faker instanceof Faker, throwsOwnError(faker)] })
    const { execute } = createAutomocker({ schema: 'type Query { checks: [Boolean] }', factories: { Query } })
    console.log((await execute('{ checks }')).data.checks.join())`

  expect(node(['--input-type=module', '--eval', script]).stdout).toBe('true,true\n')
})

test('the package runs in a CommonJS bundle', async () => {
  const file = join(project(), 'bundle.cjs')
  const bundle = await Rolldown.rolldown({
    input: 'dist/index.js',
    external: ['graphql', /^@apollo/],
    platform: 'neutral',
    logLevel: 'silent',
  })
  await bundle.write({ file, format: 'cjs', codeSplitting: false })
  const script = `const { createAutomocker } = require(${JSON.stringify(file)})
    const client = createAutomocker({ schema: 'type Query { city: String }' }).createMockClient()
    client.query({ query: require('graphql').parse('{ city }') }).then(({ data }) => console.log(data.city))`

  expect(node(['--eval', script]).stdout).toBe('Herzogmouth\n')
})
