import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import { readdirSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import typescript from 'typescript-eslint';

const root = import.meta.dirname;
const services = readdirSync(resolve(root, 'services'));

/** Imports go one way: cli → gateway, services → platform → schema. */
const MAY_IMPORT = {
  schema: [],
  platform: ['schema'],
  // Before the gateway, whose folder it is in. It knows the product through the public graph alone.
  'gateway/console': [],
  gateway: ['schema', 'platform'],
  'deploy/kafka': ['platform'],
  cli: ['schema', 'platform', 'gateway', ...services],
  ...Object.fromEntries(services.map((name) => [`services/${name}`, ['schema', 'platform']])),
};

const boundaries = {
  create(context) {
    const inside = (folder, path) => path.startsWith(resolve(root, folder) + sep);
    const home = Object.keys(MAY_IMPORT).find((folder) => inside(folder, context.filename));
    const check = (node) => {
      const target = node.source?.value;
      if (!home || typeof target !== 'string') return;
      const workspace = /^@wardledger\/([^/]+)/.exec(target)?.[1];
      const crosses = workspace
        ? !MAY_IMPORT[home].includes(workspace)
        : target.startsWith('.') && !inside(home, resolve(dirname(context.filename), target));
      if (crosses) {
        const file = relative(root, context.filename);
        context.report({
          node,
          message: `${file} may not import ${target}: it crosses a boundary.`,
        });
      }
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

export default defineConfig(
  { ignores: ['**/dist', '**/generated', '.wardledger', 'coverage'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { wardledger: { rules: { boundaries } } },
    rules: { 'wardledger/boundaries': 'error', eqeqeq: ['error', 'always', { null: 'ignore' }] },
  },
  {
    files: ['**/src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: root } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['gateway/console/src/**/*.vue'],
    extends: [vue.configs['flat/recommended']],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      'vue/no-v-html': 'error',
      // vue-tsc knows the type parameters of a generic component, and that a prop may be absent.
      'no-undef': 'off',
      'vue/require-default-prop': 'off',
      // Prettier decides the layout.
      ...vue.configs['no-layout-rules'].rules,
    },
  },
  {
    // A service reaches its own database and the broker through the platform, and no other way.
    files: ['services/**', 'gateway/**'],
    rules: { 'no-restricted-imports': ['error', 'pg', 'typeorm', 'kafkajs'] },
  },
  { files: ['**/*.test.ts', 'tests/**'], languageOptions: { globals: globals.jest } },
);
