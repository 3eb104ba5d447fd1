import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { describe, expect, test } from 'vitest'
import { binary, node, project, typeErrors } from './processes'

function generate(cwd) {
  const { stdout, stderr, status } = node([binary('@graphql-codegen/cli/esm/bin.js')], { cwd })
  expect(status, stdout + stderr).toBe(0)
}

const codegenConfig = (schema, generates) =>
  JSON.stringify({ schema, documents: 'operations.graphql', generates })
const plugin = (config) => ({ plugins: [resolve('dist/codegen.js')], config })

test('the API accepts what is right and refuses what is wrong', () => {
  expect(
    typeErrors([
      '__tests__/types/api.ts',
      'examples/demo.ts',
      ...['Ticket', 'TicketArticle', 'TicketPriority', 'LoginPayload', 'Organization'].map(
        (name) => `factories/${name}.ts`,
      ),
    ]),
  ).toBe('')
})

test("the plugin's output compiles beside the client preset, whatever the names and descriptions", () => {
  const cwd = project({
    'schema.graphql': `"*/ throw 1 /* \${x}" type URLInfo { id: ID!, "*/ \\"" title: String! } type user_row { id: ID!, age: Int! }
      union Hit = URLInfo | user_row type Query { info: URLInfo, hits: [Hit!]! } type Mutation { go: Int }`,
    'operations.graphql': `query getURL_v2 { info { id ...Titled } hits { ...Hits } } fragment Titled on URLInfo { title }
      fragment Hits on Hit { __typename ... on URLInfo { title } ... on user_row { age } } mutation GoMutation { go }`,
    'codegen.json': codegenConfig('schema.graphql', {
      'gql/': { preset: 'client' },
      'types.ts': { plugins: ['typescript'] },
      'mocks.ts': plugin({ typesFrom: './types', documentsFrom: './gql/graphql' }),
    }),
    'use.ts': `import { generateObjectData } from 'apollo-automock'
      import { mockGetUrlV2Query, mockGoMutationNetworkError } from './mocks'
      mockGetUrlV2Query({ info: { title: 'Masked' }, hits: [{ __typename: 'user_row', age: 1 }, { title: '' }] })
      mockGoMutationNetworkError({ status: 500 })
      generateObjectData('user_row').age.toFixed()
      // @ts-expect-error
      mockGetUrlV2Query({ info: { title: 1 } })
      // @ts-expect-error
      mockGetUrlV2Query({ hits: [{ age: '1' }] })`,
  })
  generate(cwd)
  expect(typeErrors([join(cwd, 'use.ts')])).toBe('')
  expect(readFileSync(join(cwd, 'mocks.ts'), 'utf8')).not.toContain('throw')
})

test("checking against GitHub's types takes few instantiations", () => {
  const cwd = project({
    'operations.graphql': 'query Viewer { viewer { login } }',
    'codegen.json': codegenConfig(binary('@octokit/graphql-schema/schema.json'), {
      'types.ts': { plugins: ['typescript'] },
      'mocks.ts': plugin({ typesFrom: './types' }),
    }),
    'use.ts': `import { defineFactory, generateObjectData, list, mockGraphQLType } from 'apollo-automock'
      import './mocks'
      import type { PullRequest } from './types'
      generateObjectData('Repository', { name: 'a', issues: list(3, { author: { login: 'ada' }, comments: { nodes: [{ body: '' }] } }) }).name.trim()
      mockGraphQLType('User', ({ faker }) => ({ login: faker.internet.username(), organizations: { totalCount: 1 } }))
      defineFactory<PullRequest>(() => ({ title: ({ self }) => self.repository.name, timelineItems: { nodes: [{ __typename: 'IssueComment', body: '' }] } }))
      // @ts-expect-error
      generateObjectData('Repository', { issues: { nodes: [{ number: '1' }] } })`,
  })
  generate(cwd)
  const options =
    '--ignoreConfig --noEmit --strict --skipLibCheck --module preserve --extendedDiagnostics use.ts'
  const { stdout, status } = node([binary('typescript/bin/tsc'), ...options.split(' ')], { cwd })
  expect(status, stdout).toBe(0)
  expect(Number(/Instantiations:\s+(\d+)/.exec(stdout)[1])).toBeLessThan(30_000)
})

describe("the plugin's helpers compile and work", () => {
  const sources = {
    'schema.graphql':
      'type user_row { id: ID!, age: Int! } type Query { user(id: ID!): user_row, count: Int! }',
    'src/users/user.graphql': 'query get_user($id: ID!) { user(id: $id) { ...Aged } }',
    'src/users/aged.graphql': 'fragment Aged on user_row { id age }',
    'src/count.graphql': 'query Count { count }',
  }
  const typed = ['typescript-operations', 'typed-document-node']
  const automock = resolve('dist/codegen.js')
  const near = (extension, plugins) => ({
    preset: 'near-operation-file',
    presetConfig: { extension, baseTypesPath: '../types.ts' },
    plugins,
  })
  const central = {
    'documents.ts': { plugins: typed },
    'mocks.ts': plugin({ typesFrom: './types', documentsFrom: './documents' }),
  }

  test.each([
    [
      'with suffixes and another naming convention',
      {
        typesSuffix: 'T',
        documentVariableSuffix: 'Doc',
        namingConvention: { typeNames: 'change-case-all#upperCase' },
      },
      central,
      './mocks',
    ],
    ['on string documents', { documentMode: 'string' }, central, './mocks'],
    [
      'beside each operation',
      {},
      { 'src/': near('.generated.ts', typed), 'src/.': near('.mocks.ts', [automock]) },
      './src/users/user.mocks',
    ],
    [
      'in the file of each operation',
      {},
      { 'src/': near('.generated.ts', [...typed, automock]) },
      './src/users/user.generated',
    ],
    [
      'in one file, for documents beside each operation',
      {},
      { 'src/': near('.gql.ts', typed), 'mocks.ts': plugin({ documentsFrom: './[name].gql' }) },
      './mocks',
    ],
  ])('%s', (_, config, outputs, helpers) => {
    const generates = { 'types.ts': { plugins: ['typescript'] }, ...outputs }
    const cwd = project({
      ...sources,
      'codegen.json': JSON.stringify({
        schema: 'schema.graphql',
        documents: 'src/**/*.graphql',
        config,
        generates,
      }),
      'use.ts': `import { createAutomocker, execute, setAutomocker } from 'apollo-automock'
        import { mockGetUserQuery } from '${helpers}'
        setAutomocker(createAutomocker({ schema: 'schema.graphql' }))
        mockGetUserQuery({ user: { age: 7 } }, { variables: { id: '1' } })
        // @ts-expect-error
        void (() => mockGetUserQuery({ user: { age: '7' } }))
        void execute(${JSON.stringify(sources['src/users/user.graphql'] + sources['src/users/aged.graphql'])}, { id: '1' }).then(({ data }) => console.log(JSON.stringify(data)))`,
    })
    generate(cwd)
    expect(typeErrors([join(cwd, 'use.ts')])).toBe('')
    expect(node([binary('jiti/lib/jiti-cli.mjs'), 'use.ts'], { cwd }).stdout).toContain(
      '{"user":{"id":"1","age":7}}',
    )
  })
})
