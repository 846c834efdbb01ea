// What the demo site offers to people who have no build tools.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { isStale } from './staleness.mjs';

/** The build writes this last. */
const PLUGIN = 'xl-stack-wordpress.zip';

function buildIfStale() {
  if (!isStale(`dist/${PLUGIN}`, ['src', '.tools', 'custom-elements.json', 'package-lock.json'])) return;
  // Vite's development server sets NODE_ENV, which would give the downloads a development build.
  execFileSync(process.execPath, ['.tools/build.mjs'], { env: { ...process.env, NODE_ENV: 'production' } });
}

/** @param {string} path */
function readBuilt(path) {
  buildIfStale();
  return readFileSync(`dist/${path}`);
}

function zipLoader() {
  const sheet = readBuilt('xl-stack.css');
  const paths = ['xl.js', 'LICENSES.txt', ...readdirSync('dist/cdn/chunks').map((name) => `chunks/${name}`)];
  const scripts = Object.fromEntries(paths.map((path) => [path, readFileSync(`dist/cdn/${path}`)]));
  return zipSync({ xl: { ...scripts, 'xl-stack.css': sheet } });
}

/**
 * How to make each download, by its name.
 * @type {Record<string, () => Uint8Array>}
 */
export const DOWNLOADS = {
  [PLUGIN]: () => readBuilt(PLUGIN),
  'xl.zip': zipLoader,
  'xl-stack.js': () => readBuilt('cdn/xl-stack.js'),
  'xl-all.js': () => readBuilt('cdn/xl-all.js'),
  'xl-stack.css': () => readBuilt('xl-stack.css'),
};
