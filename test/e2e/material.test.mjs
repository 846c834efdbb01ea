// <xl-material> through the built script, whose shader is minified, and its demo as a visitor uses it.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { PNG } from 'pngjs';
import { build } from 'vite';
import { eventually, inEachBrowser, isChromium, serve } from '../support/e2e.mjs';

const SAMPLES = 'demo/public/materials';
const grey = PNG.sync.write({ width: 1, height: 1, data: Buffer.from([128, 128, 128, 255]) });
const scratch = mkdtempSync(join(tmpdir(), 'xl-material-'));
const [site, demo] = [await serve(), await serve(join(scratch, 'demo'))];
site.pages.set('/grey.png', { body: grey });
site.pages.set('/strict.html', {
  body: `<!doctype html><xl-material base="/grey.png" max-layers="4"><br><p></p></xl-material>
    <script src="/dist/cdn/xl-all.js"></script><script src="/dist/cdn/xl-all.js"></script>`,
  headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
});

after(() => {
  site.close();
  demo.close();
  rmSync(scratch, { recursive: true });
});

const expectGrey = (browser, x, y, byte) =>
  eventually(async () => {
    const { data, width } = PNG.sync.read(Buffer.from(await browser.screenshot(), 'base64'));
    const pixel = [...data.subarray(4 * (y * width + x)).subarray(0, 3)];
    assert.ok(
      pixel.every((value) => Math.abs(value - byte) <= 1),
      `[${pixel}] for ${byte}`,
    );
  }, 60000);

it('xl-stack/material imports in Node', async () => {
  assert.equal(typeof (await import('../../dist/material.js')).XlMaterial, 'function');
});

inEachBrowser('<xl-material> in the built script', (browser) => {
  it('draws under a strict CSP with the script loaded twice, and loads every sample with no warning', async () => {
    await browser.open(`${site.origin}/strict.html`);
    await expectGrey(browser, 50, 50, 214);
    const zips = readdirSync(SAMPLES).filter((file) => file.endsWith('.zip'));
    assert.equal(zips.length, 6);
    for (const zip of zips) {
      const [warnings, colours] = await browser.evaluate(async (url) => {
        const material = document.querySelector('xl-material');
        material.style.width = '64px';
        const warnings = await material.load(await (await fetch(url)).blob());
        const { data } = material.shadowRoot.querySelector('canvas').getContext('2d').getImageData(0, 0, 64, 64);
        return [warnings, new Set(new Uint32Array(data.buffer)).size];
      }, `/${SAMPLES}/${zip}`);
      assert.deepEqual(warnings, [], zip);
      assert.ok(colours > 500, `${zip} shows ${colours} colours`);
    }
  });
});

inEachBrowser(
  'the material demo',
  (browser) => {
    before(() => build({ logLevel: 'error', build: { outDir: join(scratch, 'demo') } }));
    const expectText = (selector, pattern) =>
      eventually(
        async () => assert.match(await browser.page.$eval(selector, (node) => node.textContent), pattern),
        60000,
      );

    async function drop(path) {
      for (const type of ['dragEnter', 'dragOver', 'drop']) {
        const data = { items: [], files: [path], dragOperationsMask: 1 };
        await browser.devtools('Input.dispatchDragEvent', { type, x: 200, y: 150, data });
      }
    }

    it('shows a dropped folder, warns as its config is typed, and gives a zip that loads again', async () => {
      const folder = join(scratch, 'Grey_Card');
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, 'base.png'), grey);
      await browser.open(`${demo.origin}/material.html`);
      await expectText('#name', /Holographic foil/);
      await drop(folder);
      await expectText('#name', /Grey Card/);
      await expectGrey(browser, 200, 600, 214);

      await browser.page.type('textarea', '{ Shine: 1 }');
      await expectText('#problems', /line 1: unknown key Shine/);
      const downloadPath = mkdtempSync(join(scratch, 'downloads-'));
      await browser.devtools('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
      await browser.page.click('#download');
      await eventually(() => assert.deepEqual(readdirSync(downloadPath), ['Grey_Card.zip']));

      writeFileSync(join(scratch, 'notes.zip'), 'no zip');
      await drop(join(scratch, 'notes.zip'));
      await expectText('#problems', /^notes\.zip: /);
      await drop(join(downloadPath, 'Grey_Card.zip'));
      await expectText('#problems', /line 1: unknown key Shine/);
      await expectText('.maps', /^base$/);
    });
  },
  isChromium,
);
