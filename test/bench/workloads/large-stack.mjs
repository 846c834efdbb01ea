// One stack at one and ten times a usual size. Parsing it, setting it up and moving it must grow no faster than that.
import { median } from '../bench.mjs';
import { XL_SCRIPT } from '../contenders.mjs';

const USUAL_COUNT = 300;
/** Ten, and room for the spread between runs. */
const MOST_GROWTH = 12;
const DOT = '<div style="width: 9px; height: 9px; background: teal"></div>';

const MARKUP = {
  'plain children under a preset': (count) => DOT.repeat(count),
  layers: (count) => `<a href="#">Link</a>${`<x-layer>${DOT}</x-layer>`.repeat(count)}`,
  'layers in one wrapper': (count) => `<div>${`<x-layer>${DOT}</x-layer>`.repeat(count)}</div>`,
};

async function cpuMs(bench, content) {
  const stack = `<xl-stack preset="layered" depth="9" duration="0" style="height: 400px">${content}</xl-stack>`;
  const tab = await bench.open({ html: XL_SCRIPT + stack });
  await tab.page.evaluate(async () => {
    const stack = document.querySelector('xl-stack');
    for (const x of [0.2, 0.4, 0.6]) {
      await new Promise((resolve) => {
        stack.addEventListener('xl-move', resolve, { once: true });
        stack.setPose({ x });
      });
    }
  });
  const { TaskDuration } = await tab.metrics();
  await tab.close();
  return 1000 * TaskDuration;
}

export default async function (bench) {
  console.log(`\nOne stack of ${USUAL_COUNT} and of ${10 * USUAL_COUNT}: parsing, set-up and three frames`);
  for (const [name, markup] of Object.entries(MARKUP)) {
    const [few, many] = [[], []];
    for (let round = 0; round < bench.rounds; round++) {
      few.push(await cpuMs(bench, markup(USUAL_COUNT)));
      many.push(await cpuMs(bench, markup(10 * USUAL_COUNT)));
    }
    bench.report(`${name}, ms`, `${median(few).toFixed(0)} and ${median(many).toFixed(0)}`);
    bench.limit(`${name}, growth`, median(many) / median(few), MOST_GROWTH);
  }
}
