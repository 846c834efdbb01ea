// `npm run test:watch -- <files or groups>` reruns each in-page test when it, or a module that it imports, changes.
import { spawnSync } from 'node:child_process';
import { installedBrowsers, TEST_RUNNER } from './jobs.mjs';
import { chosenTests, LIBRARY_TESTS, runsInPage } from './test-files.mjs';

const choices = process.argv.slice(2);
const files = (choices.length > 0 ? chosenTests(choices) : LIBRARY_TESTS).filter(runsInPage);

if (files.length > 0) {
  const env = { ...process.env, XL_BROWSERS: installedBrowsers[0] };
  process.exitCode = spawnSync(process.execPath, [TEST_RUNNER, '--watch', ...files], { stdio: 'inherit', env }).status;
} else {
  console.error(
    'Only tests that run in the page (*.test.ts) can be watched. Run the others with `npm test -- <file>`.',
  );
  process.exitCode = 1;
}
