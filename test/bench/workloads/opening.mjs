// What it costs to open a theme: beside the least that could do it, and as the theme grows.
import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { PNG } from 'pngjs';
import { median } from '../bench.mjs';

const HTML = `<script src="/dist/cdn/xl-all.js"></script><script src="/node_modules/fflate/umd/index.js"></script>
  <xl-scene paused seed="1" style="width: 672px; height: 400px"></xl-scene>`;
const USUAL_LINES = 400;
const USUAL_FILES = 73;
/** Sorting and the garbage collector grow a little faster than the work. */
const MOST_GROWTH = 12;

const pixel = PNG.sync.write({ width: 1, height: 1, data: Buffer.from([255, 0, 0, 255]) });
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const themeOf = (lines, files) => zipSync({ 'theme.txt': strToU8(lines.join('\n')), ...files });

/** Half of the lines are characters that walk between the sprites of the other half. */
function themeOfLines(count) {
  const pair = ['add_sprite name:post instances:2', 'add_char name:cat type:between between:post'];
  return themeOf(times(count / 2, () => pair).flat(), { 'post.png': pixel, 'cat.png': pixel });
}

function themeOfFiles(count) {
  const lines = times(count, (index) => `add_sprite name:tree${index}`);
  return themeOf(lines, Object.fromEntries(times(count, (index) => [`tree${index}.png`, pixel])));
}

/** Runs in the page. Both ways start from a Blob and end with every image decoded; the scene also draws a frame. */
async function openZip(way, count) {
  const bare = async () => {
    const files = Object.entries(window.fflate.unzipSync(new Uint8Array(await window.zip.arrayBuffer())));
    const images = files.filter(([path]) => path.endsWith('.png'));
    const bitmaps = await Promise.all(images.map(([, bytes]) => createImageBitmap(new Blob([bytes]))));
    for (const bitmap of window.bitmaps ?? []) bitmap.close();
    window.bitmaps = bitmaps;
  };
  const scene = async () => {
    const warnings = await document.querySelector('xl-scene').load(window.zip);
    if (warnings.length > 0) throw new Error(warnings[0].message);
  };
  const startMs = performance.now();
  for (let done = 0; done < count; done++) await { bare, scene }[way]();
  return performance.now() - startMs;
}

/** The first opening in a new tab, and then the mean of `count` more. */
async function measure(bench, { way, zip, count }) {
  const tab = await bench.open({ html: HTML });
  await tab.page.evaluate(async (base64) => {
    window.zip = await (await fetch(`data:application/zip;base64,${base64}`)).blob();
  }, Buffer.from(zip).toString('base64'));
  const timed = async (count) => {
    const before = await tab.metrics();
    const wallMs = await tab.page.evaluate(openZip, way, count);
    const after = await tab.metrics();
    return { cpuMs: (1000 * (after.TaskDuration - before.TaskDuration)) / count, wallMs: wallMs / count };
  };
  const first = await timed(1);
  const later = await timed(count);
  await tab.close();
  return { ...later, firstCpuMs: first.cpuMs, firstWallMs: first.wallMs };
}

async function compare(bench, title, contenders) {
  const entries = Object.entries(contenders).map(([name, contender]) => ({ name, contender, runs: [] }));
  for (let round = 0; round < bench.rounds; round++) {
    for (const { contender, runs } of round % 2 ? entries.toReversed() : entries) {
      runs.push(await measure(bench, contender));
    }
  }
  console.log(`\n${title}`);
  return entries.map(({ name, runs }) => {
    const result = Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]));
    const [cpu, wall, firstCpu, firstWall] = Object.values(result).map((ms) => ms.toFixed(1));
    bench.report(name, `${cpu} ms of CPU in ${wall} ms; the first time, ${firstCpu} in ${firstWall}`);
    return result;
  });
}

export default async function (bench) {
  const zip = readFileSync('demo/public/scenes/Neon_Rain.zip');
  const [scene, bare] = await compare(bench, 'Opening a theme of 73 files', {
    'xl-scene': { way: 'scene', zip, count: 10 },
    'bare unzipSync and createImageBitmap': { way: 'bare', zip, count: 10 },
  });
  bench.limit('xl-scene ÷ bare, CPU', scene.cpuMs / bare.cpuMs, 1.5);
  bench.limit('xl-scene ÷ bare, time taken', scene.wallMs / bare.wallMs, 1.5);

  const [fewLines, manyLines, fewFiles, manyFiles] = await compare(bench, 'Opening larger themes', {
    [`${USUAL_LINES} lines`]: { way: 'scene', zip: themeOfLines(USUAL_LINES), count: 10 },
    [`${10 * USUAL_LINES} lines`]: { way: 'scene', zip: themeOfLines(10 * USUAL_LINES), count: 2 },
    [`${USUAL_FILES} files`]: { way: 'scene', zip: themeOfFiles(USUAL_FILES), count: 5 },
    [`${10 * USUAL_FILES} files`]: { way: 'scene', zip: themeOfFiles(10 * USUAL_FILES), count: 2 },
  });
  bench.limit('ten times the lines', manyLines.cpuMs / fewLines.cpuMs, MOST_GROWTH);
  bench.limit('ten times the files', manyFiles.cpuMs / fewFiles.cpuMs, MOST_GROWTH);
}
