import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

// From the bottom up: a folder may import only from those before it.
const LAYERS = [
  'support',
  'schema',
  'conventions',
  'values',
  'backend',
  'execution',
  'mocks',
  'automocker',
  'adapters',
  'node',
  'server',
]
const NODE_ONLY = ['node', 'server']
const TOP = ['cli', 'codegen']
const FRAMEWORKS = ['@apollo/*', 'react', 'vitest', '@jest/*']

const layerRules = LAYERS.map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${[...LAYERS.slice(index + 1), ...TOP].join('|')})/`,
            message: 'Imports point downwards.',
          },
          ...(NODE_ONLY.includes(layer)
            ? []
            : [{ group: ['node:*'], message: 'The main entry also runs in browsers.' }]),
          ...(layer === 'adapters'
            ? []
            : [
                {
                  group: FRAMEWORKS,
                  message: 'Only adapters know a framework.',
                  // The automocker's public type names Apollo's link and client.
                  allowTypeImports: layer === 'automocker',
                },
              ]),
        ],
      },
    ],
  },
}))

export default defineConfig(
  { ignores: ['dist', '.scratch', 'schema/*.ts'] },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // An automocker's methods are closures, and are meant to be passed around.
      '@typescript-eslint/unbound-method': 'off',
      // `async` also turns a throw into a rejection, which callers of a promise expect.
      '@typescript-eslint/require-await': 'off',
      // Operation kinds are an enum in graphql 16 and plain strings in 17.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
      '@typescript-eslint/no-base-to-string': 'off',
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
    },
  },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
  layerRules,
)
