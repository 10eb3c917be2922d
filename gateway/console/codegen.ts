import type { CodegenConfig } from '@graphql-codegen/cli';

/** Checks each operation against the public graph, and types its variables and its answer. */
const config: CodegenConfig = {
  schema: '../../schema/generated/api.graphql',
  documents: 'src/**/*.graphql',
  generates: {
    'src/generated/api.ts': {
      plugins: ['typescript-operations', 'typed-document-node'],
      config: {
        documentMode: 'string',
        documentVariableSuffix: '',
        enumType: 'const',
        // Choices are offered in the schema's order.
        sort: false,
        useTypeImports: true,
        strictScalars: true,
        scalars: {
          ID: 'string',
          Money: 'string',
          Decimal: 'string',
          Date: 'string',
          DateTime: 'string',
          JSON: 'unknown',
        },
      },
    },
  },
};

export default config;
