// Make it 3D with the real weights: its time, its memory, and how its order of depth agrees with measured maps.
//   npm test -- test/model
// XL_DEPTH_MODEL   an ONNX file. Without it, the published 8-bit file is downloaded.
// XL_PORTRAITS     a folder of portrait JPEGs and HEICs. Without it, the demo's drawn photo is used.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { it } from 'node:test';
import { PNG } from 'pngjs';
import { rankCorrelation } from './rank-correlation.mjs';
import { looksOf } from '../playground/looks.mjs';
import { file, userOf } from '../playground/user.mjs';
import { eventually, inEachBrowser, isChromium, serve } from '../support/e2e.mjs';
import { useSite } from '../support/site.mjs';

const MODEL_URL =
  'https://huggingface.co/onnx-community/depth-anything-v2-small/resolve/4472b7362082ad9968fee890ca0f1e5aca36b93d/onnx/model_quantized.onnx';
/** Wrong preprocessing or an inverted map falls below this. */
const MIN_CORRELATION = 0.5;
const SAMPLES_A_SIDE = 64;
const LONGEST_RUN_MS = 300_000;

async function findModel() {
  if (process.env.XL_DEPTH_MODEL) return { model: readFileSync(process.env.XL_DEPTH_MODEL) };
  try {
    const response = await fetch(MODEL_URL, { signal: AbortSignal.timeout(LONGEST_RUN_MS) });
    if (!response.ok) throw new Error(`status ${response.status}`);
    return { model: Buffer.from(await response.arrayBuffer()) };
  } catch (error) {
    return { skip: `the real model did not run: its download failed (${error.message}). Set XL_DEPTH_MODEL to a copy` };
  }
}

function findPortraits() {
  const folder = process.env.XL_PORTRAITS;
  if (!folder) return [resolve('demo/public/photos/toadstools.jpg')];
  return readdirSync(folder)
    .filter((name) => /\.(jpe?g|heic)$/i.test(name))
    .map((name) => resolve(folder, name));
}

function sampledGreys(png) {
  const { data, width, height } = PNG.sync.read(Buffer.from(png));
  const along = (index, sidePx) => Math.floor(((index + 0.5) * sidePx) / SAMPLES_A_SIDE);
  return Array.from({ length: SAMPLES_A_SIDE ** 2 }, (_, at) => {
    return data[4 * (along(Math.floor(at / SAMPLES_A_SIDE), height) * width + along(at % SAMPLES_A_SIDE, width))];
  });
}

/** The resident memory of a process and all its descendants. */
function megabytesOf(rootId) {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n');
  const processes = lines.map((line) => line.trim().split(/\s+/).map(Number));
  const kilobytesOf = (id) =>
    processes.reduce(
      (sum, [other, parent, rss]) => sum + (other === id ? rss : parent === id ? kilobytesOf(other) : 0),
      0,
    );
  return kilobytesOf(rootId) / 1000;
}

const builtSite = useSite();
const { model, skip } = await findModel();

inEachBrowser(
  'the real depth model',
  (browser) => {
    const user = userOf(browser);
    const { zipOfFiles } = looksOf(browser, user, builtSite);

    /** Any new message ends the wait, so that a failure shows its cause at once. */
    const noticeAfter = (previous) =>
      eventually(async () => {
        const notice = await user.notice();
        assert.ok(notice && notice !== previous);
        return notice;
      }, LONGEST_RUN_MS);

    /** Each has an origin of its own, so no design is left from before. */
    async function openWith(test, path) {
      const site = await serve('demo');
      test.after(() => site.close());
      site.pages.set('/dist/depth-model.onnx', { body: model });
      await user.open(`${site.origin}/dist/playground.html`);
      await user.drop(path);
      return noticeAfter('');
    }

    async function exportedImages() {
      const images = Object.entries(await zipOfFiles()).filter(([name]) => name.startsWith('images/'));
      const isMap = ([name]) => name.endsWith('-depth.png');
      return { map: images.find(isMap)[1], picture: images.find((image) => !isMap(image))[1] };
    }

    async function estimate() {
      const browserId = browser.page.browser().process().pid;
      const previous = await user.notice();
      await user.click('Make it 3D');
      const [startMs, startMegabytes] = [performance.now(), megabytesOf(browserId)];
      let peakMegabytes = startMegabytes;
      const timer = setInterval(() => (peakMegabytes = Math.max(peakMegabytes, megabytesOf(browserId))), 250);
      try {
        await user.click('.photo-dialog .primary');
        assert.match(await noticeAfter(previous), /is now a 3D photo/);
      } finally {
        clearInterval(timer);
      }
      return `${((performance.now() - startMs) / 1000).toFixed(1)} s, ${Math.round(peakMegabytes - startMegabytes)} MB more memory`;
    }

    for (const path of findPortraits()) {
      it(`orders the depth in ${basename(path)} as its own map does`, { skip }, async (test) => {
        const notice = await openWith(test, path);
        if (notice.includes('holds no depth')) return test.skip('it holds no depth');
        assert.match(notice, /with its own depth/);
        const measured = await exportedImages();
        await openWith(test, file('flat', measured.picture));
        const cost = await estimate();
        const correlation = rankCorrelation(sampledGreys(measured.map), sampledGreys((await exportedImages()).map));
        test.diagnostic(`${basename(path)}: rank correlation ${correlation.toFixed(3)}, ${cost}`);
        assert.ok(correlation >= MIN_CORRELATION, `The rank correlation is ${correlation}.`);
      });
    }
  },
  isChromium,
);

it('measures rank correlation as Spearman defines it', () => {
  assert.equal(rankCorrelation([1, 2, 3, 4], [1, 10, 100, 1000]), 1);
  assert.equal(rankCorrelation([1, 2, 3, 4], [4, 3, 2, 1]), -1);
  // The ranks are 1, 2.5, 2.5, 4 and 1, 2, 3, 4.
  assert.equal(rankCorrelation([1, 5, 5, 9], [1, 2, 3, 4]), 4.5 / Math.sqrt(4.5 * 5));
});
