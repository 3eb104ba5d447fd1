import { fileURLToPath } from 'node:url'
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown'

const entries = (...names: string[]) => names.map((name) => `src/${name}.ts`)
const licenceOf = (name: string) => ({
  from: `node_modules/${name}/LICENSE`,
  rename: `${name.split('/').at(-1)}.LICENSE`,
})

// Each file costs a test file's start-up about a millisecond, so the main entry gets few.
const codeSplitting = {
  groups: [
    {
      name: 'schema',
      test: /src[\\/](?:support|schema|conventions)[\\/].*(?<!\.d)\.ts$|pluralize/,
      priority: 2,
    },
    {
      name: 'automocker',
      test: /src[\\/](?:values|backend|execution|mocks|automocker)[\\/].*(?<!\.d)\.ts$/,
      priority: 1,
    },
    // Apart, so that `init` does not load Apollo.
    {
      name: 'apollo',
      test: /src[\\/]adapters[\\/](?:apollo|createAutomocker|failures).*(?<!\.d)\.ts$/,
    },
  ],
}

// Node decodes a file several times faster if it is all ASCII.
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_options, bundle) {
    const escape = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
    for (const file of Object.values(bundle))
      if (file.type === 'chunk' && /\.c?js$/.test(file.fileName))
        file.code = file.code.replace(/[\x80-\uffff]/g, escape)
  },
} satisfies Rolldown.Plugin

const common = {
  plugins: [asciiOnly],
  target: 'node20.19',
  dts: true,
  logLevel: 'warn',
  checks: { pluginTimings: false },
} satisfies UserConfig

const neverBundle = [/^node:/, 'vite', '@jest/globals', 'expect']

export default defineConfig([
  {
    ...common,
    entry: entries('index', 'vitest', 'jest', 'react', 'codegen', 'schema', 'server', 'cli'),
    format: 'esm',
    platform: 'neutral',
    // Bundled, since loading it from a package of its own would slow each test file's start.
    deps: { neverBundle, onlyBundle: ['pluralize-esm'] },
    copy: [licenceOf('pluralize-esm')],
    // Users get the comments from the declarations. Here they would only be read at each start.
    inputOptions: { experimental: { attachDebugInfo: 'none' } },
    outputOptions: { codeSplitting, comments: { jsdoc: false } },
  },
  // For Jest, which by default cannot load an ES module, nor `import()` one.
  {
    ...common,
    entry: entries('index', 'jest', 'react', 'codegen', 'schema', 'server'),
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
