// The built scroll effects in whole pages. Their properties are renamed by the build, so each effect is run here too.
import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { PNG } from 'pngjs';
import { eventually, inEachBrowser, isChromium, serve, WATCHER } from '../support/e2e.mjs';

const SCROLL = '<script src="/dist/cdn/xl-scroll.js"></script>';
/** Blue above its middle, and green below. */
const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400"><path d="M0 0h600v200H0" fill="#00f"/><path d="M0 200h600v200H0" fill="#0f0"/></svg>';
const STYLE = `body { margin: 0; height: 4000px }
  body > * { position: absolute; top: 1500px; left: 700px; width: 100px; height: 100px; margin: 0 }
  img, .band { top: 1350px; left: 0; width: 300px; height: 400px; object-fit: cover }
  .band { left: 300px; background: url(/picture.svg) center / cover }
  p { top: 3000px }`;
const CONTENT = `<div data-xl-speed="0" data-xl-intensity="(min-width: 1px) 0.5"></div><img data-xl-parallax src="/picture.svg">
  <div class="band" data-xl-parallax></div><p data-xl-reveal="up" data-xl-duration="0.1s">Last words</p>`;

inEachBrowser('the scroll effects’ scripts', (browser) => {
  let server;
  let pages = 0;
  before(async () => {
    server = await serve();
    server.pages
      .set('/picture.svg', { body: PICTURE })
      .set('/page.css', { body: STYLE })
      .set('/watcher.js', { body: WATCHER });
  });
  after(() => server.close());

  async function open(scripts, headers) {
    const path = `/${++pages}.html`;
    const head = '<!doctype html><script src="/watcher.js"></script><link rel="stylesheet" href="/page.css">';
    server.pages.set(path, { body: `${head}${scripts}<body>${CONTENT}`, headers });
    await browser.open(server.origin + path);
  }

  const scrollTo = (top) => browser.evaluate((top) => window.scrollTo(0, top), top);
  const state = () =>
    browser.evaluate(() => ({
      top: Math.round(document.querySelector('div').getBoundingClientRect().top),
      opacity: getComputedStyle(document.querySelector('p')).opacity,
      problems: window.problems,
    }));
  const expectState = (top, opacity) =>
    eventually(async () => assert.deepEqual(await state(), { top, opacity, problems: [] }));

  async function expectEffects() {
    await scrollTo(1400);
    await expectState(200, '0');
    await eventually(async () => {
      const { width, data } = PNG.sync.read(Buffer.from(await browser.screenshot(), 'base64'));
      const greenAt = (x, y) => data[4 * (y * width + x) + 1];
      // The pictures' middles were at 350 when centred, 200 px of scroll ago.
      assert.deepEqual([greenAt(150, 247), greenAt(150, 253), greenAt(450, 247), greenAt(450, 253)], [0, 255, 0, 255]);
    });
    await scrollTo(2600);
    await eventually(async () => assert.equal((await state()).opacity, '1'));
  }

  it('work from the head, under a strict policy', async () => {
    await open(SCROLL, { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" });
    await expectEffects();
  });

  it('are in xl-all.js', async () => {
    await open('<script src="/dist/cdn/xl-all.js"></script>');
    await expectEffects();
  });

  it('move things once, however many copies a page has', async () => {
    await open(
      `${SCROLL}${SCROLL}<script src="/dist/cdn/xl-all.js"></script><script type="module" src="/dist/cdn/xl.js"></script>`,
    );
    await expectEffects();
    assert.equal(await browser.evaluate(() => document.querySelector('div').getAnimations().length), 1);
  });

  it('obey the visitor’s switch as it was left on another page', async () => {
    await open('');
    await browser.evaluate(() => localStorage.setItem('xl-stack.motion', 'off'));
    await open(SCROLL);
    await browser.evaluate(async () => {
      localStorage.clear();
      window.scrollTo(0, 1400);
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
    });
    await expectState(100, '1');
  });

  if (isChromium(browser.name)) {
    it('print what has not been revealed yet', async () => {
      await open(SCROLL);
      await scrollTo(1400);
      await expectState(200, '0');
      const { getDocument } = await import('pdfjs-dist/legacy/build/pdf.mjs');
      const pdf = await getDocument({ data: await browser.page.pdf() }).promise;
      let text = '';
      for (let page = 1; page <= pdf.numPages; page++) {
        text += (await (await pdf.getPage(page)).getTextContent()).items.map(({ str }) => str).join('');
      }
      assert.match(text, /Last\s*words/);
    });
  }
});
