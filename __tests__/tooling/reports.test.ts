import { expect, test } from 'vitest'
import { binary, node, project } from './processes'

const failing = `import { execute, getAutomocker, mockGraphQLResult, takeAutomockErrors } from 'apollo-automock'
import { test } from 'apollo-automock/vitest'
import { expect } from 'vitest'
const query = 'query Book($id: ID!) { book(id: $id) { title } }'
const swallow = (run = execute) => run(query, { id: '8' }).catch(() => {})
const wrong = { book: { titel: 'x' } }

test('swallowed', async () => {
  mockGraphQLResult('Book', wrong)
  await swallow()
})
test('taken', async () => {
  mockGraphQLResult('Book', wrong)
  await swallow()
  expect(takeAutomockErrors()).toHaveLength(1)
})
test('uncaught', async () => {
  mockGraphQLResult('Book', wrong)
  await execute(query, { id: '8' })
})
test('forked', async () => {
  const fork = getAutomocker().fork()
  fork.mockGraphQLResult('Book', wrong)
  await swallow(fork.execute)
})
test('ordinary failure', async () => {
  mockGraphQLResult(query, {}, { variables: { id: '7' } })
  mockGraphQLResult(query, {}, { variables: { id: '1' } })
  for (const id of ['1', '8', '8']) await execute(query, { id })
  throw new Error('Not on screen')
})
test('many calls', async () => {
  for (let id = 0; id < 100; id++) await execute(query, { id })
  throw new Error('Too many')
})
test.concurrent('concurrent and wrong', async ({ automocker }) => {
  automocker.mockGraphQLResult('Book', wrong)
  await swallow(automocker.execute)
})
test.concurrent('concurrent and right', ({ automocker }) => swallow(automocker.execute))
`

test('a mistake fails its own test, and a failed test reports its GraphQL calls', () => {
  const cwd = project({
    'vitest.config.js': "export default { test: { setupFiles: ['./setup.js'] } }",
    'setup.js': `import { setupAutomocker } from 'apollo-automock/vitest'
      setupAutomocker({ schema: 'type Book { id: ID!, title: String } type Query { book(id: ID!): Book }', seed: 42 })`,
    'failing.test.js': failing,
  })
  const [{ assertionResults }] = JSON.parse(
    node([binary('vitest/vitest.mjs'), 'run', '--reporter=json'], { cwd }).stdout,
  ).testResults
  const messages = Object.fromEntries(
    assertionResults.map(({ title, failureMessages }) => [title, failureMessages]),
  )

  const mistake = [
    expect.stringContaining(
      'query Book, at book.titel: Book has no field "titel" (given "x"). Did you mean "title"?',
    ),
  ]
  expect(messages).toMatchObject({
    swallowed: mistake,
    taken: [],
    uncaught: mistake,
    forked: mistake,
    'concurrent and wrong': mistake,
    'concurrent and right': [],
  })
  expect(messages.swallowed[0]).toMatch(/: a mistake\n\s+at .*failing\.test\.js:9:/)
  expect(messages['ordinary failure'][0]).toContain(`Not on screen

GraphQL calls (seed 42):
  query Book { id: "1" }: mocked
  query Book { id: "8" }: generated (2 times)
Mocks never used:
  query Book: id was "8", not "7"`)
  expect(messages['many calls'][0].match(/query Book/g)).toHaveLength(12)
})

test('the first fetch of a file counts as in flight, and a shared client cannot hide a mistake', () => {
  const cwd = project({
    'vitest.config.js': "export default { test: { setupFiles: ['./setup.js'] } }",
    'setup.js':
      "import { setupAutomocker } from 'apollo-automock/vitest'\nsetupAutomocker({ schema: 'type Query { count: Int }' })",
    'a.test.js': `import { getAutomocker, getGraphQLMockCalls, waitForGraphQLIdle } from 'apollo-automock'
      import { expect, test } from 'vitest'
      const shared = getAutomocker()
      test('fetches', async () => { shared.fetch('/?query={count}'); await waitForGraphQLIdle(); expect(getGraphQLMockCalls()).toHaveLength(1) })
      test.concurrent('swallows', () => shared.execute('{ cuont }').catch(() => {}))
      test('comes after', () => expect(getGraphQLMockCalls()).toEqual([]))`,
  })
  const [{ assertionResults }] = JSON.parse(
    node([binary('vitest/vitest.mjs'), 'run', '--reporter=json'], { cwd }).stdout,
  ).testResults
  expect(assertionResults.map(({ status }) => status)).toEqual(['passed', 'failed', 'passed'])
})

test('a client kept in a module follows each file when files are not isolated', () => {
  const file = (count) => `import { mockGraphQLResult } from 'apollo-automock'
    import { expect, test } from 'vitest'
    import { ask } from './client.js'
    test('mocks', async () => { mockGraphQLResult('count', { count: ${count} }); expect(await ask()).toBe(${count}) })`
  const cwd = project({
    'vitest.config.js':
      "export default { test: { setupFiles: ['./setup.js'], isolate: false, maxWorkers: 1 } }",
    'setup.js':
      "import { setupAutomocker } from 'apollo-automock/vitest'\nsetupAutomocker({ schema: 'type Query { count: Int }' })",
    'client.js': `import { gql } from '@apollo/client'
      import { createMockClient } from 'apollo-automock'
      const client = createMockClient()
      export const ask = async () => (await client.query({ query: gql\`{ count }\` })).data.count`,
    'a.test.js': file(-1),
    'b.test.js': file(-2),
  })
  expect(node([binary('vitest/vitest.mjs'), 'run'], { cwd }).stdout).toMatch(/Tests +2 passed/)
})

test('a failed test lists the values that were guessed, as factories that can be pasted', () => {
  const schema = `scalar Span scalar JSON type Query { runs(search: String): [Run!]! }
    type Run { id: ID!, title: String, unseen: String, given: String, a: [String!], b: String, c: String,
      status: String, steps: [String!], options: JSON, targetName: String, otherName: String, wait: Span, took: Span }`
  const run = (factories) => {
    const cwd = project({
      'vitest.config.js': "export default { test: { setupFiles: ['./setup.js'] } }",
      'setup.js': `import { setupAutomocker } from 'apollo-automock/vitest'
        setupAutomocker({ schema: ${JSON.stringify(schema)}, factories: { ${factories} } })`,
      'a.test.js': `import { execute, mockGraphQLType } from 'apollo-automock'
        import { test } from 'vitest'
        test('crashes', async () => {
          mockGraphQLType('Run', { given: 'by the test' })
          const { data } = await execute('{ runs(search: "e") { title given steps a b c status options wait took targetName otherName } }')
          throw new Error('No such status: ' + data.runs[1].status + '\\nfor ' + data.runs[1].targetName)
        })`,
    })
    const { stdout } = node([binary('vitest/vitest.mjs'), 'run', '--reporter=json'], { cwd })
    const [message] = JSON.parse(stdout).testResults[0].assertionResults[0].failureMessages
    return /^Error: No such status: ([^\n]+)[^]*"factories":\n([^]*?)\n +at /.exec(message).slice(1)
  }

  const [status, lines] = run('')
  expect(lines.split('\n')).toEqual([
    expect.stringMatching(
      `^  Run: { status: "${status}", targetName: "[^"]+", options: {"\\w+":"\\w+"}, \\w+: .+ }, // in the error: status, targetName$`,
    ),
    expect.stringMatching(/^ {2}Span: \(\) => "[a-z ]+", \/\/ as in Run\.wait$/),
    '  // and 3 more',
  ])
  const [pasted, rest] = run(`${lines.replace(status, 'passed')}\n`)
  expect(pasted).toBe('passed')
  expect(rest).not.toMatch(/status|Span|unseen|given|title|otherName/)
  expect(rest).toMatch(/ (?:a|steps): \["[a-z ]+"\]/)
})
