// `npm test` runs everything; `npm test -- <files>` runs only those.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { findBrowsers, findProgram } from './find-browsers.mjs';

const browsers = findBrowsers().map(({ name }) => name);
const chosen = process.argv.slice(2);
const endToEnd = chosen.length
  ? chosen.filter((file) => file.endsWith('.mjs'))
  : readdirSync('test/e2e')
      .filter((file) => file.endsWith('.test.mjs'))
      .map((file) => `test/e2e/${file}`);
const inBrowser = chosen.filter((file) => !endToEnd.includes(file));

// WebKitGTK has no headless mode, and headless Firefox needs a display for WebGL.
const display = findProgram('xvfb-run') ? ['xvfb-run', '-a', '-s', '-screen 0 1400x1000x24'] : [];

function passes(args, names) {
  const [command, ...rest] = [...display, process.execPath, ...args];
  return spawnSync(command, rest, { stdio: 'inherit', env: { ...process.env, XL_BROWSERS: names } }).status === 0;
}

console.log(`Testing in: ${browsers.join(', ')}`);
if (!browsers.includes('chromium')) console.log('Without a system Chromium, tests of emulated sensors are skipped.');

const failed = [];
if (inBrowser.length > 0 || chosen.length === 0) {
  const runner = ['node_modules/@web/test-runner/dist/bin.js', ...inBrowser];
  failed.push(...browsers.filter((name) => !passes(runner, name)));
}
if (endToEnd.length > 0) {
  const runner = ['--test', '--test-concurrency=1', '--test-reporter=spec', ...endToEnd];
  if (!passes(runner, browsers.join())) failed.push('end to end');
}
if (failed.length > 0) {
  console.error(`Tests failed: ${failed.join(', ')}`);
  process.exit(1);
}
