import { builtinModules } from 'node:module';
import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import typescript from 'typescript-eslint';
import { depConstraints } from './tools/nx/boundaries.cjs';

const tests = ['**/*.spec.ts', '**/test-support/**', 'testing/helpers/**', 'testing/e2e/**', 'testing/scenarios/**'];
const extensions = ['.ts', '.tsx', '.js', '.cjs'];

export default typescript.config(
  { ignores: ['dist', '.nx', '.cache', '.wagewright', 'coverage', 'libs/server/database/src/generated'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    linterOptions: { noInlineConfig: true },
    rules: {
      // Nest modules are classes without members.
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      'no-restricted-globals': ['error', { name: 'parseFloat', message: 'Money is never a float: use Decimal.' }],
      eqeqeq: 'error',
    },
  },
  {
    // Aliases are left unresolved, since the rule on module boundaries refuses circles between projects.
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': extensions,
      'import-x/ignore': ['node_modules', '/generated/'],
      'import-x/resolver-next': [createNodeResolver({ extensions, modules: [] })],
    },
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true }],
      'import-x/no-self-import': 'error',
    },
  },
  {
    files: ['{apps,libs,testing,tools}/**/*.{ts,tsx}'],
    ignores: tests,
    plugins: { '@nx': nx },
    languageOptions: { parserOptions: { project: 'tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@nx/enforce-module-boundaries': ['error', { depConstraints }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-call': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  { files: ['apps/web/**'], ignores: tests, languageOptions: { parserOptions: { project: 'apps/web/tsconfig.json' } } },
  {
    // These run inside the sandbox, where there is no Node.
    files: ['libs/core/{values,engine,rule-runtime}/**/*.ts'],
    ignores: tests,
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'parseFloat', 'Date'],
    },
  },
  {
    // The web app bundles these, and a browser has neither Node nor the rule compiler's WebAssembly.
    files: ['apps/web/src/**/*.{ts,tsx}', 'libs/api/files/**/*.ts', 'libs/tooling/payroll-tests/**/*.ts'],
    ignores: [...tests, 'libs/api/files/src/node/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          paths: [...builtinModules, { name: '@wagewright/rule-compiler', allowTypeImports: true }],
          patterns: [{ regex: '^node:|/node(/|$)|^csv-parse', message: 'This needs Node; take it from a FileSource.' }],
        },
      ],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'parseFloat'],
    },
  },
  // Each overload of the rule API has its own documentation.
  { files: ['types/*.d.ts'], rules: { '@typescript-eslint/unified-signatures': 'off' } },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    // TypeScript checks the names in these, and they must run on the Node that starts the launcher.
    files: ['**/*.cjs', '*.js'],
    rules: { 'no-undef': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
);
