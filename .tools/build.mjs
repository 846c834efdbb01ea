// Writes dist/: ES modules with types, the classic scripts, the loader, the style sheet, data for tools,
// and the WordPress plugin.
import { execSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'vite';
import { classicScriptOptions, scrollScriptOptions } from './classic-script.mjs';
import { editorData } from './editor-data.mjs';
import { elementFiles, readElements } from './elements.mjs';
import { LICENCE_TEXTS } from './licences.mjs';
import { loaderOptions } from './loader-script.mjs';
import { reactComponents } from './react-components.mjs';
import { restoreStaticFields } from './static-fields.mjs';
import { templateTypes } from './template-types.mjs';
import { buildWordPressPlugin } from './wordpress.mjs';

/** @param {Record<string, string>} files Text by path in dist/. */
function writeFiles(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(`dist/${path}`), { recursive: true });
    writeFileSync(`dist/${path}`, text);
  }
}

function buildModules() {
  execSync('npx tsc', { stdio: 'inherit' });
  const modules = readdirSync('dist', { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.js'));
  for (const path of modules) writeFileSync(`dist/${path}`, restoreStaticFields(readFileSync(`dist/${path}`, 'utf8')));
}

function styleSheet() {
  const sheets = elementFiles('preload.css').map((path) => readFileSync(path, 'utf8'));
  // TypeScript refuses even a bare import of a file that has no types.
  // A layer, so that the page's own rules win even when they are in layers too.
  return { 'xl-stack.css': `@layer xl-stack {\n${sheets.join('\n')}}\n`, 'xl-stack.css.d.ts': 'export {};\n' };
}

rmSync('dist', { recursive: true, force: true });
buildModules();

await build(classicScriptOptions('xl-stack', 'src/index.ts'));
await build(classicScriptOptions('xl-all', 'src/all.ts'));
await build(scrollScriptOptions());
await build(loaderOptions());
writeFiles({ 'cdn/LICENSES.txt': LICENCE_TEXTS });

const elements = readElements();
writeFiles(styleSheet());
writeFiles(templateTypes(elements));
writeFiles(reactComponents(elements));
writeFiles(editorData(elements, JSON.parse(readFileSync('package.json', 'utf8'))));

// Last, since it packs much of the above.
await buildWordPressPlugin();
