// Writes dist/: ES modules with types, the two classic scripts, the optional style sheet, and data for tools.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'vite';
import { classicScriptOptions } from './classic-script.mjs';
import { editorData } from './editor-data.mjs';
import { readElements } from './elements.mjs';
import { templateTypes } from './template-types.mjs';

rmSync('dist', { recursive: true, force: true });
execSync('npx tsc', { stdio: 'inherit' });

for (const [name, entry] of Object.entries({ 'xl-stack': 'src/index.ts', 'xl-all': 'src/all.ts' })) {
  await build(classicScriptOptions(name, entry));
}

const sheets = readdirSync('src/elements')
  .map((element) => `src/elements/${element}/preload.css`)
  .filter((path) => existsSync(path));
writeFileSync('dist/xl-stack.css', sheets.map((path) => readFileSync(path, 'utf8')).join('\n'));
// TypeScript refuses even a bare import of a file that has no types.
writeFileSync('dist/xl-stack.css.d.ts', 'export {};\n');

const elements = readElements();
const packageJson = JSON.parse(readFileSync('package.json', 'utf8'));
for (const [path, text] of Object.entries({ ...templateTypes(elements), ...editorData(elements, packageJson) })) {
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${path}`, text);
}
