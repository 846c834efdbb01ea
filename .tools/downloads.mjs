// What the demo site offers for download. The manual's paths are those of these files.
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { zipSync } from 'fflate';
import { buildLibraryIfStale } from './staleness.mjs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const TARBALL = `xl-stack-${manifest.version}.tgz`;

/** @param {string} path */
function readBuilt(path) {
  buildLibraryIfStale();
  return readFileSync(`dist/${path}`);
}

/** Every script and the style sheet, in a folder called `xl`. */
function zipScripts() {
  const sheet = readBuilt('xl-stack.css');
  const scripts = readdirSync('dist/cdn', { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join('dist/cdn', path)).isFile())
    .map((path) => [path.replaceAll(sep, '/'), readFileSync(join('dist/cdn', path))]);
  return zipSync({ xl: { ...Object.fromEntries(scripts), 'xl-stack.css': sheet } });
}

/** Packs a copy with no scripts, since `npm pack` in the checkout would rebuild dist/ under whoever is reading it. */
function packPackage() {
  buildLibraryIfStale();
  const folder = mkdtempSync(join(tmpdir(), 'xl-pack-'));
  try {
    for (const path of [...manifest.files, 'README.md', 'LICENSE'])
      cpSync(path, join(folder, path), { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts: undefined }, null, 2));
    execSync('npm pack . --loglevel=error --pack-destination .', {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    return readFileSync(join(folder, TARBALL));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * How to make each download, by its name.
 * @type {Record<string, () => Uint8Array>}
 */
export const DOWNLOADS = {
  'xl-stack-wordpress.zip': () => readBuilt('xl-stack-wordpress.zip'),
  [TARBALL]: packPackage,
  'xl.zip': zipScripts,
  'xl-scroll.js': () => readBuilt('cdn/xl-scroll.js'),
  'xl-stack.js': () => readBuilt('cdn/xl-stack.js'),
  'xl-all.js': () => readBuilt('cdn/xl-all.js'),
  'xl-stack.css': () => readBuilt('xl-stack.css'),
};
