// The scroll effects beside the libraries that each does the work of, on the same page.
import { median } from '../bench.mjs';
import { drivenBy, wheel } from '../wheel.mjs';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const script = (path) => `<script src="${path}"></script>`;
const XL_SCROLL = '/dist/cdn/xl-scroll.js';
const PHOTO = '/demo/public/photos/toadstools.jpg';
const STYLE = `<style>
  .shape { width: 120px; height: 120px; margin-bottom: 80px; border-radius: 24px; background: teal }
  .frame { position: relative; height: 400px; margin-bottom: 100px; overflow: hidden }
  .frame > img { position: absolute; inset: 0; width: 100%; height: 100%; object-fit: cover }
  .photo { display: block; width: 900px; height: auto }
</style>`;

const shapes = (count, attributeOf) =>
  STYLE +
  times(count, (i) => `<div class="shape" ${attributeOf((i % 4) + 1)} style="margin-left: ${(i % 5) * 130}px"></div>`);
const framed = (count, attribute) =>
  STYLE + times(count, () => `<div class="frame"><img ${attribute} src="${PHOTO}"></div>`);
const inFlow = (count, attribute) =>
  STYLE + times(count, () => `<img class="photo" ${attribute} src="${PHOTO}"><p>Caption</p>`);
const xlShapes = (count) => shapes(count, (step) => `data-xl-speed="${1 - step / 10}"`);

/** In the middle of the page, where there is motion above and below. */
const setUp = ({ page }) => page.evaluate(() => scrollTo(0, 3000));

async function compare(bench, title, ours, peerName, peer) {
  const contenders = { 'xl-scroll': { html: ours + script(XL_SCROLL), setUp }, [peerName]: { html: peer, setUp } };
  const results = await bench.compare(title, drivenBy(wheel, contenders));
  return results['xl-scroll'].cpuMs / results[peerName].cpuMs;
}

/** The CPU time that loading the script adds to a page with `count` of each effect. */
async function setUpMs(bench, count) {
  const reveals = times(count, () => '<p data-xl-reveal="up">Text</p>');
  const tab = await bench.open({ html: xlShapes(count) + framed(count, 'data-xl-parallax') + reveals });
  const frames = () =>
    tab.page.evaluate(async () => {
      for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame);
    });
  await frames();
  const before = await tab.metrics();
  await tab.page.addScriptTag({ url: XL_SCROLL });
  await frames();
  const ms = 1000 * ((await tab.metrics()).TaskDuration - before.TaskDuration);
  await tab.close();
  return ms;
}

export default async function (bench) {
  const rellax = `${shapes(40, (step) => `data-rellax-speed="${-step}"`)}${script('/node_modules/rellax/rellax.min.js')}
    <script>new Rellax('.shape', { center: true, round: false })</script>`;
  bench.limit(
    'speed ÷ rellax',
    await compare(bench, 'A wheel step past 40 shapes', xlShapes(40), 'rellax', rellax),
    0.75,
  );

  const jarallax = `${framed(20, 'class="jarallax-img"')}${script('/node_modules/jarallax/dist/jarallax.min.js')}
    <script>jarallax(document.querySelectorAll('.frame'), { speed: 0.5 })</script>`;
  const clippedTitle = 'A wheel step past 20 pictures in parents that clip';
  bench.limit(
    'parallax ÷ jarallax',
    await compare(bench, clippedTitle, framed(20, 'data-xl-parallax'), 'jarallax', jarallax),
    0.75,
  );

  const simple = `${inFlow(20, '')}${script('/node_modules/simple-parallax-js/dist/vanilla/simpleParallaxVanilla.umd.js')}
    <script>new SimpleParallax(document.querySelectorAll('.photo'), { delay: 0 })</script>`;
  const flowTitle = 'A wheel step past 20 pictures in the flow';
  bench.limit(
    'parallax ÷ simpleParallax',
    await compare(bench, flowTitle, inFlow(20, 'data-xl-parallax'), 'simpleParallax', simple),
    1.1,
  );

  const runs = { 100: [], 1000: [] };
  for (let round = 0; round < bench.rounds; round++) {
    for (const count of [100, 1000]) runs[count].push(await setUpMs(bench, count));
  }
  const [few, many] = Object.values(runs).map(median);
  bench.report('set-up time in ms', `${few.toFixed(1)} for 100 of each effect, ${many.toFixed(1)} for 1,000`);
  bench.limit('set-up time, 1,000 ÷ 100', many / few, 10);
}
