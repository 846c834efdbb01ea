import { applePhoto, auxiliary, inDisplayP3, withOrientation } from '../../support/photos.mjs';
import { median } from '../bench.mjs';

const SCRIPT = '<script src="/dist/cdn/xl-all.js"></script>';
const PICTURE = '/demo/public/materials/dunes-base.webp';
const MAP = '/demo/public/materials/dunes-height.webp';
const SIZE = 'width: 300px; height: 200px';
/** Past this, browsers call a task long. */
const LONG_TASK_MS = 50;

/** Small, since a software renderer's time grows with the pixels and the main thread's hardly does. */
const inStack = (markup) => ({
  html: `<script>addEventListener('xl-load', () => (window.isLoaded = true))</script>${SCRIPT}
    <xl-stack style="width: 600px; height: 400px">${markup}</xl-stack>`,
  setUp: ({ page }) => page.waitForFunction('window.isLoaded', { timeout: 120000 }),
});

async function frameCost(bench) {
  const photo = inStack(`<xl-photo depth="${MAP}" style="${SIZE}"><img src="${PICTURE}" alt=""></xl-photo>`);
  const material = inStack(
    `<xl-material lighting="none" base="${PICTURE}" height="${MAP}" style="${SIZE}"></xl-material>`,
  );
  const results = await bench.compare('A 300 × 200 px photo under the pointer', { photo, 'unlit material': material });
  bench.report('photo × unlit material', (results.photo.cpuMs / results['unlit material'].cpuMs).toFixed(2));
}

/** Runs in the page. A disc on a ground, with enough grain in the picture to give a file of a real size. */
function paintJpeg(width, height, isMap) {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  const grain = new ImageData(width, height);
  for (let at = 0; at < grain.data.length; at++) {
    grain.data[at] = at % 4 === 3 ? 255 : isMap ? 0 : (at >> 18) + ((Math.imul(at, at >> 5) >>> 0) % 23);
  }
  context.putImageData(grain, 0, 0);
  context.fillStyle = '#fff';
  context.arc(width / 2, height / 2, height / 4, 0, 2 * Math.PI);
  context.fill();
  return context.canvas.toDataURL('image/jpeg', 0.85).split(',')[1];
}

/** As an iPhone stores an upright portrait: on its side, in Display P3. */
async function makePortrait(bench) {
  const tab = await bench.open({ html: '' });
  const paint = async (...args) => Buffer.from(await tab.page.evaluate(paintJpeg, ...args), 'base64');
  const [picture, map] = [await paint(4032, 3024, false), await paint(768, 576, true)];
  await tab.close();
  return withOrientation(applePhoto(inDisplayP3(picture), [auxiliary(map)]), 6);
}

/** Runs in the page. */
function showPhoto() {
  console.timeStamp('load');
  document.body.innerHTML = `<xl-photo style="width: 450px"><img src="${window.url}" alt=""></xl-photo>`;
  return new Promise((resolve, reject) => {
    addEventListener('xl-load', () => setTimeout(resolve));
    addEventListener('xl-error', ({ error }) => reject(error));
  });
}

async function largeLoad(bench) {
  const portrait = await makePortrait(bench);
  const runs = [];
  for (let round = 0; round < Math.min(bench.rounds, 3); round++) {
    const tab = await bench.open({ html: SCRIPT });
    await tab.page.evaluate((base64) => {
      window.url = URL.createObjectURL(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    }, Buffer.from(portrait).toString('base64'));
    await tab.heapBytes();
    const events = await tab.trace(() => tab.page.evaluate(showPhoto));
    await tab.close();
    const { tid } = events.find(({ name }) => name === 'TimeStamp');
    const tasks = events.filter((event) => event.name === 'RunTask' && event.tid === tid);
    const longestMs = (key) => Math.max(...tasks.map((task) => (task[key] ?? 0) / 1000));
    runs.push({ cpuMs: longestMs('tdur'), clockMs: longestMs('dur') });
  }
  console.log(`\nLoading a 12-megapixel portrait of ${(portrait.length / 1e6).toFixed(1)} MB`);
  bench.limit('longest main-thread task, CPU ms', median(runs.map(({ cpuMs }) => cpuMs)), LONG_TASK_MS);
  bench.report(
    'longest by the clock, with waits for the GPU, ms',
    median(runs.map(({ clockMs }) => clockMs)).toFixed(0),
  );
}

export default async function (bench) {
  await largeLoad(bench);
  await frameCost(bench);
}
