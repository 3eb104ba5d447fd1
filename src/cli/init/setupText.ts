import type { Project } from './Project'
import { quote } from './quote'

/** `typenames` are those of the factory files that are written beside it. */
export function setupText(
  { runner, extension, has, isJestEsm }: Project,
  paths: string[],
  typenames: string[],
): string {
  const schema = paths.length === 1 ? quote(paths[0]!) : `[${paths.map(quote).join(', ')}]`
  const usesReact = has('@testing-library/react')
  const isJest = runner === 'jest'
  // Under Jest's globals, Testing Library cleans up by itself.
  const cleansUp = usesReact && !isJest
  const imported = isJestEsm ? typenames : []
  const factories = isJestEsm
    ? `{ ${imported.map((name) => `${name}: ${name}Factory`).join(', ')} }`
    : isJest
      ? "loadFactories('./factories')"
      : `import.meta.glob('./factories/*.${extension}', { eager: true })`
  const lines = [
    extension === 'ts' && !isJest && '/// <reference types="vite/client" />',
    usesReact && `import { act${cleansUp ? ', cleanup' : ''} } from '@testing-library/react'`,
    `import { ${isJest && !isJestEsm ? 'loadFactories, ' : ''}setupAutomocker } from 'apollo-automock/${runner}'`,
    cleansUp && "import { afterEach } from 'vitest'",
    ...imported.map(
      (name) =>
        `import ${name}Factory from './factories/${name}${extension === 'js' ? '.js' : ''}'`,
    ),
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
