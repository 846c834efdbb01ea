// The built stack on whole pages: a phone's, a blocked one, and an older browser's.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, before, it } from 'node:test';
import { PNG } from 'pngjs';
import { eventually, inEachBrowser, isChromium, serve } from '../support/e2e.mjs';

const SCRIPT = '<script src="/dist/cdn/xl-stack.js"></script>';
const README_EXAMPLE = /```html\n([^]*?)```/.exec(readFileSync('README.md', 'utf8'))[1].replace('xl/', 'dist/cdn/');

function usePages(browser) {
  let server;
  before(async () => (server = await serve()));
  after(() => server.close());
  return (html) => {
    server.pages.set('/page.html', {
      body: `<!doctype html><meta name="viewport" content="width=device-width">${html}`,
    });
    return browser.open(`${server.origin}/page.html`);
  };
}

inEachBrowser('a stack', (browser) => {
  const open = usePages(browser);

  it('is right at rest where no property can be registered', async () => {
    await open(`<script>delete CSS.registerProperty</script>${SCRIPT}<body style="margin: 0">
      <xl-stack inputs="none" style="width: 400px"><x-layer glare x-offset="50" offset="30 0" style="width: 100px">Hi</x-layer></xl-stack>`);
    const look = () => {
      const layer = document.querySelector('x-layer');
      return [layer.getBoundingClientRect().left, getComputedStyle(layer.shadowRoot.querySelector('i')).opacity];
    };
    await eventually(async () => assert.deepEqual(await browser.evaluate(look), [180, '0']));
    await browser.evaluate(() => document.querySelector('xl-stack').setPose({ x: 1 }));
    await eventually(async () => assert.deepEqual(await browser.evaluate(look), [230, '0.4']));
  });
});

inEachBrowser(
  'a stack, by the DevTools protocol',
  (browser) => {
    const open = usePages(browser);

    it('moves the README’s example under a finger on a phone, with no sideways scroll', async () => {
      await open(README_EXAMPLE);
      await browser.page.setViewport({ width: 390, height: 700, isMobile: true, hasTouch: true });
      const look = () => ({
        rocketLeft: document.querySelector('x-layer:last-child').getBoundingClientRect().left,
        widths: [document.documentElement.scrollWidth, innerWidth],
      });
      const atRest = await browser.evaluate(look);
      await browser.page.touchscreen.touchStart(200, 160);
      await browser.page.touchscreen.touchMove(380, 160);
      await eventually(async () => assert.ok((await browser.evaluate(look)).rocketLeft > atRest.rocketLeft + 80));
      assert.deepEqual([atRest.widths, (await browser.evaluate(look)).widths].flat(), [390, 390, 390, 390]);
    });

    it('stays glued to the scroll with direct, while the main thread is blocked', async (test) => {
      // The layer travels back exactly as far as the page scrolls, so only the green mark should move.
      await open(`${SCRIPT}<body style="margin: 0; height: 3000px">
        <div style="position: absolute; top: 500px; width: 50px; height: 50px; background: #0f0"></div>
        <xl-stack direct inputs="scroll" duration="0" style="height: 300px; margin-top: 200px">
        <x-layer y-offset="-500"><div style="width: 100px; height: 100px; background: #00f"></div></x-layer></xl-stack>`);
      await eventually(async () => assert.equal(await browser.evaluate(() => document.getAnimations().length), 1));
      // Without new frames a synthetic gesture may never start, and a screencast may drop its last. This keeps them coming.
      await browser.evaluate(() => {
        const dot = document.body.appendChild(document.createElement('div'));
        dot.style.cssText = 'position: fixed; right: 0; top: 0; width: 4px; height: 4px; background: #000';
        dot.animate({ opacity: [0, 1] }, { duration: 500, iterations: Infinity });
      });
      const session = await browser.page.createCDPSession();
      const frames = [];
      session.on('Page.screencastFrame', ({ data, sessionId }) => {
        frames.push(data);
        session.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
      });
      await session.send('Page.startScreencast', { format: 'png' });
      const topsOnScreen = () => {
        const { data, width, height } = PNG.sync.read(Buffer.from(frames.at(-1), 'base64'));
        const rows = Array.from({ length: height }, (_, y) => y);
        return [25, 500].map((x) => rows.find((y) => data[4 * (y * width + x)] < 128));
      };
      await eventually(() => assert.deepEqual(topsOnScreen(), [500, 300]));

      // A synchronous request blocks the page for exactly as long as it goes unanswered.
      const gate = createServer().listen(0, '127.0.0.1');
      test.after(() => gate.close().closeAllConnections());
      await once(gate, 'listening');
      const isBlocked = once(gate, 'request');
      await browser.evaluate((url) => {
        const block = () => {
          const request = new XMLHttpRequest();
          request.open('GET', url, false);
          request.send();
        };
        addEventListener('scroll', block, { once: true });
      }, `http://127.0.0.1:${gate.address().port}/`);
      const scrolled = session.send('Input.synthesizeScrollGesture', { x: 800, y: 600, yDistance: -200, speed: 200 });
      const [, response] = await isBlocked;
      await eventually(() => {
        const [markTop, layerTop] = topsOnScreen();
        // A synthetic gesture may stop a few px short, so the mark only shows that the page has scrolled far.
        assert.ok(markTop <= 350 && Math.abs(layerTop - 300) <= 2, `at ${markTop} and ${layerTop}`);
      }).finally(() => response.writeHead(200, { 'access-control-allow-origin': '*' }).end());
      await scrolled;
    });
  },
  isChromium,
);
