// The manual's recipe for a pinned horizontal track, as it is printed there.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, it } from 'node:test';
import { eventually, inEachBrowser, isChromium, serve } from '../support/e2e.mjs';

const [, RECIPE] = /## A pinned horizontal track[^]*?```html page\n([^]*?)```/.exec(
  readFileSync('docs/recipes.md', 'utf8'),
);
const SCRIPT = '<script src="/dist/cdn/xl-stack.js"></script>';
const GAP = '<div style="height: 900px"></div>';

inEachBrowser('the pinned horizontal track', (browser) => {
  let server;
  before(async () => (server = await serve()));
  after(() => server.close());

  async function open(head) {
    server.pages.set('/track.html', { body: `<!doctype html>${head}${GAP}${RECIPE}${GAP}` });
    await browser.open(`${server.origin}/track.html`);
  }

  const state = () =>
    browser.evaluate(() => ({
      height: document.querySelector('#tour').offsetHeight / innerHeight,
      linksInView: [...document.links].flatMap((link) => {
        const { x, y, width, height } = link.getBoundingClientRect();
        return document.elementFromPoint(x + width / 2, y + height / 2) === link ? link.textContent : [];
      }),
    }));

  async function expectTabToReachEachPanel(height) {
    for (const name of ['coast', 'hills', 'desert', 'city', 'north']) {
      // Some browsers make a scroller a tab stop too.
      await eventually(async () => {
        await browser.keyDown('Tab');
        await browser.keyUp('Tab');
        assert.equal(await browser.evaluate(() => document.activeElement.localName), 'a');
      });
      await eventually(async () => assert.deepEqual(await state(), { height, linksInView: [`The ${name}`] }));
    }
  }

  it('slides as the page scrolls', async () => {
    await open(SCRIPT);
    await browser.evaluate(() => scrollTo(0, 900 + 3 * innerHeight));
    await eventually(async () => assert.deepEqual(await state(), { height: 5, linksInView: ['The city'] }));
  });

  it('scrolls to the panel that the keyboard reaches', async () => {
    await open(SCRIPT);
    await expectTabToReachEachPanel(5);
  });

  it('is a plain scroller with no script', async () => {
    await open('<link rel="stylesheet" href="/dist/xl-stack.css">');
    await expectTabToReachEachPanel(1);
  });

  it('is a plain scroller when motion is not wanted', async () => {
    const hasEmulation = isChromium(browser.name);
    await open(hasEmulation ? SCRIPT : `<script>localStorage.setItem('xl-stack.motion', 'off')</script>${SCRIPT}`);
    if (hasEmulation) await browser.page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await eventually(async () => assert.equal((await state()).height, 1));
    await expectTabToReachEachPanel(1);
  });
});
