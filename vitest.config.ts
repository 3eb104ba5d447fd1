import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const source = fileURLToPath(new URL('src', import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^apollo-automock$/, replacement: `${source}/index.ts` },
      { find: /^apollo-automock\/(\w+)$/, replacement: `${source}/$1.ts` },
    ],
  },
  test: {
    // By default one core is left free, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['__tests__/*/*.test.ts'],
          exclude: ['__tests__/jest'],
          setupFiles: ['__tests__/setup.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'dom',
          environment: 'jsdom',
          include: ['__tests__/components/*.test.tsx'],
          setupFiles: ['__tests__/components/setup.ts'],
        },
      },
    ],
  },
})
