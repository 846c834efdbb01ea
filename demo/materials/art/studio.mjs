// Turns painted maps into image files. Node has no encoders, so a browser does that part.
import { findBrowsers } from '../../../test/support/find-browsers.mjs';
import { launch } from '../../../test/support/puppeteer-driver.mjs';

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

/** Runs in the browser. For WebP, a quality of 1 is lossless. */
function encodeInPage(base64, width, height, type, quality) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const bytes = Uint8ClampedArray.from(atob(base64), (character) => character.charCodeAt(0));
  canvas.getContext('2d').putImageData(new ImageData(bytes, width, height), 0, 0);
  return canvas.toDataURL(type, quality).split(',')[1];
}

/** Gives `work` a browser's `page`, and `encode(map, type)`, which resolves to the bytes of a file. */
export async function inStudio(work) {
  const browser = await launch(findBrowsers().find(({ name }) => name === 'chromium') ?? { name: 'shell' });
  try {
    const page = await browser.newPage();
    const encode = async (map, type = 'image/webp') =>
      Buffer.from(
        await page.evaluate(encodeInPage, rasterise(map), map.width, map.height, type, map.quality),
        'base64',
      );
    await work({ page, encode });
  } finally {
    await browser.close();
  }
}
