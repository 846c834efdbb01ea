// <xl-photo> through the built script, whose shaders are minified, with files from a real server.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, it } from 'node:test';
import { PNG } from 'pngjs';
import { eventually, inEachBrowser, isChromium, serve, WATCHER } from '../support/e2e.mjs';
import { inDisplayP3 } from '../support/photos.mjs';
import { assertWithin, gzippedBytes } from '../support/size.mjs';

/** 120 × 80, with `inside` from x = 40 to 80. */
function stripe(inside, outside) {
  const texels = Array.from({ length: 120 * 80 }, (_, at) => [
    ...(Math.abs((at % 120) - 59.5) < 20 ? inside : outside),
    255,
  ]);
  return PNG.sync.write({ width: 120, height: 80, data: Buffer.from(texels.flat()) });
}

const RED = [200, 40, 40];
const BLUE = [40, 40, 200];
const [site, other] = [await serve(), await serve()];
const picture = stripe(RED, BLUE);
const pageWith = (src) => ({
  body: `<!doctype html><script src="/watcher.js"></script><script src="/dist/cdn/xl-all.js"></script>
    <xl-stack inputs="none" duration="0"><xl-photo depth="/map.png" strength="0.1" focus="0"><img src="${src}" alt=""></xl-photo></xl-stack>`,
  headers: { 'content-security-policy': `default-src 'self' ${other.origin}; require-trusted-types-for 'script'` },
});
site.pages.set('/watcher.js', { body: WATCHER });
site.pages.set('/map.png', { body: stripe([255, 255, 255], [0, 0, 0]) });
other.pages.set('/open.png', { body: picture, headers: { 'access-control-allow-origin': '*' } });
other.pages.set('/closed.png', { body: picture });
site.pages.set('/open.html', pageWith(`${other.origin}/open.png`));
site.pages.set('/closed.html', pageWith(`${other.origin}/closed.png`));

after(() => [site, other].forEach((server) => server.close()));

/** Poses the stack, and waits until the stripe shows this far to the right. */
async function expectShift(browser, px) {
  const [left, top] = await browser.evaluate(() => {
    document.querySelector('xl-stack').setPose({ x: 1 });
    const { x, y } = document.querySelector('xl-photo').getBoundingClientRect();
    return [Math.round(x), Math.round(y)];
  });
  await eventually(async () => {
    const { data, width } = PNG.sync.read(Buffer.from(await browser.screenshot(), 'base64'));
    const seen = [38, 42, 78, 82].flatMap((x) => [
      ...data.subarray(4 * ((top + 40) * width + left + x + px)).subarray(0, 3),
    ]);
    const expected = [BLUE, RED, RED, BLUE].flat();
    assert.ok(
      seen.every((byte, at) => Math.abs(byte - expected[at]) <= 2),
      `[${seen}] for [${expected}]`,
    );
  }, 60000);
}

it('xl-stack/photo imports in Node', async () => {
  assert.equal(typeof (await import('../../dist/photo.js')).preparePhoto, 'function');
});

inEachBrowser('<xl-photo> in the built script', (browser) => {
  it('moves an image from an origin that allows it, under a strict CSP', async () => {
    await browser.open(`${site.origin}/open.html`);
    await expectShift(browser, 12);
    assert.deepEqual(await browser.evaluate(() => window.problems), []);
  });

  it('keeps an image from an origin that does not, and says why once', async () => {
    await browser.open(`${site.origin}/closed.html`);
    await eventually(async () =>
      assert.match(await browser.evaluate(() => window.problems.join()), /must send CORS headers/),
    );
    await expectShift(browser, 0);
    assert.equal(await browser.evaluate(() => window.problems.length), 1);
  });
});

inEachBrowser('<xl-photo> through the loader', (browser) => {
  /** The scripts that a photo downloads, apart from those that the browser has from an earlier page. */
  async function scriptsFor(name, map) {
    site.pages.set(`/${name}.png`, { body: map });
    site.pages.set(`/${name}.html`, {
      body: `<!doctype html><script>for (const type of ['xl-load', 'xl-error'])
        addEventListener(type, (event) => (window.outcome = event.message ?? event.warnings))</script>
        <script type="module" src="/dist/cdn/xl.js"></script>
        <xl-photo depth="/${name}.png"><img src="${other.origin}/open.png" alt=""></xl-photo>`,
    });
    site.requests.length = 0;
    await browser.open(`${site.origin}/${name}.html`);
    await eventually(async () => assert.deepEqual(await browser.evaluate(() => window.outcome), []), 60000);
    return site.requests.filter((path) => path.endsWith('.js')).map((path) => path.slice(1));
  }

  it('downloads at most 40 kB, with no zip reader, and a rarer decoder only for a map that needs it', async () => {
    const scripts = await scriptsFor('grey', stripe([255, 255, 255], [0, 0, 0]));
    assertWithin(
      scripts.map(gzippedBytes).reduce((sum, bytes) => sum + bytes),
      40_000,
    );
    const code = scripts.map((path) => readFileSync(path, 'utf8')).join();
    assert.doesNotMatch(code, /not-zip|Unknown PNG filter|5e4fa2/);
    assert.match((await scriptsFor('viridis', stripe([253, 231, 37], [68, 1, 84]))).join(), /colour-scales/);
  });
});

inEachBrowser(
  '<xl-photo> on a wide-gamut screen',
  (browser) => {
    it('keeps a red that sRGB cannot hold', async () => {
      await browser.open(`${site.origin}/open.html`);
      const base64 = await browser.evaluate(() => {
        const context = Object.assign(document.createElement('canvas'), { width: 120, height: 80 }).getContext('2d');
        Object.assign(context, { fillStyle: '#f00' }).fillRect(0, 0, 120, 80);
        return context.canvas.toDataURL('image/jpeg').split(',')[1];
      });
      site.pages.set('/red.jpg', { body: inDisplayP3(Buffer.from(base64, 'base64')) });
      site.pages.set('/wide.html', pageWith('/red.jpg'));
      await browser.devtools('Emulation.setEmulatedMedia', { features: [{ name: 'color-gamut', value: 'p3' }] });
      await browser.page.goto(`${site.origin}/wide.html`);
      // The screen is only said to be wide, so a screenshot could not show it. In P3, sRGB's red is 234, 51, 35.
      await eventually(async () => {
        const [red, green, blue] = await browser.evaluate(() => {
          const canvas = document.querySelector('xl-photo').shadowRoot.querySelector('canvas');
          if (canvas.hidden) return [];
          return [...canvas.getContext('2d').getImageData(60, 40, 1, 1, { colorSpace: 'display-p3' }).data];
        });
        assert.ok(red > 250 && green < 8 && blue < 8, `${[red, green, blue]}`);
      });
    });
  },
  isChromium,
);
