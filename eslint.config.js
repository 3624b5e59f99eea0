import js from '@eslint/js';
import i18next from 'eslint-plugin-i18next';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** What each folder of src/ may import besides itself. */
const LAYERS = {
  core: [],
  formats: ['core'],
  device: ['core', 'formats'],
  app: ['core', 'formats', 'device'],
  worker: ['core', 'formats', 'device'],
  server: ['core', 'formats'],
  cli: ['core', 'formats', 'server'],
};

function layer([name, allowed]) {
  const others = Object.keys(LAYERS).filter((other) => other !== name && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${others.join('|')})/`,
      message: `${name} may use: ${allowed.join(', ') || 'nothing'}.`,
    },
  ];
  if (name !== 'server' && name !== 'cli')
    patterns.push({ regex: '^node:', message: 'This runs on phones.' });
  if (name !== 'app') patterns.push({ regex: '^react', message: 'Only app knows React.' });
  return { files: [`src/${name}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['dist', 'data', 'test-results', 'playwright-report']),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.{ts,tsx}'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  Object.entries(LAYERS).map(layer),
  {
    files: ['src/core/**', 'src/formats/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        'window',
        'document',
        'navigator',
        'process',
        'Buffer',
        'fetch',
        'performance',
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: [
            "NewExpression[callee.name='Date'][arguments.length=0]",
            "MemberExpression[object.name='Date'][property.name='now']",
            "MemberExpression[object.name='Math'][property.name='random']",
          ].join(),
          message: 'Take the time, or the randomness, as an argument.',
        },
      ],
    },
  },
  {
    files: ['src/app/**'],
    plugins: { i18next, 'react-hooks': reactHooks },
    rules: {
      'i18next/no-literal-string': 'error',
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
);
