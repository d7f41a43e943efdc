import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

const tests = ['**/*.test.{ts,js}', '**/testing/**'];

export default ts.config(
  { ignores: ['**/dist/', '**/coverage/', 'tools/release/released/'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: [...tests, 'tools/config/matchers.js'], languageOptions: { globals: globals.jest } },
  {
    files: ['**/src/**/*.{ts,tsx}'],
    ignores: tests,
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { project: './tsconfig.json', tsconfigRootDir: `${import.meta.dirname}/../..` },
    },
    // An async function with no await turns a throw into a rejection, which callers rely on.
    rules: { '@typescript-eslint/require-await': 'off' },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: [...tests, '**/*.node.ts', 'packages/mtd-{file,linux}/**'],
    rules: { 'no-restricted-globals': ['error', 'Buffer', 'process', 'setImmediate', 'document', 'window'] },
  },
);
