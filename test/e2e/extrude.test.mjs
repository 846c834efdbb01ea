import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { eventually, inEachBrowser, serve } from '../support/e2e.mjs';

const server = await serve();
after(() => server.close());

const script = '<script src="/dist/cdn/xl-all.js"></script>';
const markup = '<xl-extrude layers="3" rotation-y="20deg"><h1>Solid <img src="/dot.svg" alt=""></h1></xl-extrude>';
const headers = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
const start = '<!doctype html><link rel="stylesheet" href="/theme.css"><script src="/problems.js"></script>';
server.pages
  .set('/dot.svg', { body: '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>' })
  .set('/theme.css', { body: 'h1 { color: rgb(1, 2, 3) } div, span { padding: 30px !important }' })
  .set('/problems.js', {
    body: `problems = [];
      for (const type of ['error', 'securitypolicyviolation', 'unhandledrejection']) addEventListener(type, () => problems.push(type));`,
  });

it('xl-stack/extrude imports in Node, where its maths works', async () => {
  const { projectPoint, zMatrix4 } = await import('../../dist/extrude.js');
  assert.deepEqual(projectPoint(zMatrix4({ zTranslation: 1000 }), 10, 20), { x: 5, y: 10 });
});

inEachBrowser('<xl-extrude> under a strict CSP', (browser) => {
  const orders = { before: script + markup, after: markup + script, twice: script + markup + script };
  for (const [order, body] of Object.entries(orders)) {
    it(`styles its copies, with the script loaded ${order}`, async () => {
      server.pages.set(`/${order}.html`, { body: start + body, headers });
      await browser.open(`${server.origin}/${order}.html`);
      await eventually(async () => {
        const seen = await browser.evaluate(() => {
          const copies = [...document.querySelector('xl-extrude').shadowRoot.querySelectorAll('h1')];
          return [window.problems, copies.map((copy) => [getComputedStyle(copy).color, copy.lastChild.naturalWidth])];
        });
        assert.deepEqual(seen, [[], Array(2).fill(['rgb(1, 2, 3)', 9])]);
      });
    });
  }
});

inEachBrowser('<xl-extrude> round a canvas', (browser) => {
  it('lets the page finish loading while nothing is drawn, and copies what is drawn later', async () => {
    const canvas = '<xl-extrude layers="3"><canvas width="20" height="20"></canvas></xl-extrude>';
    // The image keeps the page loading until the extrusion has started to watch the canvas.
    const delay = `<script>
      const image = document.body.appendChild(new Image());
      image.onload = () => document.querySelector('xl-extrude').shadowRoot.querySelector('canvas') || (image.src += 'x');
      image.src = '/dot.svg?';
    </script>`;
    server.pages.set('/canvas.html', { body: `<!doctype html>${script}${canvas}${delay}` });
    await browser.open(`${server.origin}/canvas.html`);
    assert.equal(await browser.evaluate(() => document.readyState), 'complete');

    await browser.evaluate(() => document.querySelector('canvas').getContext('2d').fillRect(0, 0, 20, 20));
    const alphas = () =>
      [...document.querySelector('xl-extrude').shadowRoot.querySelectorAll('canvas')].map(
        (copy) => copy.getContext('2d').getImageData(5, 5, 1, 1).data[3],
      );
    await eventually(async () => assert.deepEqual(await browser.evaluate(alphas), [255, 255]));
  });
});
