import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports point one way: elements → input, pose, formats → shared. */
function mayNotImport(folder, others) {
  const patterns = [{ group: others.map((other) => `**/${other}/**`), message: 'See docs/architecture.md.' }];
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['**/dist/', '**/.angular/'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/pose/**'], rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator'] } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  mayNotImport('shared', ['elements', 'input', 'pose', 'formats']),
  mayNotImport('pose', ['elements', 'input', 'formats']),
  mayNotImport('input', ['elements', 'formats']),
  mayNotImport('formats', ['elements', 'input', 'pose']),
);
