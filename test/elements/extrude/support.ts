import { expect } from '@open-wc/testing';
import '../../../src/extrude.js';
import { screenshot } from '../../support/browser.js';
import { eventually, expectClose, frames } from '../../support/checks.js';

export const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
];

const mounted = [];
afterEach(() => mounted.splice(0).forEach((node) => node.remove()));

export function addCss(text) {
  const style = Object.assign(document.createElement('style'), { textContent: text });
  mounted.push(document.head.appendChild(style));
  return style;
}

/** Puts markup at (200, 200) and returns its first extrusion, drawn. */
export async function mount(markup) {
  const stage = document.createElement('div');
  stage.style.cssText = 'position: absolute; left: 200px; top: 200px; width: 600px';
  stage.innerHTML = markup;
  mounted.push(document.body.appendChild(stage));
  await frames(2);
  return stage.querySelector('xl-extrude');
}

export const square = (color, more = '') =>
  `<div ${more} style="width: 100px; height: 100px; background: ${color}"></div>`;

/**
 * Seen at 45° without perspective, a 100 px square at (200, 200) is 71 px wide about x = 250, and a layer at z lies
 * 0.71·z further right. With three layers 141.4 px apart, they stand side by side about x = 150, 250 and 350.
 */
export const FANNED = 'layers="3" spacing="141.42" rotation-y="45deg" perspective="0" style="--xl-shade: 0"';

export const layersOf = (extrude) =>
  [...extrude.shadowRoot.querySelectorAll('[part~=layer]')].sort((a, b) => a.style.zIndex - b.style.zIndex);

/** Waits until the row of pixels at `y` has these colours, by x. */
export const expectColors = (colors, y = 250) =>
  eventually(async () => {
    const picture = await screenshot();
    for (const [x, color] of Object.entries(colors)) expectClose(picture.at(+x, y), color, 6);
  });

export const expectFan = (back, mid, front) => expectColors({ 150: back, 250: mid, 350: front });

/** The first and last x in the row at `y` that is not white. */
export const expectSpan = (left, right, y = 250) =>
  eventually(async () => {
    const picture = await screenshot();
    const painted = [...Array(picture.width).keys()].filter((x) => Math.min(...picture.at(x, y)) < 160);
    expect(painted.length).to.be.above(0);
    expectClose([painted[0], painted.at(-1) + 1], [left, right], 1.6);
  });
