import type { Project } from './Project'
import { quote } from './quote'

export function setupText({ runner, extension, has }: Project, paths: string[]): string {
  const schema = paths.length === 1 ? quote(paths[0]!) : `[${paths.map(quote).join(', ')}]`
  const usesReact = has('@testing-library/react')
  const isJest = runner === 'jest'
  // Under Jest's globals, Testing Library cleans up by itself.
  const cleansUp = usesReact && !isJest
  const factories = isJest
    ? "loadFactories('./factories')"
    : `import.meta.glob('./factories/*.${extension}', { eager: true })`
  const lines = [
    extension === 'ts' && !isJest && '/// <reference types="vite/client" />',
    usesReact && `import { act${cleansUp ? ', cleanup' : ''} } from '@testing-library/react'`,
    `import { ${isJest ? 'loadFactories, ' : ''}setupAutomocker } from 'apollo-automock/${runner}'`,
    cleansUp && "import { afterEach } from 'vitest'",
    '',
    'setupAutomocker({',
    `  schema: ${schema},`,
    "  values: 'typical',",
    `  factories: ${factories},`,
    usesReact && '  act,',
    '})',
    cleansUp && '\nafterEach(cleanup)',
  ]
  return `${lines.filter((line) => line !== false).join('\n')}\n`
}
