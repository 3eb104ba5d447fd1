import type { CodegenConfig } from '@graphql-codegen/cli'

const config: CodegenConfig = {
  schema: 'schema/schema.graphql',
  documents: 'schema/operations.graphql',
  config: {
    scalars: { DateTime: 'string', URL: 'string' },
    enumsAsTypes: true,
    useTypeImports: true,
  },
  generates: {
    'schema/graphql_introspection.json': { plugins: ['introspection'] },
    // Separate files, because both of these plugins declare the enums and inputs.
    'schema/types.ts': { plugins: ['typescript'] },
    'schema/operations.ts': { plugins: ['typescript-operations', 'typed-document-node'] },
    'schema/mocks.ts': {
      plugins: ['apollo-automock/codegen'],
      config: { typesFrom: './types', documentsFrom: './operations' },
    },
  },
}

export default config
