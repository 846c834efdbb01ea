import { median } from '../bench.mjs';
import { longestResizeTasksMs } from '../carousels.mjs';

export default async function (bench) {
  console.log('\nResizing a loop of 1,000 slides');
  bench.limit('the longest task, in ms', median(await longestResizeTasksMs(bench, 1000, bench.rounds)), 110);
}
