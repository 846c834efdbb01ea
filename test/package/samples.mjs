// Markup for every element, for tests of pages that a server sends.
import { PNG } from 'pngjs';

/** A flat colour, by which a screenshot shows whether a sample's picture is there. */
const picture = (color, attributes = '') =>
  `<img src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='120' height='80' style='background:%23${color}'/%3E" alt="" width="120" height="80" ${attributes}>`;

/** The same, for an element that draws only pixels. */
function flatPng(color) {
  const png = new PNG({ width: 120, height: 80 });
  png.data.fill(`${color}ff`, 'hex');
  return `data:image/png;base64,${PNG.sync.write(png).toString('base64')}`;
}

/** A map that is not flat, since that would get a warning. */
export function slopingMap() {
  const png = new PNG({ width: 120, height: 80 });
  for (let row = 0; row < 80; row++)
    png.data.fill(Buffer.from([3 * row, 3 * row, 3 * row, 255]), 480 * row, 480 * (row + 1));
  return PNG.sync.write(png);
}

const sample = (color, markup) => ({ color, markup: markup((attributes) => picture(color, attributes)) });

const SAMPLES = {
  layers: sample(
    'e01010',
    (img) =>
      `<xl-stack inputs="auto"><x-layer x-offset="9">${img()}</x-layer><p-layer glare><b>Text</b></p-layer></xl-stack>`,
  ),
  aliases: sample(
    '10e010',
    (img) =>
      `<parallax-stack><accelerax-layer>${img()}</accelerax-layer><parallax-layer>Text</parallax-layer></parallax-stack>`,
  ),
  cover: sample(
    '1010e0',
    (img) => `<xl-stack class="sized" inputs="keyboard"><x-layer cover x-offset="9">${img()}</x-layer></xl-stack>`,
  ),
  preset: sample('e0e010', (img) => `<xl-stack preset="auto" inputs="auto">${img()}<b>Text</b></xl-stack>`),
  contain: sample('108080', (img) => `<xl-stack fit="contain"><figure>${img()}</figure></xl-stack>`),
  'fit cover': sample('801080', (img) => `<xl-stack class="sized" fit="cover" preset="auto">${img()}</xl-stack>`),
  carousel: sample(
    'e010e0',
    (img) =>
      `<xl-carousel navigation pagination><xl-slide>${img()}<b slot="caption">One</b></xl-slide><xl-slide>${img()}</xl-slide></xl-carousel>`,
  ),
  'two slides in view': sample(
    '10e0e0',
    (img) => `<xl-carousel slides-per-view="2">${`<xl-slide>${img()}</xl-slide>`.repeat(3)}</xl-carousel>`,
  ),
  extrude: sample('801010', (img) => `<span>Before</span><xl-extrude>${img()}</xl-extrude><span>after</span>`),
  scene: sample('108010', (img) => `<xl-scene>${img()}</xl-scene>`),
  material: sample('101080', (img) => `<xl-material>${img()}</xl-material>`),
  photo: {
    color: '808010',
    markup: `<xl-photo depth="data:image/png;base64,${slopingMap().toString('base64')}"><img src="${flatPng('808010')}" alt="" width="120" height="80"></xl-photo>`,
  },
  switch: { markup: '<xl-sensor-button toggle></xl-sensor-button><span>after</span>' },
  button: { markup: '<span>Before</span><xl-sensor-button>Use tilt</xl-sensor-button><span>after</span>' },
};

export const MARKUP = Object.entries(SAMPLES)
  .map(([name, { markup }]) => `<article title="${name}">${markup}<p>Below</p></article>`)
  .join('');

export const STYLE = `<style>
  body { margin: 0; background: #fff }
  main { display: grid; grid-template-columns: repeat(4, 240px); align-items: start }
  p { margin: 0 }
  .sized { height: 130px }
</style>`;

/** The samples of whose picture a screenshot shows no more than half. */
export function missingPictures({ data }) {
  const pixels = {};
  for (let at = 0; at < data.length; at += 4) {
    const color = data.toString('hex', at, at + 3);
    pixels[color] = (pixels[color] ?? 0) + 1;
  }
  return Object.keys(SAMPLES).filter((name) => SAMPLES[name].color && !(pixels[SAMPLES[name].color] > 4800));
}
