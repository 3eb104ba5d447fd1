import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { createAutomocker } from 'apollo-automock'
import { createProject, pack, readJson, REPOSITORY, run } from '../scripts/workspace.js'
import { interleaved, milliseconds, round } from './measure.js'
import { dozenRequestsIn } from './peers.js'

const mockedProvider = (delay) => ({
  imports: `import { MockedProvider as Provider } from '@apollo/client/testing/react'`,
  props: `{ mocks: requests.map(({ result, ...request }) => ({ request, result, delay: ${delay} })) }`,
})

const PROVIDERS = {
  noDelay: mockedProvider(0),
  defaultDelay: mockedProvider(undefined),
  AutomockProvider: {
    imports: `import { AutomockProvider as Provider } from 'apollo-automock/react'
      import { setupAutomocker } from 'apollo-automock/RUNNER'
      setupAutomocker({ schema: './schema.graphql', values: 'typical', act })`,
    props: '{}',
  },
}

const testFile = ({ imports, props }, runner) => `
  import { gql } from '@apollo/client'
  import { useApolloClient } from '@apollo/client/react'
  import { act, render, screen } from '@testing-library/react'
  import { createElement, useEffect, useState } from 'react'
  import recorded from './requests.json'
  ${imports.replace('RUNNER', runner)}

  const requests = recorded.map((it) => ({ ...it, query: gql(it.query) }))

  function Screen() {
    const client = useApolloClient()
    const [isDone, setDone] = useState(false)
    useEffect(() => {
      const send = ({ query, variables }) => query.definitions[0].operation === 'query'
        ? client.query({ query, variables })
        : client.mutate({ mutation: query, variables })
      Promise.all(requests.map(send)).then(() => setDone(true))
    }, [client])
    return isDone ? 'Done' : null
  }

  for (let index = 0; index < 10; index++)
    test('screen ' + index, async () => {
      render(createElement(Provider, ${props}, createElement(Screen)))
      await screen.findByText('Done', {}, { timeout: 4000 })
    })`

const COMMANDS = { vitest: ['vitest', 'run', '--globals', '--environment=jsdom'], jest: ['jest'] }

/** What one file of component tests costs from the packed package, with the runner's own start. */
export async function underRunners(label, schemaPath, operationsPath) {
  const automocker = createAutomocker({ schema: schemaPath, values: 'typical' })
  const requests = dozenRequestsIn(schemaPath, operationsPath)
  for (const request of requests)
    request.result = await automocker.execute(request.query, request.variables)

  const manifest = readJson(resolve(REPOSITORY, 'examples/jest/package.json'))
  const { vitest, jsdom } = readJson(resolve(REPOSITORY, 'package.json')).devDependencies
  Object.assign(manifest.devDependencies, { vitest, jsdom, 'apollo-automock': `file:${pack()}` })
  const files = {
    'package.json': { ...manifest, jest: { testEnvironment: 'jsdom' } },
    'schema.graphql': readFileSync(schemaPath, 'utf8'),
    'requests.json': requests,
  }
  const fileFor = (runner, name) => `${runner}-${name}.test.js`
  for (const runner of Object.keys(COMMANDS))
    for (const [name, provider] of Object.entries(PROVIDERS))
      files[fileFor(runner, name)] = testFile(provider, runner)
  const folder = createProject('runners', { files })
  run(folder, ['npm', 'install', '--prefer-offline'])

  const rows = {}
  for (const [runner, [command, ...flags]] of Object.entries(COMMANDS)) {
    const time = (name) => () =>
      milliseconds(() =>
        run(folder, [`node_modules/.bin/${command}`, ...flags, fileFor(runner, name)]),
      )
    const {
      noDelay,
      defaultDelay,
      AutomockProvider: ours,
    } = await interleaved(
      Object.fromEntries(Object.keys(PROVIDERS).map((name) => [name, time(name)])),
      41,
      1,
    )
    rows[runner] = {
      AutomockProvider: round(ours),
      'MockedProvider, no delay': round(noDelay),
      'ours ÷ no delay': round(ours / noDelay),
      'MockedProvider, default delay': round(defaultDelay),
      'ours ÷ default delay': round(ours / defaultDelay),
    }
  }
  console.log(`\nOne file of ten component tests on ${label}, with the runner's start (ms)`)
  console.table(rows)
}
