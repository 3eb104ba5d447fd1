import { existsSync, readdirSync } from 'node:fs'
import { readText } from '../../node/files'
import { jestConfigFile, type Project } from './Project'

/** What is left for the user to do after `init`, going by what the project has. */
export function nextSteps({ has, hasBefore, runner }: Project, setupFile: string): string[] {
  const needsDom = has('react') || has('vue')
  const dom = has('happy-dom') ? 'happy-dom' : 'jsdom'
  const wanted = [
    ...(runner === 'jest'
      ? [needsDom && !has('react-scripts') && 'jest-environment-jsdom']
      : ['vitest', needsDom && dom]),
    has('react') && '@testing-library/react',
    // Earlier releases bring it with them.
    has('react') && !hasBefore('@testing-library/react', 16, 0) && '@testing-library/dom',
  ]
  const missing = wanted.filter((name) => name && !has(name))
  const tsconfig = existsSync('tsconfig.app.json') ? 'tsconfig.app.json' : 'tsconfig.json'

  return [
    hasBefore('@apollo/client', 3, 5) &&
      'Upgrade @apollo/client: 3.5 is the oldest that is supported.',
    missing.length > 0 &&
      `Install what the tests need:\n\n  npm install --save-dev ${missing.join(' ')}`,
    missing.includes('@testing-library/react') &&
      `Then delete ${setupFile} and run init again, so that it also sets up Testing Library's act and cleanup.`,
    runner === 'jest'
      ? jestConfigStep(setupFile, needsDom)
      : configStep(setupFile, needsDom ? dom : undefined),
    setupFile.endsWith('.ts') &&
      `For the matchers' types, add "${setupFile}" to "include" in ${tsconfig}.`,
  ].filter((step) => step !== false)
}

function jestConfigStep(setupFile: string, needsDom: boolean): string {
  const place = jestConfigFile() ?? 'the "jest" section of package.json'
  const lines = [
    `"setupFilesAfterEnv": ["<rootDir>/${setupFile}"]`,
    ...(needsDom ? ['"testEnvironment": "jsdom"'] : []),
  ]
  return `Beside any setup files that it lists already, make sure that ${place} has:\n\n  ${lines.join(',\n  ')}`
}

function configStep(setupFile: string, environment: string | undefined): string {
  const line = `setupFiles: ['./${setupFile}'],`
  const configs = readdirSync('.').filter((name) => /^vite(?:st)?\.config\.[cm]?[jt]s$/.test(name))
  const existing =
    configs.find((name) => name.startsWith('vitest')) ??
    configs.find((name) => /\btest\s*:/.test(readText(name, 'The config file')))
  if (existing && /\bsetupFiles\b/.test(readText(existing, 'The config file')))
    return `Make sure that "setupFiles" in ${existing} also lists:\n\n  './${setupFile}'`
  if (existing) return `Add this to the "test" section of ${existing}:\n\n  ${line}`

  const [viteConfig] = configs
  const test = [
    '    test: {',
    environment && `      environment: '${environment}',`,
    `      ${line}`,
    '    },',
  ]
  const lines = viteConfig
    ? [
        "  import { mergeConfig } from 'vitest/config'",
        `  import viteConfig from './${viteConfig}'`,
        '',
        '  export default mergeConfig(viteConfig, {',
      ]
    : ["  import { defineConfig } from 'vitest/config'", '', '  export default defineConfig({']
  const text = [...lines, ...test.filter(Boolean), '  })'].join('\n')
  return `Create vitest.config.${setupFile.slice(-2)}:\n\n${text}`
}
