// `npm run test:package` packs the library and tests it as installed; `npm run test:package -- <files>` runs only those.
import { packageJob } from '../support/jobs.mjs';
import { runJobs } from '../support/lanes.mjs';

const chosen = process.argv.slice(2);
await runJobs([chosen.length > 0 ? packageJob(chosen) : packageJob()]);
