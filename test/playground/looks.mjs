// What the tests of files, photos and exports share: colours, sample files, and ways to look at the result.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { psd, rectangle } from './layered-files.mjs';
import { eventually } from '../support/e2e.mjs';
import { withOrientation } from '../support/photos.mjs';
import { assertNear } from '../support/site.mjs';

export const [RED, GREEN, BLUE, YELLOW] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
];
export const [BLACK, GREY, WHITE] = [0, 128, 255].map((grey) => [grey, grey, grey]);
export const SECRET = 'Taken at home';

export const ARTWORK = psd(400, 200, [
  rectangle([0, 0, 400, 200], [200, 100, 50], { name: 'Sky' }),
  rectangle([0, 0, 400, 200], GREEN, { name: 'Sketch', hidden: true }),
  rectangle([0, 0, 400, 200], GREEN, { name: 'On the sketch', clipping: true }),
  rectangle([20, 20, 40, 40], BLUE, { name: 'Half', opacity: 0.5 }),
  rectangle([80, 20, 40, 40], GREY, { name: 'Shade', blendMode: 'multiply' }),
  rectangle([140, 20, 80, 40], BLUE, {
    name: 'Masked',
    mask: rectangle([140, 20, 40, 40], BLACK, { defaultColor: 255 }),
  }),
  rectangle([20, 80, 80, 40], YELLOW, { name: 'Base' }),
  rectangle([60, 70, 80, 60], GREY, { name: 'Clipped', clipping: true, blendMode: 'multiply' }),
  {
    name: 'Tree / left',
    blendMode: 'pass through',
    children: [
      rectangle([160, 80, 40, 40], GREY, { name: 'Shadow', blendMode: 'multiply' }),
      rectangle([200, 80, 40, 40], WHITE, { name: 'Trunk' }),
      rectangle([220, 80, 20, 40], RED, { name: 'Tint', blendMode: 'multiply' }),
    ],
  },
  { name: 'Blank' },
  rectangle([0, 160, 400, 40], GREEN, { name: 'Grass' }),
]);

export const isInSquare = (x, y) => x >= 100 && x < 200 && y >= 50 && y < 150;

export function looksOf(browser, user, site) {
  async function open(fragment = '') {
    await user.open(site.url(`playground.html${fragment}`));
    // It would hide part of a small preview.
    await browser.evaluate(() => (document.querySelector('demo-phone').style.visibility = 'hidden'));
  }

  const looksLike = (points, tolerance = 3) =>
    eventually(async () => {
      const colourAt = await user.lookAtStack();
      const seen = points.map(([x, y]) => colourAt(x, y));
      assertNear(
        seen,
        points.map(([, , colour]) => colour),
        tolerance,
      );
    });

  const rest = () => browser.mouseMove(1, 1);
  const zipOfFiles = async () => unzipSync(readFileSync(await user.download('Download zip', 'parallax-files.zip')));

  async function openDownloadedPage() {
    await browser.open(pathToFileURL(await user.download('Download page', 'parallax.html')).href);
  }

  /** The PNG as a JPEG, at this scale, that says where it was taken. */
  async function jpegOf(png, scale = 1) {
    const url = await browser.evaluate(
      async (base64, times) => {
        const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
        await image.decode();
        const size = { width: image.width * times, height: image.height * times };
        const canvas = Object.assign(document.createElement('canvas'), size);
        canvas.getContext('2d').drawImage(image, 0, 0, size.width, size.height);
        return canvas.toDataURL('image/jpeg', 0.9);
      },
      png.toString('base64'),
      scale,
    );
    return withOrientation(Buffer.from(url.split(',')[1], 'base64'), 1, { note: SECRET });
  }

  const sizeOf = (bytes) =>
    browser.evaluate(
      async (numbers) => {
        const { width, height } = await createImageBitmap(new Blob([new Uint8Array(numbers)]));
        return [width, height];
      },
      [...bytes],
    );

  return { open, looksLike, rest, zipOfFiles, openDownloadedPage, jpegOf, sizeOf };
}
