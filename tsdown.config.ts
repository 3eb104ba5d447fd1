import { fileURLToPath } from 'node:url'
import { defineConfig, type UserConfig } from 'tsdown'

const entries = (names: string[]) => names.map((name) => `src/${name}.ts`)
const licenceOf = (name: string) => ({
  from: `node_modules/${name}/LICENSE`,
  rename: `${name.split('/').at(-1)}.LICENSE`,
})

const inFolders = (folders: string) =>
  new RegExp(String.raw`src[\\/](?:${folders})[\\/].*(?<!\.d)\.ts$`)

// Each file slows a test file's start, and so does each name that one imports from another.
const engine = {
  name: 'automocker',
  test: inFolders('support|schema|conventions|values|backend|execution|mocks|automocker'),
  priority: 1,
}
// Apart, so that `init` does not load Apollo.
const apollo = {
  name: 'apollo',
  test: /src[\\/]adapters[\\/](?:apollo|createAutomocker|failures).*(?<!\.d)\.ts$/,
}
// Apart, so that the codegen plugin does not load faker.
const schema = { name: 'schema', test: inFolders('support|schema|conventions'), priority: 2 }
const codeSplitting = { groups: [schema, engine, apollo] }

const common = {
  target: 'node20.19',
  dts: true,
  logLevel: 'warn',
  checks: { pluginTimings: false },
} satisfies UserConfig

const neverBundle = [/^node:/, 'vite', '@jest/globals', 'expect']

const libraries = ['index', 'jest', 'react', 'codegen', 'schema', 'server']

export default defineConfig([
  {
    ...common,
    entry: entries([...libraries, 'vitest', 'cli']),
    format: 'esm',
    platform: 'neutral',
    // Bundled, so that faker stays the only dependency.
    deps: { neverBundle, onlyBundle: ['pluralize-esm'] },
    copy: [licenceOf('pluralize-esm')],
    // Users get the comments from the declarations. Here they would only be read at each start.
    inputOptions: { experimental: { attachDebugInfo: 'none' } },
    outputOptions: { codeSplitting, comments: { jsdoc: false } },
  },
  // For Jest, which by default cannot load an ES module, nor `import()` one.
  {
    ...common,
    entry: entries(libraries),
    outDir: 'dist/cjs',
    format: 'cjs',
    platform: 'node',
    alias: {
      './apolloModules': fileURLToPath(
        new URL('src/adapters/react/apolloModules.commonjs.ts', import.meta.url),
      ),
    },
    // faker is an ES module only.
    deps: {
      neverBundle,
      alwaysBundle: ['@faker-js/faker/locale/en'],
      onlyBundle: ['pluralize-esm', '@faker-js/faker'],
    },
    copy: [licenceOf('@faker-js/faker')],
    outputOptions: {
      codeSplitting,
      dynamicImportInCjs: false,
      paths: { '@apollo/client/core/index.js': '@apollo/client/core' },
    },
  },
])
