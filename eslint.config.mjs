import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importRules } from './.tools/import-rules.mjs';

export default defineConfig(
  { ignores: ['**/dist/', '**/.angular/'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/pose/**'], rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator'] } },
  {
    files: ['src/effects/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['lit', 'lit/*', '@lit/*', '@lit-labs/*'] }] },
  },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['src/**/*.{ts,tsx}', 'demo/**/*.{ts,tsx,mjs}'],
    plugins: { imports: importRules },
    rules: { 'imports/direction': 'error', 'imports/no-circles': 'error' },
  },
);
