// Every suite and static check, shared out among the cores. Whatever writes to the checkout is done before they start.
import { installedBrowsers, jobsFor, packageJob } from '../test/support/jobs.mjs';
import { runJobs } from '../test/support/lanes.mjs';
import { ALL_TESTS } from '../test/support/test-files.mjs';

const packageTests = packageJob();
const [firstBrowser, secondBrowser, ...otherTests] = jobsFor(ALL_TESTS, installedBrowsers);

// Tests in the page often wait for frames, so they run beside the two suites that need more than a core.
await runJobs([
  { name: 'wordpress', command: ['.ci/wordpress'] },
  firstBrowser,
  secondBrowser,
  packageTests,
  ...otherTests,
  { name: 'types', command: ['npm', 'run', 'typecheck'] },
  { name: 'lint', command: ['npm', 'run', 'lint'] },
]);
