// The suites, as jobs for lanes.mjs.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildLibraryIfStale } from '../../.tools/staleness.mjs';
import { findBrowsers } from './find-browsers.mjs';
import { laneCount } from './lanes.mjs';
import { buildSiteIfStale } from './site.mjs';
import { runsInPage, testFilesIn } from './test-files.mjs';

export const installedBrowsers = findBrowsers().map(({ name }) => name);

export const TEST_RUNNER = 'node_modules/@web/test-runner/dist/bin.js';

/** Starting a browser takes about as long as running this many files. */
const FEWEST_FILES_A_SHARD = 2;

/** Tests that run inside the page. With more lanes than browsers, each browser's files are split into shards. */
function inPageJobs(files, browsers, lanes) {
  const shards = Math.min(Math.ceil(lanes / browsers.length), Math.ceil(files.length / FEWEST_FILES_A_SHARD));
  return browsers.flatMap((browser) =>
    Array.from({ length: shards }, (_, shard) => ({
      name: shards > 1 ? `${browser} ${shard + 1}/${shards}` : browser,
      command: [process.execPath, TEST_RUNNER, ...files.filter((_, index) => index % shards === shard)],
      env: { XL_BROWSERS: browser },
    })),
  );
}

/** Tests that run in Node, one file after another. */
function nodeJob(name, files, env) {
  return { name, command: [process.execPath, '--test', '--test-concurrency=1', '--test-reporter=spec', ...files], env };
}

/** The jobs that run some test files. What they need is built first, since several jobs read it at once. */
export function jobsFor(files, browsers, lanes = laneCount()) {
  const inNode = files.filter((file) => !runsInPage(file)).sort((a, b) => statSync(b).size - statSync(a).size);
  if (inNode.length > 0) buildLibraryIfStale();
  if (inNode.some((file) => readFileSync(file, 'utf8').includes('useSite('))) buildSiteIfStale();
  return [
    ...inPageJobs(files.filter(runsInPage), browsers, lanes),
    ...inNode.map((file) => nodeJob(file, [file], { XL_BROWSERS: browsers.join() })),
  ];
}

/** Packs the library now, which also builds dist/ afresh, and returns the job that tests the result. */
export function packageJob(files = testFilesIn('test/package')) {
  const folder = mkdtempSync(join(tmpdir(), 'xl-package-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  execFileSync('npm', ['pack', '--loglevel=warn', '--pack-destination', folder], { stdio: 'inherit' });
  return nodeJob('package', files, { XL_BROWSERS: installedBrowsers.join(), XL_PACKAGE_FOLDER: folder });
}
