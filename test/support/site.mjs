// The static demo site, for end-to-end tests.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { after, before } from 'node:test';
import { isStale } from '../../.tools/staleness.mjs';
import { serve } from './e2e.mjs';

const INPUTS = [
  'src',
  'demo',
  'docs',
  'README.md',
  '.tools',
  'vite.config.ts',
  'custom-elements.json',
  'package-lock.json',
];

export function buildSiteIfStale() {
  if (isStale('demo/dist/index.html', INPUTS)) execSync('npm run build:demo');
}

/** Serves the site from a sub-folder for a file's tests, and first builds it unless it is up to date. */
export function useSite() {
  const site = { url: (path) => `${site.server.origin}/dist/${path}` };
  before(async () => {
    buildSiteIfStale();
    site.server = await serve('demo');
  });
  after(() => site.server?.close());
  return site;
}

/** Presses the mouse in the middle of the on-screen phone, and drags it. The caller lets go. */
export async function dragPhone(browser, rightPx, downPx) {
  const [x, y] = await browser.evaluate(() => {
    const box = document.querySelector('demo-phone').shadowRoot.querySelector('.phone').getBoundingClientRect();
    return [box.x + box.width / 2, box.y + box.height / 2];
  });
  await browser.mouseMove(x, y);
  await browser.mouseDown();
  await browser.mouseMove(x + rightPx, y + downPx);
}

/** How far the centre of each layer is from the centre of the first stack on the page, as [x, y] in px. */
export function layerShifts(browser) {
  return browser.evaluate(() => {
    const centre = (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    };
    const stack = document.querySelector('xl-stack');
    return [...stack.children].map((layer) => centre(layer).map((px, axis) => px - centre(stack)[axis]));
  });
}

/** Asserts that two equally nested lists of lengths agree. */
export function assertNear(actual, expected, tolerancePx = 1) {
  const [got, wanted] = [actual.flat(2), expected.flat(2)];
  const agree = got.length === wanted.length && got.every((px, index) => Math.abs(px - wanted[index]) <= tolerancePx);
  assert.ok(agree, `${JSON.stringify(actual)} is not near ${JSON.stringify(expected)}`);
}

export const DEMO_PAGES = readdirSync('demo').filter((name) => name.endsWith('.html'));

export const MANUAL_PAGES = ['index.md', ...readdirSync('docs').filter((name) => name.endsWith('.md'))].map(
  (name) => `manual/${name.replace(/md$/, 'html')}`,
);

/** Drops a file or a folder on the page. Needs Chromium. */
export async function dropOnPage(browser, path) {
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await browser.devtools('Input.dispatchDragEvent', { type, x: 200, y: 300, data });
  }
}
