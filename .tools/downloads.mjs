// What the demo site offers to people who have no build tools.
import { readdirSync, readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { buildLibraryIfStale } from './staleness.mjs';

const PLUGIN = 'xl-stack-wordpress.zip';

/** @param {string} path */
function readBuilt(path) {
  buildLibraryIfStale();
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
