// The suites, as jobs for lanes.mjs.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBrowsers } from './find-browsers.mjs';
import { buildSiteIfStale } from './site.mjs';

export const browsers = findBrowsers().map(({ name }) => name);

function testFilesIn(folder) {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.test.mjs'))
    .map((file) => `${folder}/${file}`);
}

/** Tests that run inside the page, as one job for each engine. No files means all of them. */
export function inPageJobs(files = []) {
  return browsers.map((name) => ({
    name,
    command: [process.execPath, 'node_modules/@web/test-runner/dist/bin.js', ...files],
    env: { XL_BROWSERS: name },
  }));
}

/** Tests that run in Node, one file after another. */
export function nodeJob(name, files, env = {}) {
  return {
    name,
    command: [process.execPath, '--test', '--test-concurrency=1', '--test-reporter=spec', ...files],
    env: { XL_BROWSERS: browsers.join(), ...env },
  };
}

/** All of `npm test`. The demo site is built first, since several jobs read it at once. */
export function libraryJobs() {
  buildSiteIfStale();
  const largestFirst = testFilesIn('test/e2e').sort((a, b) => statSync(b).size - statSync(a).size);
  return [...inPageJobs(), ...largestFirst.map((file) => nodeJob(file, [file]))];
}

/** Packs the library now, which also builds dist/ afresh, and returns the job that tests the result. */
export function packageJob(files = testFilesIn('test/package')) {
  const folder = mkdtempSync(join(tmpdir(), 'xl-package-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  execFileSync('npm', ['pack', '--loglevel=warn', '--pack-destination', folder], { stdio: 'inherit' });
  return nodeJob('package', files, { XL_PACKAGE_FOLDER: folder });
}
