// Paints the sample materials into demo/public/materials: `node demo/materials/art/run.mjs [name…]`.
import { writeFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { findBrowsers } from '../../../test/support/find-browsers.mjs';
import { launch } from '../../../test/support/puppeteer-driver.mjs';

const SAMPLES = ['brushed-metal', 'carbon-fibre', 'holographic-foil', 'glitter', 'relief', 'dunes'];
/** A fixed date, so that the same maps give the same zip. */
const MODIFIED = new Date(2026, 0, 1);

function rasterise({ width, height, paint, samples }) {
  const bytes = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let texel = 0; texel < width * height; texel++) {
    const sums = [0, 0, 0];
    for (let sample = 0; sample < samples ** 2; sample++) {
      const u = ((texel % width) + ((sample % samples) + 0.5) / samples) / width;
      const v = (Math.floor(texel / width) + (Math.floor(sample / samples) + 0.5) / samples) / height;
      const channels = paint(u, v);
      for (let index = 0; index < 3; index++) sums[index] += (255 * (channels[index] ?? channels[0])) / samples ** 2;
    }
    bytes.set(sums, 4 * texel);
  }
  return Buffer.from(bytes.buffer).toString('base64');
}

/** Runs in the browser, since Node has no WebP encoder. A quality of 1 is lossless. */
function encodeWebp(base64, width, height, quality) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const bytes = Uint8ClampedArray.from(atob(base64), (character) => character.charCodeAt(0));
  canvas.getContext('2d').putImageData(new ImageData(bytes, width, height), 0, 0);
  return canvas.toDataURL('image/webp', quality).split(',')[1];
}

const save = (file, bytes) => writeFileSync(new URL(`../../public/materials/${file}`, import.meta.url), bytes);
const chosen = process.argv.slice(2);
const browser = await launch(findBrowsers().find(({ name }) => name === 'chromium') ?? { name: 'shell' });
try {
  const page = await browser.newPage();
  for (const name of chosen.length > 0 ? chosen : SAMPLES) {
    const { maps, config, savesImages } = (await import(`./${name}.mjs`)).default;
    const files = { 'config.json': strToU8(`${JSON.stringify({ TargetVersion: '1.0', ...config }, null, 2)}\n`) };
    for (const [mapName, map] of Object.entries(maps)) {
      const webp = await page.evaluate(encodeWebp, rasterise(map), map.width, map.height, map.quality);
      files[`${mapName}.webp`] = Buffer.from(webp, 'base64');
      if (savesImages) save(`${name}-${mapName}.webp`, files[`${mapName}.webp`]);
    }
    const zip = zipSync(files, { mtime: MODIFIED });
    save(`${name}.zip`, zip);
    console.log(`${name}.zip: ${Math.round(zip.length / 1000)} kB`);
  }
} finally {
  await browser.close();
}
