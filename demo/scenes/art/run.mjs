// Draws the sample themes and their posters into demo/public/: `node demo/scenes/art/run.mjs [name…]`.
import { writeFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { PNG } from 'pngjs';
import { Pixels } from './pixels.mjs';
import { drawPoster } from './poster.mjs';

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

const RGB = 2;

const encode = ({ width, height, data }, options) =>
  PNG.sync.write({ width, height, data: Buffer.from(data) }, { deflateStrategy: 0, filterType: 0, ...options });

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

function write(path, bytes) {
  writeFileSync(new URL(`../../public/${path}`, import.meta.url), bytes);
  console.log(`${path}: ${Math.round(bytes.length / 1000)} kB`);
}

const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : Object.keys(THEMES)) {
  const { script, images } = await import(`./${name}.mjs`);
  const all = { ...images, icon: icon(Object.values(images)[0], images[THEMES[name]]) };
  const files = Object.fromEntries(Object.entries(all).flatMap(([image, art]) => filesFor(image, art)));
  const zip = zipSync({ 'theme.txt': strToU8(script), ...files }, { mtime: MODIFIED });
  const poster = encode(drawPoster(script, images), { colorType: RGB });
  const title = name.replace(/\b\w/g, (letter) => letter.toUpperCase()).replace('-', '_');
  write(`scenes/${title}.zip`, zip);
  write(`scene-posters/${title}.png`, poster);
}
