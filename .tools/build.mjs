// Writes dist/: ES modules with types, the two classic scripts, and the optional style sheet.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { classicScriptOptions } from './classic-script.mjs';

rmSync('dist', { recursive: true, force: true });
execSync('npx tsc', { stdio: 'inherit' });

for (const [name, entry] of Object.entries({ 'xl-stack': 'src/index.ts', 'xl-all': 'src/all.ts' })) {
  await build(classicScriptOptions(name, entry));
}

const sheets = readdirSync('src/elements')
  .map((element) => `src/elements/${element}/preload.css`)
  .filter((path) => existsSync(path));
writeFileSync('dist/xl-stack.css', sheets.map((path) => readFileSync(path, 'utf8')).join('\n'));
