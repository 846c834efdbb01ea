// Writes dist/: ES modules with types, the classic scripts, the optional style sheet, and data for tools.
import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'vite';
import { classicScriptOptions } from './classic-script.mjs';
import { editorData } from './editor-data.mjs';
import { elementFiles, readElements } from './elements.mjs';
import { templateTypes } from './template-types.mjs';

/** @param {Record<string, string>} files Text by path in dist/. */
function writeFiles(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(`dist/${path}`), { recursive: true });
    writeFileSync(`dist/${path}`, text);
  }
}

function styleSheet() {
  const sheets = elementFiles('preload.css').map((path) => readFileSync(path, 'utf8'));
  // TypeScript refuses even a bare import of a file that has no types.
  return { 'xl-stack.css': sheets.join('\n'), 'xl-stack.css.d.ts': 'export {};\n' };
}

rmSync('dist', { recursive: true, force: true });
execSync('npx tsc', { stdio: 'inherit' });

await build(classicScriptOptions('xl-stack', 'src/index.ts'));
await build(classicScriptOptions('xl-all', 'src/all.ts'));

const elements = readElements();
writeFiles(styleSheet());
writeFiles(templateTypes(elements));
writeFiles(editorData(elements, JSON.parse(readFileSync('package.json', 'utf8'))));
