// Usage: npm run test:compat -- [part of a name]
// Installs the packed package into real projects, and runs the tests on each stack.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createProject, installExample, pack, REPOSITORY, run } from '../workspace.js'
import { testJest, testJestEsm } from './jest.js'
import { COMMON_PACKAGES, JEST_STACKS, OWN_PACKAGES, STACKS } from './stacks.js'

const tarball = pack()
const summaryOf = (output) =>
  /Tests:? +(.*)|# (pass \d+)|ℹ (pass \d+)/.exec(output).slice(1).find(Boolean)

const checks = [
  ...STACKS.map((stack) => [stack.name, () => testStack(stack)]),
  ...JEST_STACKS.map((stack) => [stack.name, () => testJest(stack, tarball)]),
  ['Jest 30 on ES modules', () => summaryOf(testJestEsm(JEST_STACKS.at(-1), tarball))],
  ...['react', 'vue', 'link-chain', 'node-test', 'jest', 'apollo-server'].map((name) => [
    `The ${name} example`,
    () => summaryOf(run(installExample(name, tarball), ['sh', '-c', 'npm test 2>&1'])),
  ]),
  ["The README's test, installed from a git URL", testReadme],
]
for (const [name, check] of checks.filter(([name]) => name.includes(process.argv[2] ?? ''))) {
  const start = performance.now()
  console.log(`${name}: ${check()}, in ${Math.round((performance.now() - start) / 1000)} s`)
}

function testStack({ name, packages, tests, isolate = true, node, skipped }) {
  const environment = 'jsdom' in packages ? 'jsdom' : 'happy-dom'
  // Vitest 3 does not take the JSX runtime from a tsconfig that leaves the file out.
  const jsx = packages.vitest.startsWith('3') && { esbuild: { jsx: 'automatic' } }
  const project = (name, paths, settings) => ({
    test: {
      name,
      include: paths.map((path) => `__tests__/${path}.test.*`),
      testTimeout: 60_000,
      isolate,
      ...settings,
    },
    ...jsx,
  })
  const projects = [
    project('node', tests, { setupFiles: ['__tests__/setup.ts'] }),
    project('dom', ['components/*'], {
      setupFiles: ['__tests__/components/setup.ts'],
      environment,
    }),
  ]
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    target: 'es2023',
    jsx: 'react-jsx',
    types: ['node', 'vite/client'],
  }
  const folder = createProject(name, {
    copy: ['__tests__', 'schema', 'factories'].map((path) => [path, path]),
    files: {
      'package.json': {
        type: 'module',
        devDependencies: { ...COMMON_PACKAGES, ...packages, 'apollo-automock': `file:${tarball}` },
      },
      'vitest.config.js': `export default ${JSON.stringify({ test: { projects } })}`,
      'tsconfig.json': { compilerOptions, include: ['__tests__/types'] },
    },
  })
  const withNode = node ? { PATH: installNode(node) } : {}
  run(folder, ['npm', 'install', '--prefer-offline'], withNode)
  run(folder, ['npx', 'tsc'], withNode)
  const filter = skipped ? ['-t', `^(?!.*(?:${skipped.join('|')}))`] : []
  return summaryOf(
    run(folder, ['npx', 'vitest', 'run', '--reporter=dot', ...filter], { ...withNode, CI: 'true' }),
  )
}

function installNode(major) {
  const folder = createProject(`node ${major}`, {
    files: { 'package.json': { dependencies: { node: String(major) } } },
  })
  run(folder, ['npm', 'install', '--prefer-offline'])
  const bin = join(folder, 'node_modules/.bin')
  if (!run(folder, ['node', '--version'], { PATH: bin }).startsWith(`v${major}.`))
    throw new Error(`Node ${major} did not install.`)
  return bin
}

/** Builds the project that the README describes, from the code blocks that name their file. */
function testReadme() {
  const blocks = readFileSync(join(REPOSITORY, 'README.md'), 'utf8').matchAll(
    /```tsx?\n\/\/ (\S+\.tsx?)\n([^]*?)```/g,
  )
  const packages = {
    ...OWN_PACKAGES,
    ...COMMON_PACKAGES,
    'apollo-automock': `git+file://${REPOSITORY}`,
  }
  const folder = createProject('readme', {
    copy: [['schema/graphql_introspection.json', 'schema/graphql_introspection.json']],
    files: {
      ...Object.fromEntries([...blocks].map(([, name, code]) => [name, code])),
      'package.json': { type: 'module', devDependencies: packages },
    },
  })
  run(folder, ['npm', 'install', '--prefer-offline'])
  return summaryOf(run(folder, ['npx', 'vitest', 'run']))
}
