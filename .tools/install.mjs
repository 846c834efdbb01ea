// Lets `npm start` and `npm test` work in a fresh clone, and again after the lock file changes.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/**
 * @param {string} lockFile
 * @returns {Record<string, { version: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};
}

const installed = packagesIn('node_modules/.package-lock.json');
const isStale = Object.entries(packagesIn('package-lock.json')).some(
  ([path, wanted]) => path && !wanted.optional && installed[path]?.version !== wanted.version,
);

if (isStale) execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
