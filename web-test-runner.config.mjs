import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { findBrowsers } from './test/support/find-browsers.mjs';
import { driverCommands, launcher } from './test/support/launcher.mjs';
import { summaryReporter } from './test/support/reporter.mjs';

export default {
  files: 'test/**/*.test.ts',
  // Without the "development" condition, Lit is the build that users get.
  nodeResolve: { exportConditions: ['browser'], browser: true },
  hostname: '127.0.0.1',
  port: 20000 + (process.pid % 10000),
  browsers: findBrowsers().map(launcher),
  concurrentBrowsers: 1,
  plugins: [esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json' }), driverCommands],
  reporters: [defaultReporter({ reportTestProgress: process.argv.includes('--watch') }), summaryReporter()],
  browserStartTimeout: 120000,
  testsStartTimeout: 120000,
  testsFinishTimeout: 600000,
  testFramework: { config: { timeout: 60000 } },
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><body style="margin: 0; background: #fff">
     <script type="module" src="${framework}"></script>`,
};
