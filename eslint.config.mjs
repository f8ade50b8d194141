import js from '@eslint/js';
import next from '@next/eslint-plugin-next';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { boundaries } from './scripts/boundaries/eslint-plugin.mjs';

const tests = ['**/*.test.ts', 'tests/**', 'e2e/**'];

export default defineConfig(
  globalIgnores([
    '.data',
    '.next',
    'dist',
    'next-env.d.ts',
    'playwright-report',
    'prisma/generated',
    'test-results',
  ]),
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { parserOptions: { tsconfigRootDir: import.meta.dirname } } },
  { plugins: { boundaries }, rules: { 'boundaries/imports': 'error' } },
  { files: ['modules/*/module.ts'], rules: { 'boundaries/depends-on': 'error' } },
  {
    files: ['modules/*/**/*.ts'],
    ignores: [...tests, 'modules/*/internal/**', 'modules/*/{module,router,server,testing}.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['process', 'Buffer'].map((name) => ({
          name,
          message: 'no-server-code-in-contracts: A contract runs in browsers. Move this into internal/.',
        })),
      ],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    // The example's types are in the built client, against which a test compiles it.
    ignores: [...tests, 'examples/place-order.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-explicit-any': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  // The type checker reads these too, and knows Node's globals.
  { files: ['**/*.mjs'], rules: { 'no-undef': 'off' } },
  {
    files: ['app/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended, next.configs['core-web-vitals']],
    // Pictures come from the database, ready to serve, so next/image has nothing to add.
    rules: { '@next/next/no-img-element': 'off' },
  },
);
