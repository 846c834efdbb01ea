// Every suite and static check, shared out among the cores. Whatever writes to the checkout is done before they start.
import { installedBrowsers, jobsFor, packageJob } from '../test/support/jobs.mjs';
import { runJobs } from '../test/support/lanes.mjs';
import { ALL_TESTS } from '../test/support/test-files.mjs';

await runJobs([
  packageJob(),
  { name: 'wordpress', command: ['.ci/wordpress'] },
  ...jobsFor(ALL_TESTS, installedBrowsers),
  { name: 'types', command: ['npm', 'run', 'typecheck'] },
  { name: 'lint', command: ['npm', 'run', 'lint'] },
]);
