// Draws the sample themes into demo/public/scenes/: `node demo/scenes/art/run.mjs [name…]`.
import { writeFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { PNG } from 'pngjs';
import { Pixels } from './pixels.mjs';

/** Each theme's module, with the image that stands for it as its icon. */
const THEMES = {
  'alpine-dawn': 'pine',
  'neon-rain': 'shop',
  'coral-reef': 'coral',
  'crystal-cave': 'crystal',
  'winter-lights': 'cabin',
  'desert-dusk': 'saguaro',
  'blossom-garden': 'cherry',
};
const ICON_PX = 96;
/** A fixed date, so that the same art gives the same zip. */
const MODIFIED = new Date(2026, 0, 1);

const encode = ({ width, height, data }) =>
  PNG.sync.write({ width, height, data: Buffer.from(data) }, { deflateStrategy: 0, filterType: 0 });

/** An image is one picture, a list of frames, or a list of variations that are each a list of frames. */
function filesFor(name, art) {
  return Array.isArray(art)
    ? art.flatMap((part, index) => filesFor(`${name}_${index + 1}`, part))
    : [[`${name}.png`, encode(art)]];
}

function icon(backdrop, art) {
  const subject = [art].flat(2).at(-1);
  return new Pixels(ICON_PX, ICON_PX)
    .fill((_, y) => backdrop.colourAt(0, y))
    .stamp(subject, (ICON_PX - subject.width) / 2, ICON_PX - subject.height);
}

const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : Object.keys(THEMES)) {
  const { script, images } = await import(`./${name}.mjs`);
  const all = { ...images, icon: icon(Object.values(images)[0], images[THEMES[name]]) };
  const files = Object.fromEntries(Object.entries(all).flatMap(([image, art]) => filesFor(image, art)));
  const zip = zipSync({ 'theme.txt': strToU8(script), ...files }, { mtime: MODIFIED });
  const zipName = `${name.replace(/\b\w/g, (letter) => letter.toUpperCase()).replace('-', '_')}.zip`;
  writeFileSync(new URL(`../../public/scenes/${zipName}`, import.meta.url), zip);
  console.log(`${zipName}: ${Math.round(zip.length / 1000)} kB`);
}
