import { execFileSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** Built files, and apps that are built on their own. */
const IGNORED = ['dist', 'frameworks'];

/**
 * @param {string} path
 * @returns {number}
 */
function lastChangeMs(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  const children = stats?.isDirectory() ? readdirSync(path).filter((name) => !IGNORED.includes(name)) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...children.map((name) => lastChangeMs(join(path, name))));
}

/**
 * Whether a built file is missing, or older than any of the files and folders that it is made from.
 * @param {string} output
 * @param {string[]} inputs
 */
export function isStale(output, inputs) {
  return lastChangeMs(output) < Math.max(...inputs.map(lastChangeMs));
}

export function buildLibraryIfStale() {
  const writtenLast = 'dist/xl-stack-wordpress.zip';
  if (!isStale(writtenLast, ['src', '.tools', 'custom-elements.json', 'package.json', 'package-lock.json'])) return;
  // Vite's development server sets NODE_ENV, which would give a development build.
  const env = { ...process.env, NODE_ENV: 'production' };
  execFileSync(process.execPath, ['.tools/build.mjs'], { env, stdio: 'inherit' });
}
