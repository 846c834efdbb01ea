import { strToU8, zipSync } from 'fflate';
import { PNG } from 'pngjs';
import { nextFrame } from '../tab.mjs';

const SCRIPT = '<script src="/dist/cdn/xl-all.js"></script>';
/** As wide as a scene's field of particles, so that every sprite is in view and none is spared by culling. */
const [WIDTH, HEIGHT, SPRITE_PX] = [672, 400, 16];

function png(side, byteAt) {
  const data = Buffer.alloc(4 * side * side, 255);
  for (let at = 0; at < data.length; at++) if (at % 4 < 3) data[at] = byteAt(at);
  return PNG.sync.write({ width: side, height: side, data }, { filterType: 0, deflateLevel: 1 });
}

const sprite = png(SPRITE_PX, (at) => (at * 37) % 256);
const dataUrl = (bytes) => `data:application/octet-stream;base64,${Buffer.from(bytes).toString('base64')}`;

function scene(count) {
  const script = `add_particle name:a instances:${count} xanimation:30 yanimation:20 xscroll:0`;
  const src = dataUrl(zipSync({ 'theme.txt': strToU8(script), 'a.png': sprite }));
  return {
    html: `${SCRIPT}<xl-scene src="${src}" seed="1" pixel-scale="1" style="width: ${WIDTH}px; height: ${HEIGHT}px"></xl-scene>`,
    setUp: ({ page }) =>
      page.waitForFunction(() => !document.querySelector('xl-scene').shadowRoot.querySelector('canvas').hidden),
    drive: nextFrame,
  };
}

function bareLoop(count) {
  const play = async (url, count, side) => {
    const image = await createImageBitmap(await (await fetch(url)).blob());
    const context = document.querySelector('canvas').getContext('2d');
    const { width, height } = context.canvas;
    const [xs, ys] = [width, height].map((range) =>
      Float64Array.from({ length: count }, () => Math.random() * (range + side)),
    );
    context.imageSmoothingEnabled = false;
    requestAnimationFrame(function draw(timeMs) {
      context.clearRect(0, 0, width, height);
      for (let index = 0; index < count; index++) {
        const x = ((xs[index] + 0.03 * timeMs) % (width + side)) - side;
        const y = ((ys[index] + 0.02 * timeMs) % (height + side)) - side;
        context.drawImage(image, Math.round(x), Math.round(y));
      }
      requestAnimationFrame(draw);
    });
  };
  return {
    html: `<canvas width="${WIDTH}" height="${HEIGHT}"></canvas>`,
    setUp: ({ page }) => page.evaluate(play, dataUrl(sprite), count, SPRITE_PX),
    drive: nextFrame,
  };
}

async function heapGrowthOverReplacements(bench) {
  const tab = await bench.open({ html: `${SCRIPT}<xl-scene></xl-scene>` });
  const replace = (count) =>
    tab.page.evaluate(async (count) => {
      const zip = await (await fetch('/demo/public/scenes/Neon_Rain.zip')).blob();
      const scene = Object.assign(document.querySelector('xl-scene'), { paused: false });
      for (let done = 0; done < count; done++) await scene.load(zip);
      // While it plays, a frame in flight adds about 0.4 MB to some samples of the heap and not to others.
      scene.paused = true;
      for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
    }, count);
  // The first loads compile code, which stays.
  await replace(10);
  const before = await tab.heapBytes();
  await replace(100);
  const growth = (await tab.heapBytes()) - before;
  await tab.close();
  return growth / 1e6;
}

export default async function (bench) {
  const results = await bench.compare('A scene of drifting 16 px sprites', {
    'xl-scene, 2,000': scene(2000),
    'bare drawImage, 2,000': bareLoop(2000),
    'xl-scene, 200': scene(200),
  });
  const [many, bare, few] = Object.values(results);
  bench.limit('2,000 sprites ÷ bare drawImage', many.cpuMs / bare.cpuMs, 1.25);
  bench.limit('2,000 ÷ 200 sprites', many.cpuMs / few.cpuMs, 10);
  bench.limit('heap growth over 100 replacements of a theme, MB', await heapGrowthOverReplacements(bench), 0.5);
}
