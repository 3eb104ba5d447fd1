import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: ['src/index.ts', 'src/vitest.ts', 'src/react.ts', 'src/codegen.ts', 'src/cli.ts'],
  format: 'esm',
  platform: 'neutral',
  target: 'node20.19',
  dts: true,
  logLevel: 'warn',
  deps: { neverBundle: [/^node:/, 'vite'] },
})
