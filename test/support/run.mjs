// `npm test` and `npm run test:all`. docs/testing.md describes the tiers.
import { parseArgs } from 'node:util';
import { installedBrowsers, jobsFor } from './jobs.mjs';
import { laneCount, runJobs } from './lanes.mjs';
import { ALL_TESTS, chosenTests, LIBRARY_TESTS } from './test-files.mjs';

const { values, positionals } = parseArgs({ options: { all: { type: 'boolean' } }, allowPositionals: true });
const files = positionals.length > 0 ? chosenTests(positionals) : values.all ? ALL_TESTS : LIBRARY_TESTS;
const browsers = values.all || process.env.XL_BROWSERS ? installedBrowsers : installedBrowsers.slice(0, 1);

console.log(`Testing in: ${browsers.join(', ')}`);
if (!browsers.includes('chromium')) console.log('Without a system Chromium, tests of emulated sensors are skipped.');

// The library's tests in one browser spend much of their time waiting for frames. The others keep a core busy.
const isLight = browsers.length === 1 && files.every((file) => LIBRARY_TESTS.includes(file));
const lanes = laneCount(isLight ? 2 : 1);
await runJobs(jobsFor(files, browsers, lanes), lanes);

if (!values.all && positionals.length === 0) {
  console.log('For the demo, the playground, the manual and the other browsers, run: npm run test:all');
}
