// Every suite and static check, shared out among the cores. Whatever writes to the checkout is done before they start.
import { libraryJobs, packageJob } from '../test/support/jobs.mjs';
import { runJobs } from '../test/support/lanes.mjs';

await runJobs([
  packageJob(),
  { name: 'wordpress', command: ['.ci/wordpress'] },
  ...libraryJobs(),
  { name: 'types', command: ['npm', 'run', 'typecheck'] },
  { name: 'lint', command: ['npm', 'run', 'lint'] },
]);
