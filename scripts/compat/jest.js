import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createProject, run } from '../workspace.js'

const TRANSFORMERS = {
  'babel-jest': {},
  'ts-jest': { preset: 'ts-jest' },
  '@swc/jest': { transform: { '\\.tsx?$': '@swc/jest' } },
}

/** Sets a CommonJS project up with `init`, and runs `__tests__/jest` in it with each transformer, under jsdom and node. */
export function testJest({ name, packages }, tarball) {
  const projects = Object.entries(TRANSFORMERS).flatMap(([transformer, settings]) =>
    ['node', 'jsdom'].map((testEnvironment) => ({
      displayName: `${transformer}, ${testEnvironment}`,
      testEnvironment,
      setupFilesAfterEnv: ['<rootDir>/automock.setup.ts'],
      ...settings,
    })),
  )
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    esModuleInterop: true,
    module: 'commonjs',
    moduleResolution: 'node10',
    target: 'es2022',
    jsx: 'react',
  }
  const presets = [
    ['@babel/preset-env', { targets: { node: 'current' } }],
    '@babel/preset-react',
    '@babel/preset-typescript',
  ]
  const folder = createProject(name, {
    copy: [
      ['__tests__/jest', '.'],
      ['__tests__/jest/Maker.ts', 'factories/Maker.ts'],
    ],
    files: {
      'package.json': {
        jest: { projects },
        babel: { presets },
        devDependencies: { ...packages, 'apollo-automock': `file:${tarball}` },
      },
      'tsconfig.json': { compilerOptions },
    },
  })
  run(folder, ['npm', 'install', '--prefer-offline'])
  run(folder, ['npx', 'apollo-automock', 'init'])
  run(folder, [
    'sh',
    '-c',
    // From a subfolder, where the setup file's paths lead nowhere.
    'cd factories; npx jest --json --outputFile ../results.json 2> /dev/null; test -f ../results.json',
  ])

  const files = JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8')).testResults
  const isAsExpected = (file) =>
    file.name.includes('failing')
      ? file.assertionResults.length > 0 &&
        file.assertionResults.every(({ title, failureMessages }) =>
          new RegExp(title, 's').test(failureMessages[0]),
        )
      : file.status === 'passed'
  const wrong = files.filter((file) => !isAsExpected(file))
  if (wrong.length > 0 || files.length !== projects.length * 4)
    throw new Error(
      `Under ${name}:\n${wrong.map((file) => `${file.name}\n${file.message}`).join('\n')}`,
    )
  return `${files.flatMap((file) => file.assertionResults).length} as expected`
}

/** The same for a project in which Jest runs ES modules natively, with no transformer. */
export function testJestEsm({ name, packages }, tarball) {
  const { jest, graphql, rxjs, '@apollo/client': apollo } = packages
  const folder = createProject(`${name} ESM`, {
    copy: [['__tests__/jest/schema.graphql', 'schema.graphql']],
    files: {
      'package.json': {
        type: 'module',
        scripts: { test: 'node --experimental-vm-modules node_modules/jest/bin/jest.js' },
        jest: { transform: {}, setupFilesAfterEnv: ['<rootDir>/automock.setup.js'] },
        devDependencies: {
          jest,
          graphql,
          rxjs,
          '@apollo/client': apollo,
          'apollo-automock': `file:${tarball}`,
        },
      },
      'kite.test.js': `import { execute, mockGraphQLResult } from 'apollo-automock'
        test('answers', async () => {
          mockGraphQLResult('kite', { kite: { title: 'Box' } })
          expect((await execute('{ kite(id: 1) { title } }')).data.kite.title).toBe('Box')
          expect('kite').toHaveBeenRequestedTimes(1)
        })`,
    },
  })
  run(folder, ['npm', 'install', '--prefer-offline'])
  run(folder, ['npx', 'apollo-automock', 'init'])
  return run(folder, ['sh', '-c', 'npm test 2>&1'])
}
