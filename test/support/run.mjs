// `npm test` runs everything; `npm test -- <files>` runs only those.
import { browsers, inPageJobs, libraryJobs, nodeJob } from './jobs.mjs';
import { runJobs } from './lanes.mjs';

function jobsFor(files) {
  const inNode = files.filter((file) => file.endsWith('.mjs'));
  const inPage = files.filter((file) => !inNode.includes(file));
  return [
    ...(inPage.length > 0 ? inPageJobs(inPage) : []),
    ...(inNode.length > 0 ? [nodeJob('end to end', inNode)] : []),
  ];
}

console.log(`Testing in: ${browsers.join(', ')}`);
if (!browsers.includes('chromium')) console.log('Without a system Chromium, tests of emulated sensors are skipped.');

const chosen = process.argv.slice(2);
// Whoever names files is watching, so their output comes as it happens.
await (chosen.length > 0 ? runJobs(jobsFor(chosen), 1) : runJobs(libraryJobs()));
