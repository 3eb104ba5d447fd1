import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createAutomocker } from 'apollo-automock'
import {
  buildClientSchema,
  buildSchema,
  getIntrospectionQuery,
  GraphQLEnumType,
  GraphQLInputObjectType,
  GraphQLList,
  GraphQLObjectType,
  GraphQLSchema,
  GraphQLString,
  introspectionFromSchema,
  lexicographicSortSchema,
  parse,
  printSchema,
  versionInfo,
} from 'graphql'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { mocker } from '../support'
import { library } from '../library'

const folder = mkdtempSync(join(tmpdir(), 'schema sources '))
afterAll(() => rmSync(folder, { recursive: true }))

function file(name, content) {
  const path = join(folder, name)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
  return path
}

const json = introspectionFromSchema(buildSchema(library))
const jsonText = JSON.stringify(json, null, 2)
const utf16 = (text) => Buffer.from(text, 'utf16le')
const [withoutRoot, rootFields] = library.split(/(?<=type Query \{\s+book\(id: ID!\): Book)/)
const pieces = [`${withoutRoot} }`, `extend type Query { ${rootFields}`]

// Large SDL is split into definitions and parsed piece by piece, so it gets its own cases.
const padding = Array.from(
  { length: 500 },
  (_, index) =>
    `"""type X { a } \\""" #""" type Pad${index} { "} enum" a(b: String = "{)"): Int } # type {\n`,
).join('')
const awkward = `directive @type(on: Int) repeatable on SCALAR | OBJECT scalar input @type
  union enum = | type | Pad1 "interface" type type implements & extend @type(on: 1) { type: input } interface extend { type: input }`

// So does large JSON, whose lists of members are parsed one by one.
const largeJson = introspectionFromSchema(
  buildSchema(`${padding} "é \\"fields\\": [ \\\\" enum Odd { "ü ] [[" A } ${library}`),
)

const query =
  '{ books { id genre blurb publishedAt meta } blocks { __typename } node(id: 1) { __typename } }'

describe('every form of a schema gives the same answers', () => {
  test.each([
    ['{ __schema }', () => json],
    ['{ data: { __schema } }', () => ({ data: json })],
    ["a module's default", () => ({ default: json })],
    ['JSON text', () => jsonText],
    [
      'sorted introspection',
      () => introspectionFromSchema(lexicographicSortSchema(buildSchema(library))),
    ],
    ['a DocumentNode', () => parse(library)],
    ['a GraphQLSchema from the test', () => buildSchema(library)],
    ['SDL on one line', () => library.replace(/\s+/g, ' ')],
    ['pieces of SDL', () => [pieces[1], parse(pieces[0])]],
    ['large SDL with misleading text', () => padding + awkward + library],
    ['large SDL in pieces', () => pieces.map((piece, index) => (index ? piece : padding + piece))],
    ['large JSON', () => file('large.json', JSON.stringify({ data: largeJson }, null, 2))],
    [
      'large JSON with tabs and CRLF',
      () => file('tabs.json', JSON.stringify(largeJson, null, '\t').replaceAll('\n', '\r\n')),
    ],
    ['large JSON on one line', () => file('line.json', JSON.stringify(largeJson))],
    ['a file URL', () => pathToFileURL(file('url.graphql', library))],
    ['a file URL as text', () => pathToFileURL(file('url.json', jsonText)).href],
    ['several paths', () => pieces.map((piece, index) => file(`part${index}.gql`, piece))],
    [
      'a folder',
      () =>
        [
          file('dir/a/b.graphqls', pieces[0]),
          file('dir/notes.md', '#'),
          file('dir/ops.graphql', 'query A { unread }'),
          file('dir/todo.graphql', '# later'),
          file('dir/c.graphql', pieces[1]),
        ]
          .map(dirname)
          .at(-1),
    ],
    ['a byte-order mark', () => file('bom.json', `\uFEFF${jsonText}`)],
    [
      'UTF-16 from PowerShell',
      () => file('ps.json', utf16(`\uFEFF${jsonText.replaceAll('\n', '\r\n')}`)),
    ],
    ['big-endian UTF-16 without a mark', () => file('be.graphql', utf16(library).swap16())],
    [
      'CRLF and an upper-case extension',
      () => file('My Schema.GRAPHQL', (padding + library).replaceAll('\n', '\r\n')),
    ],
    ['JSON under the wrong extension', () => file('wrong.graphql', jsonText)],
    [
      'duplicate fields and types',
      () => `${library} type Book { title: String! } extend type Book { title: String! }`,
    ],
    [
      'undeclared directives and scalars',
      () =>
        `extend schema @link(url: "x") ${library} extend type Book @key(fields: "id") { at: AWSDateTime @aws_iam, any: _Any }`,
    ],
  ])('%s', async (_, source) => {
    expect(await mocker(source()).data(query)).toEqual(await mocker(library).data(query))
  })

  test('a GraphQLSchema built in code keeps the defaults of its arguments', async () => {
    const Size = new GraphQLEnumType({
      name: 'Size',
      values: { SMALL: { value: 1 }, LARGE: { value: 2 } },
    })
    const Filter = new GraphQLInputObjectType({
      name: 'Filter',
      fields: { sizes: { type: new GraphQLList(Size) }, text: { type: GraphQLString } },
    })
    const fields = {
      echo: {
        type: GraphQLString,
        args: { filter: { type: Filter, defaultValue: { sizes: [2], text: '"' } } },
      },
    }
    const m = mocker(
      new GraphQLSchema({ query: new GraphQLObjectType({ name: 'Query', fields }) }),
      { factories: { Query: { echo: ({ args }) => JSON.stringify(args) } } },
    )
    expect(JSON.parse((await m.data('{ echo }')).echo)).toEqual({
      filter: { sizes: ['LARGE'], text: '"' },
    })
  })

  test.each([
    ['SDL', () => padding + awkward + library, () => buildSchema(padding + awkward + library)],
    [
      'JSON',
      () => file('whole.json', JSON.stringify(largeJson, null, 2)),
      () => buildClientSchema(largeJson),
    ],
  ])(
    'large %s, read piece by piece, is the schema that graphql-js reads',
    async (_, source, reference) => {
      const print = (schema) => printSchema(lexicographicSortSchema(schema))
      const data = await mocker(source()).data(
        getIntrospectionQuery({ directiveIsRepeatable: true }),
      )
      expect(print(buildClientSchema(data))).toBe(print(reference()))
    },
  )

  test('a file in a legacy code page is read, with a warning', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const path = file('legacy.graphql', Buffer.from('\n"Café" type Query { a: Int }', 'latin1'))
    await mocker(path).data('{ a }')
    expect(warn).toHaveBeenCalledExactlyOnceWith(
      expect.stringMatching(/legacy.graphql" is not UTF-8.*line 2/),
    )
    warn.mockRestore()
  })

  test('a file that has changed is read again', async () => {
    await mocker(file('changing.graphql', 'type Query { a: Int }')).data('{ a }')
    expect(await mocker(file('changing.graphql', 'type Query { b: Int }')).data('{ b }')).toEqual({
      b: expect.any(Number),
    })
  })
})

describe('a file that is no schema gets a message with its name and the cause', () => {
  test.each([
    [
      'errors.json',
      '{"errors":[{"message":"Introspection is disabled"}],"data":null}',
      /error response.*Introspection is disabled/,
    ],
    ['denied.json', '{"message":"Bad credentials"}', /error response.*Bad credentials/],
    ['login.json', '<!DOCTYPE html><title>Sign in</title>', /HTML page \("Sign in"\)/],
    ['empty.json', '', /is empty/],
    ['blank.graphql', ' \n# nothing\n', /is empty/],
    ['cut.json', jsonText.slice(0, 5000), /not valid JSON.*truncated/],
    ['cut-large.json', JSON.stringify(largeJson).slice(0, -30_000), /not valid JSON.*truncated/],
    ['banner.json', `> npm run schema\n${jsonText}`, /not valid JSON/],
    ['cut.graphql', library.slice(0, 300), /not valid SDL at line \d+.*truncated/],
    [
      'cut-large.graphql',
      padding + library.slice(0, 300),
      /not valid SDL at line 5\d\d.*truncated/,
    ],
    ['package.json', '{"name":"app"}', /no "__schema" key/],
    ['no-root.graphql', 'type User { id: ID }', /has no Query type/],
    ['schema.ts', 'export default {}', /is a module/],
  ])('%s', (name, content, cause) => {
    const load = () => createAutomocker({ schema: file(name, content) })
    expect(load).toThrow(cause)
    expect(load).toThrow(name)
  })

  test('a missing path', () => {
    file('near/schema.json', jsonText)
    expect(() => createAutomocker({ schema: join(folder, 'near/shema.json') })).toThrow(
      /shema\.json" does not exist.*Did you mean "schema.json"/,
    )
  })

  test.each(
    [
      [
        'type Query { a: Usr } type User { id: ID }',
        /broken0\.graphql.*Query refers to the type "Usr".*Did you mean "User"/,
      ],
      [
        `${padding}type Query { a: User } type User { id ID }`,
        /broken1\.graphql" is not valid SDL at line 501, column 39/,
      ],
    ].map((row, index) => [index, ...row]),
  )('a broken type is reported when an operation reaches it (%i)', async (index, sdl, message) => {
    expect(await mocker(file(`broken${index}.graphql`, sdl)).mistake('{ a { id } }')).toMatch(
      message,
    )
  })
})

test('a large schema is built only as far as operations reach, and once', async () => {
  const read = new Set()
  const names = Array.from({ length: 7000 }, (_, index) => `T${index}`)
  const source = introspectionFromSchema(
    buildSchema(
      `type Query { t: T0 } ${names.map((name, index) => `type ${name} { id: ID!, a: Int, next: T${(index + 1) % 7000} }`).join(' ')}`,
    ),
  )
  let reads = 0
  const types = source.__schema.types.map(({ fields, ...type }) => ({
    ...type,
    get fields() {
      reads++
      read.add(type.name)
      return fields
    },
  }))
  const schema = { __schema: { ...source.__schema, types } }
  await mocker(schema)
    .createMockClient()
    .query({ query: parse('{ t { id a next { id } } }') })
  const readsAfterFirst = reads
  const m = mocker(schema)
  for (let round = 0; round < 200; round++) {
    await m.data('{ t { id a next { id } } }')
    await m.reset()
  }
  expect([[...read].sort(), reads]).toEqual([['Query', 'T0', 'T1'], readsAfterFirst])
})

describe('SDL that is large enough to be scanned', () => {
  const padding = Array.from(
    { length: 900 },
    (_, index) => `\ntype Pad${index} { a: Int b: String }`,
  ).join('')

  test.each([
    'type Query { a: Int }',
    'type Query { a: Int } scalar S',
    'type Query { a: Int } union U = Query',
  ])('keeps its types when an operation without a keyword follows: %s', async (types) => {
    expect(await mocker(`${types}\n{ renamed: a }${padding}`).data('{ a }')).toEqual({
      a: expect.any(Number),
    })
  })

  test.skipIf(versionInfo.major < 17)('may extend a directive', async () => {
    const m = mocker(
      `directive @x on FIELD extend directive @x @deprecated type Query { a: Int }${padding}`,
    )
    expect(await m.data('{ a @x }')).toEqual({ a: expect.any(Number) })
  })
})

test.each(['{}', '[]', '{a:[1]}'])(
  'introspection gives a default of %s for a custom scalar',
  async (literal) => {
    const m = mocker(
      `scalar JSON input In { at: JSON = ${literal} } type Query { search(filter: JSON = ${literal}, in: In): Int }`,
    )
    const { a, b } = await m.data(
      '{ a: __type(name: "Query") { fields { args { defaultValue } } } b: __type(name: "In") { inputFields { defaultValue } } }',
    )
    const printed = [a.fields[0].args[0], b.inputFields[0]].map((it) =>
      it.defaultValue.replaceAll(' ', ''),
    )
    expect(printed).toEqual([literal, literal])
  },
)
