import { median } from '../bench.mjs';
import { xlStack } from '../contenders.mjs';

// The box and the layers are as large as the stack's, so that one pointer path drives both over the same area.
const html = `<xl-stack style="width: 600px; height: 400px">
    <xl-extrude layers="11" depth="32" rotation-x="20deg" rotation-y="-30deg" tilt="15deg">
      <h1 style="width: 300px; margin: 0; font: 900 100px/200px sans-serif; color: tomato">Solid</h1>
    </xl-extrude>
  </xl-stack><script src="/dist/cdn/xl-all.js"></script>`;

const extrusionOf = (letters) => `<xl-extrude tilt="15deg">${'<b>x</b> '.repeat(letters)}</xl-extrude>`;

/** The CPU time from inserting `markup` until its copies are drawn. */
async function cpuMsToShow(bench, markup) {
  const tab = await bench.open({ html: `${extrusionOf(1)}<script src="/dist/cdn/xl-all.js"></script>` });
  const before = await tab.metrics();
  await tab.page.evaluate(async (text) => {
    document.body.innerHTML = text;
    for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
  }, markup);
  const after = await tab.metrics();
  await tab.close();
  return 1000 * (after.TaskDuration - before.TaskDuration);
}

async function growth(bench, label, markupOf) {
  const ratios = [];
  for (let round = 0; round < Math.min(bench.rounds, 3); round++) {
    const usualMs = await cpuMsToShow(bench, markupOf(1));
    ratios.push((await cpuMsToShow(bench, markupOf(10))) / usualMs);
  }
  bench.limit(label, median(ratios), 12);
}

export default async function (bench) {
  const results = await bench.compare('1 extrusion under a moving pointer', {
    'xl-stack, 10 layers': xlStack(),
    'xl-extrude, 11 layers': { html },
  });
  const [stack, extrude] = Object.values(results);
  bench.limit('11-layer extrusion ÷ 10-layer stack', extrude.cpuMs / stack.cpuMs, 1);
  await growth(bench, 'copying 400 elements ÷ copying 40', (size) => extrusionOf(40 * size));
  await growth(bench, '100 extrusions ÷ 10', (size) => extrusionOf(1).repeat(10 * size));
}
