import { median } from '../bench.mjs';

const SCRIPT = '<script src="/dist/cdn/xl-all.js"></script>';
const SAMPLE = '/demo/public/materials/relief.zip';
/** Past this, browsers call a task long. */
const LONG_TASK_MS = 50;

/** Counts contexts and draw calls, and notes each canvas that a picture is copied to. */
const SPY = `<script>
  const counts = { contexts: 0, draws: 0, loads: 0 }, painted = new Set();
  function spy({ prototype }, method, note) {
    const original = prototype[method];
    prototype[method] = function (...args) { note(this, ...args); return original.apply(this, args); };
  }
  spy(HTMLCanvasElement, 'getContext', (_, type) => (counts.contexts += type === 'webgl2'));
  spy(WebGL2RenderingContext, 'drawArrays', () => counts.draws++);
  spy(CanvasRenderingContext2D, 'drawImage', (context) => painted.add(context));
  addEventListener('xl-load', () => counts.loads++);
</script>`;

const wall = (count) => ({
  html: `${SPY}${SCRIPT}<xl-stack style="width: 600px; height: 400px"><div style="display: grid; grid: repeat(5, 80px) / repeat(6, 100px)">
    ${`<xl-material src="${SAMPLE}" style="height: 80px"></xl-material>`.repeat(count)}</div></xl-stack>`,
  setUp: ({ page }) => page.waitForFunction(`counts.loads === ${count}`, { timeout: 120000 }),
});

const waitFrames = ({ page }, count) =>
  page.evaluate(async (count) => {
    while (count--) await new Promise(requestAnimationFrame);
  }, count);

async function thirtyMaterials(bench) {
  await bench.compare('Materials of 100 × 80 px under the pointer', { 1: wall(1), 30: wall(30) });
  const tab = await bench.open(wall(30));
  await waitFrames(tab, 10);
  await tab.page.evaluate('counts.draws = 0; painted.clear()');
  await waitFrames(tab, 60);
  bench.limit('draws in 60 frames at rest', await tab.page.evaluate('counts.draws'), 0);
  await tab.page.mouse.move(500, 300);
  await waitFrames(tab, 10);
  bench.limit('of 30, those that did not draw', 30 - (await tab.page.evaluate('painted.size')), 0);
  bench.limit('WebGL contexts', await tab.page.evaluate('counts.contexts'), 1);
  await tab.close();
}

/** Runs in the page. All eight maps in each of five layers, deflated, with enough grain to be of a real size. */
async function makeLargeZip() {
  const context = new OffscreenCanvas(2048, 2048).getContext('2d');
  const grain = new ImageData(2048, 2048);
  for (let at = 0; at < grain.data.length; at++) {
    grain.data[at] = at % 4 === 3 ? 255 : (at >> 16) + (Math.imul(at, at >> 5) % 61 ? 0 : 3);
  }
  context.putImageData(grain, 0, 0);
  const png = new Uint8Array(await (await context.canvas.convertToBlob()).arrayBuffer());
  const maps = ['base', 'reflections', 'normal', 'shininess', 'brush', 'brush_intensity', 'depth', 'height'];
  const entries = ['', 1, 2, 3, 4].flatMap((layer) => maps.map((map) => [`${map}${layer}.png`, png]));
  window.zip = new Blob([window.fflate.zipSync(Object.fromEntries(entries), { level: 1 })]);
  return window.zip.size;
}

async function largeLoad(bench) {
  const html = `${SCRIPT}<script src="/node_modules/fflate/umd/index.js"></script>
    <xl-material max-layers="4" style="width: 400px"></xl-material>`;
  const runs = [];
  let zipBytes;
  for (let round = 0; round < bench.rounds; round++) {
    const tab = await bench.open({ html });
    zipBytes = await tab.page.evaluate(makeLargeZip);
    await tab.heapBytes();
    const events = await tab.trace(() =>
      tab.page.evaluate('console.timeStamp("load"), document.querySelector("xl-material").load(zip)'),
    );
    await tab.close();
    const { pid, tid } = events.find(({ name }) => name === 'TimeStamp');
    const tasks = events.filter((event) => event.name === 'RunTask' && event.pid === pid && event.tid === tid);
    const ms = (key) => tasks.map((task) => (task[key] ?? 0) / 1000);
    runs.push([Math.max(...ms('tdur')), Math.max(...ms('dur')), ms('tdur').reduce((sum, each) => sum + each)]);
  }
  const [cpuMs, clockMs, totalMs] = [0, 1, 2].map((index) => median(runs.map((run) => run[index])));
  console.log(`\nLoading five layers of eight 2048 px maps, a zip of ${Math.round(zipBytes / 1e6)} MB`);
  bench.limit('longest main-thread task, CPU ms', cpuMs, LONG_TASK_MS);
  bench.report('longest by the clock, with waits for the GPU, ms', clockMs.toFixed(0));
  bench.report('all main-thread tasks, CPU ms', totalMs.toFixed(0));
}

async function replacements(bench) {
  const tab = await bench.open({ html: `${SCRIPT}<xl-material style="width: 100px"></xl-material>` });
  const replace = (count) =>
    tab.page.evaluate(
      async (count, url) => {
        while (count--) await document.querySelector('xl-material').load(await (await fetch(url)).blob());
      },
      count,
      SAMPLE,
    );
  // The first loads also compile the code.
  await replace(30);
  const before = await tab.heapBytes();
  await replace(100);
  console.log('\nReplacing a material 100 times');
  bench.limit('heap growth, MB', ((await tab.heapBytes()) - before) / 1e6, 0.5);
  await tab.close();
}

export default async function (bench) {
  await thirtyMaterials(bench);
  await largeLoad(bench);
  await replacements(bench);
}
