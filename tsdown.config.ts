import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: ['src/index.ts', 'src/vitest.ts', 'src/react.ts', 'src/codegen.ts', 'src/cli.ts'],
  format: 'esm',
  platform: 'neutral',
  target: 'node20.19',
  dts: true,
  logLevel: 'warn',
  checks: { pluginTimings: false },
  // Bundled, since loading it from a package of its own would slow each test file's start.
  deps: { neverBundle: [/^node:/, 'vite'], onlyBundle: ['pluralize-esm'] },
  copy: [{ from: 'node_modules/pluralize-esm/LICENSE', rename: 'pluralize-esm.LICENSE' }],
  outputOptions: {
    // Each file costs a test file's start-up about a millisecond, so the main entry gets few.
    codeSplitting: {
      groups: [
        {
          name: 'schema',
          test: /src[\\/](?:support|schema|conventions)[\\/].*(?<!\.d)\.ts$|pluralize/,
          priority: 1,
        },
        {
          name: 'automocker',
          test: /src[\\/](?:values|backend|execution|mocks|automocker|adapters(?![\\/](?:http|react|vitest|jest|matchers|finishTest)))[\\/].*(?<!\.d)\.ts$/,
        },
      ],
    },
  },
})
