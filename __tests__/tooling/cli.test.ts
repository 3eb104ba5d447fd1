import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { execute } from 'apollo-automock'
import { describe, expect, test } from 'vitest'
import { TicketDocument } from '../../schema/operations'
import { helpdesk } from '../helpdesk'
import { binary, CLI, node, project } from './processes'

const cli = (line, options = {}) =>
  node([CLI, ...(Array.isArray(line) ? line : line.split(' '))], options)
const schema = '--schema schema/graphql_introspection.json'
const sdl = 'type Query { me: User } type User { id: ID!, name: String! }'

describe('sample', () => {
  test('prints what a test would get, with variables and TypeScript factories', async () => {
    const { stdout, stderr, status } = cli(
      `sample ${schema} --operation schema/operations.graphql --name Ticket --variables {"ticketId":"7"} --factories factories --ids ${helpdesk.ids}`,
    )
    expect([stderr, status]).toEqual(['', 0])
    expect(JSON.parse(stdout)).toEqual(await execute(TicketDocument, { ticketId: '7' }))
  })

  test('prints a type, and another seed gives other values', () => {
    const [first, second] = ['1', '2'].map((seed) =>
      JSON.parse(cli(`sample ${schema} --type User --seed ${seed}`).stdout),
    )
    expect(first).toMatchObject({ __typename: 'User', organization: { name: expect.any(String) } })
    expect(second.email).not.toBe(first.email)
  })

  test('reads the operation from standard input', () => {
    expect(
      JSON.parse(cli(`sample ${schema} --operation -`, { input: '{ __typename }' }).stdout),
    ).toEqual({ data: { __typename: 'Query' } })
  })

  test.each([
    ['sample --type User', 2, '--schema is required'],
    [`sample ${schema}`, 2, 'either --operation or --type'],
    [`sample ${schema} --tpye User`, 2, 'Did you mean "--type"?'],
    [`sample ${schema} --type`, 2, 'needs a value'],
    ['smaple', 2, 'Did you mean "sample"?'],
    [`serve ${schema} --port http`, 2, '--port must be a whole number'],
    [`sample ${schema} --type Usr`, 1, 'Did you mean "User"?'],
    ['sample --schema nowhere.json --type User', 1, 'does not exist'],
    [`sample ${schema} --operation schema/operations.graphql --name Ticket`, 1, '"$ticketId"'],
    [
      `sample ${schema} --operation schema/operations.graphql --name Ticket --variables {oops`,
      1,
      '--variables is not valid JSON',
    ],
  ])('%s fails plainly', (line, code, message) => {
    const { stdout, stderr, status } = cli(line)
    expect([status, stdout, stderr]).toEqual([code, '', expect.stringContaining(message)])
    expect(stderr).not.toMatch(/^\s+at /m)
  })

  test.each(['--help', 'init --help', 'sample -h', 'serve --help'])(
    '%s explains itself',
    (line) => {
      expect(cli(line)).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(/^Usage: apollo-automock/),
      })
    },
  )
})

describe('init', () => {
  test.each([
    ['a usual name', { 'src/schema.graphql': sdl }, './src/schema.graphql'],
    [
      'codegen.ts',
      {
        'codegen.ts':
          "export default {\n  // schema: 'old.graphql',\n  schema: 'api/my schema.graphql', documents: 'a.graphql' }",
        'api/my schema.graphql': sdl,
      },
      './api/my schema.graphql',
    ],
    [
      'a glob in YAML',
      { '.graphqlrc.yml': 'schema:\n  - api/**/*.graphql\ndocuments: x', 'api/a/b.graphql': sdl },
      './api',
    ],
    [
      'the saved copy of a remote schema',
      {
        'codegen.yml':
          'schema: https://example.com/graphql\ngenerates:\n  gen/saved.graphql:\n    plugins: [schema-ast]',
        'gen/saved.graphql': sdl,
      },
      './gen/saved.graphql',
    ],
  ])('finds the schema through %s', (_, files, path) => {
    const cwd = project(files)
    expect(cli('init', { cwd }).stdout).toContain("setupFiles: ['./automock.setup.js']")
    expect(readFileSync(join(cwd, 'automock.setup.js'), 'utf8')).toContain(`schema: '${path}',`)
  })

  test('writes a setup that Vitest runs, even for a path with a quote in it', () => {
    const cwd = project({
      "it's.graphql": sdl,
      'tsconfig.json': '{}',
      'vitest.config.js': "export default { test: { setupFiles: ['./automock.setup.ts'] } }",
      'a.test.js': `import { execute } from 'apollo-automock'; import { expect, test } from 'vitest'
        test('answers', async () => expect((await execute('{ me { name } }')).data.me.name).toMatch(/ /))`,
    })
    expect(cli(['init', "it's.graphql"], { cwd }).stdout).toContain('Created factories/User.ts')
    expect(node([binary('vitest/vitest.mjs'), 'run'], { cwd }).stdout).toMatch(/Tests +1 passed/)
  })

  const scalarSdl = `${'Duration Time Money Blob Point Level Ids Map Stamp'.replace(/\w+/g, 'scalar $&')}
    type Query { duration: Duration, time: Time, money: Money, blob: Blob, point: Point, level: Level, ids: Ids, map: Map, stamp: Stamp }`

  test.each([
    [
      'codegen-main.ts',
      `const zod = { scalarSchemas: { Duration: 'z.number()' } } /* Time: 'number' */
       const scalarMap = { // Blob: 'number',
         Duration: 'number', Time: "Date", Money: { input: 'string', output: 'number | null' },
         Point: '{ x: number; y: number }', Level:
           "'low' | 'hi\\\\gh'", Ids: 'string[]', Map: 'Record<string, any>', Stamp: 'Date', Blob: 'src/types#Blob' }
       export default { schema: 'schema.graphql', config: { scalars: scalarMap } }`,
    ],
    [
      'codegen.yml',
      `schema: schema.graphql
config:
  scalars:
    Duration: number # milliseconds
    Map: Record<string, any>
    Money:
      input: string
      output: number
    Point: '{ x: number, y: number }'
    Level: "'low' | 'high'"
    Ids: Array<string>
    Stamp: Date
    Time: string`.replaceAll('\n', '\r\n'),
    ],
  ])('writes a factory where %s types a scalar otherwise than it is generated', (name, config) => {
    const cwd = project({
      [name]: config,
      'schema.graphql': scalarSdl,
    })
    const written = cli('init', { cwd }).stdout.match(/(?<=Created factories\/)\w+/g)
    expect(written.sort()).toEqual(['Duration', 'Ids', 'Level', 'Money', 'Point', 'Stamp'])
    expect(readFileSync(join(cwd, 'automock.setup.js'), 'utf8')).toContain("values: 'typical',")

    const query = '{ duration money point level ids map stamp }'
    const flags = ['--schema', 'schema.graphql', '--factories', 'factories', '--values', 'typical']
    expect(
      JSON.parse(cli(['sample', ...flags, '--operation', '-'], { cwd, input: query }).stdout).data,
    ).toEqual({
      duration: expect.any(Number),
      money: expect.any(Number),
      point: { x: expect.any(Number), y: expect.any(Number) },
      level: expect.stringMatching(/^(?:low|hi\\*gh)$/),
      ids: [],
      map: {},
      stamp: expect.stringMatching(/^\d{4}-/),
    })
  })

  test('writes CommonJS for a Jest project in JavaScript', () => {
    const cwd = project({ 'schema.graphql': sdl, 'jest.config.js': '' })
    expect(cli('init', { cwd }).stdout).toMatch(
      /jest\.config\.js has:\s+"setupFilesAfterEnv": \["<rootDir>\/automock\.setup\.js"\]/,
    )
    expect(readFileSync(join(cwd, 'automock.setup.js'), 'utf8')).toMatch(
      /^const \{ loadFactories, setupAutomocker \} = require\('apollo-automock\/jest'\)[^]*loadFactories\('\.\/factories'\)/,
    )
    expect(readFileSync(join(cwd, 'factories/User.js'), 'utf8')).toContain(
      'module.exports = defineFactory(',
    )
  })

  test('tells a fresh Vite and React project what is left to do', () => {
    const cwd = project({
      'schema.graphql': sdl,
      'package.json': '{ "dependencies": { "react": "19" } }',
      'tsconfig.json': '{}',
      'tsconfig.app.json': '{}',
      'vite.config.ts': 'export default {}',
    })
    expect(cli('init', { cwd }).stdout).toMatch(
      /--save-dev vitest jsdom @testing-library\/react[^]+run init again[^]+mergeConfig[^]+environment: 'jsdom'[^]+"include" in tsconfig\.app\.json/,
    )
  })

  test('asks for one more setup file where the config lists some already', () => {
    const cwd = project({
      'schema.graphql': sdl,
      'vitest.config.js': "export default { test: { setupFiles: ['./other.js'] } }",
    })
    expect(cli('init', { cwd }).stdout).toMatch(/also lists:\s+'\.\/automock\.setup\.js'/)
  })

  test('goes by the releases that a project has', () => {
    const dependencies = {
      react: '17',
      '@testing-library/react': '^13.4.0',
      '@apollo/client': '3.4.17',
    }
    const cwd = project({ 'schema.graphql': sdl, 'package.json': JSON.stringify({ dependencies }) })

    const { stdout } = cli('init', { cwd })

    expect(stdout).toContain('Upgrade @apollo/client')
    expect(stdout).not.toContain('@testing-library/dom')
  })

  test('overwrites nothing', () => {
    const cwd = project({
      'schema.graphql': sdl,
      'automock.setup.js': 'mine',
      'factories/User.js': 'mine',
    })
    expect(cli('init', { cwd }).stdout).toContain('Kept automock.setup.js')
    expect(
      ['automock.setup.js', 'factories/User.js'].map((name) =>
        readFileSync(join(cwd, name), 'utf8'),
      ),
    ).toEqual(['mine', 'mine'])
  })

  test.each([
    [{}, 'No schema file was found'],
    [{ 'schema.json': '<html>' }, 'holds an HTML page'],
  ])('writes nothing without a usable schema', (files, message) => {
    const cwd = project(files)
    expect(cli('init', { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    })
    expect(readdirSync(cwd)).toEqual(Object.keys(files))
  })
})
