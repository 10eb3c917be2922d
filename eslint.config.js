import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { boundaries } from './scripts/lint/boundaries.js';
import { layers } from './scripts/lint/layers.js';

const root = import.meta.dirname;

/** A service reaches its own database and the broker through the platform, and no other way. */
const DRIVERS = ['pg', 'typeorm', 'kafkajs'];

/** @type {(files: string[], importNames: string[], message: string) => object} */
const keepOut = (files, importNames, message) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      ...DRIVERS,
      { name: '@wardledger/platform/database', importNames, message },
    ],
  },
});

export default defineConfig(
  { ignores: ['**/dist', '**/generated', '.wardledger', 'coverage'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { wardledger: { rules: { boundaries, layers } } },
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
    files: ['services/**', 'gateway/**'],
    rules: { 'no-restricted-imports': ['error', ...DRIVERS] },
  },
  keepOut(['services/*/src/account/**'], ['Transaction'], 'This layer only collects writes.'),
  keepOut(['services/*/src/{rules,pricing}/**'], ['Transaction', 'Writes'], 'A rule is pure.'),
  { files: ['services/*/src/**'], rules: { 'wardledger/layers': 'error' } },
  { files: ['**/*.test.ts', 'tests/**'], languageOptions: { globals: globals.jest } },
);
